package dev.keyproof.oracle.golden;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.adapter.Value;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.oracle.reference.ReferenceCurves;
import dev.keyproof.oracle.reference.Variants;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.request.BakeRequest;
import dev.keyproof.suite.request.CurveRequest;
import dev.keyproof.suite.request.PlayersRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the golden for a request about StoredAnimation, spline or tangent files. */
public final class CurveOracle {
    /** Members that hold values or changes of value, and so say how large the arithmetic gets. */
    private static final List<String> VALUE_MEMBERS = List.of("value", "constant", "amplitude");

    /** Players and baking sample only gentle easings, which double a slip in progress at most, over a range of 2 · size. */
    private static final double SOLVER_GAIN = 4;

    private final Path input;
    private final Request request;
    private final CurveRequest.Format format;
    private final List<JsonPlace> documents;
    private final boolean unitRotations;
    private final ReferenceCurves reference;

    /** With {@code unitRotations}, a rotation's length is checked as well as its angle. */
    public CurveOracle(Path input, Request request, boolean unitRotations) {
        this.input = input;
        this.reference = ReferenceCurves.REFERENCE;
        this.request = request;
        this.format = request instanceof CurveRequest curves ? curves.format() : CurveRequest.Format.STORED;
        this.unitRotations = unitRotations;
        this.documents = request instanceof PlayersRequest players
                ? players.animations().stream()
                        .map(name -> Json.read(input.resolveSibling(name)))
                        .toList()
                : List.of(Json.read(input));
    }

    /** For a document that is in no file. */
    public CurveOracle(JsonPlace document, CurveRequest request) {
        this.input = Path.of(document.file());
        this.reference = ReferenceCurves.REFERENCE.withDocuments(unused -> document);
        this.request = request;
        this.format = request.format();
        this.unitRotations = false;
        this.documents = List.of(document);
    }

    public Golden golden() {
        List<Map<Target, Value>> exact = Requests.samples(reference, input, request);
        List<List<Map<Target, Value>>> shifted = request instanceof CurveRequest curves
                ? DoubleStream.of(-1, -1.0 / 8, 1, 1.0 / 8)
                        .mapToObj(fraction -> withShiftedTimes(curves, fraction))
                        .toList()
                : List.of();
        List<Check> checks = new ArrayList<>();
        for (Target target : request.targets()) {
            String name = target instanceof Target.OfPlayer of ? of.name() : target.toString();
            double size = Math.max(
                    authoredSize(name),
                    exact.stream()
                            .mapToDouble(sample -> sample.get(target) instanceof Value.Numbers all
                                    ? Distance.length(all.numbers())
                                    : 0)
                            .max()
                            .orElse(0));
            for (int sample = 0; sample < exact.size(); sample++) {
                for (Check part : parts(sample, target, exact.get(sample).get(target), rotationStart(name))) {
                    checks.add(Float32.tidy(
                            part,
                            part.metric() == Metric.EXACT
                                    ? 0
                                    : arithmetic(part.metric(), size) + clockAllowance(part, shifted)));
                }
            }
        }
        return new Golden(
                false,
                request instanceof BakeRequest bake ? frameTimes(bake, exact.size()) : request.times(),
                Map.of(),
                checks);
    }

    private static List<Double> frameTimes(BakeRequest bake, int frames) {
        return IntStream.range(0, frames)
                .mapToObj(frame -> bake.start() + frame / bake.rate())
                .toList();
    }

    /** A value's checks: its rotation, if it has one, is measured by angle apart from the rest. */
    private List<Check> parts(int sample, Target target, @Nullable Value value, int rotationStart) {
        if (!(value instanceof Value.Numbers all)) {
            return List.of(new Check(sample, target, Check.WHOLE, Metric.EXACT, value, 0, null));
        }
        double[] numbers = all.numbers();
        if (rotationStart == 3 && numbers.length == 10) {
            return List.of(
                    new Check(sample, target, 0, Metric.DISTANCE, Value.of(Arrays.copyOfRange(numbers, 0, 3)), 0, null),
                    new Check(sample, target, 3, Metric.ROTATION, Value.of(Arrays.copyOfRange(numbers, 3, 7)), 0, null),
                    new Check(
                            sample, target, 7, Metric.DISTANCE, Value.of(Arrays.copyOfRange(numbers, 7, 10)), 0, null));
        }
        List<Metric> metrics = rotationStart != 0
                ? List.of(Metric.DISTANCE)
                : unitRotations ? List.of(Metric.ROTATION, Metric.LENGTH) : List.of(Metric.ROTATION);
        return metrics.stream()
                .map(metric -> new Check(sample, target, Check.WHOLE, metric, value, 0, null))
                .toList();
    }

    private int rotationStart(String target) {
        if (format != CurveRequest.Format.STORED) {
            return documents.get(0).get("rotation").flagOr(false) ? 0 : -1;
        }
        JsonNode first = subjects(target)
                .flatMap(track -> track.findValues("value").stream())
                .findFirst()
                .orElse(Json.object());
        return first.has("rotation") ? 3 : first.has("w") ? 0 : -1;
    }

    /** The parts of the documents that are about one target. */
    private Stream<JsonNode> subjects(String target) {
        return documents.stream().map(JsonPlace::node).flatMap(document -> switch (format) {
            case SPLINE -> Stream.of(document);
            case TANGENT -> Stream.of(document.path("tokens").path(target));
            case STORED ->
                Json.values(document.path("tracks"))
                        .filter(track -> track.path("animatableId").asText().equals(target));
        });
    }

    private double authoredSize(String target) {
        return subjects(target)
                .flatMap(subject -> VALUE_MEMBERS.stream().flatMap(member -> subject.findValues(member).stream()))
                .mapToDouble(CurveOracle::largestNumber)
                .max()
                .orElse(0);
    }

    private static double largestNumber(JsonNode value) {
        return value.isNumber()
                ? Math.abs(value.asDouble())
                : Json.values(value)
                        .mapToDouble(CurveOracle::largestNumber)
                        .max()
                        .orElse(0);
    }

    /** Solving for time or building tangents is one stage, and interpolating another. */
    private double arithmetic(Metric metric, double size) {
        double relative =
                2 * Float32.STAGE + (request instanceof CurveRequest ? 0 : SOLVER_GAIN * Variants.SOLVER_SLACK);
        return switch (metric) {
            case ROTATION -> Math.toDegrees(2 * relative);
            case LENGTH -> relative;
            default -> relative * Math.max(1, size);
        };
    }

    /** The answers at times that are off by this fraction of what a float32 clock, and an easing solver, may be. */
    private List<Map<Target, Value>> withShiftedTimes(CurveRequest curves, double fraction) {
        double span = format == CurveRequest.Format.STORED
                ? documents.get(0).get("duration").number() / 1000
                : 1;
        double solver = format == CurveRequest.Format.STORED ? Variants.SOLVER_SLACK * span : 0;
        List<Double> times = curves.times().stream()
                .map(time -> time + fraction * (Float32.CLOCK * Math.max(span, Math.abs(time)) + solver))
                .toList();
        return Requests.samples(reference, input, curves.at(times));
    }

    /** A change that does not shrink with the shift is a jump, and a jump must happen on time. */
    private static double clockAllowance(Check check, List<List<Map<Target, Value>>> shifted) {
        double allowance = 0;
        for (int side = 0; side < shifted.size(); side += 2) {
            double far = Measurement.of(check, shifted.get(side)).error();
            double near = Measurement.of(check, shifted.get(side + 1)).error();
            allowance = near < 0.75 * far ? Math.max(allowance, far) : allowance;
        }
        return allowance;
    }
}
