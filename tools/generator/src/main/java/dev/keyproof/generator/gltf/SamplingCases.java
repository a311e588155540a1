package dev.keyproof.generator.gltf;

import static dev.keyproof.document.ClipBuilder.Mode.CUBICSPLINE;
import static dev.keyproof.document.ClipBuilder.Mode.LINEAR;
import static dev.keyproof.document.ClipBuilder.Mode.STEP;
import static dev.keyproof.document.Turns.row;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.morphing;
import static dev.keyproof.generator.gltf.Models.oneChannel;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.SCALE;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.scene.NodeProperty.WEIGHTS;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.oracle.golden.Probe;
import java.util.function.BiConsumer;

/** STEP and LINEAR, the ends of a track, and the search for keys. */
final class SamplingCases {
    private static final String ANIMATIONS = GltfSheet.SPEC + "Animations";
    private static final String APPENDIX = GltfSheet.SPEC + "Appendix C";

    private SamplingCases() {}

    static void declare(GltfSheet s) {
        linear(s);
        step(s);
        ends(s);
        samplers(s);
        search(s);
    }

    private static void linear(GltfSheet s) {
        s.rule(
                "linear",
                REQUIRED,
                "LINEAR gives (1 - u) v[k] + u v[k+1], where u = (t - t[k]) / (t[k+1] - t[k]) and times are seconds.",
                APPENDIX,
                "Check that u is measured from the segment's own start and divided by its own length.");
        s.add(
                "linear/translation",
                "From (0, 0, 0) to (4, 8, -12) in one second.",
                oneChannel(TRANSLATION, LINEAR, times(0, 1), 0, 0, 0, 4, 8, -12),
                times(0, 0.25, 0.5, 0.75));
        s.add(
                "linear/scale",
                "From (1, 1, 1) to (5, 9, 3): the midpoint is the arithmetic mean, not the geometric one.",
                oneChannel(SCALE, LINEAR, times(0, 1), 1, 1, 1, 5, 9, 3),
                times(0.25, 0.5));
        s.add(
                "linear/weights",
                "Two weights go from (0, 1) to (1, 0.5).",
                oneChannel(WEIGHTS, LINEAR, times(0, 1), 0, 1, 1, 0.5),
                times(0.25, 0.5));
        s.add(
                "linear/scale-through-zero",
                "A scale goes from 2 to -2 on one axis.",
                oneChannel(SCALE, LINEAR, times(0, 1), 2, 1, 1, -2, 1, 1),
                times(0.25, 0.5, 0.75),
                Probe.WORLD);
        s.add(
                "linear/uneven-spacing",
                "x is 0, 4, 0, 8 at 0, 0.5, 2.5 and 3 seconds.",
                oneChannel(TRANSLATION, LINEAR, times(0, 0.5, 2.5, 3), alongX(0, 4, 0, 8)),
                times(0.25, 1, 2, 2.625));
        s.add(
                "linear/times-are-seconds",
                "x goes from 0 to 8 in 4 seconds.",
                oneChannel(TRANSLATION, LINEAR, times(0, 4), alongX(0, 8)),
                times(1, 3));
        s.add(
                "linear/on-keys",
                "Exactly on each inner key, that key's value.",
                oneChannel(TRANSLATION, LINEAR, times(0, 1, 2, 3), alongX(1, 5, -3, 7)),
                times(1, 2));
        s.add(
                "linear/short-interval",
                "Two keys are 1/4096 of a second apart, and must not be merged.",
                oneChannel(TRANSLATION, LINEAR, times(0, 0x1p-12, 1), alongX(0, 8, 8)),
                times(0x1p-14, 0x1p-13, 0.5));
        s.catalog.slight(2);
        s.add(
                "linear/between-frames",
                "A spike at 1/256 of a second lies between the frames of any usual rate.",
                oneChannel(TRANSLATION, LINEAR, times(0, 0x1p-8, 0x1p-7, 1), alongX(0, 4, 0, 0)),
                times(0x1p-9, 0x1p-8, 0x1p-7));
        s.catalog.slight(2);
        s.add(
                "linear/an-hour-in",
                "Keys lie at 4096 and 4098 seconds.",
                oneChannel(TRANSLATION, LINEAR, times(0, 4096, 4098), alongX(0, 0, 8)),
                times(4096.5, 4097));
        s.add(
                "linear/far-from-origin",
                "x goes from 100000 to 100064, which half precision cannot hold.",
                oneChannel(TRANSLATION, LINEAR, times(0, 1), alongX(100000, 100064)),
                times(0.25, 0.5));
        s.catalog.slight(16);
        ModelBuilder unsaid = oneChannel(TRANSLATION, LINEAR, times(0, 1), alongX(0, 4));
        ((ObjectNode) unsaid.json().at("/animations/0/samplers/0")).remove("interpolation");
        s.add("linear/is-the-default", "The sampler names no interpolation.", unsaid, times(0.25, 0.5));

        s.rule(
                "small-motion",
                RECOMMENDED,
                "Keys are not dropped on import for changing only a little.",
                "Keyproof; glTF states no precision",
                "An importer's key reduction is removing motion; turn it off, or state its error.");
        s.add(
                "linear/small-wiggle",
                "The middle key is 1/1024 off the line through its neighbours.",
                oneChannel(TRANSLATION, LINEAR, times(0, 1, 2), 0, 0, 0, 1, 0x1p-10, 0, 2, 0, 0),
                times(0.5, 1));
        s.catalog.slight(0x1p-10);
    }

