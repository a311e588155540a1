package dev.keyproof.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.Accessor;
import dev.keyproof.document.Data;
import dev.keyproof.document.GltfFile;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.io.Json;
import dev.keyproof.suite.request.Target;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Edits to the vertices of a primitive. */
final class Meshes {
    private Meshes() {}

    /** The vertices in the order in which they are drawn. */
    static List<Integer> drawn(ModelSpecimen s, JsonNode primitive) {
        if (primitive.has("indices")) {
            return Arrays.stream(s.file().accessor(primitive.path("indices")).values())
                    .mapToObj(index -> (int) index)
                    .toList();
        }
        JsonNode positions = primitive.at("/attributes/POSITION");
        return IntStream.range(
                        0, positions.isNumber() ? s.file().accessor(positions).count() : 0)
                .boxed()
                .toList();
    }

    /** Makes the primitive a list of triangles, without indices, of these vertices. */
    static void keepVertices(ModelSpecimen s, ObjectNode primitive, List<Integer> kept) {
        primitive.remove(List.of("indices", "mode"));
        Stream.concat(Stream.of(primitive.withObject("/attributes")), GltfFile.objects(primitive.path("targets")))
                .forEach(attributes -> Json.forEachMember(attributes.deepCopy(), (name, index) -> {
                    Accessor old = s.file().accessor(index);
                    attributes.put(
                            name,
                            old.withValues(kept.stream()
                                    .map(old.rows()::get)
                                    .flatMapToDouble(Arrays::stream)
                                    .toArray()));
                }));
    }

    /** Keeps the first primitive that is observed, or else the first of all. */
    @SuppressWarnings("ReferenceEquality")
    static void keepOnePrimitive(ModelSpecimen s, ObjectNode mesh) {
        Predicate<Target> isOfMesh = target ->
                target instanceof Target.OfVertices part && !part.attached() && s.meshOf(s.node(part.node())) == mesh;
        int kept = s.request().targets().stream()
                .filter(isOfMesh)
                .mapToInt(target -> ((Target.OfVertices) target).primitive())
                .findFirst()
                .orElse(0);
        mesh.set("primitives", Json.array().add(mesh.path("primitives").get(kept)));
        s.setRequest(s.request()
                .observing(s.request().targets().stream()
                        .filter(target -> !isOfMesh.test(target) || ((Target.OfVertices) target).primitive() == kept)
                        .toList()));
        s.retarget(target -> isOfMesh.test(target) && target instanceof Target.OfVertices part
                ? new Target.OfVertices(false, part.node(), 0, part.attribute())
                : target);
    }

    /** Takes an attribute off a primitive and its morph targets. A target needs one, so the last gives way to one that moves nothing. */
    static void dropAttribute(ModelSpecimen s, ObjectNode primitive, String attribute) {
        int count = s.file()
                .accessor(primitive.withObject("/attributes").remove(attribute))
                .count();
        GltfFile.objects(primitive.path("targets"))
                .filter(target -> target.without(attribute).isEmpty())
                .forEach(target -> target.put("POSITION", s.file().add(Data.of(3, new double[3 * count]))));
    }
}
