package dev.keyproof.generator.gltf;

import static dev.keyproof.document.ClipBuilder.Mode.CUBICSPLINE;
import static dev.keyproof.document.ClipBuilder.Mode.LINEAR;
import static dev.keyproof.document.ClipBuilder.Mode.STEP;
import static dev.keyproof.document.Data.Component.SHORT;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;

import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.Data;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.scene.NodeProperty;
import java.util.List;

/** Each kind of track once more on a joint, for an engine that reports nothing but joint matrices. */
final class JointTrackCases {
    private JointTrackCases() {}

    static void declare(GltfSheet s) {
        s.catalog.resume("step");
        add(
                s,
                "step",
                "A STEP channel",
                TRANSLATION,
                STEP,
                Data.of(1, 0, 1, 2),
                Data.of(3, alongX(1, 4, 9)),
                0.5,
                0.75,
                1.25,
                1.5);
        s.catalog.resume("cubic-interval");
        add(
                s,
                "cubic",
                "A cubic channel whose keys are 2 s apart",
                TRANSLATION,
                CUBICSPLINE,
                Data.of(1, 0, 2),
                Data.of(3, alongX(7, 1, 3, -2, 4, 5)),
                0.25,
                0.5,
                1.5);
        s.catalog.resume("cubic-normalised");
        double[] still = new double[4];
        add(
                s,
                "cubic-rotation",
                "A cubic turn of 120 degrees",
                ROTATION,
                CUBICSPLINE,
                Data.of(1, 0, 1),
                Data.of(4, Turns.row(still, Turns.z(0), still, still, Turns.z(120), still)),
                0.25,
                0.5);
        s.catalog.resume("short-arc");
        add(
                s,
                "short-arc",
                "Rotation keys of opposite signs",
                ROTATION,
                LINEAR,
                Data.of(1, 0, 1),
                Data.of(4, Turns.row(Turns.z(10), Turns.negated(Turns.z(70)))),
                0.25,
                0.5);
        s.catalog.resume("normalised-integers");
        add(
                s,
                "normalised",
                "Rotations as signed shorts",
                ROTATION,
                LINEAR,
                Data.of(1, 0, 1),
                Data.of(4, 0, 0, 0, 32767, 0, -23170, 0, 23170).normalized(SHORT),
                0,
                0.5);
        s.catalog.resume("sparse");
        add(
                s,
                "sparse-output",
                "A sparse output",
                TRANSLATION,
                LINEAR,
                Data.of(1, 0, 1, 2),
                Data.of(3, alongX(1, 2, 3)).replacing(1, 0, 5, 0),
                0.5,
                1.5);
        s.catalog.resume("clamp-before");
        add(
                s,
                "before-the-keys",
                "A channel that starts late",
                TRANSLATION,
                LINEAR,
                Data.of(1, 1, 2),
                Data.of(3, alongX(3, 5)),
                0,
                0.5,
                1.5);
        s.catalog.resume("clamp-after");
        add(
                s,
                "after-the-keys",
                "A channel that has ended",
                TRANSLATION,
                LINEAR,
                Data.of(1, 0, 1),
                Data.of(3, alongX(3, 5)),
                1.5,
                2.25);
        s.catalog.resume("single-key");
        add(s, "single-key", "A channel of one key", TRANSLATION, LINEAR, Data.of(1, 1), Data.of(3, alongX(3)), 0, 0.5);
    }

    private static void add(
            GltfSheet s,
            String name,
            String track,
            NodeProperty property,
            ClipBuilder.Mode mode,
            Data keys,
            Data values,
            double... times) {
        ModelBuilder model = new ModelBuilder();
        NodeBuilder joint = model.node("Joint");
        model.node("Skinned")
                .showing(model.mesh().flat(Models.TRIANGLE).boundTo(0, 0, 0))
                .skinnedBy(model.skinAtRest(List.of(joint)));
        model.clip("Clip").add(joint, property, mode, keys, values);
        s.add("joints/track-" + name, track + " on a joint, seen in the joint matrices.", model, times, Probe.JOINTS);
    }
}
