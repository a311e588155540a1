package dev.keyproof.gltf;

import de.javagl.jgltf.model.ElementType;
import dev.keyproof.curve.VecArray;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.scene.Vertices;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the attributes of one primitive and of its morph targets. */
final class VertexReader {
    private static final String TEXCOORD = "TEXCOORD_0";
    private static final String COLOR = "COLOR_0";

    private final Accessors accessors;
    private final Warnings warnings;
    private final JsonPlace attributes;
    private final List<JsonPlace> targets;
    private final int count;

    /** The attributes that were read, each with its base and then what every target has for it. */
    private final Map<String, List<Optional<VecArray>>> columns = new HashMap<>();

    /** For a primitive that has positions. */
    VertexReader(JsonPlace primitive, Accessors accessors, Warnings warnings) {
        this.accessors = accessors;
        this.warnings = warnings;
        attributes = primitive.get("attributes");
        targets = primitive.get("targets").items();
        count = accessors.read(attributes.get("POSITION"), ElementType.VEC3).count();
        readOptional(
                "NORMAL", base -> read(base, ElementType.VEC3), displacement -> read(displacement, ElementType.VEC3));
        // Without normals, glTF has tangents ignored.
        if (columns.containsKey("NORMAL")) {
            readOptional(
                    "TANGENT",
                    base -> read(base, ElementType.VEC4),
                    displacement -> widened(read(displacement, ElementType.VEC3), 0));
        }
        if (isDisplaced(TEXCOORD)) {
            readOptional(
                    TEXCOORD,
                    base -> read(base, ElementType.VEC2),
                    displacement -> read(displacement, ElementType.VEC2));
        }
        if (isDisplaced(COLOR)) {
            readOptional(COLOR, base -> colors(base, 1), displacement -> colors(displacement, 0));
        }
    }

    Vertices base() {
        return vertices(attributes, 0);
    }

    List<Vertices> morphTargets() {
        return IntStream.range(0, targets.size())
                .mapToObj(target -> vertices(targets.get(target), target + 1))
                .toList();
    }

    /** A morph target without POSITION moves nothing. */
    private Vertices vertices(JsonPlace holder, int row) {
        JsonPlace positions = holder.get("POSITION");
        if (!positions.isPresent()) {
            accessors.reserve(3L * count, holder);
        }
        Function<String, Optional<VecArray>> column =
                name -> Optional.ofNullable(columns.get(name)).flatMap(rows -> rows.get(row));
        return new Vertices(
                positions.isPresent() ? read(positions, ElementType.VEC3) : VecArray.of(3, new double[3 * count]),
                column.apply("NORMAL"),
                column.apply("TANGENT"),
                column.apply(TEXCOORD),
                column.apply(COLOR));
    }

    private boolean isDisplaced(String name) {
        return targets.stream().anyMatch(target -> target.get(name).isPresent());
    }

    /** Positions do not depend on such an attribute, so a defect in it costs only itself. */
    private void readOptional(
            String name, Function<JsonPlace, VecArray> base, Function<JsonPlace, VecArray> displacement) {
        if (attributes.get(name).isPresent()) {
            warnings.unlessSpoiled(
                            () -> Optional.of(Stream.concat(
                                            Stream.of(attributes.get(name).optional(base)),
                                            targets.stream()
                                                    .map(target ->
                                                            target.get(name).optional(displacement)))
                                    .toList()),
                            "that primitive's " + name + " is left out",
                            defect -> Optional.<List<Optional<VecArray>>>empty())
                    .ifPresent(rows -> columns.put(name, rows));
        }
    }

    private VecArray colors(JsonPlace reference, double missingAlpha) {
        return accessors.at(reference).get("type").text().equals("VEC3")
                ? widened(read(reference, ElementType.VEC3), missingAlpha)
                : read(reference, ElementType.VEC4);
    }

    private VecArray widened(VecArray triples, double fourth) {
        accessors.reserve(4L * count, attributes);
        double[] numbers = new double[4 * count];
        Arrays.setAll(numbers, i -> i % 4 == 3 ? fourth : triples.get(i / 4, i % 4));
        return VecArray.of(4, numbers);
    }

    private VecArray read(JsonPlace reference, ElementType type) {
        return oneForEachVertex(accessors.read(reference, type), reference, count);
    }

    static VecArray oneForEachVertex(VecArray attribute, JsonPlace reference, int count) {
        if (attribute.count() != count) {
            throw reference.error("the accessor has " + attribute.count() + " elements for " + count + " vertices");
        }
        return attribute;
    }
}
