package dev.keyproof.diagnosis;

import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.diagnosis.naming.Namer;
import dev.keyproof.diagnosis.naming.Predictions;
import dev.keyproof.diagnosis.reduce.Lab;
import dev.keyproof.diagnosis.steadiness.FreshEngines;
import dev.keyproof.diagnosis.steadiness.WatchedEngine;
import dev.keyproof.diagnosis.wording.BugFindings;
import dev.keyproof.diagnosis.wording.Impacts;
import dev.keyproof.diagnosis.wording.ShakyFindings;
import dev.keyproof.faults.Alteration;
import dev.keyproof.faults.Fault;
import dev.keyproof.faults.Faults;
import dev.keyproof.faults.Workbench;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.report.picture.DenseRequests;
import dev.keyproof.report.picture.Illustrator;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.files.ScratchFolder;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Values;
import dev.keyproof.suite.results.Cause;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Impact;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.run.Analyst;
import dev.keyproof.suite.run.Evidence;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Explains misses with the reference: by the fault catalogue, and by experiments. */
public final class ReferenceAnalyst implements Analyst {
    /** Pictures may add this share to a user's time limit. */
    private static final double PICTURES_SHARE = 0.25;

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
            Predictions predictions = new Predictions(bench);
            Analysis found = experiments.areOff() || misses.isEmpty()
                    ? Analysis.NONE
                    : experiment(engine, evidence, misses, bench, predictions);
            Map<String, List<Cause>> causes = new LinkedHashMap<>();
            Namer.ofRun(
                            predictions,
                            suspects(found.findings(), misses),
                            engine.info().underWeight(),
                            evidence)
                    .forEach((id, faults) ->
                            causes.put(id, faults.stream().map(Fault::cause).toList()));

            return new Analysis(causes, found.findings(), found.warnings());
        }
    }

    /** The faults that the findings name; and the whole catalogue for a profile in which some wrong values were not traced. */
    private static List<Fault> suspects(List<Finding> findings, List<Evidence> misses) {
        Set<String> traced = findings.stream()
                .filter(finding -> finding.kind() != Finding.Kind.UNTRACED)
                .flatMap(finding -> finding.cases().stream())
                .collect(Collectors.toSet());
        Set<String> open = misses.stream()
                .filter(miss -> miss.observation() instanceof Observation.Samples
                        && !traced.contains(miss.asked().id()))
                .map(miss -> miss.asked().profile())
                .collect(Collectors.toSet());
        Set<String> named = findings.stream()
                .flatMap(finding -> finding.cause().stream())
                .map(Cause::fault)
                .collect(Collectors.toSet());
        return Faults.all().stream()
                .filter(fault -> open.contains(fault.profile())
                        || named.contains(fault.id())
                        || Faults.nlerp().contains(fault))
                .toList();
    }

    private Analysis experiment(
            Engine engine, List<Evidence> evidence, List<Evidence> misses, Workbench bench, Predictions predictions) {
        try (Painter painter = new Painter();
                Lab lab = new Lab(engine, painter, new ScratchFolder(experiments.scratch()))) {

            Diagnosis diagnosis = new Diagnosis(engine, evidence, misses, experiments);
            Diagnosis.Result result = diagnosis.run(lab);
            boolean cutShort = diagnosis.isOutOfTime();

            List<Finding> findings = new ArrayList<>(ShakyFindings.of(result.shaky(), evidence, experiments.rerun()));
            findings.addAll(BugFindings.of(result.bugs(), evidence, bench, predictions, engine.info()));

            List<String> warnings = new ArrayList<>(result.warnings());
            if (!result.left().isEmpty()) {
                findings.add(Finding.plain(
                        "Not traced, since the time limit was reached",
                        Finding.Kind.UNTRACED,
                        evidence.stream()
                                .filter(result.left()::contains)
                                .map(miss -> miss.asked().id())
                                .toList(),
                        weigh(result.left(), evidence),
                        List.of()));
            }
            if (cutShort) {
                warnings.add(Results.CUT_SHORT
                        + (result.left().isEmpty()
                                ? ", before its findings were all checked and joined"
                                : ", with " + result.left().size() + " of " + misses.size() + " misses left")
                        + ". Without --experiments or -Dkeyproof.experiments, all are traced.");
            }
            return new Analysis(Map.of(), findings, warnings);
        }
    }

    @Override
    public List<Finding> illustrate(Engine engine, List<Finding> findings, List<Evidence> evidence) {
        if (experiments.areOff()) {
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
                    .illustrate(findings, evidence, experiments.clock(PICTURES_SHARE));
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
