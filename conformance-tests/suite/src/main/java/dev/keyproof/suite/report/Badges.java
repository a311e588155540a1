package dev.keyproof.suite.report;

import dev.keyproof.adapter.Allowances;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputException;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Results;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** One badge for each profile that an engine claims. It counts the required cases, and shows those that went untested. */
final class Badges {
    private static final int LETTER_WIDTH = 6;
    private static final int MARGIN = 8;

    private Badges() {}

    /** badge.svg is that of the first. */
    static void write(Results results, Path folder) {
        List<String> claimed = results.claimedProfiles();
        for (String profile : Case.PROFILES) {
            Path file = folder.resolve("badge-" + profile + ".svg");
            if (claimed.contains(profile)) {
                AtomicFiles.write(file, of(results, profile));
            } else if (Files.exists(file) && !file.toFile().delete()) {
                throw new InputException(file.toString(), "this badge of an earlier run cannot be removed");
            }
        }
        AtomicFiles.write(
                folder.resolve("badge.svg"), of(results, claimed.isEmpty() ? Case.PROFILES.get(0) : claimed.get(0)));
    }

    /** Green only if every required case of the profile passed; red if it fails the run; else amber. */
    private static String of(Results results, String profile) {
        List<CaseResult> own = results.cases().stream()
                .filter(result -> result.profile().equals(profile))
                .toList();
        List<CaseResult> required = own.stream()
                .filter(result -> result.rule().level() == Level.REQUIRED)
                .toList();
        Tally tally = Tally.of(required);
        long untested = Math.max(required.size(), results.requiredInSuite().getOrDefault(profile, 0)) - tally.tested();
        boolean fails = !results.problems().isEmpty() || own.stream().anyMatch(CaseResult::failsRun);
        Allowances allowances = results.engine().allowances();
        String label = "keyproof " + profile;
        String message = tally.passed() + " / " + tally.tested() + " required"
                + (untested == 0 ? "" : ", " + untested + " untested")
                + (allowances.equals(Allowances.NONE)
                        ? ""
                        : ", allowing " + allowances.toString().replace(",", ", "));
        int labelWidth = LETTER_WIDTH * label.length() + 2 * MARGIN;
        return Templates.fill(
                "badge",
                Map.of(
                        "label",
                        label,
                        "message",
                        message,
                        "color",
                        fails
                                ? "#b3261e"
                                : tally.missed() + untested == 0 && tally.passed() > 0 ? "#1a7f37" : "#8a6100",
                        "labelWidth",
                        labelWidth,
                        "labelText",
                        LETTER_WIDTH * label.length(),
                        "left",
                        labelWidth + MARGIN,
                        "messageText",
                        LETTER_WIDTH * message.length(),
                        "width",
                        labelWidth + LETTER_WIDTH * message.length() + 2 * MARGIN));
    }
}
