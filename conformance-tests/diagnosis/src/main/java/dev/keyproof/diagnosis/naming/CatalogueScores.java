package dev.keyproof.diagnosis.naming;

import dev.keyproof.adapter.Allowances;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.faults.Fault;
import dev.keyproof.faults.Faults;
import dev.keyproof.faults.SoundEngines;
import dev.keyproof.faults.Workbench;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.run.CaseSource;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Leeway;
import dev.keyproof.suite.run.Runner;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs faulty and sound engines over the cases that need no download, and scores the suite and the diagnosis. */
public final class CatalogueScores implements AutoCloseable {
    /**
     * How the suite did against one fault.
     *
     * @param tried false if its profile cannot run on this machine
     * @param margin the largest error, in tolerances, in a case of the level that must catch it
     * @param named what the diagnosis says of the fault with float32 rounding and nlerp on top, nlerp itself aside
     */
    public record Score(Fault fault, boolean tried, List<String> caughtBy, double margin, Set<String> named) {
        public boolean isCaught() {
            return margin > 1;
        }

        public boolean isNamedRightly() {
            return named.equals(Set.of(fault.id()));
        }

        public boolean isNamedWrongly() {
            return !Set.of(fault.id()).containsAll(named);
        }
    }

    /** How a sound engine did on the required cases: the ones that it failed, and the most of a tolerance that it used. */
    public record Margin(String engine, List<String> failed, double usage, String tightestCase) {}

    private final Corpus corpus;
    private final Inputs inputs;
    private final Workbench bench = new Workbench();
    private final Predictions predictions = new Predictions(bench);
    private final Leeway widening = new ReferenceLeeway();
    private final Map<List<Object>, Expectation> expectations = new HashMap<>();

    /** Hundreds of engines are held to the same. */
    private final Leeway leeway = (question, info) -> expectations.computeIfAbsent(
            List.of(question.asked().id(), info.allowances(), info.underWeight()),
            unused -> widening.expect(question, info));

    public CatalogueScores(Corpus corpus, Assets assets) {
        this.corpus = corpus;
        this.inputs = new Inputs(corpus, assets);
    }

    public Score run(Fault fault) {
        return run(fault, Allowances.NONE, name(List.of(fault), Faults.all()));
    }

    /** Whether the fault is still caught in an engine that declares these allowances. Nothing is named. */
    public Score run(Fault fault, Allowances allowances) {
        return run(fault, allowances, Set.of());
    }

    private Score run(Fault fault, Allowances allowances, Set<String> named) {
        List<Evidence> exact = gather(
                bench.engine(fault.alteration(), WeightConvention.NORMALIZE).allowing(allowances),
                casesOf(List.of(fault)));
        // An exception is a bug in the faulty engine, and proves nothing about the suite.
        List<Evidence> caught = exact.stream()
                .filter(found -> !found.comparison().passes() && !(found.observation() instanceof Observation.Broken))
                .toList();
        double margin = caught.stream()
                .filter(found ->
                        fault.level() == Level.RECOMMENDED || found.asked().level() == Level.REQUIRED)
                .mapToDouble(found -> found.comparison().usage())
                .max()
                .orElse(0);
        return new Score(
                fault,
                !exact.isEmpty(),
                caught.stream().map(found -> found.asked().id()).toList(),
                margin,
                named);
    }

    /** The ids that a diagnosis from {@code catalogue} gives an engine with these faults, float32 rounding and nlerp. */
    public Set<String> name(List<Fault> faults, List<Fault> catalogue) {
        Engine noisy = SoundEngines.roundingToFloats(bench.engine(
                Faults.combine(
                        Stream.concat(Faults.nlerp().stream(), faults.stream()).toList()),
                WeightConvention.NORMALIZE));
        return Namer.ofRun(predictions, catalogue, WeightConvention.NORMALIZE, gather(noisy, casesOf(faults)))
                .values()
                .stream()
                .flatMap(List::stream)
                .filter(named -> faults.contains(named) || !Faults.nlerp().contains(named))
                .map(Fault::id)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The margin of each sound engine. Public assets count here too, where this machine has them. */
    public List<Margin> soundEngines() {
        List<Case> required = corpus.cases().stream()
                .filter(each -> each.level() == Level.REQUIRED)
                .toList();
        return SoundEngines.on(bench).entrySet().stream()
                .map(engine -> {
                    List<Evidence> evidence = gather(engine.getValue(), required);
                    Evidence tightest = evidence.stream()
                            .max(Comparator.comparingDouble(
                                    found -> found.comparison().usage()))
                            .orElseThrow();
                    return new Margin(
                            engine.getKey(),
                            evidence.stream()
                                    .filter(found -> !found.comparison().passes())
                                    .map(found -> found.asked().id())
                                    .toList(),
                            tightest.comparison().usage(),
                            tightest.asked().id());
                })
                .toList();
    }

    private List<Case> casesOf(List<Fault> faults) {
        return corpus.cases().stream()
                .filter(each -> !each.input().isAsset()
                        && faults.stream().anyMatch(fault -> fault.profile().equals(each.profile())))
                .toList();
    }

    private List<Evidence> gather(Engine engine, List<Case> cases) {
        Runner runner = new Runner(engine, leeway);
        return cases.stream()
                .flatMap(each -> runner.ask(each, CaseSource.stored(inputs)).answer().stream())
                .toList();
    }

    @Override
    public void close() {
        bench.close();
        inputs.close();
    }
}
