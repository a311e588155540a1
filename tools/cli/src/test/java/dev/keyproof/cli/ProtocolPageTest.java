package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.adapter.Allowance;
import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.LoopMode;
import dev.keyproof.adapter.View;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.io.Json;
import dev.keyproof.suite.request.CurveRequest;
import dev.keyproof.suite.request.PlayerStep;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The words of docs/protocol.md against the schema's and the suite's own. */
class ProtocolPageTest {
    private static final JsonNode SCHEMA =
            Json.read(Cli.HOME.resolve("fixtures/schemas/protocol.schema.json")).node();

    /** Words in code type that are no part of a message. */
    private static final Set<String> OTHER_WORDS = Set.of(
            "pass", "fail", "not-run", "null", "read", "sample", "animatableId", "offset", "convention", "scene");

    private static String page() throws IOException {
        return Files.readString(Cli.HOME.resolve("docs/protocol.md"));
    }

    private static Set<String> wordsOfThePage() throws IOException {
        return Pattern.compile("`([^`]+)`")
                .matcher(page().replaceAll("(?s)```.*?```", ""))
                .results()
                .map(code -> code.group(1))
                .filter(code -> code.matches("[a-z][\\w-]*"))
                .collect(Collectors.toSet());
    }

    private static Stream<String> wordsOfTheSchema() {
        return Stream.concat(
                SCHEMA.findValues("enum").stream()
                        .flatMap(JsonNode::valueStream)
                        .map(JsonNode::asText),
                names(SCHEMA));
    }

    private static Stream<String> names(JsonNode schema) {
        return Stream.concat(
                schema.path("properties").propertyStream().map(Map.Entry::getKey),
                schema.valueStream().flatMap(ProtocolPageTest::names));
    }

    @Test
    void everyWordOfThePageIsOnTheWire() throws IOException {
        Stream<String> known = Stream.<Object[]>of(
                        Capability.values(),
                        Target.Part.values(),
                        Target.Attribute.values(),
                        Target.State.values(),
                        new Object[] {Target.IMAGE})
                .flatMap(Arrays::stream)
                .map(String::valueOf);
        assertThat(wordsOfThePage())
                .isSubsetOf(Stream.of(wordsOfTheSchema(), known, OTHER_WORDS.stream())
                        .flatMap(words -> words)
                        .toList());
    }

    @Test
    void everyWordOfTheSchemaIsOnThePage() throws IOException {
        String page = page();
        assertThat(wordsOfTheSchema())
                .isNotEmpty()
                .allSatisfy(word -> assertThat(page).containsAnyOf("`" + word + "`", "\"" + word + "\""));
    }

    @Test
    void theSchemaHasTheWordsThatTheSuiteSends() {
        assertThat(wordsOfTheSchema())
                .containsAll(Stream.<Object[]>of(
                                LoopMode.values(),
                                Step.Verb.values(),
                                Step.Control.values(),
                                PlayerStep.Verb.values(),
                                CurveRequest.Format.values(),
                                View.Coloring.values(),
                                WeightConvention.values(),
                                Allowance.values())
                        .flatMap(Arrays::stream)
                        .map(String::valueOf)
                        .toList());
    }

    @Test
    void everyExampleMessageKeepsToTheSchema() throws IOException {
        assertThat(page().lines().filter(line -> line.startsWith("{")))
                .isNotEmpty()
                .allSatisfy(
                        line -> assertThat(Schemas.violations("protocol", line)).isEmpty());
    }
}
