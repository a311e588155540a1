package dev.keyproof.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.Data;
import dev.keyproof.document.GltfFile;
import dev.keyproof.features.specimen.Channel;
import dev.keyproof.features.specimen.Key;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.io.Json;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.request.PoseRequest;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Morph targets and their weights. */
final class MorphFeatures {
    private static final double TINY = 0.02;

    private MorphFeatures() {}

    private static Stream<ObjectNode> morphing(ModelSpecimen s) {
        return s.nodes().filter(node -> s.targetCount(node) > 0);
    }

    private static Stream<ObjectNode> meshes(ModelSpecimen s, IntPredicate targetCount) {
        return s.file().all("meshes").stream()
                .filter(mesh ->
                        targetCount.test(mesh.at("/primitives/0/targets").size()));
    }

    static double[] defaults(ModelSpecimen s, JsonNode node) {
        return ModelSpecimen.numbers((node.has("weights") ? node : s.meshOf(node)).path("weights"));
    }

    private static void addWeights(
            FeatureList<ModelSpecimen> list, String id, String name, DoublePredicate odd, double plain) {
        list.whole(
                id,
                name,
                s -> s.values(NodeProperty.WEIGHTS)
                        .flatMapToDouble(Arrays::stream)
                        .anyMatch(odd),
                s -> s.change(
                        NodeProperty.WEIGHTS,
                        weights -> Arrays.stream(weights)
                                .map(weight -> odd.test(weight) ? plain : weight)
                                .toArray()));
    }