    private static void step(GltfSheet s) {
        s.rule(
                "step",
                REQUIRED,
                "STEP holds v[k] from t[k] up to, and not at, t[k+1], on every property.",
                APPENDIX,
                "Check that the sampler's mode survives import, and that the search takes the last key at or before the time.");
        s.add(
                "step/translation",
                "x is 0, 1, 2 at 0, 1, 2 seconds; sampled late in each segment.",
                oneChannel(TRANSLATION, STEP, times(0, 1, 2), alongX(0, 1, 2)),
                times(0.25, 0.75, 1.75));
        s.add(
                "step/rotation",
                "From 0 to 90 degrees at one second.",
                oneChannel(ROTATION, STEP, times(0, 1, 2), row(Turns.z(0), Turns.z(90), Turns.x(60))),
                times(0.5, 0.75, 1.5));
        s.add(
                "step/scale",
                "From 1 to (2, 3, 4) at one second.",
                oneChannel(SCALE, STEP, times(0, 1, 2), 1, 1, 1, 2, 3, 4, 5, 5, 5),
                times(0.5, 1.5));
        s.add(
                "step/weights",
                "One weight jumps from 0 to 1 at one second.",
                oneChannel(WEIGHTS, STEP, times(0, 1, 2), 0, 0, 1, 0, 0.5, 0),
                times(0.5, 1.5));
        s.add(
                "step/switches-on-the-key",
                "Exactly on a key the new value shows, also on the last.",
                oneChannel(TRANSLATION, STEP, times(0, 1, 2), alongX(3, 5, 7)),
                times(0, 1, 2));
        s.add(
                "step/not-before-the-key",
                "1/1024 of a second before a key the old value still shows.",
                oneChannel(TRANSLATION, STEP, times(0, 1, 2), alongX(3, 5, 7)),
                times(1 - 0x1p-10, 1 + 0x1p-10, 2 - 0x1p-10));
    }

