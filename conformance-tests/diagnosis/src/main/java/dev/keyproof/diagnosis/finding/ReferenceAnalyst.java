package dev.keyproof.diagnosis.finding;

import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.diagnosis.experiment.Budget;
import dev.keyproof.diagnosis.naming.Predictions;
import dev.keyproof.faults.Alteration;
import dev.keyproof.faults.Faults;
import dev.keyproof.faults.Workbench;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.report.picture.DenseRequests;
import dev.keyproof.report.picture.Illustrator;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Futures;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Values;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Impact;
import dev.keyproof.suite.run.Analyst;
import dev.keyproof.suite.run.Evidence;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Explains misses with the reference: by the fault catalogue, and by experiments. */
public final class ReferenceAnalyst implements Analyst {
    /** Pictures may add a quarter to the time for experiments. */
    private static final int PICTURES_SHARE = 4;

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
            WeightConvention convention = engine.info().underWeight();
            // The catalogue is tried on another core meanwhile.
            CompletableFuture<Namer> namer = CompletableFuture.supplyAsync(
                    () -> new Namer(new Predictions(bench), Faults.all(), convention, evidence));
            try {
                return experiments.time().isZero() || misses.isEmpty()
                        ? new Analysis(Futures.await(namer).causes(), List.of(), List.of())
                        : new Inquiry(engine, evidence, misses, () -> Futures.await(namer), experiments).hold();
            } finally {
                Futures.await(namer);
            }
        }
    }

    @Override
    public List<Finding> illustrate(Engine engine, List<Finding> findings, List<Evidence> evidence) {
        if (experiments.time().isZero()) {
            return findings;
        }
        boolean stateful = findings.stream().anyMatch(finding -> finding.kind() == Finding.Kind.STATE);
        try (Workbench bench = new Workbench(reader.get());
                Engine asked = stateful ? FreshEngines.forEachRequest(engine) : new WatchedEngine(engine, evidence)) {
            return new Illustrator(
                            asked,
                            bench.reference(),
                            experiments.scratch(),
                            (found, check) ->
                                    expectedCurve(found, check, engine.info().underWeight()))
                    .illustrate(
                            findings, evidence, new Budget(experiments.time().dividedBy(PICTURES_SHARE))::isSpent);
        }
    }

    @Override
    public Impact weigh(List<Evidence> misses, List<Evidence> evidence) {
        return Impacts.of(misses, misses, evidence);
    }

    @Override
    public List<double[]> expectedCurve(Evidence evidence, Check check, WeightConvention convention) {
        Optional<Request> dense =
                DenseRequests.of(evidence.asked().request().observing(List.of(check.target())), CURVE_POINTS, 1);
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
}
