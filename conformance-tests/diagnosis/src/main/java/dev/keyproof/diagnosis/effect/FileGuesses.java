package dev.keyproof.diagnosis.effect;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.GltfFile;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.io.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Guesses that an engine passes over a part of a file, or reads it as something else. */
final class FileGuesses {
    /** What a node can be, in words that follow "on". */
    private record Role(String words, BiPredicate<JsonNode, Integer> isOf) {}

    private static final List<Role> ROLES = List.of(
            new Role("a joint", FileGuesses::isJoint),
            new Role("a node that is not a joint", (json, node) -> !isJoint(json, node)),
            having("a skinned node", "/skin"),
            having("a node with a camera", "/camera"),
            having("a node with a light", "/extensions/KHR_lights_punctual"),
            having("a node with instances", ModelSpecimen.INSTANCING),
            having("a node with children", "/children"),
            having("a node with a mesh", "/mesh"),
            new Role(
                    "a node without a mesh",
                    (json, node) -> !json.path("nodes").path(node).has("mesh")),
            new Role(
                    "a node without a name",
                    (json, node) -> !json.path("nodes").path(node).has("name")),
            new Role("the first node of a file", (json, node) -> node == 0));

    private FileGuesses() {}

    static Stream<Guess> of(JsonNode json) {
        return Stream.of(ignoredChannels(json), otherInterpolations(), ignoredMembers(json))
                .flatMap(guesses -> guesses);
    }

    private static Role having(String words, String pointer) {
        return new Role(
                words,
                (json, node) -> !json.path("nodes").path(node).at(pointer).isMissingNode());
    }

    private static boolean isJoint(JsonNode json, int node) {
        return json.path("skins").findValues("joints").stream()
                .flatMap(Json::values)
                .anyMatch(joint -> joint.asInt() == node);
    }

    private interface ChannelTest {
        boolean holds(JsonNode json, JsonNode channels, int index);
    }

    /** Of two that fit as well, the narrower claim comes first. */
    private static Stream<Guess> ignoredChannels(JsonNode json) {
        Map<String, Predicate<JsonNode>> kinds = new LinkedHashMap<>();
        json.path("animations")
                .findValuesAsText("path")
                .forEach(path -> kinds.put(
                        "A " + path + " channel",
                        target -> target.path("path").asText().equals(path)));
        if (kinds.isEmpty()) {
            return Stream.empty();
        }
        List<Guess> guesses = new ArrayList<>();
        kinds.forEach((kind, fits) -> guesses.add(ignoring(
                kind + " has no effect",
                (file, channels, index) -> fits.test(channels.get(index).path("target")))));
        guesses.add(ignoring("The animation has no effect", (file, channels, index) -> true));
        guesses.add(ignoring("Each clip's first channel has no effect", (file, channels, index) -> index == 0));
        guesses.add(ignoring(
                "Each clip's last channel has no effect", (file, channels, index) -> index == channels.size() - 1));
        guesses.add(ignoring("Only a clip's first channel has any effect", (file, channels, index) -> index > 0));
        kinds.put("A channel", target -> true);
        ROLES.forEach(role -> kinds.forEach((kind, fits) ->
                guesses.add(ignoring(kind + " on " + role.words() + " has no effect", (file, channels, index) -> {
                    JsonNode target = channels.get(index).path("target");
                    return fits.test(target)
                            && nodeOf(target) >= 0
                            && role.isOf().test(file, nodeOf(target));
                }))));
        return guesses.stream();
    }

    private static int nodeOf(JsonNode target) {
        String[] pointer =
                target.at("/extensions/KHR_animation_pointer/pointer").asText().split("/", -1);
        return pointer.length > 2 && pointer[1].equals("nodes")
                ? Integer.parseInt(pointer[2])
                : target.path("node").asInt(-1);
    }

    /** A clip must have a channel, so each stays and loses its node. */
    private static Guess ignoring(String sentence, ChannelTest test) {
        return Guess.aboutFiles(
                sentence,
                json -> json.path("animations")
                        .findValues("channels")
                        .forEach(channels -> IntStream.range(0, channels.size())
                                .filter(index -> test.holds(json, channels, index))
                                .forEach(index -> ((ObjectNode) channels.get(index))
                                        .putObject("target")
                                        .put("path", "translation"))));
    }

    private static Stream<Guess> otherInterpolations() {
        return Stream.of(List.of("STEP", "LINEAR"), List.of("LINEAR", "STEP"))
                .map(modes -> Guess.aboutFiles(
                        modes.get(0) + " samplers are played as " + modes.get(1),
                        json -> json.path("animations").findValues("samplers").stream()
                                .flatMap(GltfFile::objects)
                                .filter(sampler -> sampler.path("interpolation")
                                        .asText("LINEAR")
                                        .equals(modes.get(0)))
                                .forEach(sampler -> sampler.put("interpolation", modes.get(1)))));
    }

    /** One for each member that the file has, wherever it stands in such a place. The deepest come first. */
    private static Stream<Guess> ignoredMembers(JsonNode json) {
        return membersOf(json, List.of())
                .distinct()
                .filter(path -> !path.contains("channels") && !path.equals(List.of("animations")))
                .sorted(Comparator.comparingInt(path -> -path.size()))
                .map(path -> Guess.aboutFiles(nameOf(path) + " is ignored", copy -> remove(copy, path)));
    }

    /** A path holds the names of members, and "*" for each element of an array. */
    private static Stream<List<String>> membersOf(JsonNode json, List<String> path) {
        if (json.isArray()) {
            return Json.values(json)
                    .filter(JsonNode::isObject)
                    .flatMap(element -> membersOf(element, below(path, "*")));
        }
        return json.properties().stream()
                .flatMap(member -> Stream.concat(
                        Stream.of(below(path, member.getKey())),
                        membersOf(member.getValue(), below(path, member.getKey()))));
    }

    private static List<String> below(List<String> path, String name) {
        return Stream.concat(path.stream(), Stream.of(name)).toList();
    }

    private static void remove(JsonNode json, List<String> path) {
        List<String> rest = path.subList(1, path.size());
        if (path.get(0).equals("*")) {
            json.forEach(element -> remove(element, rest));
        } else if (!rest.isEmpty()) {
            remove(json.path(path.get(0)), rest);
        } else if (json instanceof ObjectNode holder) {
            holder.remove(path.get(0));
        }
    }

    /** As the specification names it, such as skin.inverseBindMatrices. */
    private static String nameOf(List<String> path) {
        int element = path.lastIndexOf("*");
        String members = String.join(".", path.subList(element + 1, path.size()));
        return element < 1
                ? "The member " + members
                : path.get(element - 1).replaceFirst("(?<=sh)es$|s$", "") + "." + members;
    }
}
