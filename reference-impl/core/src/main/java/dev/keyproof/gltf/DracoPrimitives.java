package dev.keyproof.gltf;

import dev.keyproof.io.InputException;
import dev.keyproof.io.JsonPlace;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Connects Draco-compressed primitives to a decoder. Each has its own data, even where they share accessors. */
final class DracoPrimitives {
    private final Accessors accessors;
    private final BufferViews views;
    private final @Nullable DracoDecoder decoder;

    DracoPrimitives(Accessors accessors, BufferViews views, @Nullable DracoDecoder decoder) {
        this.accessors = accessors;
        this.views = views;
        this.decoder = decoder;
    }

    /** The primitive's extension, unless there is none or all that it holds is there uncompressed as well. */
    private Optional<JsonPlace> compression(JsonPlace primitive) {
        JsonPlace draco = primitive.get("extensions").get(RequiredExtensions.DRACO);
        JsonPlace attributes = primitive.get("attributes");
        if (!draco.isPresent() || !attributes.get("POSITION").isPresent()) {
            return Optional.empty();
        }
        boolean hasFallback = Stream.concat(
                        Stream.of(attributes.get("POSITION"), primitive.get("indices")),
                        draco.get("attributes").members().keySet().stream().map(attributes::get))
                .filter(JsonPlace::isPresent)
                .allMatch(reference -> accessors.at(reference).get("bufferView").isPresent());
        return hasFallback ? Optional.empty() : Optional.of(draco);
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
        int viewIndex = place.get("bufferView").count();
        JsonPlace attributes = primitive.get("attributes");
        place.get("attributes").members().forEach((name, id) -> {
            JsonPlace reference = attributes.get(name);
            if (reference.isPresent()) {
                JsonPlace accessor = accessors.at(reference);
                Supplier<byte[]> elements = () -> place.check(() -> draco.attribute(
                        compressed,
                        id.count(),
                        accessor.get("type").text(),
                        accessor.get("componentType").count(),
                        accessor.get("count").count()));
                accessors.supply(reference, new Accessors.Packed(List.of(viewIndex, id.node()), elements));
            }
        });
        JsonPlace indices = primitive.get("indices");
        if (indices.isPresent()) {
            JsonPlace accessor = accessors.at(indices);
            int vertexCount =
                    accessors.at(attributes.get("POSITION")).get("count").count();
            Supplier<byte[]> elements = () -> narrowed(
                    place.check(() -> draco.indices(
                            compressed, vertexCount, accessor.get("count").count())),
                    accessor);
            accessors.supply(indices, new Accessors.Packed(List.of(viewIndex, "indices"), elements));
        }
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
