package dev.keyproof.generator.figure;

import dev.keyproof.curve.Interpolation;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/** The project's character: 17 joints, a blended skin, a face with three morph targets, and four clips. It faces +z. */
public final class Figure {
    /** The indices of the clips. */
    public static final int IDLE = 0;

    public static final int WALK = 1;
    public static final int RUN = 2;
    public static final int WAVE = 3;

    private static final double EYE_HEIGHT = 1.655;
    private static final double MOUTH_HEIGHT = 1.565;

    /** How far either side of a joint its influence fades. */
    private static final double BLEND = 0.07;

    private Figure() {}

    public static ModelBuilder build() {
        ModelBuilder model = new ModelBuilder();
        List<NodeBuilder> joints = new ArrayList<>();
        for (Bone bone : Bone.values()) {
            NodeBuilder joint = model.node(bone.title());
            bone.parent()
                    .ifPresentOrElse(
                            parent -> joint.below(joints.get(parent.node)).at(bone.x - parent.x, bone.y - parent.y, 0),
                            () -> joint.at(0, bone.y, 0));
            joints.add(joint);
        }
        int skin = model.skinAtRest(joints);
        MeshBuilder body = model.mesh();
        shirt().addSkinnedTo(body).set("material", model.material(0.02, 0.36, 0.42));
        trousers().addSkinnedTo(body).set("material", model.material(0.05, 0.07, 0.18));
        bareSkin().addSkinnedTo(body).set("material", model.material(0.85, 0.52, 0.33));
        hairAndShoes().addSkinnedTo(body).set("material", model.material(0.2, 0.06, 0.02));
        model.node("Body").showing(body).skinnedBy(skin);
        Moves.addTo(model, joints, model.node("Face").showing(face(model)).skinnedBy(skin));
        return model;
    }

    /** Something to hold: its grip is at its origin, and its blade points along +z. */
    public static ModelBuilder sword() {
        ModelBuilder model = new ModelBuilder();
        Surface blade = new Surface(8)
                .ring(0, -0.1, 0, 0.002, 0.002)
                .ring(0, -0.09, 0, 0.02, 0.02)
                .ring(0, 0.07, 0, 0.02, 0.02)
                .ring(0, 0.075, 0, 0.025, 0.11)
                .ring(0, 0.1, 0, 0.025, 0.11)
                .ring(0, 0.105, 0, 0.012, 0.04)
                .ring(0, 0.65, 0, 0.01, 0.035)
                .ring(0, 0.76, 0, 0.001, 0.001);
        model.node("Sword")
                .at(0, -0.06, 0)
                .turned(Turns.x(90))
                .showing(blade.addTo(model.mesh()).set("material", model.material(0.7, 0.72, 0.78)));
        return model;
    }

    private static double[] across(Bone upper, Bone lower, double joinHeight, double y) {
        return Surface.between(lower.node, upper.node, (y - joinHeight + BLEND) / (2 * BLEND));
    }

    private static Surface shirt() {
        Surface shirt = new Surface(14);
        double[][] profile = {
            {0.9, 0.01, 0.01},
            {0.9, 0.165, 0.115},
            {0.98, 0.16, 0.11},
            {1.06, 0.15, 0.105},
            {1.15, 0.16, 0.11},
            {1.24, 0.18, 0.12},
            {1.33, 0.2, 0.115},
            {1.39, 0.19, 0.09},
            {1.43, 0.07, 0.055}
        };
        for (double[] ring : profile) {
            double y = ring[0];
            shirt.ring(
                    0,
                    y,
                    0,
                    ring[1],
                    ring[2],
                    y < 1.15
                            ? across(Bone.SPINE, Bone.HIPS, Bone.SPINE.y, y)
                            : across(Bone.CHEST, Bone.SPINE, Bone.CHEST.y, y));
        }
        shirt.end();
        for (Bone arm : List.of(Bone.LEFT_ARM, Bone.RIGHT_ARM)) {
            limb(shirt, arm, 0.042, 0.062);
        }
        return shirt;
    }

