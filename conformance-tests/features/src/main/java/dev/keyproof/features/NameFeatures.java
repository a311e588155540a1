package dev.keyproof.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.io.Json;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names, none of which means anything in glTF. Engines bind by them all the same. */
final class NameFeatures {
    private static final int SHORT_NAME = 60;
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z]\\w*");

    /** What importers call a thing that has no name, or whose name is taken. */
    private static final Pattern MADE_UP = Pattern.compile("(node|mesh|bone|camera|light)_?\\d+.*|.*[_.]\\d+");

    private static final List<String> OTHER_KINDS = List.of("meshes", "cameras", "skins", "scenes");

    private NameFeatures() {}

    private static List<String> names(JsonNode objects) {
        return Json.values(objects).map(object -> object.path("name").asText()).toList();
    }

    /** The test gets all the names of the array, and gives the test of one. */
    private static void add(
            FeatureList<ModelSpecimen> list,
            String id,
            String feature,
            String array,
            Function<List<String>, Predicate<String>> test) {
        list.each(
                id,
                feature,
                s -> {
                    List<String> names = names(s.json().path(array));
                    Predicate<String> fits = test.apply(names);
                    return IntStream.range(0, names.size())
                            .filter(index -> fits.test(names.get(index)))
                            .boxed();
                },
                (s, index) -> ((ObjectNode) s.json().path(array).get(index)).put("name", "Renamed" + index));
    }

    private static Predicate<String> repeatedIn(List<String> names) {
        Set<String> seen = new HashSet<>();
        return names.stream().filter(name -> !name.isEmpty() && !seen.add(name)).collect(Collectors.toSet())::contains;
    }

    static List<Feature> all() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.SPECIFIC);
        add(list, "shared-node-name", "nodes that share a name", "nodes", NameFeatures::repeatedIn);
        add(list, "unnamed-nodes", "unnamed nodes", "nodes", names -> String::isEmpty);
        add(
                list,
                "made-up-name",
                "node names like those that an importer makes up",
                "nodes",
                names -> MADE_UP.asMatchPredicate());
        add(
                list,
                "odd-node-name",
                "node names that are numbers or hold punctuation",
                "nodes",
                names -> name -> !name.isEmpty() && !PLAIN.matcher(name).matches());
        add(list, "names-differing-in-case", "node names that differ only in case", "nodes", names -> {
            Predicate<String> repeated = repeatedIn(names.stream()
                    .distinct()
                    .map(name -> name.toLowerCase(Locale.ROOT))
                    .toList());
            return name -> repeated.test(name.toLowerCase(Locale.ROOT));
        });
        for (String array : List.of("nodes", "animations")) {
            add(
                    list,
                    "long-names-of-" + array,
                    array + " with names of over " + SHORT_NAME + " letters",
                    array,
                    names -> name -> name.length() > SHORT_NAME);
        }
        add(
                list,
                "shared-animation-name",
                "animations without a name of their own",
                "animations",
                names -> repeatedIn(names).or(String::isEmpty));
        list.each(
                "name-of-a-node-reused",
                "a mesh, camera, skin or scene that is named like a node",
                NameFeatures::namedLikeNodes,
                (s, holder) -> holder.remove("name"));
        return list.all();
    }

    private static Stream<ObjectNode> namedLikeNodes(ModelSpecimen s) {
        Set<String> ofNodes = Set.copyOf(names(s.json().path("nodes")));
        return OTHER_KINDS.stream()
                .flatMap(kind -> s.file().all(kind).stream())
                .filter(holder -> holder.has("name")
                        && ofNodes.contains(holder.path("name").asText()));
    }

    /** These are in extras, and so come before the feature that removes all of those. */
    static List<Feature> ofTargets() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.SPECIFIC);
        BiConsumer<ModelSpecimen, ObjectNode> rename = (s, extras) -> extras.set(
                "targetNames",
                Json.strings(IntStream.range(0, extras.path("targetNames").size())
                        .mapToObj(target -> "Target" + target)
                        .toList()));
        list.each(
                "repeated-target-names",
                "morph targets that share a name",
                s -> targetNames(s, names -> Set.copyOf(names).size() < names.size()),
                rename);
        list.each(
                "odd-target-names",
                "morph target names that are empty, are numbers or hold punctuation",
                s -> targetNames(s, names -> !names.stream().allMatch(PLAIN.asMatchPredicate())),
                rename);
        list.each(
                "target-names",
                "named morph targets",
                s -> targetNames(s, names -> true),
                (s, extras) -> extras.remove("targetNames"));
        return list.all();
    }

    private static Stream<ObjectNode> targetNames(ModelSpecimen s, Predicate<List<String>> test) {
        return s.file().all("meshes").stream()
                .map(mesh -> mesh.path("extras"))
                .filter(extras -> extras.has("targetNames")
                        && test.test(Json.values(extras.path("targetNames"))
                                .map(JsonNode::asText)
                                .toList()))
                .map(ObjectNode.class::cast);
    }
}
