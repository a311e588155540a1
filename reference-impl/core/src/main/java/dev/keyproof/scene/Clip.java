package dev.keyproof.scene;

import java.util.List;

/**
 * Tracks that play together: a glTF animation. It starts at time 0, wherever its first key is.
 *
 * @param name may be empty or repeat another clip's
 * @param tracks at most one for each property of each node
 */
public record Clip(String name, List<Track> tracks) {
    /** Copies the tracks. */
    public Clip {
        tracks = List.copyOf(tracks);
    }

    /** The latest key time, and at least 0. */
    public double duration() {
        return tracks.stream()
                .mapToDouble(track -> track.keyframes().times().last())
                .reduce(0, Math::max);
    }
}
