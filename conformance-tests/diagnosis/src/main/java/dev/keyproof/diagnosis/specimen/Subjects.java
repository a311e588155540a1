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
            };
        }
        if (target instanceof Target.OfVertices vertices) {
            return vertices.attribute() == Target.Attribute.POSITIONS ? "vertex positions" : "normals";
        }
        return target instanceof Target.Image ? "images" : "curve values";
    }
}
