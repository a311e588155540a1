package dev.keyproof.generator.figure;

import static dev.keyproof.document.Turns.row;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.scene.NodeProperty.WEIGHTS;

import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The character's clips, each one cycle of sines baked to evenly spaced keys. */
final class Moves {
    private static final int SEGMENTS = 16;

    private final ClipBuilder clip;
    private final List<NodeBuilder> joints;
    private final double[] keyTimes;

    private Moves(ModelBuilder model, List<NodeBuilder> joints, String name, double seconds) {
        this.clip = model.clip(name);
        this.joints = joints;
        this.keyTimes = IntStream.rangeClosed(0, SEGMENTS)
                .mapToDouble(key -> seconds * key / SEGMENTS)
                .toArray();
    }

    static void addTo(ModelBuilder model, List<NodeBuilder> joints, NodeBuilder face) {
        new Moves(model, joints, "Idle", 2).idle(face);
        new Moves(model, joints, "Walk", 1).stride(26, 12, 3);
        new Moves(model, joints, "Run", 0.75).stride(46, 75, 12);
        new Moves(model, joints, "Wave", 1.5).wave(face);
    }

    private void idle(NodeBuilder face) {
        bob(phase -> 0.006 * sine(phase));
        turn(Bone.SPINE, phase -> Turns.z(3 * sine(phase)));
        turn(Bone.CHEST, phase -> Turns.x(2 * sine(phase + 0.25)));
        turn(Bone.HEAD, phase -> Turns.y(16 * sine(phase)));
        turn(Bone.LEFT_ARM, phase -> Turns.z(8 + 3 * sine(phase)));
        turn(Bone.RIGHT_ARM, phase -> Turns.z(-8 - 3 * sine(phase)));
        clip.linear(
                face,
                WEIGHTS,
                new double[] {0, 0.875, 1, 1.125, 2},
                0.25,
                0,
                0,
                0.25,
                0,
                0,
                0.25,
                1,
                0,
                0.25,
                0,
                0,
                0.25,
                0,
                0);
    }

    /** A gait in which the thighs swing by {@code swing} degrees, with elbows bent and the spine leaning as given. */
    private void stride(double swing, double elbow, double lean) {
        bob(phase -> swing / 1500 * (sine(2 * phase + 0.25) - 1));
        turn(Bone.SPINE, phase -> Turns.x(lean));
        turn(Bone.CHEST, phase -> Turns.y(swing / 4 * sine(phase)));
        turn(Bone.HEAD, phase -> Turns.then(Turns.y(-swing / 4 * sine(phase)), Turns.x(-lean / 2)));
        for (int side : new int[] {1, -1}) {
            Bone thigh = side > 0 ? Bone.LEFT_THIGH : Bone.RIGHT_THIGH;
            Bone arm = side > 0 ? Bone.LEFT_ARM : Bone.RIGHT_ARM;
            turn(thigh, phase -> Turns.x(-swing * (side * sine(phase) + 0.25)));
            turn(thigh.next(), phase -> Turns.x(swing * (1 + 0.9 * side * sine(phase + 0.35))));
            turn(thigh.next().next(), phase -> Turns.x(swing / 3 * side * sine(phase + 0.5)));
            turn(arm, phase -> Turns.then(Turns.z(6 * side), Turns.x(swing * side * sine(phase))));
            turn(arm.next(), phase -> Turns.x(-elbow + 10 * side * sine(phase)));
        }
    }

    private void wave(NodeBuilder face) {
        turn(Bone.SPINE, phase -> Turns.z(-4));
        turn(Bone.HEAD, phase -> Turns.z(6 + 3 * sine(phase)));
        turn(Bone.LEFT_ARM, phase -> Turns.z(8));
        turn(Bone.RIGHT_ARM, phase -> Turns.z(-105 + 5 * sine(2 * phase)));
        turn(Bone.RIGHT_FOREARM, phase -> Turns.z(-55 + 25 * sine(2 * phase)));
        turn(Bone.RIGHT_HAND, phase -> Turns.then(Turns.y(80), Turns.z(15 * sine(2 * phase - 0.1))));
        clip.linear(face, WEIGHTS, new double[] {0, 0.75, 1.5}, 0.75, 0, 0, 1, 0, 0.5, 0.75, 0, 0);
    }

    private void turn(Bone bone, DoubleFunction<double[]> rotationAt) {
        clip.linear(joints.get(bone.node), ROTATION, keyTimes, bake(rotationAt));
    }

    private void bob(DoubleUnaryOperator riseAt) {
        clip.linear(joints.get(Bone.HIPS.node), TRANSLATION, keyTimes, bake(phase ->
                new double[] {0, Bone.HIPS.y + riseAt.applyAsDouble(phase), 0}));
    }

    /** The last key repeats the first, so that the clip loops without a seam. */
    private static double[] bake(DoubleFunction<double[]> valueAt) {
        return row(IntStream.rangeClosed(0, SEGMENTS)
                .mapToObj(key -> valueAt.apply((double) (key % SEGMENTS) / SEGMENTS))
                .toArray(double[][]::new));
    }

    private static double sine(double turns) {
        return StrictMath.sin(2 * Math.PI * turns);
    }
}
