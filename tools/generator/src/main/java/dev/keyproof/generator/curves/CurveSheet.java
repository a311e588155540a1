package dev.keyproof.generator.curves;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.adapter.Capability;
import dev.keyproof.generator.catalog.Catalog;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.oracle.golden.CurveOracle;
import dev.keyproof.oracle.golden.Needs;
import dev.keyproof.oracle.reference.ReferenceCurves;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.engine.AdapterEngine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.CurveRequest;
import dev.keyproof.suite.request.Request;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Declares cases on curve files in few words. Documents are written as JSON with single quotes. */
final class CurveSheet {
    final Catalog catalog;
    private final String source;

    private boolean unitRotations;

    CurveSheet(Catalog catalog, String source) {
        this.catalog = catalog;
        this.source = source;
    }

    static JsonNode json(String singleQuoted) {
        return Json.parse(singleQuoted.replace('\'', '"'), singleQuoted).node();
    }

    void rule(String name, Level level, String statement, String hint) {
        unitRotations = false;
        catalog.rule(name, level, statement, source, hint);
    }

    /** Until the next rule, rotations must have unit length as well. */
    void requireUnitRotations() {
        unitRotations = true;
    }

    Input fixture(String name, JsonNode document) {
        return catalog.fixture(name + ".json", JsonWriter.pretty(document).getBytes(UTF_8));
    }

    /** A case that samples every target of a document. */
    void add(String name, String description, JsonNode document, double... times) {
        add(name, description, fixture(name, document), times);
    }

    void add(String name, String description, Input input, double... times) {
        JsonNode document = Json.read(catalog.workshop().locate(input)).node();
        add(name, description, input, sampling(times, targets(document)), Needs.ofCurves(format(), document));
    }

    void add(String name, String description, Input input, Request request, Set<Capability> needs) {
        catalog.add(
                name,
                description,
                input,
                request,
                needs,
                new CurveOracle(catalog.workshop().locate(input), request, unitRotations)::golden);
    }

    /** A case whose document must be refused. */
    void refuse(String name, String description, JsonNode document) {
        refuse(name, description, JsonWriter.pretty(document), Needs.ofCurves(format(), document));
    }

    void refuse(String name, String description, String text, Set<Capability> needs) {
        Input input = catalog.fixture("refuse/" + name + ".json", text.getBytes(UTF_8));
        Request request = sampling(new double[0], List.of());
        catalog.add("refuse/" + name, description, input, request, needs, () -> {
            if (!(new AdapterEngine(ReferenceCurves.REFERENCE)
                            .observe(catalog.workshop().locate(input), request)
                    instanceof Observation.Refused)) {
                throw new IllegalStateException("the reference does not refuse " + input.main());
            }
            return Golden.REFUSAL;
        });
    }

    private CurveRequest.Format format() {
        return CurveRequest.Format.valueOf(catalog.profile().toUpperCase(Locale.ROOT));
    }

    private CurveRequest sampling(double[] times, List<String> targets) {
        return CurveRequest.of(format(), times, targets);
    }

    static List<String> targets(JsonNode document) {
        if (document.has("tracks")) {
            return document.path("tracks").findValuesAsText("animatableId");
        }
        return document.has("tokens")
                ? document.path("tokens")
                        .propertyStream()
                        .map(Map.Entry::getKey)
                        .toList()
                : List.of("value");
    }
}