    static List<Feature> all() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.SPECIFIC);
        list.each(
                "no-default-weights",
                "morph targets without default weights",
                s -> meshes(s, count -> count > 0).filter(mesh -> !mesh.has("weights")),
                (s, mesh) -> mesh.set(
                        "weights",
                        Json.numbers(new double[mesh.at("/primitives/0/targets").size()])));
        list.each(
                "node-weights",
                "node.weights",
                s -> s.nodes().filter(node -> node.has("weights")),
                (s, node) -> s.ownMesh(node).set("weights", node.remove("weights")));
        list.each(
                "single-morph-target",
                "a single morph target",
                s -> meshes(s, count -> count == 1),
                (s, mesh) -> selectTargets(s, mesh, List.of(0, -1)));
        list.each(
                "eight-morphed-attributes",
                "eight or more morphed attributes",
                s -> meshes(s, count -> count > 2)
                        .filter(mesh -> Json.values(mesh.path("primitives"))
                                .anyMatch(part -> Json.values(part.path("targets"))
                                                .mapToInt(JsonNode::size)
                                                .sum()
                                        >= 8)),
                (s, mesh) -> selectTargets(s, mesh, heaviest(s, mesh)));
        list.each(
                "many-morph-targets",
                "many morph targets",
                s -> meshes(s, count -> count > 2),
                mesh -> mesh.at("/primitives/0/targets").size(),
                (s, mesh) -> selectTargets(s, mesh, heaviest(s, mesh)));
        addWeights(
                list,
                "morph-weight-out-of-range",
                "morph weights outside [0, 1]",
                weight -> weight < 0 || weight > 1,
                0.375);
        addWeights(
                list,
                "tiny-morph-weights",
                "tiny morph weights",
                weight -> weight != 0 && Math.abs(weight) < TINY,
                0.375);
        list.whole(
                "morph-weights-over-1",
                "morph weights that sum past 1",
                s -> s.values(NodeProperty.WEIGHTS)
                        .anyMatch(weights -> Arrays.stream(weights).sum() > 1),
                s -> {
                    double most = s.values(NodeProperty.WEIGHTS)
                            .mapToDouble(weights -> Arrays.stream(weights).sum())
                            .max()
                            .orElseThrow();
                    s.change(
                            NodeProperty.WEIGHTS,
                            weights -> Arrays.stream(weights)
                                    .map(weight -> Math.scalb(weight, -Math.getExponent(most) - 1))
                                    .toArray());
                });
        attributes(list);
        list.whole(
                "default-weights",
                "default morph weights other than 0",
                s -> morphing(s).anyMatch(node -> Distance.length(defaults(s, node)) > 0),
                MorphFeatures::removeDefaults);
        return list.all();
    }

    /** In a pose, the same weights then come from channels. */
    private static void removeDefaults(ModelSpecimen s) {
        if (s.request() instanceof PoseRequest) {
            animateDefaults(s);
        }
        s.nodes().forEach(node -> node.remove("weights"));
        meshes(s, count -> count > 0)
                .forEach(mesh -> mesh.set(
                        "weights",
                        Json.numbers(new double[mesh.at("/primitives/0/targets").size()])));
    }

    private static void animateDefaults(ModelSpecimen s) {
        if (s.poses().isEmpty()) {
            s.setRequest(((PoseRequest) s.request())
                    .showing(OptionalInt.of(
                            s.file().add("animations", Json.object().put("name", "Weights"))))
                    .at(List.of(0.5)));
        }
        ObjectNode clip = s.file().all("animations").get(s.request().clips().get(0));
        double[] times = s.played().map(Channel::times).findFirst().orElse(new double[] {0, 1});
        for (int index = 0; index < s.json().path("nodes").size(); index++) {
            int node = index;
            double[] weights = defaults(s, s.node(node));
            if (Distance.length(weights) > 0
                    && !s.node(node).has("matrix")
                    && s.channels(s.request().clips().get(0))
                            .noneMatch(channel -> channel.node() == node && channel.drivesMorphing())) {
                Channel.addConstant(s.file(), clip, node, NodeProperty.WEIGHTS, times, weights);
            }
        }
    }

    /** The two targets whose weights get largest. */
    private static List<Integer> heaviest(ModelSpecimen s, JsonNode mesh) {
        double[] largest = new double[mesh.at("/primitives/0/targets").size()];
        s.values(NodeProperty.WEIGHTS)
                .filter(weights -> weights.length == largest.length)
                .forEach(weights ->
                        Arrays.setAll(largest, target -> Math.max(largest[target], Math.abs(weights[target]))));
        return IntStream.range(0, largest.length)
                .boxed()
                .sorted(Comparator.comparingDouble(target -> -largest[target]))
                .limit(2)
                .sorted()
                .toList();
    }

    /** Gives a mesh these of its targets, with their weights and keys; -1 is a further one that rests at 0. */
    @SuppressWarnings("ReferenceEquality")
    static void selectTargets(ModelSpecimen s, ObjectNode mesh, List<Integer> kept) {
        UnaryOperator<double[]> select = all -> kept.stream()
                .mapToDouble(target -> target < 0 ? 0 : all[target])
                .toArray();
        for (Channel channel : s.channels()
                .filter(each -> each.drives(NodeProperty.WEIGHTS) && s.meshOf(s.node(each.node())) == mesh)
                .toList()) {
            if (kept.isEmpty()) {
                ExtensionFeatures.silence(s, channel);
            } else {
                channel.changeKeys(key -> new Key(
                        key.time(), select.apply(key.in()), select.apply(key.value()), select.apply(key.out())));
            }
        }
        s.channels()
                .filter(each -> each.singleWeight().isPresent() && s.meshOf(s.node(each.node())) == mesh)
                .toList()
                .forEach(channel -> {
                    int place = kept.indexOf(channel.singleWeight().orElseThrow());
                    if (place < 0) {
                        ExtensionFeatures.silence(s, channel);
                    } else {
                        channel.json()
                                .withObject("/target/extensions/KHR_animation_pointer")
                                .put("pointer", "/nodes/" + channel.node() + "/weights/" + place);
                    }
                });
        Stream.concat(Stream.of(mesh), s.nodes().filter(node -> s.meshOf(node) == mesh))
                .filter(holder -> holder.has("weights"))
                .forEach(holder -> {
                    double[] weights = select.apply(ModelSpecimen.numbers(holder.remove("weights")));
                    if (weights.length > 0) {
                        holder.set("weights", Json.numbers(weights));
                    }
                });
        if (mesh.remove("extras") instanceof ObjectNode extras && extras.has("targetNames") && !kept.isEmpty()) {
            mesh.putObject("extras")
                    .set(
                            "targetNames",
                            Json.strings(kept.stream()
                                    .map(target -> extras.path("targetNames")
                                            .path(target)
                                            .asText("Added"))
                                    .toList()));
        }
        GltfFile.objects(mesh.path("primitives"))
                .filter(part -> part.has("targets"))
                .forEach(part -> {
                    JsonNode old = part.remove("targets");
                    kept.forEach(target ->
                            part.withArray("targets").add(target >= 0 ? old.get(target) : stillTarget(s, old.get(0))));
                });
    }

    private static JsonNode stillTarget(ModelSpecimen s, JsonNode like) {
        ObjectNode target = Json.object();
        Json.forEachMember(
                like,
                (attribute, accessor) -> target.put(
                        attribute,
                        s.file()
                                .accessor(accessor)
                                .withValues(
                                        new double[s.file().accessor(accessor).values().length])));
        return target;
    }

    private static void attributes(FeatureList<ModelSpecimen> list) {
        for (String attribute : List.of("POSITION", "NORMAL")) {
            list.each(
                    "morph-target-without-" + attribute.toLowerCase(Locale.ROOT),
                    "a morph target without " + attribute,
                    s -> s.file()
                            .primitives()
                            .filter(part -> attribute.equals("POSITION")
                                    || part.path("targets").findValue(attribute) != null)
                            .flatMap(part -> GltfFile.objects(part.path("targets"))
                                    .filter(target -> !target.has(attribute))
                                    .map(target -> Map.entry(
                                            target,
                                            s.file()
                                                    .accessor(part.at("/attributes/POSITION"))
                                                    .count()))),
                    (s, target) -> target.getKey()
                            .put(attribute, s.file().add(Data.of(3, new double[3 * target.getValue()]))));
        }
        list.each(
                "morphed-normals",
                "morphed normals",
                s -> s.file()
                        .primitives()
                        .flatMap(part -> GltfFile.objects(part.path("targets")))
                        .filter(target -> target.has("NORMAL")),
                (s, target) -> {
                    int count = s.file().accessor(target.remove("NORMAL")).count();
                    if (target.isEmpty()) {
                        target.put("POSITION", s.file().add(Data.of(3, new double[3 * count])));
                    }
                });
    }
}
