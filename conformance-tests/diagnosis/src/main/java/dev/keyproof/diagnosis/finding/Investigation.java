package dev.keyproof.diagnosis.finding;

import dev.keyproof.diagnosis.experiment.Budget;
import dev.keyproof.diagnosis.experiment.Lab;
import dev.keyproof.diagnosis.experiment.Shrinker;
import dev.keyproof.diagnosis.experiment.Steadiness;
import dev.keyproof.diagnosis.experiment.Trace;
import dev.keyproof.diagnosis.experiment.Tracer;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.files.ScratchFolder;
import dev.keyproof.suite.results.Cause;
import dev.keyproof.suite.results.Exhibits;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.run.Analyst;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Symptom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Finds the causes of one run's misses, and then small inputs for them. */
final class Investigation {

    private static final double TRACING_UNTIL = 0.8;

    /** An experiment on a hang waits this many times as long as a fresh engine's first answer takes, and at least a second. */
    private static final int PATIENCE = 5;

    /** The pace is judged once tracing has had this share of the time. */
    private static final double SETTLING = 0.15;

    /** A file of so many bytes waits even for the recommended cases. */
    private static final int HUGE = 300_000;

    private final Engine engine;
    private final List<Evidence> evidence;
    private final Experiments options;
    private final Budget budget;
    private final Lab lab;
    private final Tracer tracer;
    private final List<Trace> traces = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private record Named(Group group, Trace best, Shrinker.Shrunk shrunk, Optional<Cause> cause) {
        Named joined(Named other) {
            return new Named(group.joined(other.group), best, shrunk, cause);
        }
    }

    private Investigation(Engine engine, List<Evidence> evidence, Experiments options, Budget budget, Lab lab) {
        this.engine = engine;
        this.evidence = evidence;
        this.options = options;
        this.budget = budget;
        this.lab = lab;
        this.tracer = new Tracer(lab);
    }

    /** Misses that are in none of the findings could not be traced. */
    static Analyst.Analysis of(
            Engine engine,
            List<Evidence> evidence,
            List<Evidence> misses,
            Supplier<Namer> namer,
            Experiments options,
            Steadiness.Report shaky,
            Budget budget) {
        try (Painter painter = new Painter();
                Lab lab = new Lab(engine, painter, new ScratchFolder(options.scratch()), budget)) {
            Investigation investigation = new Investigation(engine, evidence, options, budget, lab);
            investigation.run(misses, shaky, namer);
            return new Analyst.Analysis(namer.get().causes(), investigation.findings, investigation.warnings);
        }
    }

    private void run(List<Evidence> misses, Steadiness.Report shaky, Supplier<Namer> namer) {
        List<Evidence> stalled = misses.stream()
                .filter(miss -> Symptom.of(miss) == Symptom.STALLS)
                .toList();
        List<Evidence> open = new ArrayList<>(misses.stream()
                .filter(miss -> Symptom.of(miss) != Symptom.STALLS)
                .toList());

        findings.addAll(ShakyFindings.of(shaky, evidence, options.rerun()));
        open.removeAll(shaky.state());
        open.removeAll(shaky.unsteady());
        // Large models are slow to rewrite, and mostly show what the small ones have shown.
        open.sort(Comparator.comparing((Evidence miss) -> sizeOf(miss) > HUGE)
                .thenComparing(miss -> miss.asked().level())
                .thenComparing(Investigation::sizeOf));
        open.addAll(stalled);
        try (Engine steady = shaky.state().isEmpty()
                        ? new WatchedEngine(engine, evidence)
                        : FreshEngines.forEachRequest(engine);
                Engine hasty = FreshEngines.hasty(engine, evidence, PATIENCE)) {
            Function<Evidence, Engine> engineFor = miss -> Symptom.of(miss) == Symptom.STALLS ? hasty : steady;
            traceAll(open, engineFor, misses.size());
            budget.allow(1);
            describe(
                    new Grouping(lab, trace -> engineFor.apply(trace.miss()), namer.get()).of(traces),
                    engineFor,
                    namer.get());
            warnings.addAll(steady.warnings());
        }
    }

    private static long sizeOf(Evidence miss) {
        return miss.asked().input().isAsset() ? miss.input().toFile().length() : 0;
    }

    private void traceAll(List<Evidence> open, Function<Evidence, Engine> engineFor, int total) {
        budget.allow(TRACING_UNTIL);
        double start = budget.used();
        int done = 0;
        try {
            for (Evidence miss : open) {
                lab.use(engineFor.apply(miss));
                boolean behind = done > 0
                        && budget.used() - start > SETTLING
                        && (budget.used() - start) / done * (open.size() - done) > TRACING_UNTIL - budget.used();

                trace(miss, behind || Symptom.of(miss) == Symptom.STALLS);
                done++;

                options.progress().accept(total - open.size() + done, total);
            }
        } catch (Budget.Spent late) {
            warnings.add("the time for experiments ran out with " + (open.size() - done) + " of " + total
                    + " misses left; --experiments or -Dkeyproof.experiments gives more seconds");
        }
    }

    private void trace(Evidence miss, boolean hurried) {
        Set<Set<String>> tried = new HashSet<>();
        Optional<Trace> known = hurried
                ? tracer.match(
                        miss,
                        traces.stream()
                                .filter(trace -> tried.add(trace.triggerNames()))
                                .sorted(Comparator.comparing(
                                        trace -> -trace.triggers().size()))
                                .toList())
                : Optional.empty();
        known.ifPresentOrElse(traces::add, () -> tracer.trace(miss, traces::add));
    }

    private void describe(List<Group> groups, Function<Evidence, Engine> engineFor, Namer namer) {
        Map<Object, Named> byCause = new LinkedHashMap<>();
        // One large input must not use up the time of the small ones.
        for (Group group : groups.stream()
                .sorted(Comparator.comparingInt(
                        each -> each.representative().reduced().specimen().size()))
                .toList()) {
            Trace best = group.representative();
            lab.use(engineFor.apply(best.miss()));
            Shrinker.Shrunk shrunk = Shrinker.shrink(lab, best);
            Named named = new Named(group, best, shrunk, namer.name(best, group.traces(), shrunk));
            byCause.merge(named.cause().map(group::keyUnder).orElse(byCause.size()), named, Named::joined);
        }
        Titles titles = new Titles(evidence);
        for (Named named : byCause.values()) {
            Group group = named.group();
            boolean traced = !group.triggerNames().isEmpty() || named.cause().isPresent();
            findings.add(new Finding(
                    titles.of(group),
                    traced ? Finding.Kind.TRACED : Finding.Kind.UNTRACED,
                    group.ids(evidence),
                    group.triggerNames(),
                    group.stage(),
                    named.cause(),
                    Impacts.of(group.misses(), group.shown(traces), evidence),
                    Repros.of(named.best(), named.shrunk()),
                    notes(group, named.shrunk()),
                    Exhibits.NONE));
        }
    }

    private static List<String> notes(Group group, Shrinker.Shrunk shrunk) {
        List<String> notes = new ArrayList<>();
        if (group.traces().stream().anyMatch(trace -> trace.reduced().standard().insistent())) {
            notes.add("It is unsteady: some inputs show it one time and not another.");
        }
        long matched = group.traces().stream().filter(Trace::matched).count();
        if (matched > 0) {
            notes.add(
                    "To save time, " + matched + " of the misses were only checked to be cured without each trigger.");
        }
        if (!shrunk.finished()) {
            notes.add("Time ran out, so the input may not be the smallest.");
        }
        return notes;
    }
}
