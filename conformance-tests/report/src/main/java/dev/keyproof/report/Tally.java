package dev.keyproof.report;

import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Standing;
import dev.keyproof.suite.results.Status;
import java.util.List;

/** How some cases came out. Of the misses of required rules, {@code broken} counts those of glTF and {@code differing} the others. */
record Tally(long passed, long missed, long broken, long differing, long untested) {
    static Tally of(List<CaseResult> cases) {
        long passed =
                cases.stream().filter(result -> result.status() == Status.PASS).count();
        List<CaseResult> misses =
                cases.stream().filter(result -> result.status().isMiss()).toList();
        List<CaseResult> required = misses.stream()
                .filter(miss -> miss.rule().level() == Level.REQUIRED)
                .toList();
        long differing = required.stream()
                .filter(miss -> miss.standing() == Standing.DIFFERENCE)
                .count();
        return new Tally(
                passed, misses.size(), required.size() - differing, differing, cases.size() - passed - misses.size());
    }

    long tested() {
        return passed + missed;
    }
}
