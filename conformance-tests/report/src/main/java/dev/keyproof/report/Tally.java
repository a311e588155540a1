package dev.keyproof.report;

import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Status;
import java.util.List;

/** How some cases came out. {@code broken} counts the misses of required rules. */
record Tally(long passed, long missed, long broken, long untested) {
    static Tally of(List<CaseResult> cases) {
        long passed =
                cases.stream().filter(result -> result.status() == Status.PASS).count();
        List<CaseResult> misses =
                cases.stream().filter(result -> result.status().isMiss()).toList();
        return new Tally(
                passed,
                misses.size(),
                misses.stream()
                        .filter(miss -> miss.rule().level() == Level.REQUIRED)
                        .count(),
                cases.size() - passed - misses.size());
    }

    long tested() {
        return passed + missed;
    }
}
