package dev.keyproof.diagnosis.finding;

import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.curve.Interpolation;
import dev.keyproof.diagnosis.faults.Alteration;
import dev.keyproof.diagnosis.faults.Faults;
import dev.keyproof.diagnosis.faults.Workbench;
import dev.keyproof.diagnosis.naming.Predictions;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.CurveRequest;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Values;
import dev.keyproof.suite.results.Impact;
import dev.keyproof.suite.run.Analyst;
import dev.keyproof.suite.run.Evidence;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Explains misses with the reference: by the fault catalogue, and by experiments. */
public final class ReferenceAnalyst implements Analyst {
    private static final int CURVE_POINTS = 96;
    private static final MathContext CURVE_DIGITS = new MathContext(6);

    private final Supplier<GltfReader> reader;
    private final Experiments experiments;

    public ReferenceAnalyst(Experiments experiments) {
        this.reader = () -> GltfChain.READER;
        this.experiments = experiments;
    }

    public ReferenceAnalyst(GltfReader reader, Experiments experiments) {
        this.reader = () -> reader;
        this.experiments = experiments;
    }

    @Override
    public Analysis explain(Engine engine, List<Evidence> evidence, List<Evidence> misses) {
        try (Workbench bench = new Workbench(reader.get())) {
            Namer namer = new Namer(
                    new Predictions(bench), Faults.all(), engine.info().underWeight(), evidence);
            return experiments.time().isZero() || misses.isEmpty()
                    ? new Analysis(namer.causes(), List.of(), List.of())
                    : Investigation.of(engine, evidence, misses, namer, experiments);
        }
    }

    @Override
    public Impact weigh(List<Evidence> misses, List<Evidence> evidence) {
        return Impacts.of(misses, misses, evidence);
    }

    @Override
    public List<double[]> expectedCurve(Evidence evidence, Check check, WeightConvention convention) {
        Optional<Request> dense = refined(evidence.asked().request().observing(List.of(check.target())));
        if (!(check.expected() instanceof Value.Numbers) || dense.isEmpty()) {
            return List.of();
        }
        Request request = dense.get();
        List<Double> times = request.times();
        try (Workbench bench = new Workbench(reader.get())) {
            Observation answer = bench.engine(Alteration.NONE, convention).observe(evidence.input(), request);
            List<Map<Target, Value>> samples = answer instanceof Observation.Samples all ? all.samples() : List.of();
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

    /** The request with dense samples over the same span, if it is of a kind that can have them. */
    private static Optional<Request> refined(Request request) {
        if (request instanceof PoseRequest pose) {
            return Optional.of(pose.at(dense(pose.times())));
        }
        if (request instanceof CurveRequest curves) {
            return Optional.of(curves.at(dense(curves.times())));
        }
        return request instanceof PlaybackRequest playback
                        && playback.attachment().isEmpty()
                ? Optional.of(playback.running(cutUp(playback.script())))
                : Optional.empty();
    }

    private static List<Double> dense(List<Double> asked) {
        double first = Math.min(0, Collections.min(asked));
        double last = Math.max(Collections.max(asked), first + 1);
        return Stream.concat(
                        IntStream.rangeClosed(0, CURVE_POINTS)
                                .mapToObj(point -> Interpolation.lerp(first, last, (double) point / CURVE_POINTS)),
                        asked.stream())
                .sorted()
                .distinct()
                .toList();
    }

    /** One large step equals many small ones, so each update can be cut up and watched. */
    private static List<Step> cutUp(List<Step> script) {
        int pieces = Integer.highestOneBit(Math.max(1, CURVE_POINTS * 2 / script.size()));
        return script.stream()
                .flatMap(step -> step instanceof Step.Update update
                        ? Collections.nCopies(
                                        pieces,
                                        List.<Step>of(new Step.Update(update.seconds() / pieces), new Step.Observe()))
                                .stream()
                                .flatMap(List::stream)
                        : Stream.of(step))
                .toList();
    }
}
