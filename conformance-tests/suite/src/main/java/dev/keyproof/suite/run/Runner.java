package dev.keyproof.suite.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyproof.adapter.Capability;
import dev.keyproof.io.InputException;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Comparison;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Cause;
import dev.keyproof.suite.results.Failure;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Puts cases to one engine and judges the answers. It owns the engine, and closes it. */
public final class Runner implements AutoCloseable {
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
                            + ", are enough for no case; the gltf profile starts with " + Capability.LOCAL_TRANSFORMS);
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
        CaseResult result = judge(asked);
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
        Case asked = found.asked();
        Comparison comparison = found.comparison();
        Optional<String> known = policy.knownFailures().reasonFor(asked.id());
        Status miss = found.observation() instanceof Observation.Broken ? Status.ERROR : Status.FAIL;
        Status status = comparison.passes() ? Status.PASS : known.isPresent() ? Status.KNOWN_FAILURE : miss;
        boolean unexpectedPass = status == Status.PASS && known.isPresent();
        boolean failsRun = unexpectedPass || (status == miss && (policy.strict() || asked.level() == Level.REQUIRED));
        return new CaseResult(
                asked.id(),
                asked.rule(),
                status,
                failsRun,
                unexpectedPass
                        ? "unexpected pass: the case is listed as a known failure; remove its entry"
                        : comparison.objection().orElse(""),
                known,
                comparison.usage(),
                comparison.measurements().stream()
                        .filter(each -> each.check().metric() == Metric.ROTATION)
                        .mapToDouble(Measurement::error)
                        .max()
                        .orElse(0),
                Failure.of(found.golden(), comparison),
                List.of(),
                status == Status.PASS && !unexpectedPass
                        ? ""
                        : policy.rerunCommand().apply(asked.id()));
    }

    private CaseResult skipped(Case asked, Status status, String why) {
        boolean failsRun = status == Status.NOT_RUN && policy.requireAll();
        return new CaseResult(
                asked.id(),
                asked.rule(),
                status,
                failsRun,
                why,
                Optional.empty(),
                0,
                0,
                Optional.empty(),
                List.of(),
                failsRun ? policy.rerunCommand().apply(asked.id()) : "");
    }

    /** Ends the run: closes the engine, has the failures explained, and gives the results of the cases that were run. */
    public synchronized Results finish(Optional<Analyst> analyst) {
        engine.close();
        if (analyst.isPresent()
                && results.values().stream().anyMatch(result -> result.status().isMiss())) {
            Map<String, List<Cause>> causes = analyst.get().diagnose(engine.info(), List.copyOf(evidence.values()));
            evidence.forEach((id, found) -> results.computeIfPresent(
                    id,
                    (unused, result) -> result.explained(
                            causes.getOrDefault(id, List.of()),
                            result.failure()
                                    .map(failure -> failure.withCurve(analyst.get()
                                            .expectedCurve(
                                                    found,
                                                    failure.headline()
                                                            .measurement()
                                                            .check(),
                                                    engine.info().underWeight()))))));
        }
        return new Results(
                suiteVersion(),
                engine.info(),
                List.copyOf(results.values()),
                policy.knownFailures().staleEntries(corpus),
                engine.warnings());
    }

    @Override
    public void close() {
        engine.close();
        inputs.close();
    }
}
