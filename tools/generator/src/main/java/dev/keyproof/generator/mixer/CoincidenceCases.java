package dev.keyproof.generator.mixer;

import dev.keyproof.adapter.LoopMode;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.generator.gltf.Models;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.golden.Script;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.request.Step;
import java.util.stream.IntStream;

/** Rules that are each simple, where two of them meet in one action or one update. */
final class CoincidenceCases {
    private CoincidenceCases() {}

    static void declare(MixerSheet s) {
        s.resume("kept-state");
        s.add(
                "kept/both-fade-outs-stop",
                "Two actions fade out in one update, and each starts anew when it is played again.",
                script -> script.play(Take.SLIDE)
                        .play(Take.GROW)
                        .command(Step.Control.FADE_OUT, Take.SLIDE, 0.25)
                        .command(Step.Control.FADE_OUT, Take.GROW, 0.25)
                        .advance(0.375)
                        .play(Take.SLIDE)
                        .play(Take.GROW)
                        .watch(0.25));
        s.add(
                "kept/fade-out-forgets-the-way-back",
                "A ping-pong that fades out on its way back starts forward.",
                script -> script.play(Take.LIFT, LoopMode.PING_PONG)
                        .advance(1.25)
                        .command(Step.Control.FADE_OUT, Take.LIFT, 0.25)
                        .advance(0.5)
                        .play(Take.LIFT)
                        .watch(0.25));
        s.resume("repetitions");
        s.add(
                "count/anew-after-a-fade-out",
                "Fading out in the second of two passes gives both back.",
                script -> script.play(Take.LIFT, LoopMode.REPEAT, 2)
                        .advance(1.25)
                        .command(Step.Control.FADE_OUT, Take.LIFT, 0.25)
                        .advance(0.5)
                        .play(Take.LIFT)
                        .watch(1.25, 1));
        s.add(
                "count/ping-pong-reversed",
                "A ping-pong of one pass is reversed on the way, and ends at the start.",
                script -> script.play(Take.LIFT, LoopMode.PING_PONG, 1)
                        .advance(0.5)
                        .command(Step.Control.TIME_SCALE, Take.LIFT, -1)
                        .watch(0.25, 0.5));
        s.add(
                "count/ping-pong-after-a-seek",
                "A ping-pong of two passes is put on its way back, and ends at the end.",
                script -> script.play(Take.LIFT, LoopMode.PING_PONG, 2)
                        .command(Step.Control.SEEK, Take.LIFT, 1.5)
                        .watch(0.75, 1));
        s.resume("small-numbers");
        ModelBuilder model = new ModelBuilder();
        NodeBuilder parent = model.node("Parent");
        model.node("Child").below(parent).at(0, 0x1p-6, 0);
        model.clip("Creep").linear(parent, NodeProperty.TRANSLATION, Models.times(0, 16), Models.alongX(0, 0x1p-10));
        Script<Integer> creeping = new Script<Integer>(clip -> clip).play(0);
        IntStream.range(0, 255).forEach(step -> creeping.advance(0x1p-6));
        s.add(
                "small/creeping",
                "Each of 256 updates moves a parent by 2^-20, and together they move its child.",
                s.catalog.fixture("small/creeping.gltf", Models.visible(model).toGltf()),
                creeping.watch(0x1p-6),
                Probe.WORLD);
        s.catalog.slight(0x1p-12);
    }
}
