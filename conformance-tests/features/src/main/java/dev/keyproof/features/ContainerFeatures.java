package dev.keyproof.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.Container;
import dev.keyproof.document.GltfOpener;
import dev.keyproof.features.specimen.Hierarchy;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.io.Json;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Containers, URIs, and content that a reader must pass over. */
final class ContainerFeatures {
    private static final Pattern OUTSIDE_ASCII = Pattern.compile("[^\\p{ASCII}]|%[89A-Fa-f]\\p{XDigit}");

    /** The extensions that bear on an answer. */
    private static final List<String> MEANINGFUL =
            List.of("KHR_animation_pointer", "KHR_node_visibility", "EXT_mesh_gpu_instancing");

    private ContainerFeatures() {}

    private static Stream<ObjectNode> buffers(ModelSpecimen s, Predicate<String> uri) {
        return s.file().all("buffers").stream()
                .filter(buffer ->
                        buffer.has("uri") && uri.test(buffer.path("uri").asText()));
    }

    private static boolean isFile(String uri) {
        return !uri.startsWith("data:");
    }

    /** So does any that a pointer leads into. */
    private static List<String> meaningful(ModelSpecimen s) {
        return Stream.concat(
                        MEANINGFUL.stream(),
                        s.channels()
                                .flatMap(channel ->
                                        Arrays.stream(channel.pointer().split("/"))))
                .toList();
    }

    private static boolean isForeign(JsonNode holder, List<String> meaningful) {
        return (holder.has("extras") && !isOnlyTargetNames(holder.path("extras")))
                || holder.path("extensions").properties().stream()
                        .anyMatch(extension -> !meaningful.contains(extension.getKey()));
    }

    private static boolean isOnlyTargetNames(JsonNode extras) {
        return extras.size() == 1 && extras.has("targetNames");
    }

    private static Stream<JsonNode> foreign(ModelSpecimen s) {
        List<String> meaningful = meaningful(s);
        return Stream.of("extras", "extensions")
                .flatMap(member -> s.json().findParents(member).stream())
                .filter(holder -> isForeign(holder, meaningful));
    }

    static List<Feature> all() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.STORAGE);
        list.whole(
                "unknown-chunk",
                "a GLB chunk of an unknown type",
                s -> s.file().container().extraChunks().length > 0,
                s -> s.file()
                        .setContainer(new Container(
                                true, new byte[0], s.file().container().spareBytes(), false)));
        list.whole(
                "glb",
                "the GLB container",
                s -> s.file().container().binary(),
                s -> s.file().all("buffers").get(0).put("uri", Container.EMBEDDED));
        list.whole(
                "long-buffer-file",
                "a buffer file that is longer than its byteLength",
                s -> s.file().container().spareBytes()
                        && buffers(s, ContainerFeatures::isFile).findAny().isPresent(),
                s -> s.file()
                        .setContainer(new Container(
                                s.file().container().binary(),
                                s.file().container().extraChunks(),
                                false,
                                s.file().container().decimalIntegers())));
        list.whole(
                "decimal-integer",
                "integers written as 3.0",
                s -> s.file().container().decimalIntegers(),
                s -> s.file()
                        .setContainer(new Container(
                                false, new byte[0], s.file().container().spareBytes(), false)));
        uris(list);
        list.each(
                "several-buffers",
                "several buffers",
                s -> s.file().all("bufferViews").stream()
                        .filter(view -> view.path("buffer").asInt() > 0),
                (s, view) -> view.put("buffer", 0));
        list.each("optional-content", GltfOpener.OPTIONAL_CONTENT, ContainerFeatures::foreign, (s, holder) -> {
            ObjectNode object = ((ObjectNode) holder).without("extras");
            if (object.withObject("/extensions").retain(meaningful(s)).isEmpty()) {
                object.remove("extensions");
            }
        });
        list.whole("no-scene", "no scene", s -> !s.json().has("scenes"), ContainerFeatures::showAll);
        list.whole(
                "shared-root",
                "scenes that share a root node",
                s -> {
                    List<JsonNode> roots = s.file().all("scenes").stream()
                            .flatMap(scene -> Json.values(scene.path("nodes")))
                            .toList();
                    return Set.copyOf(roots).size() < roots.size();
                },
                ContainerFeatures::showAll);
        list.whole(
                "later-default-scene",
                "a default scene that is not the first",
                s -> s.json().path("scene").asInt() > 0,
                s -> {
                    ArrayNode scenes = s.json().withArray("scenes");
                    scenes.insert(0, scenes.remove(s.json().path("scene").asInt()));
                    s.json().put("scene", 0);
                });
        list.whole(
                "several-scenes",
                "several scenes",
                s -> s.json().path("scenes").size() > 1,
                ContainerFeatures::showAll);

        list.whole(
                "no-default-scene",
                "no default scene",
                s -> s.json().has("scenes") && !s.json().has("scene"),
                s -> s.json().put("scene", 0));
        return list.all();
    }

    private static void showAll(ModelSpecimen s) {
        Hierarchy hierarchy = s.hierarchy();
        hierarchy
                .nodes()
                .filter(node -> hierarchy.parent(node) < 0)
                .forEach(s.json().put("scene", 0).putArray("scenes").addObject().putArray("nodes")::add);
    }

    private static void uris(FeatureList<ModelSpecimen> list) {
        list.each(
                "non-ascii-uri",
                "URIs with letters outside ASCII",
                s -> buffers(s, uri -> isFile(uri) && OUTSIDE_ASCII.matcher(uri).find()),
                (s, buffer) -> buffer.put(
                        "uri",
                        OUTSIDE_ASCII.matcher(buffer.path("uri").asText()).replaceAll("_")));
        list.each(
                "percent-encoded-uri",
                "percent-encoded URIs",
                s -> buffers(s, uri -> isFile(uri) && uri.contains("%")),
                (s, buffer) -> buffer.put("uri", buffer.path("uri").asText().replace("%", "_")));
        list.each(
                "buffers-in-subfolder",
                "buffers in a subfolder",
                s -> buffers(s, uri -> isFile(uri) && uri.contains("/")),
                (s, buffer) -> buffer.put("uri", buffer.path("uri").asText().replace("/", "_")));
        list.each(
                "external-buffers",
                "external buffers",
                s -> buffers(s, ContainerFeatures::isFile),
                (s, buffer) -> buffer.put("uri", Container.EMBEDDED));
        list.each(
                "gltf-buffer-uri",
                "data URIs of the type application/gltf-buffer",
                s -> buffers(s, uri -> !isFile(uri) && !uri.equals(Container.EMBEDDED)),
                (s, buffer) -> buffer.put("uri", Container.EMBEDDED));
    }
}
