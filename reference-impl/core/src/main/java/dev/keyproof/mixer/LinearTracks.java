package dev.keyproof.mixer;

import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.SeriesSlerp;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Slots;
import dev.keyproof.scene.Track;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The fast equivalent of a {@link TrackSampler} for each of a clip's LINEAR translation, rotation and scale tracks. All
 * their keys lie in one array. Tracks with equal key times lie side by side, so they share one search and read two rows.
 */
final class LinearTracks {
    /** Characters that play one clip share its tracks, for as long as the clip lives. */
    private static final Map<Clip, LinearTracks> BY_CLIP = Collections.synchronizedMap(new WeakHashMap<>());

    /** Each of these is one set of key times, with a row of its tracks' values for each key. */
    private final KeyTimes[] times;

    private final int[] rowLengths;
    private final double[] keys;
    private final Lane[] vectors;
    private final Lane[] rotations;

    /** A track: its set of key times, where its first key lies in {@link #keys}, and where its value goes in a pose. */
    private record Lane(int set, int firstKey, int target) {}

    private LinearTracks(Clip clip) {
        Map<KeyTimes, List<Track>> sets = clip.tracks().stream()
                .filter(LinearTracks::takes)
                .collect(Collectors.groupingBy(
                        track -> track.keyframes().times(), LinkedHashMap::new, Collectors.toList()));
        times = sets.keySet().toArray(KeyTimes[]::new);
        rowLengths = sets.values().stream()
                .mapToInt(tracks -> tracks.stream().mapToInt(Track::width).sum())
                .toArray();
        keys = new double
                [IntStream.range(0, times.length)
                        .map(set -> times[set].count() * rowLengths[set])
                        .sum()];
        List<Lane> ofVectors = new ArrayList<>();
        List<Lane> ofRotations = new ArrayList<>();
        int set = 0;
        int setStart = 0;
        for (List<Track> tracks : sets.values()) {
            int firstKey = setStart;
            for (Track track : tracks) {
                store(track, firstKey, rowLengths[set]);
                (track.property() == NodeProperty.ROTATION ? ofRotations : ofVectors)
                        .add(new Lane(set, firstKey, Slots.WIDTH * Slots.of(track.node(), track.property())));
                firstKey += track.width();
            }
            setStart += times[set].count() * rowLengths[set];
            set++;
        }
        vectors = ofVectors.toArray(Lane[]::new);
        rotations = ofRotations.toArray(Lane[]::new);
    }

    private void store(Track track, int firstKey, int rowLength) {
        for (int key = 0; key < track.keyframes().times().count(); key++) {
            double[] value = track.keyframes().values().get(key);
            System.arraycopy(
                    track.property() == NodeProperty.ROTATION ? Quaternions.normalize(value) : value,
                    0,
                    keys,
                    firstKey + key * rowLength,
                    value.length);
        }
    }

    static LinearTracks of(Clip clip) {
        return BY_CLIP.computeIfAbsent(clip, LinearTracks::new);
    }

    static boolean takes(Track track) {
        return track.keyframes() instanceof Keyframes.Linear && track.property() != NodeProperty.WEIGHTS;
    }

    /** One character's place in each set of key times. Like a {@link KeyCursor}, it never changes a result. */
    final class Sampler {
        private final int[] found = new int[times.length];
        private final int[] rows = new int[times.length];

        /** Outside the keys it is the same row, which holds. */
        private final int[] nextRows = new int[times.length];

        private final double[] progress = new double[times.length];

        /** Writes each track's value at this time to its slot of a flat pose. */
        void sample(double time, double[] pose) {
            for (int set = 0; set < times.length; set++) {
                int key = times[set].keyAt(time, found[set]);
                boolean between = key >= 0 && key < times[set].count() - 1;
                found[set] = key;
                rows[set] = Math.max(key, 0) * rowLengths[set];
                nextRows[set] = rows[set] + (between ? rowLengths[set] : 0);
                progress[set] = between ? times[set].progress(key, time) : 0;
            }
            for (Lane lane : vectors) {
                lerp(
                        keys,
                        lane.firstKey() + rows[lane.set()],
                        keys,
                        lane.firstKey() + nextRows[lane.set()],
                        progress[lane.set()],
                        pose,
                        lane.target());
            }
            for (Lane lane : rotations) {
                int from = lane.firstKey() + rows[lane.set()];
                int to = lane.firstKey() + nextRows[lane.set()];
                if (from == to) {
                    Slots.copy(keys, from, pose, lane.target());
                } else {
                    SeriesSlerp.slerp(keys, from, keys, to, progress[lane.set()], pose, lane.target());
                }
            }
        }
    }

    /** Lerps the three numbers from {@code a[i]} on with those from {@code b[j]} on, into {@code out[k]} on. */
    static void lerp(double[] a, int i, double[] b, int j, double u, double[] out, int k) {
        out[k] = Interpolation.lerp(a[i], b[j], u);
        out[k + 1] = Interpolation.lerp(a[i + 1], b[j + 1], u);
        out[k + 2] = Interpolation.lerp(a[i + 2], b[j + 2], u);
    }
}
