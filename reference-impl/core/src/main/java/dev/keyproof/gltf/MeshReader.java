package dev.keyproof.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.model.ElementType;
import dev.keyproof.curve.Vec;
import dev.keyproof.curve.VecArray;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.scene.Influences;
import dev.keyproof.scene.Mesh;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Vertices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads meshes: positions, normals, morph targets and influences. */
final class MeshReader {
    /** Ten times the slack that the specification recommends for the sum of four weights. */
    private static final double WEIGHT_SUM_SLACK = 8e-6;

    private static final Vec WHITE = Vec.of(1, 1, 1, 1);

    private final JsonPlace json;
    private final Accessors accessors;
    private final Warnings warnings;

    /** For each mesh read so far, how many joints its skin must have. */
    private final List<Integer> jointsNeeded = new ArrayList<>();

    MeshReader(JsonPlace json, Accessors accessors, Warnings warnings) {
        this.json = json;
        this.accessors = accessors;
        this.warnings = warnings;
    }

    /** The number of morph targets, on which all primitives that have any must agree. */
    static int targetCount(JsonPlace mesh) {
        int count = 0;
        for (JsonPlace primitive : mesh.get("primitives").items()) {
            int own = primitive.get("targets").items().size();
            if (own != 0 && count != 0 && own != count) {
                throw primitive
                        .get("targets")
                        .error("this primitive has " + own + " morph targets, and an earlier one has " + count);
            }
            count = Math.max(count, own);
        }
        return count;
    }

    Mesh read(JsonPlace mesh) {
        for (JsonPlace primitive : mesh.get("primitives").items()) {
            JsonPlace draco = primitive.get("extensions").get(RequiredExtensions.DRACO);
            JsonPlace positions = primitive.get("attributes").get("POSITION");
            if (draco.isPresent()
                    && !json.get("accessors")
                            .at(positions.countOr(0))
                            .get("bufferView")
                            .isPresent()) {
                jointsNeeded.add(0);
                return Mesh.unreadable(() -> draco.error("vertices compressed with " + RequiredExtensions.DRACO
                        + " cannot be read; node animation can"));
            }
        }
        List<Primitive> primitives = mesh.get("primitives").list(this::primitive);
        jointsNeeded.add(primitives.stream()
                .flatMap(primitive -> primitive.influences().stream())
                .mapToInt(MeshReader::jointsNeeded)
                .max()
                .orElse(0));
        return Mesh.of(primitives);
    }

    private Primitive primitive(JsonPlace primitive) {
        JsonPlace attributes = primitive.get("attributes").required();
        if (!attributes.get("POSITION").isPresent()) {
            warnings.add(attributes, "a primitive has no positions; it is left empty");
            return new Primitive(
                    new Vertices(VecArray.of(3), Optional.empty()),
                    List.of(),
                    Optional.empty(),
                    Primitive.Topology.POINTS,
                    Optional.empty(),
                    WHITE);
        }
        int count = accessors.read(attributes.get("POSITION"), ElementType.VEC3).count();
        Primitive.Topology[] topologies = Primitive.Topology.values();
        return new Primitive(
                vertices(attributes, count),
                primitive.get("targets").list(target -> vertices(target, count)),
                influences(attributes, count),
                primitive
                        .get("mode")
                        .optional(mode -> topologies[mode.index(topologies.length, "modes")])
                        .orElse(Primitive.Topology.TRIANGLES),
                primitive.get("indices").optional(indices -> indices(indices, count)),
                color(primitive.get("material")));
    }

    /** A morph target without POSITION moves nothing. */
    private Vertices vertices(JsonPlace attributes, int count) {
        JsonPlace positions = attributes.get("POSITION");
        if (!positions.isPresent()) {
            accessors.reserve(3L * count, attributes);
        }
        return new Vertices(
                positions.isPresent() ? vectors(positions, count) : VecArray.of(3, new double[3 * count]),
                attributes.get("NORMAL").optional(normals -> vectors(normals, count)));
    }

    private VecArray vectors(JsonPlace reference, int count) {
        return oneForEachVertex(accessors.read(reference, ElementType.VEC3), reference, count);
    }

