package dev.keyproof.generator.mixer;

import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import dev.keyproof.adapter.LoopMode;
import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.Data;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.generator.gltf.Models;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.golden.Script;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.request.Step;
import java.util.List;
import java.util.stream.Stream;

/** What each command resets, what it keeps, and what actions must not share. */
final class KeptStateCases {
    private KeptStateCases() {}

    static void declare(MixerSheet s) {
        s.rule(
                "kept-state",
                REQUIRED,
                "A command changes what it is said to and nothing else, in its own action and no other.",
                "Compare what stop, seek and a finish reset with what they should; look for a flag or a buffer that outlives its use.");
        settings(s);
        progress(s);
        neighbours(s);
        s.resume("additive");
        additive(s);
    }

    private static void settings(MixerSheet s) {
        s.add(
                "kept/speed-survives-stop",
                "An action plays at double speed again after a stop.",
                script -> script.command(Step.Control.TIME_SCALE, Take.SLIDE, 2)
                        .play(Take.SLIDE)
                        .advance(0.25)
                        .command(Step.Verb.STOP, Take.SLIDE)
                        .play(Take.SLIDE)
                        .watch(0.25));
        s.add(
                "kept/weight-survives-stop",
                "A weight of 0.25 still holds after a stop.",
                script -> script.play(Take.AT_X, 0.75)
                        .play(Take.AT_Y, 0.25)
                        .advance(0.25)
                        .command(Step.Verb.STOP, Take.AT_Y)
                        .play(Take.AT_Y)
                        .watch(0.25));
        s.add(
                "kept/loop-mode-survives-stop",
                "An action plays once again after a stop.",
                script -> script.play(Take.LIFT, LoopMode.ONCE)
                        .advance(0.25)
                        .command(Step.Verb.STOP, Take.LIFT)
                        .play(Take.LIFT)
                        .watch(1.5));
        s.add(
                "kept/mask-survives-stop",
                "A mask still holds after a stop.",
                script -> script.mask(Take.SWING, List.of(Take.ARM))
                        .play(Take.SWING)
                        .advance(0.25)
                        .command(Step.Verb.STOP, Take.SWING)
                        .play(Take.SWING)
                        .watch(0.5));
        s.add(
                "kept/speed-survives-pause",
                "A resumed action goes on at its own speed.",
                script -> script.command(Step.Control.TIME_SCALE, Take.SLIDE, 0.5)
                        .play(Take.SLIDE)
                        .advance(0.5)
                        .command(Step.Verb.PAUSE, Take.SLIDE)
                        .advance(0.5)
                        .command(Step.Verb.RESUME, Take.SLIDE)
                        .watch(0.5));
        s.add(
                "kept/speed-set-while-paused",
                "A new speed does not end a pause, and holds after it.",
                script -> script.play(Take.SLIDE)
                        .advance(0.25)
                        .command(Step.Verb.PAUSE, Take.SLIDE)
                        .command(Step.Control.TIME_SCALE, Take.SLIDE, 2)
                        .watch(0.25)
                        .command(Step.Verb.RESUME, Take.SLIDE)
                        .watch(0.25));
        s.add(
                "kept/weight-set-while-fading",
                "A new weight does not end a fade.",
                script -> script.play(Take.AT_X)
                        .command(Step.Control.FADE_IN, Take.AT_Y, 1)
                        .advance(0.25)
                        .command(Step.Control.WEIGHT, Take.AT_Y, 2)
                        .watch(0.25, 0.25));
        s.add(
                "kept/weight-survives-a-fade",
                "After a fade out and a fade in, the weight is its own again.",
                script -> script.play(Take.AT_X)
                        .play(Take.AT_Y, 3)
                        .command(Step.Control.FADE_OUT, Take.AT_Y, 0.5)
                        .advance(1)
                        .command(Step.Control.FADE_IN, Take.AT_Y, 0.5)
                        .watch(0.25, 0.5));
    }

