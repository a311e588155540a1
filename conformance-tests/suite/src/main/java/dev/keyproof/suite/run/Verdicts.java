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
import dev.keyproof.suite.results.Cause;
import dev.keyproof.suite.results.Failure;
import dev.keyproof.suite.results.Miss;
import dev.keyproof.suite.results.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns one answer into a result. */
public final class Verdicts {
    private Verdicts() {}

    public static CaseResult of(Evidence found, Policy policy) {
        Case asked = found.asked();
        if (found.observation() instanceof Observation.Unavailable unavailable) {
            return skipped(asked, Status.NOT_RUN, unavailable.reason(), policy);
        }
        Comparison comparison = found.comparison();
        if (comparison.passes() && !found.expectation().decisive()) {
            return meaningless(asked, found.expectation());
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

    /** The result with its causes. A loss of precision is cause enough. */
    public static CaseResult explained(
            CaseResult result, Map<String, List<Cause>> causes, Optional<Leeway.Shortfall> shortfall) {
        return shortfall.filter(found -> found.cases().contains(result.id())).isPresent()
                ? result.toBuilder().miss(Miss.IMPRECISE).build()
                : result.toBuilder()
                        .causes(causes.getOrDefault(result.id(), List.of()))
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

    /** For a case of which the allowances leave too little. */
    static CaseResult meaningless(Case asked, Expectation expectation) {
        return CaseResult.of(asked.id(), asked.rule(), Status.UNSUPPORTED)
                .message("the case means nothing here: " + leftOut(expectation))
                .build();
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
