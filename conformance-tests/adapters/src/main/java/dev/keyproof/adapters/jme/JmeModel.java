package dev.keyproof.adapters.jme;

import com.jme3.anim.AnimClip;
import com.jme3.anim.AnimComposer;
import com.jme3.anim.SkinningControl;
import com.jme3.anim.TransformTrack;
import com.jme3.anim.util.HasLocalTransform;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.Control;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** What jME made of a file: a spatial or a joint for each node, and a clip for each animation. */
record JmeModel(Spatial root, Map<Integer, HasLocalTransform> nodes, List<Clip> clips) {
    /** The name that jME gives an animation, and the nodes whose transforms its channels drive. */
    record Clip(String name, Set<Integer> moved) {}

    HasLocalTransform node(int index) {
        return Objects.requireNonNull(nodes.get(index), () -> "jME did not load node " + index);
    }

    /** A clone, such as the asset manager hands out. Its spatials and joints come in the same order as these. */
    JmeModel copy() {
        Spatial clone = root.clone();
        List<HasLocalTransform> originals = parts();
        List<HasLocalTransform> clones = new JmeModel(clone, Map.of(), clips).parts();
        Map<Integer, HasLocalTransform> cloned = new HashMap<>();
        nodes.forEach((index, node) -> {
            int at = originals.indexOf(node);
            if (at >= 0) {
                cloned.put(index, clones.get(at));
            }
        });
        return new JmeModel(clone, cloned, clips);
    }

    private List<HasLocalTransform> parts() {
        List<HasLocalTransform> parts = new ArrayList<>();
        root.depthFirstTraversal(parts::add);
        controls(SkinningControl.class)
                .forEach(control -> parts.addAll(control.getArmature().getJointList()));
        return parts;
    }

    <T extends Control> List<T> controls(Class<T> type) {
        List<T> found = new ArrayList<>();
        root.depthFirstTraversal(spatial -> IntStream.range(0, spatial.getNumControls())
                .mapToObj(spatial::getControl)
                .filter(type::isInstance)
                .map(type::cast)
                .forEach(found::add));
        return found;
    }

    /**
     * None if jME dropped the animation, which then moves nothing. Clips that share a name may sit on different composers, and
     * are told apart by the nodes that they move.
     */
    Optional<AnimComposer> composerOf(int index) {
        Clip clip = clips.get(index);
        return controls(AnimComposer.class).stream()
                .filter(composer -> composer.hasAnimClip(clip.name()))
                .min(Comparator.comparingLong(composer -> nodesInDispute(clip, composer.getAnimClip(clip.name()))));
    }

    private long nodesInDispute(Clip clip, AnimClip loaded) {
        List<HasLocalTransform> moved = Arrays.stream(loaded.getTracks())
                .filter(TransformTrack.class::isInstance)
                .map(track -> ((TransformTrack) track).getTarget())
                .toList();
        return nodes.entrySet().stream()
                .filter(node -> clip.moved().contains(node.getKey()) != moved.contains(node.getValue()))
                .count();
    }
}
