package dev.keyproof.diagnosis.search;

import dev.keyproof.diagnosis.specimen.Subjects;
import dev.keyproof.oracle.survey.Coverage;
import dev.keyproof.oracle.survey.Survey;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Futures;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.KnownFailures;
import dev.keyproof.suite.run.Leeway;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.Question;
import dev.keyproof.suite.run.Verdicts;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Puts a {@link Survey} to an engine. Each answer is let go once it is judged, so memory does not grow with the clips. */
public final class FileCheck {
    /** Whatever differs on a user's own file is a failure, whether or not glTF permits it. */
    private static final Policy STRICT = new Policy(true, false, false, KnownFailures.NONE, id -> "");

    private final Engine engine;
    private final Leeway leeway;
    private final Path file;
    private final Coverage coverage;
    private final Map<String, List<CaseResult>> results = new LinkedHashMap<>();
    private final List<Evidence> misses = new ArrayList<>();
    private final Set<String> leftOut;
    private Optional<Engine> keeping;
    private Optional<String> unloaded = Optional.empty();
    private boolean answered;

    private record Prepared(Question question, Expectation expectation) {}

    private FileCheck(Engine engine, Leeway leeway, Path file, Survey survey) {
        this.engine = engine;
        this.leeway = leeway;
        this.file = file;
        coverage = survey.coverage();
        leftOut = new LinkedHashSet<>(survey.leftOut());
        keeping = engine.keepingModels();
    }

    /** {@code name} goes into the ids of the cases, and {@code progress} hears how many are done, and of how many. */
    public static CheckedFile run(
            Engine engine,
            Leeway leeway,
            Path file,
            String name,
            Survey survey,
            BiConsumer<Integer, Integer> progress) {
        FileCheck check = new FileCheck(engine, leeway, file, survey);
        String prefix = survey.profile() + "/" + name;
        List<Survey.Part> parts = survey.parts().stream()
                .filter(part -> check.isSupported(part, part.toCase(prefix, file.toString())))
                .toList();
        // The next golden is made on another core while the engine answers.
        IntFunction<CompletableFuture<Prepared>> prepare = index -> index >= parts.size()
                ? new CompletableFuture<>()
                : CompletableFuture.supplyAsync(() -> check.prepare(
                        parts.get(index).toCase(prefix, file.toString()), survey.golden(parts.get(index))));
        CompletableFuture<Prepared> next = prepare.apply(0);
        for (int index = 0; index < parts.size() && check.unloaded.isEmpty(); index++) {
            Prepared prepared = Futures.await(next);
            next = prepare.apply(index + 1);
            check.ask(parts.get(index).subject(), prepared);
            progress.accept(index + 1, parts.size());
        }
        return new CheckedFile(check.results, check.misses, check.coverage, List.copyOf(check.leftOut), check.unloaded);
    }

    private boolean isSupported(Survey.Part part, Case asked) {
        if (engine.info().supports(asked)) {
            return true;
        }
        String lacking = engine.info().lackingFor(asked);
        leftOut.add("what needs " + lacking + ", which the engine does not declare");
        record(
                part.subject(),
                CaseResult.of(asked.id(), asked.rule(), Status.UNSUPPORTED)
                        .message("the engine does not declare " + lacking)
                        .build());
        return false;
    }

    private Prepared prepare(Case asked, Golden golden) {
        Question question = new Question(asked, file, golden);
        return new Prepared(question, leeway.expect(question, engine.info()));
    }

    private void record(String subject, CaseResult result) {
        results.computeIfAbsent(subject, unused -> new ArrayList<>()).add(result);
    }

    private void ask(String subject, Prepared prepared) {
        if (prepared.expectation().isEmpty()) {
            leftOut.add("values that glTF or the allowances leave open");
            return;
        }
        long start = System.nanoTime();
        Evidence found = answer(prepared);
        CaseResult result = Verdicts.of(found, STRICT).toBuilder()
                .seconds(Duration.ofNanos(System.nanoTime() - start).toMillis() / 1000.0)
                .build();
        record(subject, result);
        if (found.observation() instanceof Observation.Samples) {
            coverage.add(found.asked().request(), found.golden());
        } else if (found.observation() instanceof Observation.Unavailable unavailable) {
            leftOut.add("what could not run: " + unavailable.reason());
        } else if (!answered && found.observation() instanceof Observation.Refused refusal) {
            unloaded = Optional.of(refusal.reason());
        }
        answered |= found.observation() instanceof Observation.Samples;
        if (found.expectation().checksLeftOut() > 0) {
            leftOut.add("values that the allowances make meaningless, or that a converter has merged away");
        }
        if (result.status().isMiss()) {
            misses.add(narrowed(found));
        }
    }

    /** A miss stands only if the engine also makes it on a model that it has just loaded. */
    private Evidence answer(Prepared prepared) {
        Optional<Evidence> quick = keeping.map(kept -> prepared.question().ask(kept, prepared.expectation()));
        if (quick.isPresent() && quick.get().comparison().passes()) {
            return quick.get();
        }
        keeping = Optional.empty();
        return prepared.question().ask(engine, prepared.expectation());
    }

    /** The answer about the first wrong target of each kind alone. A crash does not say which target caused it. */
    private Evidence narrowed(Evidence whole) {
        if (whole.observation() instanceof Observation.Broken) {
            return whole;
        }
        Map<String, Target> firstOfKind = new LinkedHashMap<>();
        whole.comparison().measurements().stream()
                .filter(each -> !each.passes())
                .map(each -> each.check().target())
                .forEach(target -> firstOfKind.putIfAbsent(Subjects.kindOf(target), target));
        List<Target> targets = firstOfKind.isEmpty()
                ? List.of(whole.golden().checks().get(0).target())
                : List.copyOf(firstOfKind.values());
        Case asked = whole.asked();
        Question question = new Question(
                new Case(
                        asked.id(),
                        asked.rule(),
                        asked.description(),
                        asked.needs(),
                        asked.input(),
                        asked.request().observing(targets)),
                file,
                whole.question().golden().keeping(check -> targets.contains(check.target())));
        Expectation expectation = whole.expectation().keeping(targets::contains);
        Observation observation = whole.observation() instanceof Observation.Samples answer
                ? new Observation.Samples(answer.samples().stream()
                        .map(sample -> targets.stream()
                                .filter(sample::containsKey)
                                .collect(Collectors.toMap(target -> target, sample::get)))
                        .toList())
                : whole.observation();
        return new Evidence(
                question,
                expectation,
                observation,
                expectation.compare(engine.info().underWeight(), observation));
    }
}
