package dev.keyproof.scene;

import dev.keyproof.curve.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Everything in a file that animation needs. It is immutable, so any number of {@link Scene}s on any threads can share
 * it. Indices are the file's own.
 *
 * @param nodes a forest, in any order
 * @param meshes what {@link ModelNode#mesh()} indexes
 * @param skins what {@link ModelNode#skin()} indexes
 * @param clips the animations
 * @param sceneRoots the root nodes that are shown: those of the file's default scene
 * @param properties the rest value of each {@link Pointer.Property} that the file defines, by its path
 */
public record Model(
        List<ModelNode> nodes,
        List<Mesh> meshes,
        List<Skin> skins,
        List<Clip> clips,
        List<Integer> sceneRoots,
        Map<String, Vec> properties) {
    /** Copies the lists. */
    public Model {
        nodes = List.copyOf(nodes);
        meshes = List.copyOf(meshes);
        skins = List.copyOf(skins);
        clips = List.copyOf(clips);
        sceneRoots = List.copyOf(sceneRoots);
        properties = Map.copyOf(properties);
    }

    /** A model with no cameras, in which only nodes are animated. */
    public Model(
            List<ModelNode> nodes, List<Mesh> meshes, List<Skin> skins, List<Clip> clips, List<Integer> sceneRoots) {
        this(nodes, meshes, skins, clips, sceneRoots, Map.of());
    }

    /** This model with {@code change} applied to each mesh. */
    public Model mapMeshes(UnaryOperator<Mesh> change) {
        return new Model(nodes, meshes.stream().map(change).toList(), skins, clips, sceneRoots, properties);
    }

    /** This model with {@code change} applied to each skin. */
    public Model mapSkins(UnaryOperator<Skin> change) {
        return new Model(nodes, meshes, skins.stream().map(change).toList(), clips, sceneRoots, properties);
    }

    /** This model with {@code change} applied to each clip that can be read. */
    public Model mapClips(UnaryOperator<Clip> change) {
        return new Model(
                nodes,
                meshes,
                skins,
                clips.stream()
                        .map(clip -> clip.isReadable() ? change.apply(clip) : clip)
                        .toList(),
                sceneRoots,
                properties);
    }

    /** This model with {@code change} applied to each node. */
    public Model mapNodes(UnaryOperator<ModelNode> change) {
        return new Model(nodes.stream().map(change).toList(), meshes, skins, clips, sceneRoots, properties);
    }

    /** The first clip with this name, if there is one. */
    public Optional<Clip> clip(String name) {
        return clips.stream().filter(clip -> clip.name().equals(name)).findFirst();
    }

    /** The primitives of the mesh on a node; none if it has no mesh. */
    public List<Primitive> primitives(int node) {
        int mesh = nodes.get(node).mesh();
        return mesh == ModelNode.NONE ? List.of() : meshes.get(mesh).primitives();
    }

    /** The indices of the nodes, each after its parent. Nodes in or below a cycle are left out. */
    public List<Integer> parentsFirst() {
        return subtrees(IntStream.range(0, nodes.size())
                .filter(node -> nodes.get(node).parent() == ModelNode.NONE)
                .boxed()
                .toList());
    }

    /** The given nodes, none of which may be below another, and all nodes below them, each after its parent. */
    public List<Integer> subtrees(List<Integer> roots) {
        Map<Integer, List<Integer>> children = IntStream.range(0, nodes.size())
                .boxed()
                .collect(Collectors.groupingBy(node -> nodes.get(node).parent()));
        List<Integer> order = new ArrayList<>(roots);
        for (int next = 0; next < order.size(); next++) {
            order.addAll(children.getOrDefault(order.get(next), List.of()));
        }
        return order;
    }
}
