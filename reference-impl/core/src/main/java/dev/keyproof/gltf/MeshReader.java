package dev.keyproof.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.model.ElementType;
import dev.keyproof.curve.Vec;
import dev.keyproof.curve.VecArray;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.scene.Influences;
import dev.keyproof.scene.Mesh;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Vertices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;

/** Reads meshes: their vertices, indices, influences and materials. */
final class MeshReader {
    /** Ten times the slack that the specification recommends for the sum of four weights. */
    private static final double WEIGHT_SUM_SLACK = 8e-6;

    /** A weight this little below 0 is what rounding leaves of 1 less the others. */
    private static final double NEGATIVE_WEIGHT_SLACK = 0.01;

    private static final Vec WHITE = Vec.of(1, 1, 1, 1);

    private final JsonPlace json;
    private final Accessors accessors;
    private final Warnings warnings;

    private final DracoPrimitives draco;

    MeshReader(JsonPlace json, Accessors accessors, DracoPrimitives draco, Warnings warnings) {
        this.json = json;
        this.accessors = accessors;
        this.draco = draco;
        this.warnings = warnings;
    }

    /** The number of morph targets: the most that any primitive has. */
    static int targetCount(JsonPlace mesh) {
        return mesh.get("primitives").items().stream()
                .mapToInt(primitive -> primitive.get("targets").items().size())
                .max()
                .orElse(0);
    }

    /** {@code jointsAvailable} is {@link NodeReader#jointsAvailable} for this mesh. */
    Mesh read(JsonPlace mesh, IntSupplier jointsAvailable) {
        return warnings.unlessSpoiled(
                () -> draco.lacking(mesh)
                        .map(error -> Mesh.unreadable(() -> error))
                        .orElseGet(() -> decode(mesh, jointsAvailable.getAsInt())),
                "that mesh's vertices cannot be read",
                defect -> Mesh.unreadable(() -> defect));
    }

    private Mesh decode(JsonPlace mesh, int jointsAvailable) {
        List<Primitive> primitives = mesh.get("primitives").list(this::primitive);
        if (primitives.stream()
                        .map(primitive -> primitive.morphTargets().size())
                        .filter(size -> size > 0)
                        .distinct()
                        .count()
                > 1) {
            warnings.add(
                    mesh, "the primitives differ in their number of morph targets; a missing target moves nothing");
        }
        int needed = primitives.stream()
                .flatMap(primitive -> primitive.influences().stream())
                .mapToInt(MeshReader::jointsNeeded)
                .max()
                .orElse(0);
        if (needed > jointsAvailable) {
            throw mesh.error("the mesh uses joint index " + (needed - 1)
                    + ", which is out of range; the number of joints in its skin is " + jointsAvailable);
        }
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
        draco.connect(primitive);
        VertexReader vertices = new VertexReader(primitive, accessors, warnings);
        int count = vertices.base().count();
        int material = primitive.get("material").node().asInt(ModelNode.NONE);
        // A material changes no vertex, so a malformed one is no reason to refuse a file.
        JsonNode look = json.node().path("materials").path(material);
        Primitive.Topology[] topologies = Primitive.Topology.values();
        return new Primitive(
                vertices.base(),
                vertices.morphTargets(),
                influences(attributes, count),
                primitive
                        .get("mode")
                        .optional(mode -> topologies[mode.index(topologies.length, "modes")])
                        .orElse(Primitive.Topology.TRIANGLES),
                primitive.get("indices").optional(indices -> indices(indices, count)),
                color(look),
                look.isObject() ? material : ModelNode.NONE,
                look.path("doubleSided").asBoolean());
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
            joints.add(
                    VertexReader.oneForEachVertex(accessors.readIndices(jointSet, ElementType.VEC4), jointSet, count));
            weights.add(VertexReader.oneForEachVertex(accessors.read(weightSet, ElementType.VEC4), weightSet, count));
            accessors.reserve(8L * count, jointSet);
        }
        if (joints.isEmpty()) {
            return Optional.empty();
        }
        VecArray shares = sideBySide(weights, count);
        boolean anyNegative = checkWeights(shares, attributes.get("WEIGHTS_0"));
        return Optional.of(new Influences(
                sideBySide(joints, count),
                anyNegative
                        ? shares.map(row -> Arrays.stream(row)
                                .map(weight -> Math.max(weight, 0))
                                .toArray())
                        : shares));
    }

    private static VecArray sideBySide(List<VecArray> sets, int count) {
        int width = 4 * sets.size();
        double[] numbers = new double[count * width];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = sets.get(i % width / 4).get(i / width, i % 4);
        }
        return VecArray.of(width, numbers);
    }

    /** Returns whether any is negative. */
    private boolean checkWeights(VecArray weights, JsonPlace place) {
        boolean anyNegative = false;
        for (int vertex = 0; vertex < weights.count(); vertex++) {
            double sum = 0;
            for (double weight : weights.get(vertex)) {
                if (weight < -NEGATIVE_WEIGHT_SLACK) {
                    throw place.error("vertex " + vertex + " has the negative weight " + weight);
                }
                if (weight < 0) {
                    anyNegative = true;
                    warnings.add(place, "a skin weight is a little below 0; it counts as 0");
                }
                sum += Math.max(weight, 0);
            }
            if (sum == 0) {
                warnings.add(place, "all skin weights of a vertex are 0; it follows its first joint");
            } else if (Math.abs(sum - 1) > WEIGHT_SUM_SLACK) {
                warnings.add(place, "skin weights do not sum to 1; they are divided by their sum");
            }
        }
        return anyNegative;
    }

    private static Vec color(JsonNode material) {
        JsonNode factor = material.at("/pbrMetallicRoughness/baseColorFactor");
        return factor.isArray() && factor.size() == 4
                ? Vec.of(Json.values(factor).mapToDouble(JsonNode::asDouble).toArray())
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
}
