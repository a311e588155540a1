package dev.keyproof.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.oracle.reference.ReferenceCurves;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.engine.AdapterEngine;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.run.SuiteRun;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Builds altered engines. They share one OpenGL context, and each file is parsed only once. */
public final class Workbench implements AutoCloseable {
    private final Painter painter = new Painter();
    private final GltfReader reader;
    private final Map<Path, GltfDocument> documents = new HashMap<>();
    private final Map<Path, Model> models = new HashMap<>();

    public Workbench() {
        this(GltfChain.READER);
    }

    public Workbench(GltfReader reader) {
        this.reader = reader;
    }

    /** The unaltered reference. */
    public ReferenceModels reference() {
        return ReferenceModels.drawnBy(painter).with(GltfChain.REFERENCE.withDecode(file -> decode(file, List.of())));
    }

    public Engine engine(Alteration alteration, WeightConvention convention) {
        Function<Path, Model> decode = file -> alteration.model().apply(decode(file, alteration.json()));
        Engine forModels = new AdapterEngine(alteration
                .modelStages()
                .apply(reference().with(convention).with(GltfChain.REFERENCE.withDecode(decode))));
        Engine forCurves = new AdapterEngine(alteration
                .curveStages()
                .apply(ReferenceCurves.REFERENCE.withDocuments(file -> edited(Json.read(file), alteration.json()))));
        EngineInfo info = new EngineInfo(
                "altered reference",
                SuiteRun.suiteVersion(),
                EnumSet.allOf(Capability.class),
                convention,
                Allowances.NONE,
                Map.of());
        return Engine.of(info, (input, request) -> {
            Request asked = alteration.request().apply(request, () -> decode(input, List.of()));
            Observation observation = (asked instanceof ModelRequest ? forModels : forCurves).observe(input, asked);
            if (asked instanceof ModelRequest && observation instanceof Observation.Samples answer) {
                asked.targets().forEach(target -> alter(answer.samples(), target, alteration));
            }
            return observation;
        });
    }

    private static void alter(List<Map<Target, Value>> samples, Target target, Alteration alteration) {
        List<Value> changed = alteration
                .answer()
                .apply(
                        target,
                        samples.stream()
                                .map(sample -> Objects.requireNonNull(sample.get(target)))
                                .toList());
        IntStream.range(0, samples.size()).forEach(sample -> samples.get(sample).put(target, changed.get(sample)));
    }

    /** The JSON of a model's file, which the caller must not change. */
    public JsonNode json(Path model) {
        return documents.computeIfAbsent(model, GltfDocument::read).json().node();
    }

    private Model decode(Path file, List<Consumer<ObjectNode>> edits) {
        GltfDocument document = documents.computeIfAbsent(file, GltfDocument::read);
        JsonPlace json = edited(document.json(), edits);
        return json.node().equals(document.json().node())
                ? models.computeIfAbsent(file, unused -> reader.decode(document))
                : reader.decode(new GltfDocument(file, json, document.binaryChunk()));
    }

    private static JsonPlace edited(JsonPlace json, List<Consumer<ObjectNode>> edits) {
        if (edits.isEmpty() || !(json.node() instanceof ObjectNode original)) {
            return json;
        }
        ObjectNode copy = original.deepCopy();
        edits.forEach(edit -> edit.accept(copy));
        return JsonPlace.root(json.file(), copy);
    }

    @Override
    public void close() {
        painter.close();
    }
}
