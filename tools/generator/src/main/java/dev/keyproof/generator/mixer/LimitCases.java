package dev.keyproof.generator.mixer;

import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.generator.gltf.Models;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.golden.Script;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.request.Step;
import java.util.List;
import java.util.stream.IntStream;

/** Small and large numbers in playback. */
final class LimitCases {
    private static final double TINY = 0x1p-14;

    private LimitCases() {}

    static void declare(MixerSheet s) {
        s.rule(
                "small-numbers",
                REQUIRED,
                "No weight, step, speed, fade or clip is too small to count, and none near 1 counts as 1.",
                "Look for a comparison with an epsilon, and for a clamp on a step or a speed.");
        weights(s);
        clocks(s);
        s.rule(
                "many-actions",
                RECOMMENDED,
                "Any number of actions may play at once, and a mask may hold any node.",
                "Look for a fixed number of slots or layers, or a mask of 32 or 64 bits.");
        crowds(s);
    }

    private static void weights(MixerSheet s) {
        for (int halvings : new int[] {7, 10, 14}) {
            double weight = Math.scalb(1.0, -halvings);
            s.add(
                    "small/weight-" + halvings,
                    "A weight of 2^-" + halvings + " beside one of 1.",
                    script -> script.play(Take.AT_X).play(Take.AT_Y, weight).watch(0.25));
            s.catalog.slight(8 * weight);
        }
        s.add(
                "small/weight-nearly-one",
                "Weights of 1 - 2^-14 and 2^-14.",
                script -> script.play(Take.AT_X, 1 - TINY).play(Take.AT_Y, TINY).watch(0.25));
        s.catalog.slight(8 * TINY);
        s.add(
                "small/total-just-above-one",
                "Weights that sum to 1 + 2^-14 are still divided by their sum.",
                script ->
                        script.play(Take.AT_X, 0.5).play(Take.AT_Y, 0.5 + TINY).watch(0.25));
        s.catalog.slight(4 * TINY);
        s.add(
                "small/total-just-below-one",
                "Weights that sum to 1 - 2^-14 still follow the convention.",
                script ->
                        script.play(Take.AT_X, 0.5).play(Take.AT_Y, 0.5 - TINY).watch(0.25));
        s.catalog.slight(4 * TINY);
        s.add(
                "small/all-weights",
                "The only two weights are 2^-20 and three times that.",
                script ->
                        script.play(Take.AT_X, 0x1p-20).play(Take.AT_Y, 0x3p-20).watch(0.25));
        s.add(
                "small/rotation-weight",
                "A turn of 120 degrees has a weight of 2^-10.",
                script -> script.play(Take.TURNED_10)
                        .play(Take.TURNED_130, 0x1p-10)
                        .watch(0.25));
        s.catalog.slight(0.1);
        s.add(
                "small/additive-weight",
                "An additive weight of 2^-14.",
                script -> script.command(Step.Verb.ADDITIVE, Take.SLIDE)
                        .play(Take.SLIDE, TINY)
                        .watch(1.5));
        s.catalog.slight(6 * TINY);
        s.add(
                "small/huge-weights",
                "Weights of 1024 and 3072.",
                script -> script.play(Take.AT_X, 1024).play(Take.AT_Y, 3072).watch(0.25));
    }