    private static void ends(GltfSheet s) {
        s.rule(
                "clamp-after",
                REQUIRED,
                "At and after its last key, a channel gives the last value.",
                ANIMATIONS,
                "The time is wrapping, extrapolating or matching no segment. Looping belongs to playback, not to sampling.");
        s.add(
                "ends/at-last-key",
                "x is 1, 2, 4 at 0, 1, 2 seconds; sampled at exactly 2.",
                oneChannel(TRANSLATION, LINEAR, times(0, 1, 2), alongX(1, 2, 4)),
                times(2));
        s.add(
                "ends/after-last-key",
                "The same keys, sampled at 2.5, 3 and 100.",
                oneChannel(TRANSLATION, LINEAR, times(0, 1, 2), alongX(1, 2, 4)),
                times(2.5, 3, 100));
        s.add(
                "ends/rotation-after-last-key",
                "A turn to 60 degrees goes no further.",
                oneChannel(ROTATION, LINEAR, times(0, 1), row(Turns.y(0), Turns.y(60))),
                times(1, 1.5));
        s.add(
                "ends/weights-after-last-key",
                "A weight that rises to 0.75 stays there.",
                oneChannel(WEIGHTS, LINEAR, times(0, 1), 0.25, 0, 0.75, 0),
                times(1, 1.5));

        s.add(
                "ends/step-after-last-key",
                "A STEP channel shows its last value once its last key has passed.",
                oneChannel(TRANSLATION, STEP, times(0, 1), alongX(2, 7)),
                times(0.5, 1.25, 3));

        s.rule(
                "clamp-before",
                REQUIRED,
                "A clip starts at time 0, and before its first key a channel gives the first value.",
                ANIMATIONS,
                "The clip is being shifted to its first key, or the rest value or an extrapolation shows until then.");
        s.add(
                "ends/before-first-key",
                "x rests at 0, and is 5 at one second and 6 at two.",
                oneChannel(TRANSLATION, LINEAR, times(1, 2), alongX(5, 6)),
                times(0, 0.5, 1));
        s.add(
                "ends/clip-starts-at-zero",
                "The keys at 1.5 and 2.5 seconds stay there.",
                oneChannel(TRANSLATION, LINEAR, times(1.5, 2.5), alongX(2, 6)),
                times(0.5, 1.5, 2));
        s.add(
                "ends/step-before-first-key",
                "A STEP channel starts at one second.",
                oneChannel(TRANSLATION, STEP, times(1, 2), alongX(5, 6)),
                times(0, 0.5));
        s.add(
                "ends/rotation-before-first-key",
                "A rotation starts at one second, from 40 degrees.",
                oneChannel(ROTATION, LINEAR, times(1, 2), row(Turns.x(40), Turns.x(80))),
                times(0, 0.5));
        s.add(
                "ends/weights-before-first-key",
                "Two weights start at one second.",
                oneChannel(WEIGHTS, LINEAR, times(1, 2), 0.5, 0.25, 1, 0),
                times(0, 0.5, 1.5));

        s.rule(
                "single-key",
                REQUIRED,
                "A channel with one key is constant.",
                ANIMATIONS,
                "Look for a division by an interval of 0, or a clip of length 0 being dropped.");
        s.add(
                "single-key/at-zero",
                "One key at time 0, away from the rest value.",
                oneChannel(TRANSLATION, LINEAR, times(0), 1, 2, 3),
                times(0, 1));
        s.add(
                "single-key/later",
                "One key at two seconds.",
                oneChannel(SCALE, LINEAR, times(2), 2, 3, 4),
                times(0, 2, 3));
        s.add(
                "single-key/rotation",
                "One STEP key of 50 degrees.",
                oneChannel(ROTATION, STEP, times(0), Turns.y(50)),
                times(0, 1));
        s.add(
                "single-key/weights",
                "One key of three weights.",
                oneChannel(WEIGHTS, LINEAR, times(0), 0.25, 0.5, 1),
                times(0, 1));
    }