    private static VecArray oneForEachVertex(VecArray attribute, JsonPlace reference, int count) {
        if (attribute.count() != count) {
            throw reference.error("the accessor has " + attribute.count() + " elements for " + count + " vertices");
        }
        return attribute;
    }

    private VecArray indices(JsonPlace reference, int vertexCount) {
        VecArray indices = accessors.readIndices(reference, ElementType.SCALAR);
        double largest = Arrays.stream(indices.toArray()).max().orElse(0);
        if (largest >= vertexCount) {
            throw reference.error(
                    "index " + (long) largest + " is out of range; the number of vertices is " + vertexCount);
        }
        return indices;
    }

    private Optional<Influences> influences(JsonPlace attributes, int count) {
        List<VecArray> joints = new ArrayList<>();
        List<VecArray> weights = new ArrayList<>();
        for (int set = 0; attributes.get("JOINTS_" + set).isPresent(); set++) {
            JsonPlace jointSet = attributes.get("JOINTS_" + set);
            JsonPlace weightSet = attributes.get("WEIGHTS_" + set);
            joints.add(oneForEachVertex(accessors.readIndices(jointSet, ElementType.VEC4), jointSet, count));
            weights.add(oneForEachVertex(accessors.read(weightSet, ElementType.VEC4), weightSet, count));
            accessors.reserve(8L * count, jointSet);
        }
        if (joints.isEmpty()) {
            return Optional.empty();
        }
        Influences influences = new Influences(sideBySide(joints, count), sideBySide(weights, count));
        checkWeights(influences.weights(), attributes.get("WEIGHTS_0"));
        return Optional.of(influences);
    }

    private static VecArray sideBySide(List<VecArray> sets, int count) {
        int width = 4 * sets.size();
        double[] numbers = new double[count * width];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = sets.get(i % width / 4).get(i / width, i % 4);
        }
        return VecArray.of(width, numbers);
    }

    private void checkWeights(VecArray weights, JsonPlace place) {
        for (int vertex = 0; vertex < weights.count(); vertex++) {
            double sum = 0;
            for (double weight : weights.get(vertex)) {
                if (weight < 0) {
                    throw place.error("vertex " + vertex + " has the negative weight " + weight);
                }
                sum += weight;
            }
            if (sum == 0) {
                warnings.add(place, "all skin weights of a vertex are 0; it follows its first joint");
            } else if (Math.abs(sum - 1) > WEIGHT_SUM_SLACK) {
                warnings.add(place, "skin weights do not sum to 1; they are divided by their sum");
            }
        }
    }

    /** The colour only tints previews, so a malformed material is no reason to refuse a file. */
    private Vec color(JsonPlace material) {
        JsonNode factor =
                json.node().at("/materials/" + material.node().asInt(-1) + "/pbrMetallicRoughness/baseColorFactor");
        return factor.isArray() && factor.size() == 4
                ? Vec.of(factor.valueStream().mapToDouble(JsonNode::asDouble).toArray())
                : WHITE;
    }

    private static int jointsNeeded(Influences influences) {
        long needed = 0;
        for (int vertex = 0; vertex < influences.joints().count(); vertex++) {
            double[] weights = influences.normalizedWeights(vertex);
            for (int slot = 0; slot < weights.length; slot++) {
                needed = weights[slot] == 0 ? needed : Math.max(needed, influences.joint(vertex, slot) + 1L);
            }
        }
        return (int) Math.min(needed, Integer.MAX_VALUE);
    }

    void checkJointIndices(Model model) {
        for (int index = 0; index < model.nodes().size(); index++) {
            ModelNode node = model.nodes().get(index);
            if (node.mesh() != ModelNode.NONE && node.skin() != ModelNode.NONE) {
                int needed = jointsNeeded.get(node.mesh());
                int available = model.skins().get(node.skin()).joints().size();
                if (needed > available) {
                    throw json.get("nodes")
                            .at(index)
                            .get("skin")
                            .error("mesh " + node.mesh() + " uses joint index " + (needed - 1)
                                    + ", which is out of range; the number of joints is " + available);
                }
            }
        }
    }
}
