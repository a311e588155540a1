package dev.keyproof.models.survey;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.adapter.Capability;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.io.Json;
import dev.keyproof.oracle.golden.CurveOracle;
import dev.keyproof.oracle.golden.Needs;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.suite.cases.Agreement;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.request.CurveRequest;
import dev.keyproof.suite.request.Target;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every curve of a file, at each time at which any has a key, between those, and outside them. */
final class CurveSurvey implements Survey {
    private static final double OUTSIDE = 0.125;

    /** A transform has this many, which is the most of any usual value. */
    private static final int NUMBERS_IN_A_VALUE = 10;

    private final Path file;
    private final CurveRequest.Format format;
    private final Channel all;
    private final Collection<DoubleFunction<JsonNode>> samplers;
    private final int mostMoments;

    CurveSurvey(Path file, UserFile.CurveFile curves, int mostMoments) {
        this.file = file;
        this.format = curves.format();
        this.samplers = curves.samplers().values();
        this.mostMoments = mostMoments;
        double[] keys = Arrays.stream(curves.keyTimes()).sorted().distinct().toArray();
        this.all = new Channel(
                KeyTimes.of(keys.length == 0 ? new double[1] : keys),
                curves.samplers().keySet().stream()
                        .<Target>map(Target.Curve::new)
                        .toList());
    }

    @Override
    public String profile() {
        return format.toString();
    }

    @Override
    public List<Part> parts() {
        Set<Capability> needs = Needs.ofCurves(format, Json.read(file).node());
        Names names = new Names();
        return Batch.covering(
                        List.of(all),
                        Set.of(all.keys().get(0) - OUTSIDE, all.keys().last() + OUTSIDE),
                        true)
                .stream()
                .flatMap(whole -> {
                    List<Double> times = Probe.spread(whole.times(), mostMoments);
                    List<Double> risky = times.size() < whole.times().size() ? riskyTimes() : List.of();
                    return Stream.concat(
                            pieces(whole, times)
                                    .map(request -> new Part(
                                            "the curves",
                                            names.next("curves", ""),
                                            "The curves, at " + request.times().size() + " of the "
                                                    + whole.times().size()
                                                    + " times on, between and outside their keys.",
                                            Agreement.REQUIRED,
                                            needs,
                                            request)),
                            pieces(whole, risky)
                                    .map(request -> new Part(
                                            "the curves",
                                            names.next("risky", ""),
                                            "The curves, at the moments that are most likely to go wrong.",
                                            Agreement.REQUIRED,
                                            needs,
                                            request)));
                })
                .toList();
    }

    private Stream<CurveRequest> pieces(Batch whole, List<Double> times) {
        return new Batch(whole.targets(), times)
                .bounded(target -> NUMBERS_IN_A_VALUE).stream()
                        .map(batch -> new CurveRequest(format, batch.times(), batch.targets()));
    }

    /** Inside the segments at the two ends, the shortest one, and the one in which the written numbers change most, as at a flipped rotation. */
    private List<Double> riskyTimes() {
        KeyTimes keys = all.keys();
        List<Integer> segments = IntStream.range(0, keys.count() - 1).boxed().toList();
        return segments.isEmpty()
                ? List.of()
                : IntStream.of(
                                0,
                                segments.size() - 1,
                                Collections.min(segments, Comparator.comparingDouble(keys::interval)),
                                Collections.max(segments, Comparator.comparingDouble(this::change)))
                        .sorted()
                        .distinct()
                        .mapToObj(segment -> Channel.inside(keys, segment))
                        .flatMapToDouble(OptionalDouble::stream)
                        .boxed()
                        .toList();
    }

    private double change(int segment) {
        return samplers.stream()
                .mapToDouble(sampler -> difference(
                        sampler.apply(all.keys().get(segment)),
                        sampler.apply(all.keys().get(segment + 1))))
                .max()
                .orElse(0);
    }

    private static double difference(JsonNode from, JsonNode to) {
        if (from.isArray()) {
            return IntStream.range(0, from.size())
                    .mapToDouble(index -> difference(from.path(index), to.path(index)))
                    .sum();
        }
        return from.isObject()
                ? from.properties().stream()
                        .mapToDouble(member -> difference(member.getValue(), to.path(member.getKey())))
                        .sum()
                : Math.abs(from.asDouble() - to.asDouble());
    }

    @Override
    public Golden golden(Part part) {
        return new CurveOracle(file, part.request(), false).golden();
    }

    @Override
    public Coverage coverage() {
        return new Coverage(List.of(new Coverage.Animation(-1, "the curves", List.of(all))), Optional.empty());
    }

    @Override
    public List<String> leftOut() {
        return List.of();
    }

    @Override
    public List<String> notTested() {
        return format == CurveRequest.Format.STORED ? List.of("players", "baking") : List.of();
    }
}
