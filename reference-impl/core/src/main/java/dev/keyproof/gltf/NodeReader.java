package dev.keyproof.gltf;

import de.javagl.jgltf.model.ElementType;
import dev.keyproof.curve.Vec;
import dev.keyproof.curve.VecArray;
import dev.keyproof.io.InputException;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.Skin;
import dev.keyproof.scene.Transform;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the hierarchy: nodes, skins and the default scene. */
final class NodeReader {
    private final JsonPlace json;
    private final List<JsonPlace> nodes;
    private final List<JsonPlace> meshes;
    private final int skinCount;
    private final int cameraCount;
    private final Accessors accessors;
    private final Warnings warnings;
    private final Map<Integer, InputException> meshDefects = new HashMap<>();
    private final Map<Integer, Integer> leastJoints = new HashMap<>();

    NodeReader(JsonPlace json, Accessors accessors, Warnings warnings) {
        this.json = json;
        this.nodes = json.get("nodes").items();
        this.meshes = json.get("meshes").items();
        this.skinCount = json.get("skins").items().size();
        this.cameraCount = json.get("cameras").items().size();
        this.accessors = accessors;
        this.warnings = warnings;
    }

    List<ModelNode> nodes() {
        int[] parents = parents();
        return IntStream.range(0, nodes.size())
                .mapToObj(index -> node(nodes.get(index), parents[index]))
                .toList();
    }

    private int[] parents() {
        int[] parents = new int[nodes.size()];
        Arrays.fill(parents, ModelNode.NONE);
        for (int parent = 0; parent < nodes.size(); parent++) {
            for (JsonPlace reference : nodes.get(parent).get("children").items()) {
                int child = nodeAt(reference);
                if (parents[child] != ModelNode.NONE) {
                    throw reference.error("node " + child + " is already a child of node " + parents[child]
                            + "; nodes must form trees, with no cycle and no second parent");
                }
                parents[child] = parent;
            }
        }
        return parents;
    }

    private ModelNode node(JsonPlace node, int parent) {
        int mesh = node.get("mesh")
                .optional(place -> place.index(meshes.size(), "meshes"))
                .orElse(ModelNode.NONE);
        int skin = node.get("skin")
                .optional(place -> place.index(skinCount, "skins"))
                .orElse(ModelNode.NONE);
        Optional<Vec> matrix = node.get("matrix").optional(place -> Vec.of(place.numbers(16)));
        Transform parts = new Transform(
                vector(node.get("translation"), Transform.IDENTITY.translation()),
                rotation(node.get("rotation")),
                vector(node.get("scale"), Transform.IDENTITY.scale()));
        if (matrix.isPresent() && !parts.equals(Transform.IDENTITY)) {
            warnings.add(node, "a node has both a matrix and a translation, rotation or scale; the matrix is used");
        }
        return new ModelNode(
                node.get("name").textOr(""),
                parent,
                matrix.map(Transform::decompose).orElse(parts),
                matrix,
                mesh == ModelNode.NONE ? Vec.of() : weights(node, meshes.get(mesh)),
                mesh,
                skin,
                warnings.unlessSpoiled(
                        () -> node.get("camera")
                                .optional(place -> place.index(cameraCount, "cameras"))
                                .orElse(ModelNode.NONE),
                        "that camera is left out",
                        defect -> ModelNode.NONE),
                node.get("extensions")
                        .get(RequiredExtensions.VISIBILITY)
                        .get("visible")
                        .flagOr(true),
                warnings.unlessSpoiled(() -> instances(node), "that node's mesh cannot be read", defect -> {
                    meshDefects.put(mesh, defect);
                    return List.of();
                }));
    }

    private List<Transform> instances(JsonPlace node) {
        JsonPlace attributes =
                node.get("extensions").get(RequiredExtensions.INSTANCING).get("attributes");
        if (attributes.members().isEmpty() || !node.get("mesh").isPresent()) {
            return List.of();
        }
        if (node.get("skin").isPresent()) {
            warnings.add(attributes, "instances of a skinned mesh have no defined place; it is drawn once");
            return List.of();
        }
        return Instances.read(attributes, accessors, warnings);
    }

