package dev.keyproof.diagnosis.specimen;

import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.request.Target;

/** Words for what is observed. */
public final class Subjects {
    private Subjects() {}

    /** Whether it is a property of a node that a channel can drive. */
    public static boolean isLocal(Target target) {
        return target instanceof Target.OfNode ofNode
                && NodeProperty.named(ofNode.part().toString()).isPresent();
    }

    /** In the plural, such as "world matrices". */
    public static String kindOf(Target target) {
        if (target instanceof Target.OfNode ofNode) {
            return switch (ofNode.part()) {
                case TRANSLATION, ROTATION, SCALE -> ofNode.part() + "s";
                case WEIGHTS -> "morph weights";
                case WORLD -> "world matrices";
                case JOINTS -> "joint matrices";
                case VISIBLE -> "visibility flags";
                case INSTANCES -> "instance matrices";
                case VIEW -> "view matrices";
            };
        }
        if (target instanceof Target.OfVertices vertices) {
            return switch (vertices.attribute()) {
                case POSITIONS -> "vertex positions";
                case NORMALS, TANGENTS -> vertices.attribute().toString();
                case TEXCOORDS -> "texture coordinates";
                case COLORS -> "vertex colours";
            };
        }
        if (target instanceof Target.OfAction action) {
            return switch (action.state()) {
                case TIME -> "actions' times";
                case WEIGHT -> "effective weights";
                case FINISHED -> "finished flags";
                case LOOPS -> "loop events";
                case FINISHES -> "finish events";
            };
        }
        if (target instanceof Target.Pointed) {
            return "values behind pointers";
        }
        return target instanceof Target.Image ? "images" : "curve values";
    }
}
