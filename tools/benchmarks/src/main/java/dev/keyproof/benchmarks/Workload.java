package dev.keyproof.benchmarks;

import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Vec;
import dev.keyproof.curve.VecArray;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Influences;
import dev.keyproof.scene.Mesh;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Skin;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.Transform;
import dev.keyproof.scene.Vertices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** The character that every benchmark animates: a branching skeleton, and two clips that move all of it. */
final class Workload {
    static final int KEYS = 30;
    static final double DURATION = 1;
    static final double FRAME = 1.0 / 60;

    private Workload() {}

    static Model character(int joints) {
        return character(joints, false);
    }

    /**
     * Joint n is below joint (n - 1) / 2. Each clip has translation, rotation and scale tracks for every joint.
     *
     * @param ownTimes whether each joint has key times of its own, as after key reduction; its three tracks still share
     *     them, since jMonkeyEngine can hold nothing else
     */
    static Model character(int joints, boolean ownTimes) {
        List<Integer> all = IntStream.range(0, joints).boxed().toList();
        List<ModelNode> nodes = all.stream()
                .map(joint -> ModelNode.of(
                        "Joint" + joint, joint == 0 ? ModelNode.NONE : (joint - 1) / 2, Transform.IDENTITY))
                .toList();
        return new Model(
                nodes,
                List.of(),
                List.of(Skin.withoutInverseBindMatrices(all)),
                List.of(clip("A", joints, ownTimes, 1), clip("B", joints, ownTimes, 2)),
                List.of(0));
    }

    /** Every joint swings through 70 degrees, about an axis and at a phase of its own. */
    private static Clip clip(String name, int joints, boolean ownTimes, long seed) {
        Random random = new Random(seed);
        List<Track> tracks = new ArrayList<>();
        for (int joint = 0; joint < joints; joint++) {
            double[] times = IntStream.range(0, KEYS)
                    .mapToDouble(
                            key -> key + (ownTimes && key > 0 && key < KEYS - 1 ? random.nextDouble(-0.4, 0.4) : 0))
                    .map(key -> DURATION * key / (KEYS - 1))
                    .toArray();
            double phase = random.nextDouble(2 * Math.PI);
            Vector3d axis =
                    new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize();
            tracks.add(track(
                    joint,
                    NodeProperty.TRANSLATION,
                    times,
                    phase,
                    swing -> DoubleStream.of(0.1 * swing, 0.3, 0.05 * swing)));
            tracks.add(track(joint, NodeProperty.ROTATION, times, phase, swing -> {
                Quaterniond turn = new Quaterniond().fromAxisAngleDeg(axis, 35 * swing);
                return DoubleStream.of(turn.x, turn.y, turn.z, turn.w);
            }));
            tracks.add(track(
                    joint,
                    NodeProperty.SCALE,
                    times,
                    phase,
                    swing -> DoubleStream.generate(() -> 1 + 0.05 * swing).limit(3)));
        }
        return new Clip(name, tracks);
    }

    private static Track track(
            int joint, NodeProperty property, double[] times, double phase, DoubleFunction<DoubleStream> valueAtSwing) {
        double[] values = Arrays.stream(times)
                .map(time -> Math.sin(phase + 2 * Math.PI * time / DURATION))
                .flatMap(valueAtSwing)
                .toArray();
        return new Track(
                joint, property, new Keyframes.Linear(KeyTimes.of(times), VecArray.of(values.length / KEYS, values)));
    }

    /** One skinned mesh on {@link #character}, each of whose vertices follows four joints. */
    static Model skinned(int joints, int vertices) {
        Random random = new Random(3);
        Model rig = character(joints);
        VecArray normals = VecArray.of(3, random.doubles(3L * vertices, 0.1, 1).toArray());
        Primitive cloud = new Primitive(
                new Vertices(VecArray.of(3, random.doubles(3L * vertices).toArray()), Optional.of(normals)),
                List.of(),
                Optional.of(new Influences(
                        VecArray.of(
                                4,
                                random.ints(4L * vertices, 0, joints)
                                        .asDoubleStream()
                                        .toArray()),
                        VecArray.of(
                                4,
                                DoubleStream.generate(() -> 0.25)
                                        .limit(4L * vertices)
                                        .toArray()))),
                Primitive.Topology.POINTS,
                Optional.empty(),
                Vec.of(1, 1, 1, 1));
        List<ModelNode> nodes = new ArrayList<>(rig.nodes());
        nodes.add(new ModelNode("Body", ModelNode.NONE, Transform.IDENTITY, Optional.empty(), Vec.of(), 0, 0));
        return new Model(nodes, List.of(Mesh.of(List.of(cloud))), rig.skins(), rig.clips(), List.of(0, joints));
    }
}
