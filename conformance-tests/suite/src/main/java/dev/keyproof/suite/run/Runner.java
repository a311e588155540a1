package dev.keyproof.suite.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyproof.adapter.Capability;
import dev.keyproof.io.InputException;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Comparison;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.MemoryReserve;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Cause;
import dev.keyproof.suite.results.Failure;
import dev.keyproof.suite.results.Miss;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Puts cases to one engine and judges the answers. It owns the engine, and closes it. */
public final class Runner implements AutoCloseable {
    /** Why a run fails in which no case was judged. */
    public static final String NOTHING_TESTED =
            "nothing was tested: every selected case is unsupported or could not run";

    private static final String VERSION = readVersion();

    private final Corpus corpus;
    private final Inputs inputs;
    private final Engine engine;
    private final Policy policy;
    private final Map<String, CaseResult> results = new LinkedHashMap<>();
    private final Map<String, Evidence> evidence = new LinkedHashMap<>();

    public Runner(Corpus corpus, Assets assets, Engine engine, Policy policy) {
        if (corpus.cases().stream().noneMatch(engine.info()::supports)) {
            engine.close();
            throw new InputException(
                    engine.info().name(),
                    "its capabilities, " + engine.info().capabilities()
                            + ", are enough for no case; the gltf profile starts with one of "
                            + List.of(Capability.LOCAL_TRANSFORMS, Capability.WORLD_MATRICES, Capability.VERTICES));
        }
        this.corpus = corpus;
        this.inputs = new Inputs(corpus, assets);
        this.engine = engine;
        this.policy = policy;
    }

    /** The version of this suite. */
    public static String suiteVersion() {
        return VERSION;
    }

    private static String readVersion() {
        try (InputStream in = Runner.class.getResourceAsStream("version.txt")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public synchronized CaseResult run(Case asked) {
        CaseResult result;
        try {
            result = judge(asked);
        } catch (OutOfMemoryError full) {
            // An adapter that leaks may leave the last allocation to this thread.
            Observation answer = MemoryReserve.release();
            result = verdict(
                    asked,
                    Golden.REFUSAL,
                    answer,
                    Comparison.of(Golden.REFUSAL, engine.info().underWeight(), answer),
                    policy);
        }
        results.put(asked.id(), result);
        return result;
    }

    private CaseResult judge(Case asked) {
        if (!engine.info().supports(asked)) {
            return skipped(
                    asked,
                    Status.UNSUPPORTED,
                    "the engine does not declare " + engine.info().lackingFor(asked));
        }
        Optional<Path> input = inputs.locate(asked.input());
        if (input.isEmpty()) {
            return skipped(
                    asked,
                    Status.NOT_RUN,
                    "a public asset is missing or damaged; 'keyproof fetch' or -Dkeyproof.fetch downloads them");
        }
        Evidence found = Evidence.gather(engine, asked, input.get(), corpus.golden(asked));
        if (found.observation() instanceof Observation.Unavailable unavailable) {
            return skipped(asked, Status.NOT_RUN, unavailable.reason());
        }
        evidence.put(asked.id(), found);
        return verdict(found, policy);
    }

    /** Judges one answer. */
    public static CaseResult verdict(Evidence found, Policy policy) {
        return verdict(found.asked(), found.golden(), found.observation(), found.comparison(), policy);
    }

    private static CaseResult verdict(
            Case asked, Golden golden, Observation observation, Comparison comparison, Policy policy) {
        Optional<String> known = policy.knownFailures().reasonFor(asked.id());
        Status miss = observation instanceof Observation.Broken ? Status.ERROR : Status.FAIL;
        Status status = comparison.passes() ? Status.PASS : known.isPresent() ? Status.KNOWN_FAILURE : miss;
        boolean unexpectedPass = status == Status.PASS && known.isPresent();
        boolean failsRun = unexpectedPass || (status == miss && (policy.strict() || asked.level() == Level.REQUIRED));
        return CaseResult.of(asked.id(), asked.rule(), status)
                .miss(
                        observation instanceof Observation.Broken broken && broken.undecided()
                                ? Miss.UNDECIDED
                                : Miss.WRONG)
                .failsRun(failsRun)
                .message(
                        unexpectedPass
                                ? "unexpected pass: the case is listed as a known failure; remove its entry"
                                : comparison.objection().orElse(""))
                .knownReason(known)
                .errors(
                        comparison.usage(),
                        comparison.measurements().stream()
                                .filter(each -> each.check().metric() == Metric.ROTATION)
                                .mapToDouble(Measurement::error)
                                .max()
                                .orElse(0))
                .failure(Failure.of(golden, comparison))
                .rerun(
                        status == Status.PASS && !unexpectedPass
                                ? ""
                                : policy.rerunCommand().apply(asked.id()))
                .build();
    }

    private CaseResult skipped(Case asked, Status status, String why) {
        boolean failsRun = status == Status.NOT_RUN && policy.requireAll();
        return CaseResult.of(asked.id(), asked.rule(), status)
                .failsRun(failsRun)
                .message(why)
                .rerun(failsRun ? policy.rerunCommand().apply(asked.id()) : "")
                .build();
    }

    /** Ends the run: closes the engine, has the failures explained, and gives the results of the cases that were run. */
    public synchronized Results finish(Optional<Analyst> analyst) {
        engine.close();
        List<String> warnings = new ArrayList<>(engine.warnings());
        try {
            if (results.values().stream().anyMatch(result -> result.status().isMiss())) {
                analyst.ifPresent(this::explain);
            }
        } catch (OutOfMemoryError | LinkageError e) {
            MemoryReserve.release();
            warnings.add("the misses could not be explained: " + e);
        }
        List<String> problems = new ArrayList<>(policy.knownFailures().staleEntries(corpus));
        if (!policy.isShard()
                && results.values().stream()
                        .allMatch(
                                result -> result.status() == Status.UNSUPPORTED || result.status() == Status.NOT_RUN)) {
            problems.add(NOTHING_TESTED);
        }
        return new Results(suiteVersion(), engine.info(), List.copyOf(results.values()), problems, warnings);
    }

    private void explain(Analyst analyst) {
        Map<String, List<Cause>> causes = analyst.diagnose(engine.info(), List.copyOf(evidence.values()));
        evidence.forEach((id, found) -> results.computeIfPresent(
                id,
                (unused, result) -> result.toBuilder()
                        .causes(causes.getOrDefault(id, List.of()))
                        .failure(result.failure()
                                .map(failure -> failure.withCurve(analyst.expectedCurve(
                                        found,
                                        failure.headline().measurement().check(),
                                        engine.info().underWeight()))))
                        .build()));
    }

    @Override
    public void close() {
        engine.close();
        inputs.close();
    }
}
