package dev.keyproof.features.specimen;

import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.request.Target;
import java.util.stream.Stream;

/** Words for what is observed. */
public final class Subjects {
    private Subjects() {}

    /** Whether it is a property of a node that a channel can drive. */
    public static boolean isLocal(Target target) {
        return target instanceof Target.OfNode ofNode
                && NodeProperty.named(ofNode.part().toString()).isPresent();
    }

    /** Whether a node has it only if it has a mesh. */
    public static boolean isOfAMesh(Target target) {
        return target instanceof Target.OfVertices
                || Stream.of(Target.Part.WEIGHTS, Target.Part.JOINTS, Target.Part.INSTANCES, Target.Part.VISIBLE)
                        .anyMatch(part -> part.isOf(target));
    }
}
