package dev.keyproof.suite.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyproof.adapter.Capability;
import dev.keyproof.io.InputException;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Daemons;
import dev.keyproof.suite.cases.Futures;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.MemoryReserve;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One engine's run over a corpus: it turns what the {@link Runner} finds into results, under a policy. It owns the engine, and closes it. */
public final class SuiteRun implements AutoCloseable {
    /** Why a run fails in which no case was judged. */
    public static final String NOTHING_TESTED =
            "nothing was tested: every selected case is unsupported or could not run";

    private static final String VERSION = readVersion();

    private final Corpus corpus;
    private final Inputs inputs;
    private final Engine engine;
    private final Policy policy;
    private final Leeway leeway;
    private final Retrial retrial;
    private final KnownBugs knownBugs;
    private final Predicate<Case> outdated;
    private final List<String> furtherWarnings = new ArrayList<>();
    private final List<CaseResult> excused = new CopyOnWriteArrayList<>();
    private final Map<String, CaseResult> results = new LinkedHashMap<>();
    private final Map<String, Evidence> evidence = new ConcurrentHashMap<>();
    private Optional<KnownFailures> updatedList = Optional.empty();

    public SuiteRun(Corpus corpus, Assets assets, Engine engine, Policy policy, Leeway leeway) {
        this(new Inputs(corpus, assets), engine, policy, leeway, Retrial.NONE);
    }

    /** Owns the inputs and the retrial too. */
    public SuiteRun(Inputs inputs, Engine engine, Policy policy, Leeway leeway, Retrial retrial) {
        this.corpus = inputs.corpus();
        if (corpus.listings().stream()
                .filter(each -> corpus.isStored(each.id()))
                .map(each -> corpus.get(each.id()))
                .noneMatch(engine.info()::supports)) {
            engine.close();
            inputs.close();
            throw new InputException(
                    engine.info().name(),
                    "its capabilities, " + engine.info().capabilities()
                            + ", are enough for no case; the gltf profile starts with one of "
                            + List.of(
                                    Capability.LOCAL_TRANSFORMS,
                                    Capability.WORLD_MATRICES,
                                    Capability.JOINT_MATRICES,
                                    Capability.VERTICES)
                            + engine.warnings().stream()
                                    .map(warning -> "; " + warning)
                                    .collect(Collectors.joining()));
        }
        this.inputs = inputs;
        this.engine = engine;
        this.policy = policy;
        this.leeway = leeway;
        this.retrial = retrial;
        this.knownBugs = new KnownBugs(policy.knownFailures(), retrial);
        this.outdated = policy.knownFailures().outdated(corpus);
    }

    /** The version of this suite. */
    public static String suiteVersion() {
        return VERSION;
    }