    private static void progress(MixerSheet s) {
        s.add(
                "kept/stop-forgets-the-way-back",
                "A ping-pong that is stopped on its way back starts forward.",
                script -> script.play(Take.LIFT, LoopMode.PING_PONG)
                        .advance(1.25)
                        .command(Step.Verb.STOP, Take.LIFT)
                        .play(Take.LIFT)
                        .watch(0.25));
        s.add(
                "kept/seek-forgets-the-way-back",
                "A seek into the first pass of a ping-pong goes on forward.",
                script -> script.play(Take.LIFT, LoopMode.PING_PONG)
                        .advance(1.25)
                        .command(Step.Control.SEEK, Take.LIFT, 0.25)
                        .watch(0.25));
        s.add(
                "kept/stop-forgets-the-finish",
                "A finished action that is stopped and played moves again.",
                script -> script.play(Take.LIFT, LoopMode.ONCE)
                        .advance(1.5)
                        .command(Step.Verb.STOP, Take.LIFT)
                        .play(Take.LIFT)
                        .watch(0.25));
        s.add(
                "kept/exact-landing-is-a-finish",
                "An action that lands exactly on its end has finished, so playing it starts it over.",
                script -> script.play(Take.LIFT, LoopMode.ONCE)
                        .advance(0.5)
                        .advance(0.5)
                        .play(Take.LIFT)
                        .watch(0.25));
        s.add(
                "kept/nearly-at-the-end-is-no-finish",
                "An action 2^-14 s short of its end has not finished, so playing it changes nothing.",
                script -> script.play(Take.LIFT, LoopMode.ONCE)
                        .advance(1 - 0x1p-14)
                        .play(Take.LIFT)
                        .watch(0.25));
        s.add(
                "kept/seek-forgets-the-finish",
                "A finished action that is sent back moves again.",
                script -> script.play(Take.LIFT, LoopMode.ONCE)
                        .advance(1.5)
                        .command(Step.Control.SEEK, Take.LIFT, 0.25)
                        .watch(0.25));
        s.add(
                "kept/seek-ignores-the-direction",
                "At a negative speed, a seek still counts from the start.",
                script -> script.play(Take.SLIDE)
                        .advance(1)
                        .command(Step.Control.TIME_SCALE, Take.SLIDE, -1)
                        .advance(0.25)
                        .command(Step.Control.SEEK, Take.SLIDE, 0.5)
                        .watch(0.125));
        s.add(
                "kept/seek-keeps-the-fade",
                "A seek moves the time, and not the fade.",
                script -> script.play(Take.AT_Z)
                        .command(Step.Control.FADE_IN, Take.SLIDE, 1)
                        .advance(0.25)
                        .command(Step.Control.SEEK, Take.SLIDE, 1.5)
                        .watch(0.25));
        s.add(
                "kept/stop-forgets-a-fade-out",
                "An action that is stopped while fading out and played again does not stop by itself.",
                script -> script.play(Take.SLIDE)
                        .command(Step.Control.FADE_OUT, Take.SLIDE, 0.5)
                        .advance(0.25)
                        .command(Step.Verb.STOP, Take.SLIDE)
                        .play(Take.SLIDE)
                        .watch(0.5, 0.5));
        s.add(
                "kept/key-search-after-rewind",
                "A track of several keys is right after a stop rewinds it.",
                script -> script.play(Take.BENT)
                        .watch(1.5)
                        .command(Step.Verb.STOP, Take.BENT)
                        .play(Take.BENT)
                        .watch(0.5, 0.75));
    }

