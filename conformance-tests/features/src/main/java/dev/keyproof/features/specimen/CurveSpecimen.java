package dev.keyproof.features.specimen;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.request.PlayerStep;
import dev.keyproof.suite.request.PlayersRequest;
import dev.keyproof.suite.request.Request;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Curve files, and a request about them. */
public final class CurveSpecimen implements Specimen {
    private final Map<String, ObjectNode> documents;
    private final Facts facts = new Facts();
    private Request request;

    private CurveSpecimen(Map<String, ObjectNode> documents, Request request) {
        this.documents = documents;
        this.request = request;
    }

    static CurveSpecimen of(Path input, Request request) {
        Map<String, ObjectNode> documents = new LinkedHashMap<>();
        for (String name : request instanceof PlayersRequest players
                ? players.animations()
                : List.of(String.valueOf(input.getFileName()))) {
            documents.put(
                    name, (ObjectNode) Json.read(input.resolveSibling(name)).node());
        }
        return new CurveSpecimen(documents, request);
    }

    /** Of a document that was made, and not opened. */
    public static CurveSpecimen of(ObjectNode document, Request request) {
        return new CurveSpecimen(Map.of("curve.json", document), request);
    }

    public Stream<ObjectNode> documents() {
        return documents.values().stream();
    }

    /** Every object, at any depth, in which this member has a value. */
    public Stream<ObjectNode> with(String member) {
        return documents()
                .flatMap(document -> document.findParents(member).stream())
                .filter(holder -> holder.hasNonNull(member))
                .map(ObjectNode.class::cast);
    }

    /** The array of keys of each curve. */
    public Stream<ArrayNode> curves() {
        return Stream.of("points", "keys")
                .flatMap(member -> with(member).map(holder -> holder.path(member)))
                .filter(JsonNode::isArray)
                .map(ArrayNode.class::cast);
    }

    @Override
    public Request request() {
        return request;
    }

    @Override
    public Facts facts() {
        return facts;
    }

    @Override
    public void setRequest(Request other) {
        request = other;
    }

    @Override
    public CurveSpecimen copy() {
        Map<String, ObjectNode> copies = new LinkedHashMap<>();
        documents.forEach((name, document) -> copies.put(name, document.deepCopy()));
        return new CurveSpecimen(copies, request);
    }

    @Override
    public int size() {
        return documents().mapToInt(Json::size).sum() + Json.size(request.toJson());
    }

    /** The reference refuses a document that is not valid, so only a script is looked at here. */
    @Override
    public boolean settle() {
        return !(request instanceof PlayersRequest players)
                || (!players.times().isEmpty()
                        && players.script().stream().anyMatch(PlayerStep.AddInstance.class::isInstance));
    }

    @Override
    public Map<String, byte[]> toFiles(String name) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        documents.forEach((given, document) -> files.put(
                request instanceof PlayersRequest ? given : name + ".json",
                JsonWriter.pretty(document).getBytes(UTF_8)));
        return files;
    }
}
