package dev.keyproof.mixer;

import dev.keyproof.curve.Components;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.SeriesSlerp;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Slots;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.TrackSampler;
import java.nio.DoubleBuffer;
import java.util.List;

/**
 * The fast equivalent of a {@link TrackSampler} for each of some LINEAR translation, rotation and scale tracks with equal key
 * times. Each key is one row of all their values, so a sample takes one search and reads two rows.
 */
final class KeyRows {
    private final KeyTimes times;
    /** Where each track's value goes in a flat pose. In a row, the vectors come before the rotations. */
    private final int[] vectorTargets;

    private final int[] rotationTargets;
    private final int rowLength;
    private final double[] rows;

    KeyRows(KeyTimes times, List<Track> tracks) {
        List<Track> vectors = tracks.stream()
                .filter(track -> track.property() != NodeProperty.ROTATION)
                .toList();
        List<Track> rotations = tracks.stream()
                .filter(track -> track.property() == NodeProperty.ROTATION)
                .toList();
        this.times = times;
        vectorTargets = targetsOf(vectors);
        rotationTargets = targetsOf(rotations);
        rowLength = 3 * vectors.size() + 4 * rotations.size();
        DoubleBuffer all = DoubleBuffer.allocate(times.count() * rowLength);
        for (int key = 0; key < times.count(); key++) {
            for (Track track : vectors) {
                all.put(track.keyframes().values().get(key));
            }
            for (Track track : rotations) {
                all.put(Quaternions.normalize(track.keyframes().values().get(key)));
            }
        }
        rows = all.array();
    }

    private static int[] targetsOf(List<Track> tracks) {
        return tracks.stream()
                .mapToInt(track -> Slots.WIDTH * Slots.of(track.node(), track.property()))
                .toArray();
    }

    /** Writes each track's value at this time to a flat pose. Returns the key that it found, which speeds up the next call. */
    int sample(double time, int lastKey, double[] pose) {
        int key = times.keyAt(time, lastKey);
        boolean between = key >= 0 && key < times.count() - 1;
        double u = between ? times.progress(key, time) : 0;
        int from = Math.max(key, 0) * rowLength;
        // Outside the keys, the nearest row holds.
        int toNext = between ? rowLength : 0;
        for (int target : vectorTargets) {
            Components.lerp3(rows, from, rows, from + toNext, u, pose, target);
            from += 3;
        }
        for (int target : rotationTargets) {
            if (between) {
                SeriesSlerp.slerp(rows, from, rows, from + toNext, u, pose, target);
            } else {
                Slots.copy(rows, from, pose, target);
            }
            from += 4;
        }
        return key;
    }
}