    private static void neighbours(MixerSheet s) {
        s.add(
                "kept/stop-of-the-first-of-three",
                "Stopping the first of three actions leaves the other two, with their own weights.",
                script -> script.play(Take.AT_X, 0.5)
                        .play(Take.SLIDE, 0.25)
                        .play(Take.LIFT, 0.75)
                        .watch(0.25)
                        .command(Step.Verb.STOP, Take.AT_X)
                        .watch(0.25));
        s.add(
                "kept/two-fade-out-at-once",
                "Two actions fade out in one update, and the one after them loses no step.",
                script -> script.play(Take.AT_X)
                        .play(Take.AT_Y)
                        .play(Take.SLIDE)
                        .command(Step.Control.FADE_OUT, Take.AT_X, 0.25)
                        .command(Step.Control.FADE_OUT, Take.AT_Y, 0.25)
                        .watch(0.5, 0.25));
        s.add(
                "kept/rest-is-not-a-pose",
                "An action that starts while another plays, and outlives it, still returns to the authored values.",
                script -> script.play(Take.SLIDE)
                        .advance(0.5)
                        .play(Take.LIFT)
                        .advance(0.25)
                        .command(Step.Verb.STOP, Take.SLIDE)
                        .advance(0.25)
                        .command(Step.Verb.STOP, Take.LIFT)
                        .watch(0.25));
        s.add(
                "kept/played-twice-counts-once",
                "Playing an active action again does not double its share or its speed.",
                script -> script.play(Take.AT_Z)
                        .play(Take.SLIDE)
                        .advance(0.25)
                        .play(Take.SLIDE)
                        .watch(0.25)
                        .command(Step.Verb.STOP, Take.SLIDE)
                        .watch(0.25));
        s.add(
                "kept/weight-falls-to-zero",
                "A property whose only action gets weight 0 returns to rest.",
                script -> script.play(Take.SLIDE)
                        .watch(0.5)
                        .command(Step.Control.WEIGHT, Take.SLIDE, 0)
                        .watch(0.25)
                        .command(Step.Control.WEIGHT, Take.SLIDE, 1)
                        .watch(0.25));
    }

    private static void additive(MixerSheet s) {
        s.add(
                "additive/two-origins",
                "Two additive clips start from different values, and each counts from its own.",
                script -> script.command(Step.Verb.ADDITIVE, Take.LATE)
                        .command(Step.Verb.ADDITIVE, Take.STEPS)
                        .play(Take.AT_Y)
                        .play(Take.LATE)
                        .play(Take.STEPS)
                        .watch(1.75));
        s.add(
                "additive/two-rotation-origins",
                "Two additive turns start from different rotations.",
                script -> script.command(Step.Verb.ADDITIVE, Take.SPIN)
                        .command(Step.Verb.ADDITIVE, Take.ROLL)
                        .play(Take.TURNED_10)
                        .play(Take.SPIN)
                        .play(Take.ROLL)
                        .watch(0.5));
        s.add(
                "additive/does-not-pile-up",
                "Updates of 0 add nothing more.",
                script -> script.command(Step.Verb.ADDITIVE, Take.LIFT)
                        .play(Take.LIFT)
                        .watch(0.5, 0, 0));
        s.add(
                "additive/stop-leaves-nothing",
                "A stopped additive action leaves nothing behind, and counts from its own start when played again.",
                script -> script.command(Step.Verb.ADDITIVE, Take.CURVE)
                        .play(Take.CURVE)
                        .watch(0.5)
                        .command(Step.Verb.STOP, Take.CURVE)
                        .watch(0.25)
                        .play(Take.CURVE)
                        .watch(0.25));
        s.add(
                "additive/origin-is-time-zero",
                "An additive action that is sought before its first update still counts from time 0.",
                script -> script.command(Step.Verb.ADDITIVE, Take.SLIDE)
                        .play(Take.AT_Y)
                        .play(Take.SLIDE)
                        .command(Step.Control.SEEK, Take.SLIDE, 1)
                        .watch(0.25));
        s.add(
                "additive/weight-above-one",
                "An additive weight of 2 doubles the change.",
                script -> script.command(Step.Verb.ADDITIVE, Take.LIFT)
                        .play(Take.AT_X)
                        .play(Take.LIFT, 2)
                        .watch(0.5));
        ModelBuilder model = new ModelBuilder();
        NodeBuilder node = model.node("Node");
        int times = model.file().add(Data.of(1, 0, 2));
        int values = model.file().add(Data.of(3, alongX(2, 10)));
        Stream.of("Base", "Layer")
                .map(model::clip)
                .forEach(clip -> clip.channel(
                        node, NodeProperty.TRANSLATION, clip.sampler(ClipBuilder.Mode.LINEAR, times, values)));
        s.add(
                "additive/shares-its-keys",
                "An additive clip and a plain one share their accessors.",
                s.catalog.fixture(
                        "additive/shares-its-keys.gltf", Models.visible(model).toGltf()),
                new Script<Integer>(clip -> clip)
                        .command(Step.Verb.ADDITIVE, 1)
                        .play(0)
                        .play(1)
                        .watch(0.5),
                Probe.ANIMATED);
    }
}
