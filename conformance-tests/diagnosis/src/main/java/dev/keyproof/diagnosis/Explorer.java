package dev.keyproof.diagnosis;

import dev.keyproof.adapter.Capability;
import dev.keyproof.cases.GeneratedCase;
import dev.keyproof.cases.choice.Recipe;
import dev.keyproof.diagnosis.wording.Repros;
import dev.keyproof.io.InputException;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.suite.cases.Agreement;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.files.ScratchFolder;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Repro;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.Analyst;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.KnownBugs;
import dev.keyproof.suite.run.KnownFailures;
import dev.keyproof.suite.run.Leeway;
import dev.keyproof.suite.run.Outcome;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.Retrial;
import dev.keyproof.suite.run.Runner;
import dev.keyproof.suite.run.SmallCases;
import dev.keyproof.suite.run.SuiteRun;
import dev.keyproof.suite.run.Verdicts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Goes on generating where the fixed set ends, and makes findings of the misses that no known failure excuses. */
public final class Explorer {
    /** Of each ten cases, so many are of each profile, if the engine has them all. */
    private static final List<String> TURNS =
            List.of("gltf", "mixer", "gltf", "stored", "gltf", "mixer", "gltf", "spline", "mixer", "tangent");

    /** Keeps the seeds of one search apart from those of the next, and from the fixed set's. */
    private static final long SEEDS_OF_A_SEARCH = 1L << 32;

    /** Reducing a miss takes far longer than finding it, so a search ends early once it has so many. */
    public static final int MOST_MISSES = 300;

    /** It ends at whichever of the two limits comes first. The same seed gives the same cases, in the same order. */
    public record Search(long seed, long tries, Optional<Duration> time, KnownFailures known) {}

    private Explorer() {}

    /** Searches, and gives each finding a folder {@code finding-N}. */
    public static Results search(Engine engine, Search search, Experiments experiments, Runnable onEach) {
        List<String> profiles =
                TURNS.stream().filter(profile -> takes(engine.info(), profile)).toList();
        if (profiles.isEmpty()) {
            throw new InputException(
                    engine.info().name(),
                    "the search needs an engine that reports nodes, joints or vertices, or takes curve files");
        }
        try (ScratchFolder scratch = new ScratchFolder(experiments.scratch());
                Retrial retrial = new FeatureRetrial(experiments.scratch())) {
            Leeway leeway = new ReferenceLeeway();
            KnownBugs known = new KnownBugs(search.known(), retrial);
            List<CaseResult> results = new ArrayList<>();
            List<Evidence> misses = new ArrayList<>();
            long start = System.nanoTime();
            BooleanSupplier hasTime = () -> search.time()
                    .filter(time -> System.nanoTime() - start >= time.toNanos())
                    .isEmpty();
            for (long number = 0;
                    number < search.tries() && hasTime.getAsBoolean() && misses.size() < MOST_MISSES;
                    number++) {
                Recipe recipe = Recipe.free(
                        profiles.get((int) (number % profiles.size())),
                        search.seed() * SEEDS_OF_A_SEARCH + number + number / profiles.size());
                GeneratedCase made = GeneratedCase.of(
                        recipe,
                        recipe.profile() + "/found/" + number,
                        recipe.level() == Level.REQUIRED ? Agreement.REQUIRED : Agreement.BEYOND_LIMITS,
                        engine.info()::can);
                // A leeway keeps each model that it has read, so one for the whole search would fill the heap.
                Outcome outcome = new Runner(engine, new ReferenceLeeway()).ask(made.writtenTo(scratch));
                CaseResult result = Verdicts.of(outcome, Policy.DEFAULT);
                CaseResult judged = outcome.answer()
                        .map(found -> known.judged(result, found, engine))
                        .orElse(result);
                if (judged.status() == Status.FAIL || judged.status() == Status.ERROR) {
                    misses.add(outcome.answer().orElseThrow());
                    results.add(judged);
                } else {
                    scratch.delete(made.folder());
                    results.add(judged.toBuilder().failure(Optional.empty()).build());
                }
                onEach.run();
            }
            return explained(engine, results, misses, known, new ReferenceAnalyst(experiments), leeway);
        }
    }

    private static boolean takes(EngineInfo engine, String profile) {
        boolean reports = Stream.of(
                        Capability.LOCAL_TRANSFORMS,
                        Capability.WORLD_MATRICES,
                        Capability.JOINT_MATRICES,
                        Capability.VERTICES)
                .anyMatch(engine::can);
        return switch (profile) {
            case "gltf" -> reports && engine.can(Capability.POSES);
            case "mixer" -> reports && engine.can(Capability.PLAYBACK);
            default -> engine.can(Capability.valueOf(profile.toUpperCase(Locale.ROOT)));
        };
    }

    /** The known failures are counted, and left out of the findings. */
    private static Results explained(
            Engine engine,
            List<CaseResult> all,
            List<Evidence> misses,
            KnownBugs known,
            Analyst analyst,
            Leeway leeway) {
        Results verdicts = Results.of(
                        SuiteRun.suiteVersion(),
                        engine.info(),
                        all.stream()
                                .filter(result -> result.status() != Status.KNOWN_FAILURE)
                                .toList(),
                        Map.of())
                .warnings(engine.warnings());
        Results results = known.marked(SmallCases.explain(engine, verdicts, misses, analyst, leeway));
        Map<String, Evidence> byId =
                misses.stream().collect(Collectors.toMap(found -> found.asked().id(), found -> found));
        List<Finding> findings = new ArrayList<>();
        // The inputs are gone after the search, so a finding that has no smaller one keeps the first of its own.
        for (Finding finding : results.findings().stream()
                .sorted(Comparator.comparing(Finding::listed))
                .toList()) {
            Repro repro = finding.repro()
                    .orElseGet(() -> Repros.ofFiles(
                            Objects.requireNonNull(byId.get(finding.cases().get(0)))));
            findings.add(finding.with(repro.in("finding-" + (findings.size() + 1))));
        }
        Results whole = results.with(findings)
                .withCases(Stream.concat(
                                results.cases().stream(),
                                all.stream().filter(result -> result.status() == Status.KNOWN_FAILURE))
                        .toList());
        return misses.size() < MOST_MISSES
                ? whole
                : whole.warning("the search ended at " + MOST_MISSES
                        + " misses; list their findings as known failures to see past them");
    }
}
