package dev.keyproof.mixer;

import dev.keyproof.scene.SceneNode;
import java.util.List;
import java.util.Set;

/**
 * The nodes that an action may drive.
 *
 * @param nodes node indices
 */
public record Mask(Set<Integer> nodes) {
    /** Copies the set. */
    public Mask {
        nodes = Set.copyOf(nodes);
    }

    /** A node of a model and everything below it, such as the spine and the upper body. */
    public static Mask below(SceneNode top) {
        return new Mask(Set.copyOf(top.scene().model().subtrees(List.of(top.index()))));
    }
}
