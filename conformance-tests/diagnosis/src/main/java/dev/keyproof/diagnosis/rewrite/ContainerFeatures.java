package dev.keyproof.diagnosis.rewrite;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.diagnosis.specimen.Hierarchy;
import dev.keyproof.diagnosis.specimen.ModelSpecimen;
import dev.keyproof.oracle.model.Container;
import dev.keyproof.oracle.model.GltfOpener;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Containers, URIs, and content that a reader must pass over. */
final class ContainerFeatures {
    private ContainerFeatures() {}

    private static Stream<ObjectNode> buffers(ModelSpecimen s, Predicate<String> uri) {
        return s.file().all("buffers").stream()
                .filter(buffer ->
                        buffer.has("uri") && uri.test(buffer.path("uri").asText()));
    }

    private static boolean isFile(String uri) {
        return !uri.startsWith("data:");
    }

    private static boolean isForeign(JsonNode holder) {
        return holder.has("extras")
                || holder.path("extensions")
                        .propertyStream()
                        .anyMatch(extension -> !extension.getKey().equals("KHR_animation_pointer"));
    }

    static List<Feature> all() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.STORAGE);
        list.whole(
                "a GLB chunk of an unknown type",
                s -> s.file().container().extraChunks().length > 0,
                s -> s.file()
                        .setContainer(new Container(
                                true, new byte[0], s.file().container().spareBytes())));
        list.whole(
                "the GLB container",
                s -> s.file().container().binary(),
                s -> s.file().all("buffers").get(0).put("uri", Container.EMBEDDED));
        list.whole(
                "a buffer file that is longer than its byteLength",
                s -> s.file().container().spareBytes()
                        && buffers(s, ContainerFeatures::isFile).findAny().isPresent(),
                s -> s.file()
                        .setContainer(new Container(
                                s.file().container().binary(),
                                s.file().container().extraChunks(),
                                false)));
        list.each(
                "percent-encoded URIs",
                s -> buffers(s, uri -> isFile(uri) && uri.contains("%")),
                (s, buffer) -> buffer.put("uri", buffer.path("uri").asText().replace("%", "_")));
        list.each(
                "buffers in a subfolder",
                s -> buffers(s, uri -> isFile(uri) && uri.contains("/")),
                (s, buffer) -> buffer.put("uri", buffer.path("uri").asText().replace("/", "_")));
        list.each(
                "external buffers",
                s -> buffers(s, ContainerFeatures::isFile),
                (s, buffer) -> buffer.put("uri", Container.EMBEDDED));
        list.each(
                "data URIs of the type application/gltf-buffer",
                s -> buffers(s, uri -> !isFile(uri) && !uri.equals(Container.EMBEDDED)),
                (s, buffer) -> buffer.put("uri", Container.EMBEDDED));
        list.each(
                "several buffers",
                s -> s.file().all("bufferViews").stream()
                        .filter(view -> view.path("buffer").asInt() > 0),
                (s, view) -> view.put("buffer", 0));
        list.each(
                GltfOpener.OPTIONAL_CONTENT,
                s -> Stream.of("extras", "extensions")
                        .flatMap(member -> s.json().findParents(member).stream())
                        .filter(ContainerFeatures::isForeign),
                (s, holder) -> {
                    ObjectNode object = ((ObjectNode) holder).without("extras");
                    if (object.withObjectProperty("extensions")
                            .retain("KHR_animation_pointer")
                            .isEmpty()) {
                        object.remove("extensions");
                    }
                });
        list.whole("several scenes", s -> s.json().path("scenes").size() > 1, s -> {
            Hierarchy hierarchy = s.hierarchy();
            hierarchy
                    .nodes()
                    .filter(node -> hierarchy.parent(node) < 0)
                    .forEach(s.json()
                            .put("scene", 0)
                            .putArray("scenes")
                            .addObject()
                            .putArray("nodes")::add);
        });
        list.whole(
                "no default scene",
                s -> s.json().has("scenes") && !s.json().has("scene"),
                s -> s.json().put("scene", 0));
        return list.all();
    }
}
