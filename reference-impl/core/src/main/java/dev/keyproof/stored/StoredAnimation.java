package dev.keyproof.stored;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A StoredAnimation document.
 *
 * @param durationMillis the length in milliseconds, above 0
 * @param tracks in the document's order
 * @param metadata every other member, such as {@code name} and {@code groups}, as JSON text by name
 */
public record StoredAnimation(double durationMillis, List<StoredTrack> tracks, Map<String, String> metadata) {
    /** Requires a finite duration above 0. */
    public StoredAnimation {
        if (!(durationMillis / 1000 > 0 && Double.isFinite(durationMillis))) {
            throw new IllegalArgumentException("the duration is in milliseconds and must be above 0");
        }
        tracks = List.copyOf(tracks);
        metadata = Collections.unmodifiableMap(new LinkedHashMap<>(metadata));
    }

    /** An animation of these tracks. */
    public static StoredAnimation of(double durationMillis, StoredTrack... tracks) {
        return new StoredAnimation(durationMillis, List.of(tracks), Map.of());
    }

    /** The length in seconds. */
    public double duration() {
        return durationMillis / 1000;
    }

    /** This animation with the track at {@code index} replaced. */
    public StoredAnimation withTrack(int index, StoredTrack track) {
        List<StoredTrack> changed = new ArrayList<>(tracks);
        changed.set(index, track);
        return new StoredAnimation(durationMillis, changed, metadata);
    }

    /** A sampler for each track, in order. */
    public List<StoredSampler> samplers() {
        return tracks.stream()
                .map(track -> new StoredSampler(track, durationMillis))
                .toList();
    }
}