    private static void clocks(MixerSheet s) {
        s.add(
                "small/steps",
                "Steps of 2^-14 s each move the pose.",
                script -> script.play(Take.LIFT).advance(0.25).watch(TINY, TINY, TINY));
        s.catalog.slight(4 * TINY);
        s.add(
                "small/speed",
                "A time scale of 2^-14 over a long step.",
                script -> script.command(Step.Control.TIME_SCALE, Take.LIFT, TINY)
                        .play(Take.LIFT)
                        .watch(4096));
        s.add(
                "small/mixer-speed",
                "A mixer time scale of 2^-14 over a long step.",
                script -> script.mixerTimeScale(TINY).play(Take.LIFT).watch(4096));
        s.add(
                "small/speed-nearly-one",
                "A time scale of 1 + 2^-14 gains a quarter second in 4096.",
                script -> script.command(Step.Control.TIME_SCALE, Take.LIFT, 1 + TINY)
                        .play(Take.LIFT)
                        .watch(4096));
        s.add(
                "small/huge-speed",
                "A time scale of 4096 over a tiny step.",
                script -> script.command(Step.Control.TIME_SCALE, Take.LIFT, 4096)
                        .play(Take.LIFT)
                        .watch(TINY, TINY));
        s.add(
                "small/seek",
                "A seek by 2^-14 s.",
                script -> script.play(Take.LIFT)
                        .watch(0.25)
                        .command(Step.Control.SEEK, Take.LIFT, 0.25 + TINY)
                        .watch(0));
        s.catalog.slight(4 * TINY);
        s.add(
                "small/just-before-the-wrap",
                "2^-14 s before its end, a repeating action has not wrapped.",
                script -> script.play(Take.LIFT).watch(1 - TINY, 2 * TINY));
        s.add(
                "small/brief-clip",
                "A clip of 1/128 s loops 32 times and a quarter.",
                script -> script.play(Take.BRIEF).watch(0x1p-9, 0.25));
        s.add(
                "small/brief-fade",
                "A crossfade of 2^-14 s is a quarter done after a quarter of that.",
                script -> script.play(Take.AT_X)
                        .crossFade(Take.AT_X, Take.AT_Y, TINY)
                        .watch(TINY / 4));
        s.add(
                "small/ends-of-a-fade",
                "A crossfade has begun after 2^-12 of its time, and has not ended that long before its end.",
                script -> script.play(Take.AT_X)
                        .crossFade(Take.AT_X, Take.AT_Y, 1)
                        .watch(4 * TINY, 1 - 8 * TINY));
        s.catalog.slight(32 * TINY);
        s.add(
                "small/long-fade",
                "A crossfade of 4096 s.",
                script -> script.play(Take.AT_X)
                        .crossFade(Take.AT_X, Take.AT_Y, 4096)
                        .watch(1024));
    }

    private static void crowds(MixerSheet s) {
        ModelBuilder model = new ModelBuilder();
        NodeBuilder node = model.node("Node");
        IntStream.rangeClosed(1, 65)
                .forEach(clip -> model.clip("Clip" + clip)
                        .linear(node, NodeProperty.TRANSLATION, times(0, 1), 0, 0, 0, clip, clip % 2, 0));
        Input clips =
                s.catalog.fixture("large/65-clips.gltf", Models.visible(model).toGltf());
        for (int count : new int[] {4, 5, 8, 9, 17, 33, 65}) {
            Script<Integer> script = new Script<>(clip -> clip);
            IntStream.range(0, count).forEach(script::play);
            s.add(
                    "many/" + count + "-actions",
                    count + " actions blend at equal weights.",
                    clips,
                    script.watch(0.5),
                    Probe.ANIMATED);
        }
        Script<Integer> layers = new Script<>(clip -> clip);
        IntStream.range(0, 9)
                .forEach(clip -> layers.command(Step.Verb.ADDITIVE, clip).play(clip));
        s.add("many/9-additive-actions", "Nine additive actions all add.", clips, layers.watch(0.5), Probe.ANIMATED);

        ModelBuilder wide = new ModelBuilder();
        NodeBuilder root = wide.node("Root").showing(Models.morphTargets(wide, 0));
        List<NodeBuilder> nodes = IntStream.range(1, 300)
                .mapToObj(index -> wide.node("N" + index).below(root))
                .toList();
        ClipBuilder clip = wide.clip("Clip");
        IntStream.of(1, 2, 33, 34, 65, 66, 257, 258)
                .forEach(index ->
                        clip.linear(nodes.get(index - 1), NodeProperty.TRANSLATION, times(0, 1), alongX(0, 4)));
        s.add(
                "many/mask-of-300-nodes",
                "A mask holds nodes 1, 34, 66 and 258, and not those 32, 64 and 256 away from them.",
                s.catalog.fixture("large/300-nodes.gltf", wide.toGltf()),
                new Script<Integer>(index -> index)
                        .mask(0, List.of(1, 34, 66, 258))
                        .play(0)
                        .watch(0.5),
                Probe.ANIMATED);
    }
}
