package dev.keyproof.report;

import dev.keyproof.adapter.Allowances;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Standing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One badge for each profile that an engine claims. It counts the required cases, and shows those that went untested. */
final class Badges {
    private static final int LETTER_WIDTH = 6;
    private static final int MARGIN = 8;

    static final String FIRST = "badge.svg";

    private Badges() {}

    static String nameOf(String profile) {
        return "badge-" + profile + ".svg";
    }

    /** By file name. {@link #FIRST} is that of the first profile. */
    static Map<String, String> of(Results results) {
        List<String> claimed = results.claimedProfiles();
        Map<String, String> badges = new LinkedHashMap<>();
        claimed.forEach(profile -> badges.put(nameOf(profile), of(results, profile)));
        badges.put(FIRST, of(results, claimed.isEmpty() ? Case.PROFILES.get(0) : claimed.get(0)));
        return badges;
    }

    /** Green only if every required case of the profile passed; red if glTF fails the run; else amber. */
    private static String of(Results results, String profile) {
        List<CaseResult> own = results.cases().stream()
                .filter(result -> result.profile().equals(profile))
                .toList();
        List<CaseResult> required = own.stream()
                .filter(result -> result.rule().level() == Level.REQUIRED)
                .toList();
        Tally tally = Tally.of(required);
        long untested = Math.max(required.size(), results.requiredInSuite().getOrDefault(profile, 0)) - tally.tested();
        boolean fails = !results.problems().isEmpty()
                || own.stream()
                        .anyMatch(result -> result.failsRun()
                                && !(result.status().isMiss() && result.standing() == Standing.DIFFERENCE));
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
