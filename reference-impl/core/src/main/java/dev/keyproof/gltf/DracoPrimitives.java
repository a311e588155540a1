package dev.keyproof.gltf;

import dev.keyproof.io.InputException;
import dev.keyproof.io.JsonPlace;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Connects the accessors of Draco-compressed primitives to a decoder. */
final class DracoPrimitives {
    private final Accessors accessors;
    private final BufferViews views;
    private final @Nullable DracoDecoder decoder;

    DracoPrimitives(Accessors accessors, BufferViews views, @Nullable DracoDecoder decoder) {
        this.accessors = accessors;
        this.views = views;
        this.decoder = decoder;
    }

    /** The primitive's extension, unless there is none or its vertices are there uncompressed as well. */
    private Optional<JsonPlace> compression(JsonPlace primitive) {
        JsonPlace positions = primitive.get("attributes").get("POSITION");
        return Optional.of(primitive.get("extensions").get(RequiredExtensions.DRACO))
                .filter(draco -> draco.isPresent()
                        && positions.isPresent()
                        && !accessors.at(positions).get("bufferView").isPresent());
    }

    /** The error for a mesh that needs a decoder, if there is none. */
    Optional<InputException> lacking(JsonPlace mesh) {
        return mesh.get("primitives").items().stream()
                .filter(unused -> decoder == null)
                .flatMap(primitive -> compression(primitive).stream())
                .findFirst()
                .map(draco -> draco.error(DracoDecoder.MISSING));
    }

    /** Nothing is decoded until an accessor is read. */
    void connect(JsonPlace primitive) {
        DracoDecoder draco = decoder;
        Optional<JsonPlace> extension = compression(primitive);
        if (draco == null || extension.isEmpty()) {
            return;
        }
        JsonPlace place = extension.get();
        ByteBuffer view = views.bytes(place.get("bufferView"));
        byte[] compressed = new byte[view.limit()];
        view.get(0, compressed);
        JsonPlace attributes = primitive.get("attributes");
        place.get("attributes")
                .members()
                .forEach((name, id) -> attributes
                        .get(name)
                        .optional(accessors::at)
                        .ifPresent(accessor -> accessors.supply(
                                attributes.get(name),
                                () -> place.check(() -> draco.attribute(
                                        compressed,
                                        id.count(),
                                        accessor.get("type").text(),
                                        accessor.get("componentType").count(),
                                        accessor.get("count").count())))));
        int vertexCount = accessors.at(attributes.get("POSITION")).get("count").count();
        primitive
                .get("indices")
                .optional(accessors::at)
                .ifPresent(accessor -> accessors.supply(
                        primitive.get("indices"),
                        () -> narrowed(
                                place.check(() -> draco.indices(
                                        compressed,
                                        vertexCount,
                                        accessor.get("count").count())),
                                accessor)));
    }

    /** The indices as their accessor's type. */
    private static byte[] narrowed(int[] indices, JsonPlace accessor) {
        int size = ComponentType.at(accessor.get("componentType")).bytes;
        if (Arrays.stream(indices).anyMatch(index -> (long) index >> (Byte.SIZE * size) != 0)) {
            throw accessor.get("componentType").error("the decoded indices do not fit this type");
        }
        byte[] bytes = new byte[size * indices.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (indices[i / size] >> (Byte.SIZE * (i % size)));
        }
        return bytes;
    }
}
