package dev.keyproof.diagnosis.naming;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.curve.Interpolation;
import dev.keyproof.diagnosis.faults.Alteration;
import dev.keyproof.diagnosis.faults.Fault;
import dev.keyproof.diagnosis.faults.Faults;
import dev.keyproof.diagnosis.faults.Workbench;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.io.Json;
import dev.keyproof.oracle.golden.Requests;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Values;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.results.Cause;
import dev.keyproof.suite.run.Analyst;
import dev.keyproof.suite.run.Evidence;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Explains failures with the reference and the fault catalogue. The runner finds it through ServiceLoader. */
public final class ReferenceAnalyst implements Analyst {
    private static final int CURVE_POINTS = 96;
    private static final MathContext CURVE_DIGITS = new MathContext(6);

    private final GltfReader reader;

    public ReferenceAnalyst() {
        this(GltfChain.READER);
    }

    public ReferenceAnalyst(GltfReader reader) {
        this.reader = reader;
    }

    @Override
    public Map<String, List<Cause>> diagnose(EngineInfo engine, List<Evidence> evidence) {
        try (Workbench bench = new Workbench(reader)) {
            Map<String, List<Cause>> causes = new LinkedHashMap<>();
            Diagnoser.diagnose(new Predictions(bench), Faults.all(), engine.underWeight(), evidence)
                    .forEach((id, faults) ->
                            causes.put(id, faults.stream().map(Fault::cause).toList()));
            return causes;
        }
    }

    @Override
    public List<double[]> expectedCurve(Evidence evidence, Check check, WeightConvention convention) {
        ObjectNode request = Requests.observing(evidence.asked().request().deepCopy(), List.of(check.target()));
        if (!(check.expected() instanceof Value.Numbers) || !refine(request)) {
            return List.of();
        }
        List<Double> times = Requests.times(request);
        try (Workbench bench = new Workbench(reader)) {
            Observation answer = bench.engine(Alteration.NONE, convention).observe(evidence.input(), request);
            List<Map<String, Value>> samples = answer instanceof Observation.Samples all ? all.samples() : List.of();
            return IntStream.range(0, samples.size())
                    .boxed()
                    .flatMap(sample ->
                            check.select(samples.get(sample).get(check.target())) instanceof Value.Numbers value
                                    ? Stream.of(DoubleStream.concat(
                                                    DoubleStream.of(times.get(sample)), Arrays.stream(value.numbers()))
                                            .map(number -> Values.round(number, CURVE_DIGITS))
                                            .toArray())
                                    : Stream.<double[]>empty())
                    .toList();
        }
    }

    /** Makes a request sample densely over the same span, if it is of a kind that can. */
    private static boolean refine(ObjectNode request) {
        List<Double> asked = Requests.times(request);
        if (request.has("times")) {
            double first = Math.min(0, Collections.min(asked));
            double last = Math.max(Collections.max(asked), first + 1);
            request.set(
                    "times",
                    Json.numbers(DoubleStream.concat(
                                    IntStream.rangeClosed(0, CURVE_POINTS)
                                            .mapToDouble(point ->
                                                    Interpolation.lerp(first, last, (double) point / CURVE_POINTS)),
                                    asked.stream().mapToDouble(time -> time))
                            .sorted()
                            .distinct()
                            .toArray()));
            return true;
        }
        if (!request.path("kind").asText().equals("playback") || request.findValue("file") != null) {
            return false;
        }
        // One large step equals many small ones, so each update can be cut up and watched.
        List<JsonNode> steps = request.path("script").valueStream().toList();
        ArrayNode script = request.putArray("script");
        int pieces = Integer.highestOneBit(Math.max(1, CURVE_POINTS * 2 / steps.size()));
        for (JsonNode step : steps) {
            boolean update = step.path("op").asText().equals("update") && !step.has("invalid");
            for (int piece = 0; update && piece < pieces; piece++) {
                script.addObject()
                        .put("op", "update")
                        .put("value", step.path("value").asDouble() / pieces);
                script.addObject().put("op", "observe");
            }
            if (!update) {
                script.add(step);
            }
        }
        return true;
    }
}
