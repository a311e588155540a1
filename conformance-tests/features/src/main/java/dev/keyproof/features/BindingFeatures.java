package dev.keyproof.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.keyproof.adapter.View;
import dev.keyproof.document.GltfFile;
import dev.keyproof.features.specimen.Channel;
import dev.keyproof.features.specimen.Hierarchy;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.io.Json;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which node and which sampler a channel means. */
final class BindingFeatures {
    private BindingFeatures() {}

    private static boolean isOutOfOrder(JsonNode clip) {
        JsonNode channels = clip.path("channels");
        return channels.size() == clip.path("samplers").size()
                && IntStream.range(0, channels.size())
                        .anyMatch(index -> channels.get(index).path("sampler").asInt() != index);
    }

    static List<Feature> all() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.SPECIFIC);
        list.whole(
                "z-up-import",
                "Z-up import",
                s -> s.request() instanceof PoseRequest poses && poses.zUp(),
                s -> s.setRequest(((PoseRequest) s.request()).withZUp(false)));

        list.each(
                "pointer-to-node",
                "KHR_animation_pointer channels",
                s -> s.channels().filter(channel -> channel.isPointer() && channel.drivesNode()),
                (s, channel) -> channel.aimDirectly());
        list.each(
                "channels-without-node",
                "channels without a node",
                s -> s.channels().filter(channel -> !channel.isPointer() && !channel.drivesNode()),
                ExtensionFeatures::silence);

        list.each(
                "channel-outside-scene",
                "channels on nodes outside the scene",
                s -> {
                    Hierarchy hierarchy = s.hierarchy();
                    Set<Integer> roots = Json.values(s.json()
                                    .path("scenes")
                                    .path(s.json().path("scene").asInt())
                                    .path("nodes"))
                            .map(JsonNode::asInt)
                            .collect(Collectors.toSet());
                    return s.played()
                            .map(channel -> hierarchy.lineage(channel.node()))
                            .map(line -> line.get(line.size() - 1))
                            .distinct()
                            .filter(root -> s.json().has("scenes") && !roots.contains(root));
                },
                (s, root) -> s.json()
                        .withArray("/scenes/" + s.json().path("scene").asInt() + "/nodes")
                        .add(root));
        list.each(
                "shared-target",
                "animations that drive the same property",
                BindingFeatures::repeatingTargets,
                ExtensionFeatures::silence);
        samplers(list);
        ofNodes(list);
        return list.all();
    }

    /** Of the channels on one property, the first that the request plays stays. */
    private static Stream<Channel> repeatingTargets(ModelSpecimen s) {
        Set<String> seen = new HashSet<>();
        return Stream.concat(
                s.request().clips().stream(),
                IntStream.range(0, s.json().path("animations").size()).boxed())
                .distinct()
                .flatMap(s::channels)
                .filter(channel -> !seen.add(channel.subject()))
                .toList()
                .stream();
    }

    private static void samplers(FeatureList<ModelSpecimen> list) {
        list.whole(
                "unused-sampler",
                "a sampler that no channel uses",
                s -> s.file().unusedSamplers().findAny().isPresent(),
                s -> s.file().giveUpUnusedSamplers());
        list.each(
                "shared-sampler",
                "channels that share a sampler",
                s -> IntStream.range(0, s.json().path("animations").size())
                        .boxed()
                        .flatMap(
                                clip -> Channel.sharingSamplers(s.channels(clip).toList())),
                (s, channel) -> channel.ownSampler());
        list.each(
                "sampler-order",
                "samplers in another order than their channels",
                s -> s.file().all("animations").stream().filter(BindingFeatures::isOutOfOrder),
                (s, clip) -> {
                    JsonNode samplers = clip.path("samplers");
                    ArrayNode ordered = clip.putArray("samplers");
                    GltfFile.objects(clip.path("channels"))
                            .forEach(channel -> channel.put(
                                    "sampler",
                                    ordered.add(samplers.get(channel.path("sampler")
                                                                    .asInt())
                                                            .deepCopy())
                                                    .size()
                                            - 1));
                });
        list.each(
                "default-interpolation",
                "samplers that name no interpolation",
                s -> s.channels().filter(channel -> !channel.sampler().has("interpolation")),
                (s, channel) -> channel.sampler().put("interpolation", "LINEAR"));
    }

    private static void ofNodes(FeatureList<ModelSpecimen> list) {
        list.whole(
                "child-before-parent",
                "children that are listed before their parents",
                s -> {
                    Hierarchy hierarchy = s.hierarchy();
                    return hierarchy.nodes().anyMatch(node -> hierarchy.parent(node) > node);
                },
                s -> {
                    Hierarchy hierarchy = s.hierarchy();
                    s.keepNodes(hierarchy
                            .nodes()
                            .sorted(Comparator.comparingInt(
                                    node -> hierarchy.lineage(node).size()))
                            .toList());
                });
        list.each("cameras", "cameras", s -> s.nodes().filter(node -> node.has("camera")), (s, node) -> {
            node.remove("camera");
            ExtensionFeatures.dropPointersInto(s, "/cameras/");
            s.observeInstead(Target.Part.VIEW, Target.Part.WORLD);
        });
        list.whole(
                "materials",
                "materials",
                s -> s.json().has("materials")
                        && s.request().view().filter(View::culling).isEmpty(),
                s -> {
                    ExtensionFeatures.dropPointersInto(s, "/materials/");
                    s.json().remove("materials");
                    s.file().primitives().forEach(primitive -> primitive.remove("material"));
                });
    }
}
