package dev.keyproof.models.check;

import dev.keyproof.models.survey.Coverage;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Miss;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.Evidence;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * How an engine fared on one of its user's files.
 *
 * @param results by the clip or the curves that they are about, in words
 * @param misses the answers behind the misses, cut down to the first few values that are wrong
 * @param leftOut what was not compared, and why
 * @param notTested what engines do with such a file, and no check asks for
 * @param unloaded what the engine said, if it could not load the file
 */
public record CheckedFile(
        Map<String, List<CaseResult>> results,
        List<Evidence> misses,
        Coverage coverage,
        List<String> leftOut,
        List<String> notTested,
        Optional<String> unloaded) {
    /** What can be said of an engine after a check. */
    public enum Verdict {
        AGREES("agrees with the reference"),
        AGREES_IN_PART("agrees with the reference in what was checked, which is not all"),
        LOSES_PRECISION("loses precision"),
        DIFFERS_BEYOND_LIMITS(
                "differs from the reference, but only where the file goes beyond what glTF makes every engine handle"),
        DIFFERS("differs from the reference"),
        CANNOT_LOAD("cannot load the file"),
        NOT_COMPARED("could not be compared with the reference");

        private final String words;

        Verdict(String words) {
            this.words = words;
        }

        /** To follow the engine's name. */
        public String words() {
            return words;
        }

        public boolean isFine() {
            return this == AGREES || this == AGREES_IN_PART;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public List<CaseResult> cases() {
        return results.values().stream().flatMap(List::stream).toList();
    }

    /** This with what has since been found out about its misses. */
    public CheckedFile explainedBy(Results all) {
        Map<String, CaseResult> byId = all.cases().stream().collect(Collectors.toMap(CaseResult::id, result -> result));
        Map<String, List<CaseResult>> explained = new LinkedHashMap<>();
        results.forEach((subject, own) -> explained.put(
                subject,
                own.stream()
                        .map(result -> byId.getOrDefault(result.id(), result))
                        .toList()));
        return new CheckedFile(explained, misses, coverage, leftOut, notTested, unloaded);
    }

    public Verdict verdict() {
        List<CaseResult> cases = cases();
        if (unloaded.isPresent()) {
            return Verdict.CANNOT_LOAD;
        }
        List<Level> wrong = cases.stream()
                .filter(result -> result.is(Miss.WRONG))
                .map(result -> result.rule().level())
                .toList();
        if (!wrong.isEmpty()) {
            return wrong.contains(Level.REQUIRED) ? Verdict.DIFFERS : Verdict.DIFFERS_BEYOND_LIMITS;
        }
        if (cases.stream().anyMatch(result -> result.is(Miss.UNDECIDED))
                || cases.stream()
                        .noneMatch(result -> result.status() == Status.PASS
                                || result.status().isMiss())) {
            return Verdict.NOT_COMPARED;
        }
        if (cases.stream().anyMatch(result -> result.is(Miss.IMPRECISE))) {
            return Verdict.LOSES_PRECISION;
        }
        if (!coverage.unchecked().isEmpty()) {
            return Verdict.NOT_COMPARED;
        }
        return leftOut.isEmpty() && coverage.isWhole() ? Verdict.AGREES : Verdict.AGREES_IN_PART;
    }
}