    private static void samplers(GltfSheet s) {
        s.rule(
                "own-sampler",
                REQUIRED,
                "Each channel follows its own sampler's times and mode, whatever other channels do.",
                ANIMATIONS,
                "If channels are merged onto one set of times, check the ratio used to fill each one in, and that modes survive.");
        ModelBuilder modes = new ModelBuilder();
        modes.clip("Modes")
                .add(modes.node("Step"), TRANSLATION, STEP, times(0, 1), alongX(0, 4))
                .linear(modes.node("Linear"), TRANSLATION, times(0, 1), alongX(0, 4))
                .add(modes.node("Cubic"), TRANSLATION, CUBICSPLINE, times(0, 1), alongX(0, 0, 0, 0, 4, 0));
        s.add("samplers/three-modes", "The same two keys under each mode, on three nodes.", modes, times(0.25));
        s.add(
                "samplers/modes-on-one-node",
                "A STEP translation and a LINEAR scale share a node and their times.",
                onOneNode((clip, node) -> clip.add(node, TRANSLATION, STEP, times(0, 1), alongX(0, 4))
                        .linear(node, SCALE, times(0, 1), 1, 1, 1, 5, 5, 5)),
                times(0.25, 0.75));
        s.add(
                "samplers/different-times",
                "Rotation keys at 0, 2, 3 and translation keys at 0, 2.5, 3 on one node.",
                onOneNode((clip, node) -> clip.linear(
                                node, ROTATION, times(0, 2, 3), row(Turns.z(0), Turns.z(20), Turns.z(60)))
                        .linear(node, TRANSLATION, times(0, 2.5, 3), alongX(0, 5, 9))),
                times(1, 2, 2.5, 2.75));
        s.add(
                "samplers/different-ends",
                "A translation ends at one second, and a scale at three.",
                onOneNode((clip, node) -> clip.linear(node, TRANSLATION, times(0, 1), alongX(0, 4))
                        .linear(node, SCALE, times(0, 3), 1, 1, 1, 4, 7, 10)),
                times(0.5, 1.5, 3));
        s.add(
                "samplers/different-starts",
                "A translation starts at 0, and a scale at two seconds.",
                onOneNode((clip, node) -> clip.linear(node, TRANSLATION, times(0, 4), alongX(0, 8))
                        .linear(node, SCALE, times(2, 4), 3, 3, 3, 5, 5, 5)),
                times(0, 1, 3));
        s.add(
                "samplers/one-key-among-many",
                "A one-key scale beside a three-key translation.",
                onOneNode((clip, node) -> clip.linear(node, SCALE, times(0), 2, 3, 4)
                        .linear(node, TRANSLATION, times(0, 1, 2), alongX(0, 4, 2))),
                times(0.5, 1.5));
        ModelBuilder mixed = new ModelBuilder();
        NodeBuilder face = morphing(mixed, "Face", 2);
        mixed.clip("Clip")
                .linear(face, WEIGHTS, times(0, 2), 0, 0, 1, 0)
                .linear(face, TRANSLATION, times(0, 1, 2), alongX(0, 4, 0));
        s.add(
                "samplers/weights-beside-translation",
                "Weights and translation of one node have different times.",
                mixed,
                times(0.5, 1.5));
        ModelBuilder lengths = new ModelBuilder();
        lengths.clip("Clip")
                .linear(lengths.node("Short"), TRANSLATION, times(0, 1), alongX(0, 4))
                .linear(lengths.node("Long"), TRANSLATION, times(0, 4), alongX(0, 4));
        s.add(
                "samplers/short-channel-holds",
                "One node's channel ends early, and neither loops nor stretches.",
                lengths,
                times(0.5, 1.5, 3.25));
    }

    private static ModelBuilder onOneNode(BiConsumer<ClipBuilder, NodeBuilder> channels) {
        ModelBuilder model = new ModelBuilder();
        channels.accept(model.clip("Clip"), model.node("Node"));
        return model;
    }

    private static void search(GltfSheet s) {
        s.rule(
                "any-order",
                REQUIRED,
                "A value depends only on the time, not on what was sampled before.",
                ANIMATIONS,
                "A cached key index is not being reset or searched backward, or a value is blended with the previous frame's.");
        double[] zigzag = alongX(0, 8, 1, 6, 2, 9);
        s.add(
                "order/backward",
                "Six keys, sampled from the end to the start.",
                oneChannel(TRANSLATION, LINEAR, times(0, 1, 2, 3, 4, 5), zigzag),
                times(4.5, 3.5, 2.5, 1.5, 0.5));
        s.add(
                "order/jumps",
                "Six keys, sampled with jumps both ways and past the end.",
                oneChannel(TRANSLATION, LINEAR, times(0, 1, 2, 3, 4, 5), zigzag),
                times(0.5, 4.5, 1.25, 7, 0, 3.75));
        s.add(
                "order/weights-repeat",
                "A weight is sampled at 0.5 twice, and again after 0.875.",
                oneChannel(WEIGHTS, LINEAR, times(0, 1), 0, 0, 1, 0),
                times(0.5, 0.5, 0.875, 0.5));
    }
}
