package dev.keyproof.models.check;

import dev.keyproof.models.survey.Coverage;
import dev.keyproof.models.survey.Survey;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Futures;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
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
import java.util.stream.Stream;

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
    private final Set<String> leftOut = new LinkedHashSet<>();
    private Optional<Engine> keeping;
    private Optional<String> unloaded = Optional.empty();
    private boolean answered;

    private record Prepared(Question question, Expectation expectation) {}

    private FileCheck(Engine engine, Leeway leeway, Path file, Survey survey) {
        this.engine = engine;
        this.leeway = leeway;
        this.file = file;
        coverage = survey.coverage();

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
        return new CheckedFile(
                check.results,
                check.misses,
                check.coverage,
                Stream.concat(survey.leftOut().stream(), check.leftOut.stream())
                        .distinct()
                        .toList(),
                survey.notTested(),
                check.unloaded);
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
            noteMeaningless(prepared.expectation());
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
        noteMeaningless(found.expectation());
        if (result.status().isMiss()) {
            misses.add(Excerpts.of(
                    found, leeway.beyondPrecision(engine, found), engine.info().underWeight()));
        }
    }

    private void noteMeaningless(Expectation held) {
        if (held.checksLeftOut() > 0) {
            leftOut.add("values that the allowances make meaningless, or that a converter has merged away");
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
}