    private static String readVersion() {
        try (InputStream in = SuiteRun.class.getResourceAsStream("version.txt")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Has another core make the goldens of these cases meanwhile.  */
    public void prepare(List<Case> cases) {
        Daemons.named("keyproof-goldens")
                .newThread(() -> cases.stream()
                        .filter(each -> each.isGenerated() && engine.info().canTake(each))
                        .forEach(corpus::golden))
                .start();
    }

    public CaseResult run(Case asked) {
        CaseResult result = run(asked, engine);
        record(result);
        return result;
    }

    /**
     * Runs the cases on this runner's engine and on further instances of it, which it closes. Each takes every n-th case,
     * so that what an instance has seen before a case is the same in every run.
     */
    public void runAll(List<Case> cases, List<Engine> further, Runnable onEach) {
        List<Engine> engines =
                Stream.concat(Stream.of(engine), further.stream()).toList();
        List<ExecutorService> lanes = engines.stream()
                .map(unused -> Executors.newSingleThreadExecutor(Daemons.named("keyproof-job")))
                .toList();
        try {
            List<CompletableFuture<CaseResult>> pending = IntStream.range(0, cases.size())
                    .mapToObj(index -> CompletableFuture.supplyAsync(
                            () -> run(cases.get(index), engines.get(index % engines.size())),
                            lanes.get(index % engines.size())))
                    .toList();
            for (CompletableFuture<CaseResult> next : pending) {
                record(Futures.await(next));
                onEach.run();
            }
        } finally {
            lanes.forEach(ExecutorService::shutdownNow);
            further.forEach(Engine::close);
            further.forEach(instance -> furtherWarnings.addAll(instance.warnings()));
        }
    }

    private synchronized void record(CaseResult result) {
        results.put(result.id(), result);
    }

    private CaseResult run(Case asked, Engine instance) {
        CaseResult result;
        try {
            result = judge(asked, instance);
        } catch (OutOfMemoryError full) {
            // An adapter that leaks may leave the last allocation to this thread.
            result = Verdicts.broken(asked, MemoryReserve.release(), policy);
        }
        if (policy.baseline().isPresent()) {
            result = policy.baseline().get().judged(result, policy.strict());
        } else if (result.failsRun() && result.status() != Status.NOT_RUN && isNewToTheList(asked)) {
            result = Verdicts.excused(result, policy.knownFailures());
            excused.add(result);
        }
        return result;
    }

    /** Before 0.3.0, an engine was not asked about a case unless it could report all of it. */
    private boolean isNewToTheList(Case asked) {
        return outdated.test(asked)
                || (!engine.info().supports(asked)
                        && policy.knownFailures().release().matches("0\\.[12]\\..*"));
    }

    private CaseResult judge(Case asked, Engine instance) {
        Optional<String> change = engine.info().canTake(asked) ? inputs.change(asked.input()) : Optional.empty();
        if (change.isPresent()) {
            return Verdicts.skipped(asked, Status.NOT_RUN, change.get(), policy).toBuilder()
                    .failsRun(true)
                    .build();
        }
        Outcome outcome = new Runner(instance, leeway).ask(asked, CaseSource.stored(inputs));
        outcome.answer().ifPresent(found -> evidence.put(asked.id(), found));
        CaseResult result = Verdicts.of(outcome, policy);
        return outcome.answer()
                .map(found -> knownBugs.judged(result, found, instance))
                .orElse(result);
    }

    /** One case that has been run, explained by itself. The answers so far help, and the run goes on afterwards. */
    public synchronized Results explainAlone(CaseResult miss, Analyst analyst) {
        return Explanation.of(
                Results.of(suiteVersion(), engine.info(), List.of(miss), Map.of()),
                engine,
                answers(),
                Optional.of(analyst),
                leeway,
                unused -> {});
    }

    private List<Evidence> answers() {
        return results.keySet().stream()
                .map(evidence::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Ends the run: has the misses explained, closes the engine, and gives the results of the cases that were run. */
    public Results finish(Optional<Analyst> analyst) {
        return finish(analyst, unused -> {});
    }

    /** {@code onVerdict} hears the results as soon as every verdict stands, before the misses are explained. */
    public Results finish(Optional<Analyst> analyst, Consumer<Results> onVerdict) {
        return finish(analyst, engine, onVerdict);
    }

    /** The same where the engine must be asked nothing more. No miss is then put down to a loss of precision. */
    public Results finishUnasked(Analyst analyst) {
        return finish(
                Optional.of(analyst),
                Engine.of(engine.info(), (input, request) -> new Observation.Unavailable("the run is over")),
                unused -> {});
    }

    private synchronized Results finish(Optional<Analyst> analyst, Engine asked, Consumer<Results> onVerdict) {
        Map<String, Integer> required = new LinkedHashMap<>();
        corpus.listings().stream()
                .filter(each -> each.rule().level() == Level.REQUIRED)
                .forEach(each -> required.merge(each.profile(), 1, Integer::sum));
        Results judged = Results.of(suiteVersion(), engine.info(), List.copyOf(results.values()), required)
                .warnings(Verdicts.upgradeWarnings(
                        results.values().stream().filter(excused::contains).toList(), policy.knownFailures()));
        for (String stale : policy.knownFailures().staleEntries(corpus)) {
            judged = judged.problem(stale);
        }
        judged = withUnneededEntries(judged);
        if (!policy.isShard() && judged.testedNothing()) {
            judged = judged.problem(NOTHING_TESTED);
        }
        if (policy.baseline().isPresent()) {
            judged = policy.baseline().get().appliedTo(judged, policy.isShard());
        }
        Results marked = knownBugs.marked(Explanation.of(judged, asked, answers(), analyst, leeway, onVerdict));
        Results explained = policy.baseline()
                .map(earlier -> earlier.withFindingsCompared(marked))
                .orElse(marked);
        updatedList = policy.listToUpdate()
                .map(old -> new ListDraft(old, explained, answers(), retrial, asked).of(corpus, isWhole()));
        engine.close();
        // Only a closed engine has had its last word on its environment.
        return explained
                .with(engine.info())
                .warnings(Stream.concat(engine.warnings().stream(), furtherWarnings.stream())
                        .distinct()
                        .toList());
    }

    private boolean isWhole() {
        return results.size() == corpus.listings().size()
                && results.values().stream().noneMatch(result -> result.status() == Status.NOT_RUN);
    }

    /** Only a run of every case, with a list of this version, can tell that an entry with features is stale. */
    private Results withUnneededEntries(Results judged) {
        if (results.size() < corpus.listings().size()
                || corpus.listings().stream().allMatch(each -> corpus.isStored(each.id()))) {
            return judged;
        }
        boolean certain = isWhole() && policy.knownFailures().release().equals(suiteVersion());
        Results marked = judged;
        for (List<String> features : knownBugs.unneeded()) {
            String line = policy.knownFailures().file() + ": no miss " + (certain ? "" : "of this run ")
                    + "needs the entry for " + String.join(", ", features);
            marked = certain ? marked.problem(line + "; remove it") : marked.warning(line);
        }
        return marked;
    }

    /** After the run is finished, the known-failures list that the policy asked for. */
    public synchronized KnownFailures updatedList() {
        return updatedList.orElseThrow();
    }

    @Override
    public void close() {
        retrial.close();
        engine.close();
        inputs.close();
    }
}