    private Vec rotation(JsonPlace place) {
        Vec rotation = vector(place, Transform.IDENTITY.rotation());
        RotationCheck.check(VecArray.of(4, rotation.toArray()), place, warnings);
        return rotation;
    }

    /** The node's weights override the mesh's, and both default to zeros. */
    private Vec weights(JsonPlace node, JsonPlace mesh) {
        int count = MeshReader.targetCount(mesh);
        accessors.reserve(count, node);
        JsonPlace given = node.get("weights").isPresent() ? node.get("weights") : mesh.get("weights");
        double[] weights = given.isPresent() && count > 0 ? given.numbers() : new double[count];
        if (weights.length != count) {
            warnings.add(
                    given,
                    "there is not one weight for each morph target; spare ones are ignored, and missing ones are 0");
        }
        return Vec.of(Arrays.copyOf(weights, count));
    }

    private static Vec vector(JsonPlace place, Vec fallback) {
        return place.isPresent() ? Vec.of(place.numbers(fallback.size())) : fallback;
    }

    List<Skin> skins(List<ModelNode> read) {
        Map<Integer, List<Integer>> meshesBySkin = read.stream()
                .collect(Collectors.groupingBy(
                        ModelNode::skin, Collectors.mapping(ModelNode::mesh, Collectors.toList())));
        return IntStream.range(0, skinCount)
                .mapToObj(index -> skin(index, meshesBySkin.getOrDefault(index, List.of())))
                .toList();
    }

    /** A skin with a defect has no joints, and its meshes cannot be read. */
    private Skin skin(int index, List<Integer> itsMeshes) {
        Skin skin = warnings.unlessSpoiled(
                () -> decode(json.get("skins").at(index)), "that skin is left without joints", defect -> {
                    itsMeshes.forEach(mesh -> meshDefects.put(mesh, defect));
                    return Skin.withoutInverseBindMatrices(List.of());
                });
        itsMeshes.forEach(mesh -> leastJoints.merge(mesh, skin.joints().size(), Math::min));
        return skin;
    }

    /** Once nodes and skins are read: the size of a mesh's smallest skin. A defect in its skins or instances is thrown. */
    int jointsAvailable(int mesh) {
        InputException defect = meshDefects.get(mesh);
        if (defect != null) {
            throw defect;
        }
        return leastJoints.getOrDefault(mesh, Integer.MAX_VALUE);
    }

    private Skin decode(JsonPlace skin) {
        List<Integer> joints = skin.get("joints").required().list(this::nodeAt);
        JsonPlace matrices = skin.get("inverseBindMatrices");
        if (!matrices.isPresent()) {
            return Skin.withoutInverseBindMatrices(joints);
        }
        return matrices.check(() -> new Skin(joints, accessors.read(matrices, ElementType.MAT4)));
    }

    /** The roots of the default scene, else of the first; every root if there are no scenes. */
    List<Integer> sceneRoots(List<ModelNode> read) {
        List<JsonPlace> scenes = json.get("scenes").items();
        Stream<Integer> listed = scenes.isEmpty()
                ? IntStream.range(0, read.size()).boxed()
                : scenes
                        .get(json.get("scene")
                                .optional(place -> place.index(scenes.size(), "scenes"))
                                .orElse(0))
                        .get("nodes")
                        .list(this::nodeAt)
                        .stream();
        return listed.filter(node -> read.get(node).parent() == ModelNode.NONE)
                .distinct()
                .toList();
    }

    void checkHierarchy(Model model) {
        Set<Integer> reached = new HashSet<>(model.parentsFirst());
        for (int node = 0; node < nodes.size(); node++) {
            if (!reached.contains(node)) {
                int inCycle = node;
                while (reached.add(inCycle)) {
                    inCycle = model.nodes().get(inCycle).parent();
                }
                throw nodes.get(inCycle).error("the nodes form a cycle: node " + inCycle + " is its own ancestor");
            }
        }
    }

    private int nodeAt(JsonPlace reference) {
        return reference.index(nodes.size(), "nodes");
    }
}
