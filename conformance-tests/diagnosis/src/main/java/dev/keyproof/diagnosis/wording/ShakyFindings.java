package dev.keyproof.diagnosis.wording;

import dev.keyproof.diagnosis.steadiness.Steadiness;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.run.Evidence;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The findings for misses that do not follow from their own input. */
public final class ShakyFindings {
    private static final int MOST_NAMED = 4;

    private ShakyFindings() {}

    public static List<Finding> of(Steadiness.Report report, List<Evidence> evidence, UnaryOperator<String> rerun) {
        List<String> notes = new ArrayList<>(
                List.of(
                        "Each passes in a fresh process, so its own rerun passes; it fails again after the same earlier cases. Look for a cache or a static field."));
        if (report.assumed() > 0) {
            notes.add(report.assumed()
                    + " of them had no process of their own. Their answers change with the order of the cases.");
        }
        if (report.pair().size() <= MOST_NAMED) {
            List<String> ids = ids(report.pair());
            notes.add(("These are enough to show it, in this order: " + String.join(", ", ids) + ".\n"
                            + rerun.apply(String.join(",", ids)))
                    .strip());
        }
        return Stream.of(
                        finding(
                                "State left from an earlier file spoils later ones",
                                Finding.Kind.STATE,
                                report.state(),
                                evidence,
                                notes),
                        finding(
                                "Answers are unsteady: the same input passes one time and fails another",
                                Finding.Kind.UNSTEADY,
                                report.unsteady(),
                                evidence,
                                List.of(
                                        "Look for a race, memory that is not initialised, or an order that depends on hashes.")))
                .filter(finding -> !finding.cases().isEmpty())
                .toList();
    }

    private static Finding finding(
            String title, Finding.Kind kind, List<Evidence> misses, List<Evidence> evidence, List<String> notes) {
        return Finding.plain(
                title,
                kind,
                ids(evidence.stream().filter(misses::contains).toList()),
                Impacts.of(misses, misses, evidence),
                notes);
    }

    private static List<String> ids(List<Evidence> some) {
        return some.stream().map(found -> found.asked().id()).toList();
    }
}