    private static Surface trousers() {
        Surface trousers =
                new Surface(14).ball(new Vector3d(0, 0.89, 0), new Vector3d(0.16, 0.1, 0.105), Bone.HIPS.node);
        for (Bone thigh : List.of(Bone.LEFT_THIGH, Bone.RIGHT_THIGH)) {
            limb(trousers, thigh, 0.05, 0.08);
        }
        return trousers;
    }

    /** A tapering tube over two bones, blended at the middle joint and into the body at its rounded top. */
    private static void limb(Surface surface, Bone upper, double lowRadius, double highRadius) {
        Bone lower = upper.next();
        double bottom = lower.next().y;
        int rings = 12;
        surface.ring(upper.x, bottom, 0, 0.005, 0.005, lower.node, 1);
        for (int ring = 0; ring <= rings; ring++) {
            double y = Interpolation.lerp(bottom + 0.005, upper.y, (double) ring / rings);
            double radius = Interpolation.lerp(lowRadius, highRadius, (double) ring / rings);
            surface.ring(upper.x, y, 0, radius, radius, across(upper, lower, lower.y, y));
        }
        double[] intoBody = Surface.between(upper.node, upper.parent().orElseThrow().node, 0.25);
        surface.ring(upper.x, upper.y + 0.6 * highRadius, 0, 0.75 * highRadius, 0.75 * highRadius, intoBody)
                .ring(upper.x, upper.y + 0.9 * highRadius, 0, 0.005, 0.005, intoBody)
                .end();
    }

    private static Surface bareSkin() {
        Surface skin = new Surface(16)
                .ball(new Vector3d(0, 1.63, 0), new Vector3d(0.135, 0.155, 0.135), Bone.HEAD.node)
                .ball(new Vector3d(0, 1.615, 0.133), new Vector3d(0.018), Bone.HEAD.node);
        skin.ring(0, 1.4, 0, 0.05, 0.05, Bone.CHEST.node, 1)
                .ring(0, 1.46, 0, 0.046, 0.046, Bone.CHEST.node, 0.25, Bone.NECK.node, 0.5, Bone.HEAD.node, 0.25)
                .ring(0, 1.52, 0, 0.05, 0.05, Bone.HEAD.node, 1)
                .end();
        for (Bone hand : List.of(Bone.LEFT_HAND, Bone.RIGHT_HAND)) {
            skin.ball(new Vector3d(hand.x, hand.y - 0.055, 0), new Vector3d(0.036, 0.07, 0.05), hand.node);
        }
        return skin;
    }

    private static Surface hairAndShoes() {
        Surface surface =
                new Surface(14).ball(new Vector3d(0, 1.675, -0.028), new Vector3d(0.146, 0.135, 0.14), Bone.HEAD.node);
        for (Bone foot : List.of(Bone.LEFT_FOOT, Bone.RIGHT_FOOT)) {
            surface.ball(new Vector3d(foot.x, 0.058, 0.045), new Vector3d(0.058, 0.058, 0.125), foot.node);
        }
        return surface;
    }

    /** The eyes and the mouth, with the targets smile, blink and open mouth. */
    private static MeshBuilder face(ModelBuilder model) {
        Surface features = new Surface(12)
                .ball(new Vector3d(0, MOUTH_HEIGHT, 0.116), new Vector3d(0.04, 0.008, 0.014), Bone.HEAD.node);
        for (double side : new double[] {-1, 1}) {
            features.ball(
                    new Vector3d(0.05 * side, EYE_HEIGHT, 0.119), new Vector3d(0.015, 0.021, 0.012), Bone.HEAD.node);
        }
        MeshBuilder face = features.addSkinnedTo(model.mesh()).set("material", model.material(0.02, 0.015, 0.015));
        double eyeLine = (EYE_HEIGHT + MOUTH_HEIGHT) / 2;
        features.addTarget(
                face,
                point -> point.y > eyeLine ? point : point.add(0.3 * point.x, 14 * point.x * point.x - 0.004, 0.002));
        features.addTarget(face, point -> point.y < eyeLine ? point : point.add(0, 0.85 * (EYE_HEIGHT - point.y), 0));
        features.addTarget(
                face,
                point -> point.y > eyeLine ? point : point.add(-0.2 * point.x, 1.5 * (point.y - MOUTH_HEIGHT), 0));
        return face.weights(0, 0, 0);
    }
}
