package dev.keyproof.faults;

import dev.keyproof.curve.KeyCursor;
import dev.keyproof.curve.VecArray;
import dev.keyproof.oracle.reference.Variants;
import dev.keyproof.scene.Influences;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.request.PoseRequest;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Counts that run out, and values that are taken for none. */
final class LimitFaults {
    private static final int BYTE_VALUES = 1 << 8;
    private static final int SHORT_VALUES = 1 << 16;
    private static final double EPSILON = 1e-4;

    private LimitFaults() {}

    static List<Fault> all() {
        return Stream.concat(counts().stream(), epsilons().stream()).toList();
    }

    private static List<Fault> counts() {
        return List.of(
                Fault.of(
                                "gltf/targets-past-32-ignored",
                                "morph targets from the 33rd on are ignored",
                                "Do not keep the active targets in a mask of 32 bits.",
                                DeformFaults.morphWeights(weights -> Arrays.copyOf(
                                        Arrays.copyOf(weights, Math.min(weights.length, Integer.SIZE)),
                                        weights.length)))
                        .recommended(),
                Fault.of(
                                "gltf/vertex-numbers-in-16-bits",
                                "skin data holds vertex numbers in 16 bits",
                                "Use 32 bits.",
                                DeformFaults.primitives((node, part) ->
                                        part.vertices().count() <= SHORT_VALUES
                                                ? part
                                                : part.withInfluences(part.influences()
                                                        .map(all -> new Influences(
                                                                wrapped(all.joints()), wrapped(all.weights()))))))
                        .recommended()
                        .seenIn("CRYTEK/CRYENGINE/issues/364"),
                Fault.of(
                                "gltf/key-numbers-in-16-bits",
                                "keys from the 65,537th on are never reached",
                                "Use 32 bits for a key's number.",
                                Alteration.ofSample(sample -> (track, time) -> sample.at(
                                        track,
                                        track.keyframes().times().count() > SHORT_VALUES
                                                ? Math.min(
                                                        time,
                                                        track.keyframes()
                                                                .times()
                                                                .get(SHORT_VALUES - 1))
                                                : time)))
                        .recommended(),
                Fault.of(
                                "gltf/channels-past-256-dropped",
                                "a clip keeps only its first 256 channels",
                                "Size the list of tracks from the file.",
                                Edits.clips(
                                        (model, clip) -> clip.tracks().stream().limit(BYTE_VALUES)))
                        .recommended(),
                Fault.of(
                                "gltf/clip-numbers-in-a-byte",
                                "an animation's index is kept in a byte",
                                "Use a wider type.",
                                Alteration.ofRequest(
                                        PoseRequest.class,
                                        (asked, model) -> asked.showing(asked.animation().stream()
                                                .map(index -> index % BYTE_VALUES)
                                                .findFirst())))
                        .recommended());
    }

    private static VecArray wrapped(VecArray rows) {
        return Edits.build(rows, (row, column) -> rows.get(row % SHORT_VALUES, column));
    }

    private static List<Fault> epsilons() {
        return List.of(
                Fault.of(
                                "gltf/small-changes-dropped",
                                "a value is not written if it is within 1e-4 of the last",
                                "Write every sample, or compare exactly.",
                                StateFaults.keeping((driven, before, after) ->
                                        driven && Distance.between(Metric.DISTANCE, before, after) < EPSILON))
                        .recommended(),
                Fault.of(
                                "gltf/tiny-skin-weights-dropped",
                                "skin weights below 1e-3 are dropped",
                                "Skip a slot only when its weight is exactly 0.",
                                DeformFaults.primitives((node, part) -> Edits.withSkinWeights(
                                        part,
                                        weights -> Arrays.stream(weights)
                                                .map(weight -> weight < 10 * EPSILON ? 0 : weight)
                                                .toArray())))
                        .recommended(),
                Fault.of(
                                "gltf/short-segments-held",
                                "a segment shorter than 1e-5 s holds its first key",
                                "Guard the division only against an interval of exactly 0.",
                                Alteration.ofSample(sample -> (track, time) -> {
                                    KeyCursor at = Variants.cursorAt(track.keyframes(), time);
                                    return sample.at(
                                            track,
                                            at.isBetweenKeys() && at.times().interval(at.key()) < EPSILON / 10
                                                    ? at.times().get(at.key())
                                                    : time);
                                }))
                        .recommended());
    }
}
