package dev.keyproof.suite.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Misses that share a diagnosed cause; failing that, a known reason, an error or a rule.
 *
 * @param advice how to mend it, or where to look
 */
public record FailureGroup(String title, String advice, boolean diagnosed, List<CaseResult> cases) {
    private record Heading(String singular, String plural, String advice, boolean diagnosed) {}

    /** Diagnosed groups first, and larger groups before smaller. A case with two causes is in both groups. */
    public static List<FailureGroup> of(List<CaseResult> misses) {
        Map<Heading, List<CaseResult>> groups = new LinkedHashMap<>();
        for (CaseResult miss : misses) {
            headings(miss)
                    .forEach(heading -> groups.computeIfAbsent(heading, unused -> new ArrayList<>())
                            .add(miss));
        }
        return groups.entrySet().stream()
                .map(group -> {
                    Heading heading = group.getKey();
                    int count = group.getValue().size();
                    return new FailureGroup(
                            count + " " + (count == 1 ? heading.singular() : heading.plural()),
                            heading.advice(),
                            heading.diagnosed(),
                            group.getValue());
                })
                .sorted(Comparator.comparing((FailureGroup group) -> !group.diagnosed())
                        .thenComparing(group -> -group.cases().size()))
                .toList();
    }

    private static List<Heading> headings(CaseResult miss) {
        if (miss.is(Miss.IMPRECISE)) {
            return List.of(new Heading("miss loses precision", "misses lose precision", "", false));
        }
        if (!miss.causes().isEmpty()) {
            return miss.causes().stream()
                    .map(cause -> new Heading(
                            "failure matches: " + cause.mistake(),
                            "failures match: " + cause.mistake(),
                            cause.fix(),
                            true))
                    .toList();
        }
        if (miss.knownReason().isPresent()) {
            return List.of(new Heading(
                    "known failure: " + miss.knownReason().get(),
                    "known failures: " + miss.knownReason().get(),
                    "",
                    false));
        }
        if (miss.status() == Status.ERROR) {
            return List.of(new Heading("error: " + miss.brief(), "errors: " + miss.brief(), "", false));
        }
        return List.of(new Heading(
                "failure of " + miss.rule().id(), "failures of " + miss.rule().id(), "", false));
    }
}
