package dev.keyproof.diagnosis.naming;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.faults.Fault;
import dev.keyproof.faults.Faults;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.request.PlaybackRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which bundled cases catch each catalogued fault. It spares the diagnosis from trying a fault on cases that it cannot
 * touch, which is most of them. A fault or a case that the table does not know is simply tried.
 */
public final class Footprints {
    /** The table in a checkout, which {@code keyproof faults --write} makes. */
    public static final String PATH =
            "conformance-tests/diagnosis/src/main/resources/dev/keyproof/diagnosis/naming/footprints.json";

    private static final int FORMAT_VERSION = 1;

    private final Set<String> cases;
    private final Map<String, Set<String>> byFault;

    private Footprints(Set<String> cases, Map<String, Set<String>> byFault) {
        this.cases = cases;
        this.byFault = byFault;
    }

    /** Is read when first needed, since a run without misses never asks. */
    private static final class Bundled {
        static final Footprints TABLE = read();
    }

    public static Footprints bundled() {
        return Bundled.TABLE;
    }

    private static Footprints read() {
        try (InputStream in = Objects.requireNonNull(Footprints.class.getResourceAsStream("footprints.json"))) {
            JsonNode json = Json.parse(in.readAllBytes(), PATH)
                    .requireVersion(FORMAT_VERSION)
                    .node();
            Map<String, Set<String>> byFault = new HashMap<>();
            json.path("faults").properties().forEach(fault -> byFault.put(fault.getKey(), idsIn(fault.getValue())));
            return new Footprints(idsIn(json.path("cases")), byFault);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Images are left out, so that the table is the same without OpenGL. So is nlerp, which passes most cases and still
     * changes what another fault comes to in them.
     */
    public static String textOf(Corpus corpus, List<CatalogueScores.Score> outcomes) {
        ObjectNode json = Json.object().put("version", FORMAT_VERSION);
        json.set(
                "cases",
                byTopic(corpus.cases().stream()
                        .filter(each -> !each.input().isAsset())
                        .map(Case::id)));
        ObjectNode faults = json.putObject("faults");
        outcomes.stream()
                .filter(outcome -> !outcome.fault().profile().equals("render")
                        && !Faults.nlerp().contains(outcome.fault()))
                .forEach(outcome -> faults.set(outcome.fault().id(), byTopic(outcome.caughtBy().stream())));
        return JsonWriter.pretty(json);
    }

    private static ObjectNode byTopic(Stream<String> ids) {
        ObjectNode topics = Json.object();
        ids.forEach(id -> {
            String topic = id.substring(0, id.lastIndexOf('/'));
            topics.put(topic, (topics.path(topic).asText() + " " + id.substring(topic.length() + 1)).strip());
        });
        return topics;
    }

    private static Set<String> idsIn(JsonNode topics) {
        Set<String> ids = new HashSet<>();
        topics.properties()
                .forEach(topic -> Arrays.stream(topic.getValue().asText().split(" "))
                        .forEach(name -> ids.add(topic.getKey() + "/" + name)));
        return ids;
    }

    /** The cases that catch a fault, if the table has it. */
    public Optional<Set<String>> of(Fault fault) {
        return Optional.ofNullable(byFault.get(fault.id()));
    }

    /** Whether an engine with this fault alone is known to pass the case. The mixer's part holds for one convention. */
    boolean rulesOut(Fault fault, WeightConvention convention, Case asked) {
        Set<String> footprint = byFault.get(fault.id());
        return footprint != null
                && !footprint.contains(asked.id())
                && cases.contains(asked.id())
                && fault.profile().equals(asked.profile())
                && (convention == WeightConvention.NORMALIZE || !(asked.request() instanceof PlaybackRequest));
    }
}
