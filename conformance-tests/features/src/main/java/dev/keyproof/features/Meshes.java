package dev.keyproof.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.Accessor;
import dev.keyproof.document.GltfFile;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.io.Json;
import java.util.Arrays;
import java.util.List;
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
}
