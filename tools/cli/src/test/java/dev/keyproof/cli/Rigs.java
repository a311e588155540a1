package dev.keyproof.cli;

import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.scene.NodeProperty;
import java.nio.file.Path;

/** Small models whose differences can be worked out by hand. */
final class Rigs {
    private Rigs() {}

    /** A triangle of size 5 on an arm that slides {@code reach} along x in a second, and a second clip if asked. */
    static ModelBuilder slider(double reach, boolean reordered, boolean withSecondClip) {
        ModelBuilder model = new ModelBuilder();
        NodeBuilder first = model.node(reordered ? "" : "Base");
        NodeBuilder second = model.node(reordered ? "" : "Arm");
        NodeBuilder arm = reordered ? first.below(second) : second.below(first);
        arm.showing(
                reordered
                        ? model.mesh().flat(0, 4, 0, 0, 0, 0, 3, 0, 0)
                        : model.mesh().flat(0, 0, 0, 3, 0, 0, 0, 4, 0));
        if (withSecondClip && reordered) {
            turn(model, arm);
        }
        model.clip("Slide").linear(arm, NodeProperty.TRANSLATION, new double[] {0, 1}, 0, 0, 0, reach, 0, 0);
        if (withSecondClip && !reordered) {
            turn(model, arm);
        }
        return model;
    }

    private static void turn(ModelBuilder model, NodeBuilder arm) {
        model.clip("Turn").linear(arm, NodeProperty.ROTATION, new double[] {0, 2}, Turns.row(Turns.z(0), Turns.z(90)));
    }

    static Path write(Path file, ModelBuilder model) {
        AtomicFiles.write(file, file.toString().endsWith(".glb") ? model.toGlb() : model.toGltf());
        return file;
    }
}
