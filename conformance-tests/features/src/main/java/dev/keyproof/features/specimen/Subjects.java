package dev.keyproof.features.specimen;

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
}
