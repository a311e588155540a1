package dev.keyproof.models.check;

import dev.keyproof.adapter.Allowances;
import dev.keyproof.models.survey.Coverage;
import dev.keyproof.models.survey.Survey;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.KnownFailures;
import dev.keyproof.suite.run.Leeway;
import dev.keyproof.suite.run.Outcome;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.Question;
import dev.keyproof.suite.run.Runner;
import dev.keyproof.suite.run.Verdicts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Puts a {@link Survey} to an engine. Each answer is let go once it is judged, so memory does not grow with the clips. */
public final class FileCheck {
    /** Whatever differs on a user's own file is a failure, whether or not glTF permits it. */
    private static final Policy STRICT = new Policy(true, false, false, KnownFailures.NONE, id -> "");

    private static final String MEANINGLESS =
            "values that the allowances make meaningless, or that a converter has merged away";

    private final Engine engine;
    private final Leeway leeway;
    private final Coverage coverage;
    private final Map<String, List<CaseResult>> results = new LinkedHashMap<>();
    private final List<Evidence> misses = new ArrayList<>();
    private final Set<String> leftOut = new LinkedHashSet<>();
    private Optional<String> unloaded = Optional.empty();
    private boolean answered;

    private FileCheck(Engine engine, Leeway leeway, Coverage coverage) {
        this.engine = engine;
        this.leeway = leeway;
        this.coverage = coverage;
    }

    /** {@code name} goes into the ids of the cases, and {@code progress} hears how many are done, and of how many. */
    public static CheckedFile run(
            Engine engine,
            Leeway leeway,
            Path file,
            String name,
            Survey survey,
            BiConsumer<Integer, Integer> progress) {
        FileCheck check = new FileCheck(engine, leeway, survey.coverage());
        Map<Case, Survey.Part> parts = new LinkedHashMap<>();
        survey.parts().forEach(part -> parts.put(part.toCase(survey.profile() + "/" + name, file.toString()), part));
        Function<Case, Survey.Part> partOf = asked -> Objects.requireNonNull(parts.get(asked));
        AtomicInteger done = new AtomicInteger();
        Runner.keepingModels(engine, leeway)
                .askAll(
                        List.copyOf(parts.keySet()),
                        asked -> new Question(asked, file, survey.golden(partOf.apply(asked))),
                        outcome -> {
                            check.note(partOf.apply(outcome.asked()).subject(), outcome);
                            progress.accept(done.incrementAndGet(), parts.size());
                            return check.unloaded.isEmpty();
                        });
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

    private void note(String subject, Outcome outcome) {
        CaseResult result = Verdicts.of(outcome, STRICT);
        results.computeIfAbsent(subject, unused -> new ArrayList<>()).add(result);
        if (outcome instanceof Outcome.Skipped skipped) {
            noteGap(skipped);
        }
        outcome.answer().ifPresent(found -> noteAnswer(found, result));
    }

    private void noteGap(Outcome.Skipped skipped) {
        if (!engine.info().supports(skipped.asked())) {
            leftOut.add(
                    "what needs " + engine.info().lackingFor(skipped.asked()) + ", which the engine does not declare");
        } else if (skipped.status() == Status.NOT_RUN
                || !skipped.asked().input().canBeNamed()) {
            leftOut.add("what could not run: " + skipped.why());
        } else if (!engine.info().allowances().equals(Allowances.NONE)) {
            leftOut.add(MEANINGLESS);
        }
    }

    private void noteAnswer(Evidence found, CaseResult result) {
        if (found.observation() instanceof Observation.Samples) {
            answered = true;
            coverage.add(found.asked().request(), found.golden());
        } else if (!answered && found.observation() instanceof Observation.Refused refusal) {
            unloaded = Optional.of(refusal.reason());
        }
        if (found.expectation().checksLeftOut() > 0) {
            leftOut.add(MEANINGLESS);
        }
        if (result.status().isMiss()) {
            misses.add(Excerpts.of(
                    found, leeway.beyondPrecision(engine, found), engine.info().underWeight()));
        }
    }
}
