package dev.keyproof.generator.render;

import static dev.keyproof.document.Data.Component.UNSIGNED_SHORT;
import static dev.keyproof.document.Turns.row;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.WEIGHTS;

import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.Data;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.generator.figure.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Small models for pictures. Each has one clip, which reaches its pose on a key at one second. */
final class Shapes {
    private static final int RINGS = 24;

    /** A model, its joints from the bottom up, and its clip. */
    record Rig(ModelBuilder model, List<NodeBuilder> joints, ClipBuilder clip) {
        /** A chain of joints up the y axis, 2 long in all, that curls by {@code degrees} in all. */
        static Rig chain(int count, double degrees) {
            ModelBuilder model = new ModelBuilder();
            List<NodeBuilder> joints = new ArrayList<>(List.of(model.node("Joint0")));
            ClipBuilder clip = model.clip("Curl");
            for (int joint = 1; joint < count; joint++) {
                joints.add(
                        model.node("Joint" + joint).below(joints.get(joint - 1)).at(0, 2.0 / count, 0));
                if (joint == 1) {
                    clip.reaching(
                            joints.get(joint), ROTATION, Turns.z(0), Turns.about(0.3, 0.2, 1, degrees / (count - 1)));
                } else {
                    clip.channel(joints.get(joint), ROTATION, 0);
                }
            }
            return new Rig(model, joints, clip);
        }

        NodeBuilder skin(MeshBuilder mesh) {
            return model.node("Skinned").showing(mesh).skinnedBy(model.skinAtRest(joints));
        }

        ModelBuilder wearing(Surface surface) {
            skin(surface.addSkinnedTo(model.mesh()));
            return model;
        }
    }

    private Shapes() {}

    /** A closed tube from y = 0 to 2, oval so that a twist shows, with influences by height from 0 to 1. */
    static Surface tube(DoubleFunction<double[]> influencesAt) {
        Surface tube = new Surface(16).ring(0, -0.05, 0, 0.003, 0.002, influencesAt.apply(0));
        for (int ring = 0; ring <= RINGS; ring++) {
            double height = (double) ring / RINGS;
            tube.ring(0, 2 * height, 0, 0.3 - 0.1 * height, 0.2, influencesAt.apply(height));
        }
        return tube.ring(0, 2.05, 0, 0.003, 0.002, influencesAt.apply(1));
    }

    /** Influences that pass from each joint of a chain to the next, reaching the last at the top. */
    static Surface tubeAlong(int joints) {
        return tube(height -> {
            int lower = Math.min((int) (height * (joints - 1)), joints - 2);
            return Surface.between(lower, lower + 1, height * (joints - 1) - lower);
        });
    }

    /** Every vertex has all the joints, with a share that sums to 1 and grows toward the later joints higher up. */
    static Surface tubeSharedBy(int joints) {
        return tube(height -> {
            double tilt = Math.rint(14 * height - 7) / 8;
            return IntStream.range(0, joints)
                    .boxed()
                    .flatMapToDouble(joint ->
                            DoubleStream.of(joint, (1 + (joint < joints / 2 ? -tilt : tilt)) / joints))
                    .toArray();
        });
    }

    /** One bead for each joint of a chain, each wholly on its joint, so that every normal is beyond dispute. */
    static Surface beads(int joints) {
        Surface beads = new Surface(16);
        IntStream.range(0, joints)
                .forEach(joint -> beads.ball(
                        new Vector3d(0, (2.0 * joint + 1) / joints, 0),
                        new Vector3d(0.35, 0.95 / joints, 0.25),
                        joint));
        return beads;
    }

    /** A tube with {@code targets} morph targets, each of which pushes one band of it sideways. */
    static MeshBuilder bulging(Surface tube, MeshBuilder mesh, int targets, double push) {
        for (int target = 0; target < targets; target++) {
            double middle = 2.0 * (target + 1) / (targets + 1);
            double side = target % 2 == 0 ? push : -push;
            tube.addTarget(
                    mesh,
                    point -> point.add(
                            side * StrictMath.exp(-targets * targets * (point.y - middle) * (point.y - middle)), 0, 0));
        }
        return mesh;
    }

    static ModelBuilder morphing(int targets) {
        ModelBuilder model = new ModelBuilder();
        Surface tube = tubeAlong(2);
        NodeBuilder node = model.node("Tube")
                .showing(bulging(tube, tube.addTo(model.mesh()), targets, 0.5).weights(new double[targets]));
        model.clip("Bulge")
                .reaching(
                        node,
                        WEIGHTS,
                        new double[targets],
                        IntStream.range(0, targets)
                                .mapToDouble(target -> target % 3 == 1 ? -0.5 : 1)
                                .toArray());
        return model;
    }

    /** A folded sheet, skinned to a bending chain, whose indices list its six corners in this order. */
    static ModelBuilder sheet(int mode, int... order) {
        return sheet(
                new int[] {0, 1, 2, 3, 4, 5},
                mesh -> mesh.set("mode", mode)
                        .indices(
                                Data.of(1, Arrays.stream(order).asDoubleStream().toArray())
                                        .as(UNSIGNED_SHORT)));
    }

    /** The same sheet with its corners stored in this order, and no indices. */
    static ModelBuilder unindexedSheet(int mode, int... order) {
        return sheet(order, mesh -> mesh.set("mode", mode));
    }

    private static ModelBuilder sheet(int[] stored, UnaryOperator<MeshBuilder> connect) {
        double[][] corners = {{-0.5, 0, 0}, {0.5, 0, 0.3}, {-0.7, 1, 0.2}, {0.6, 1, 0}, {-0.4, 2, 0}, {0.5, 2, 0.4}};
        Rig rig = Rig.chain(2, 40);
        rig.skin(connect.apply(rig.model()
                .mesh()
                .flat(row(Arrays.stream(stored)
                        .mapToObj(corner -> corners[corner])
                        .toArray(double[][]::new)))
                .boundTo(Arrays.stream(stored).map(corner -> corner / 4).toArray())));
        return rig.model();
    }
}
