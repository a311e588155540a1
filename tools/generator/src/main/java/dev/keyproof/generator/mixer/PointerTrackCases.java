package dev.keyproof.generator.mixer;

import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.Data;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.generator.catalog.Catalog;
import dev.keyproof.generator.gltf.Driven;
import dev.keyproof.generator.gltf.Models;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.golden.Script;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.util.List;

/** KHR_animation_pointer channels under a mixer. */
final class PointerTrackCases {
    private static final String ROUGHNESS = "/materials/0/pbrMetallicRoughness/roughnessFactor";

    private PointerTrackCases() {}

    private static Script<Integer> script() {
        return new Script<>(clip -> clip);
    }

    static void declare(MixerSheet s) {
        s.rule(
                "pointer-tracks",
                REQUIRED,
                "Every channel counts toward its clip's duration, and what a pointer drives blends as a property of its own.",
                "Take the duration over all samplers, also those that you skip, and bind a single weight apart from its neighbours.");
        ModelBuilder model = new ModelBuilder().using("KHR_animation_pointer", false);
        NodeBuilder node = model.node("Node")
                .showing(Models.morphTargets(model, 2).weights(0.25, 0.5).set("material", model.material(1, 1, 1)));
        model.clip("Slide")
                .linear(node, NodeProperty.TRANSLATION, times(0, 1), alongX(0, 4))
                .pointer(ROUGHNESS, ClipBuilder.Mode.LINEAR, times(0, 3), Data.of(1, 0, 0.75));
        model.clip("Smile")
                .pointer("/nodes/0/weights/0", ClipBuilder.Mode.LINEAR, times(0, 1), Data.of(1, 0, 1))
                .pointer(ROUGHNESS, ClipBuilder.Mode.LINEAR, times(0, 1), Data.of(1, 1, 0));
        model.clip("Blink").pointer("/nodes/0/weights/1", ClipBuilder.Mode.LINEAR, times(0, 1), Data.of(1, 1, 0));
        Input input = s.catalog.fixture("pointer/clips.gltf", model.toGltf());
        List<Target> roughness = List.of(new Target.Pointed(ROUGHNESS));
        s.add(
                "pointer/sets-the-duration",
                "A material's channel makes the clip last 3 s, so a translation of 1 s holds until then.",
                input,
                script().play(0).watch(1.5, 1, 0.75),
                Probe.ANIMATED);
        s.add(
                "pointer/value-loops",
                "A material's property follows the clip round its loop.",
                input,
                script().play(0).watch(1, 2.5).request(roughness));
        s.add(
                "pointer/values-blend",
                "Two clips drive one property of a material.",
                input,
                script().play(0, 0.25).play(1, 0.75).watch(0.25).request(roughness));
        s.add(
                "pointer/single-weights-do-not-dilute",
                "Two clips each drive one weight of a node, in full.",
                input,
                script().play(1).play(2).watch(0.25),
                Probe.ANIMATED);
    }

    /** What stops, masks and additive actions do, they do to every kind of property. */
    static void everyKind(MixerSheet s) {
        for (Driven kind : Driven.values()) {
            String name = "driven/" + kind.id();
            Input input = s.catalog.fixture(name + ".gltf", kind.model().toGltf());
            s.resume("stop");
            s.add(
                    name + "-stopped",
                    "A stop restores " + kind.words + ".",
                    input,
                    script().play(0)
                            .play(1)
                            .watch(1.25)
                            .command(Step.Verb.STOP, 0)
                            .watch(0.25)
                            .request(kind.targets()));
            if (kind.isOfANode()) {
                s.resume("mask");
                s.add(
                        name + "-masked",
                        "A mask of another node leaves out " + kind.words + ".",
                        input,
                        script().mask(0, List.of(1)).play(0).watch(1.25).request(kind.targets()));
            }
            if (kind != Driven.VISIBILITY) {
                s.resume("additive");
                s.add(
                        name + "-additive",
                        "Each update adds anew to the rest value of " + kind.words + ".",
                        input,
                        script().command(Step.Verb.ADDITIVE, 0)
                                .play(0)
                                .watch(0.25, 0.25, 0)
                                .request(kind.targets()));
            }
        }
        s.resume("attachment");
        ModelBuilder prop = new ModelBuilder();
        prop.node("Prop");
        s.add(
                "attach/below-a-hidden-node",
                "What is attached to a node is hidden and shown with it.",
                Catalog.together(
                        s.catalog.fixture(
                                "hiding.gltf", Driven.VISIBILITY.model().toGltf()),
                        s.catalog.fixture("prop.gltf", Models.visible(prop).toGltf())),
                script().attach(0, "prop.gltf")
                        .play(0)
                        .watch(0.5, 1, 1)
                        .request(List.of(new Target.OfNode(true, 0, Target.Part.VISIBLE))));
    }
}
