package dev.keyproof.scene;

import dev.keyproof.curve.Keyframes;
import dev.keyproof.io.InputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Tracks that play together: a glTF animation. It starts at time 0, wherever its first key is.
 *
 * @param name may be empty or repeat another clip's
 * @param tracks at most one for each property of each node
 * @param pointerTracks at most one for each target; a single weight overrides a track of all its node's weights
 * @param leastDuration the latest key time of the channels that drive nothing here, which count all the same
 * @param defect why the channels cannot be read, if so; asking for the tracks or the duration then throws it
 */
public record Clip(
        String name,
        List<Track> tracks,
        List<PointerTrack> pointerTracks,
        double leastDuration,
        Optional<Supplier<InputException>> defect) {
    /** Copies the tracks. */
    public Clip {
        tracks = List.copyOf(tracks);
        pointerTracks = List.copyOf(pointerTracks);
    }

    /** A clip of these tracks alone. */
    public Clip(String name, List<Track> tracks) {
        this(name, tracks, List.of(), 0, Optional.empty());
    }

    /**
     * The tracks of whole node properties.
     *
     * @throws InputException if the clip has a defect
     */
    @Override
    public List<Track> tracks() {
        if (defect.isPresent()) {
            throw defect.get().get();
        }
        return tracks;
    }

    /** Whether {@link #tracks} can give an answer. */
    public boolean isReadable() {
        return defect.isEmpty();
    }

    /** This clip with other tracks for whole node properties. */
    public Clip withTracks(List<Track> newTracks) {
        return new Clip(name, newTracks, pointerTracks, leastDuration, defect);
    }

    /** This clip with other pointer tracks. */
    public Clip withPointerTracks(List<PointerTrack> newTracks) {
        return new Clip(name, tracks, newTracks, leastDuration, defect);
    }

    /** The keys of every track of either kind. */
    public List<Keyframes> keyframes() {
        return Stream.concat(
                        tracks().stream().map(Track::keyframes),
                        pointerTracks.stream().map(PointerTrack::keyframes))
                .toList();
    }

    /** The latest key time of any channel, and at least 0. */
    public double duration() {
        return keyframes().stream().mapToDouble(keys -> keys.times().last()).reduce(leastDuration, Math::max);
    }
}
