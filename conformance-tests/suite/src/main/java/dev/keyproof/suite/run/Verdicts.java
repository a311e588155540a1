package dev.keyproof.suite.run;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Comparison;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Failure;
import dev.keyproof.suite.results.Miss;
import dev.keyproof.suite.results.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns one answer into a result. */
public final class Verdicts {
    private Verdicts() {}

    public static CaseResult of(Outcome outcome, Policy policy) {
        if (outcome instanceof Outcome.Answered answered) {
            return of(answered.evidence(), policy).toBuilder()
                    .seconds(answered.time().toMillis() / 1000.0)
                    .build();
        }
        Outcome.Skipped skipped = (Outcome.Skipped) outcome;
        return skipped(skipped.asked(), skipped.status(), skipped.why(), policy);
    }

    public static CaseResult of(Evidence found, Policy policy) {
        Case asked = found.asked();
        Comparison comparison = found.comparison();
        if (comparison.passes() && !found.expectation().decisive()) {
            return skipped(asked, Status.UNSUPPORTED, meaningless(found.expectation()), policy);
        }
        Optional<String> known = policy.knownFailures().reasonFor(asked.id());
        Status miss = found.observation() instanceof Observation.Broken ? Status.ERROR : Status.FAIL;
        Status status = comparison.passes() ? Status.PASS : known.isPresent() ? Status.KNOWN_FAILURE : miss;
        boolean unexpectedPass = status == Status.PASS && known.isPresent();
        return CaseResult.of(asked.id(), asked.rule(), status)
                .description(status.isMiss() ? asked.description() : "")
                .miss(
                        found.observation() instanceof Observation.Broken broken && broken.undecided()
                                ? Miss.UNDECIDED
                                : Miss.WRONG)
                .failsRun(unexpectedPass || (status == miss && (policy.strict() || asked.level() == Level.REQUIRED)))
                .message(
                        unexpectedPass
                                ? "unexpected pass: the case is listed as a known failure; remove its entry"
                                : comparison
                                        .objection()
                                        .orElse(comparison.passes() ? leftOut(found.expectation()) : ""))
                .knownReason(known)
                .errors(
                        comparison.usage(),
                        comparison.measurements().stream()
                                .filter(each -> each.check().metric() == Metric.ROTATION)
                                .mapToDouble(Measurement::error)
                                .max()
                                .orElse(0))
                .failure(Failure.of(found.golden(), comparison))
                .rerun(
                        status == Status.PASS && !unexpectedPass
                                ? ""
                                : policy.rerunCommand().apply(asked.id()))
                .build();
    }

    /** For a miss or an unexpected pass in a case that the known-failures list is too old to speak for. */
    static CaseResult excused(CaseResult result, KnownFailures list) {
        String note = "the case is new or has changed since the known-failures list was written with " + list.release()
                + ", so this does not fail the run";
        String before = result.status() == Status.PASS ? "a known failure passes" : result.message();
        return result.toBuilder()
                .failsRun(false)
                .message(before.isEmpty() ? note : before + "\n" + note)
                .build();
    }

    static List<String> upgradeWarnings(List<CaseResult> excused, KnownFailures list) {
        if (excused.isEmpty()) {
            return List.of();
        }
        long mended = excused.stream()
                .filter(result -> result.status() == Status.PASS)
                .count();
        return Stream.concat(
                        Stream.of("the known-failures list is from " + list.release()
                                + ". In cases that are new or have changed since, there are "
                                + (excused.size() - mended) + " unlisted misses and " + mended
                                + " listed passes. They do not fail the run until the list is written again."),
                        excused.stream()
                                .map(result -> result.id()
                                        + (result.status() == Status.PASS
                                                ? " is listed, and passes"
                                                : " is missed, and not listed")))
                .toList();
    }

    /** Why a case is unsupported of which too little is left. */
    static String meaningless(Expectation expectation) {
        return "the case means nothing here: "
                + (expectation.checksLeftOut() == 0 ? "its values have no one right answer" : leftOut(expectation));
    }

    private static String leftOut(Expectation expectation) {
        int count = expectation.checksLeftOut();
        return count == 0
                ? ""
                : count + " of " + (count + expectation.golden().checks().size())
                        + " checks are left out, as the allowances make them meaningless or a converter has merged their nodes away";
    }

    /** For a case that was not put to the engine. */
    static CaseResult skipped(Case asked, Status status, String why, Policy policy) {
        boolean failsRun = status == Status.NOT_RUN && policy.requireAll();
        return CaseResult.of(asked.id(), asked.rule(), status)
                .failsRun(failsRun)
                .message(why)
                .rerun(failsRun ? policy.rerunCommand().apply(asked.id()) : "")
                .build();
    }

    /** For a case that ended without an answer to compare. */
    static CaseResult broken(Case asked, Observation answer, Policy policy) {
        Expectation none = Expectation.exactly(Golden.REFUSAL);
        return of(
                new Evidence(
                        new Question(asked, Path.of(""), none.golden()),
                        none,
                        answer,
                        none.compare(WeightConvention.NORMALIZE, answer)),
                policy);
    }
}
