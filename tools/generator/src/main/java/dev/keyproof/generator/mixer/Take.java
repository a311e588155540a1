package dev.keyproof.generator.mixer;

import static dev.keyproof.document.ClipBuilder.Mode.CUBICSPLINE;
import static dev.keyproof.document.ClipBuilder.Mode.STEP;
import static dev.keyproof.document.Turns.negated;
import static dev.keyproof.document.Turns.row;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.SCALE;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.scene.NodeProperty.WEIGHTS;

import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.scene.NodeProperty;
import java.util.List;
import java.util.Locale;

/** The clips that the small mixer cases play. A case's model holds only those that its script names. */
enum Take {
    /** Body x from 0 to 8 in two seconds: x is four times the clip time. */
    SLIDE,
    /** Body y from 0 to 4 in one second. */
    LIFT,
    /** Body x from 2 to 6, with keys at 1.5 and 2.5 seconds. */
    LATE,
    /** One key at time 0. */
    STILL,
    /** Body x ends at one second, and Leg x at four. */
    UNEVEN,
    /** Body x steps through 1, 3, 7 in two seconds. */
    STEPS,
    /** Body x goes through 1, 3, 7 in two seconds, in straight lines. */
    BENT,
    /** A cubic Body x, from 2 to 6 in one second. */
    CURVE,
    AT_X,
    AT_Y,
    AT_Z,
    TURNED_10,
    TURNED_70,
    TURNED_130,
    /** 70 degrees about z, with the quaternion negated. */
    TURNED_70_NEGATED,
    /** 90 degrees about x. */
    TILTED,
    /** From 30 degrees about z, a further 90 about the body's own y in one second. */
    SPIN,
    /** Body scale from 1 to (3, 5, 7) in one second. */
    GROW,
    /** From 40 to 100 degrees about x in one second. */
    ROLL,
    /** Body x from 0 to 4 in 1/128 of a second. */
    BRIEF,
    SMALL,
    SMILE,
    FROWN,
    /** Arm, Hand and Leg each turn about z. */
    SWING,
    /** Arm, Hand and Leg each turn about x. */
    WAVE;

    static final int ARM = 1;
    static final int HAND = 2;
    static final int LEG = 3;

    /** Adds this clip to a model with these nodes: Body, its Arm, that one's Hand, the body's Leg, and a Face. */
    void addTo(ModelBuilder model, List<NodeBuilder> nodes) {
        NodeBuilder body = nodes.get(0);
        ClipBuilder clip = model.clip(name().toLowerCase(Locale.ROOT));
        switch (this) {
            case SLIDE -> clip.linear(body, TRANSLATION, times(0, 2), alongX(0, 8));
            case LIFT -> clip.linear(body, TRANSLATION, times(0, 1), 0, 0, 0, 0, 4, 0);
            case LATE -> clip.linear(body, TRANSLATION, times(1.5, 2.5), alongX(2, 6));
            case STILL -> clip.linear(body, TRANSLATION, times(0), 5, 6, 7);
            case UNEVEN ->
                clip.linear(body, TRANSLATION, times(0, 1), alongX(0, 4))
                        .linear(nodes.get(LEG), TRANSLATION, times(0, 4), alongX(0, 4));
            case STEPS -> clip.add(body, TRANSLATION, STEP, times(0, 1, 2), alongX(1, 3, 7));
            case BENT -> clip.linear(body, TRANSLATION, times(0, 1, 2), alongX(1, 3, 7));
            case CURVE -> clip.add(body, TRANSLATION, CUBICSPLINE, times(0, 1), alongX(9, 2, 8, -4, 6, 0));
            case AT_X -> hold(clip, body, TRANSLATION, 8, 0, 0);
            case AT_Y -> hold(clip, body, TRANSLATION, 0, 8, 0);
            case AT_Z -> hold(clip, body, TRANSLATION, 0, 0, 8);
            case TURNED_10 -> hold(clip, body, ROTATION, Turns.z(10));
            case TURNED_70 -> hold(clip, body, ROTATION, Turns.z(70));
            case TURNED_130 -> hold(clip, body, ROTATION, Turns.z(130));
            case TURNED_70_NEGATED -> hold(clip, body, ROTATION, negated(Turns.z(70)));
            case TILTED -> hold(clip, body, ROTATION, Turns.x(90));
            case SPIN ->
                clip.linear(body, ROTATION, times(0, 1), row(Turns.z(30), Turns.then(Turns.y(90), Turns.z(30))));
            case ROLL -> clip.linear(body, ROTATION, times(0, 1), row(Turns.x(40), Turns.x(100)));
            case BRIEF -> clip.linear(body, TRANSLATION, times(0, 0x1p-7), alongX(0, 4));
            case GROW -> clip.linear(body, SCALE, times(0, 1), 1, 1, 1, 3, 5, 7);
            case SMALL -> hold(clip, body, SCALE, 0.5, 0.5, 0.5);
            case SMILE -> clip.linear(nodes.get(LEG + 1), WEIGHTS, times(0, 1), 1, 0, 0.5, 0);
            case FROWN -> hold(clip, nodes.get(LEG + 1), WEIGHTS, 0, 1);
            case SWING, WAVE ->
                nodes.subList(ARM, LEG + 1)
                        .forEach(limb -> clip.linear(
                                limb,
                                ROTATION,
                                times(0, 1),
                                row(
                                        Turns.z(0),
                                        this == SWING ? Turns.z(20 * limb.index()) : Turns.x(30 * limb.index()))));
        }
    }

    private static void hold(ClipBuilder clip, NodeBuilder node, NodeProperty property, double... value) {
        clip.linear(node, property, times(0, 1), row(value, value));
    }
}
