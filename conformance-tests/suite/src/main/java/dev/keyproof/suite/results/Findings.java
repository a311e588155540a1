package dev.keyproof.suite.results;

import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.cases.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Completes, ranks and joins lists of findings. */
public final class Findings {
    private static final int LONGEST_NAME = 48;

    private static final Comparator<Finding> RANK = Comparator.comparing(Finding::standing)
            .thenComparing(Finding::isAllowed)
            .thenComparing(finding -> finding.kind() == Finding.Kind.UNTRACED)
            .thenComparing(Finding::impact, Impact.WORST_FIRST)
            .thenComparing(finding -> -finding.cases().size())
            .thenComparing(Finding::title);

    private Findings() {}

    /**
     * The findings, and one for each group of the misses that they leave out, most important first. Those are grouped by their
     * catalogued cause if they have one, and else by rule.
     */
    public static List<Finding> complete(
            List<Finding> found, List<CaseResult> cases, Function<List<CaseResult>, Impact> impact) {
        Set<String> covered =
                found.stream().flatMap(finding -> finding.cases().stream()).collect(Collectors.toSet());
        Map<Object, List<CaseResult>> groups = new LinkedHashMap<>();
        cases.stream()
                .filter(result -> result.status().isMiss() && !covered.contains(result.id()))
                .forEach(miss -> keys(miss)
                        .forEach(key -> groups.computeIfAbsent(key, unused -> new ArrayList<>())
                                .add(miss)));
        List<Finding> all = new ArrayList<>(found);
        groups.forEach((key, misses) -> {
            Finding rest = of(key, misses, impact.apply(misses));
            all.stream()
                    .filter(named -> rest.cause().isPresent() && named.cause().equals(rest.cause()))
                    .findFirst()
                    .ifPresentOrElse(named -> all.set(all.indexOf(named), named.and(rest)), () -> all.add(rest));
        });
        return all.stream().sorted(RANK).toList();
    }

    /** For results that hold no measure of their misses. */
    public static Impact unmeasured(List<CaseResult> misses) {
        return Impact.unmeasured(misses.stream().anyMatch(miss -> miss.rule().level() == Level.REQUIRED));
    }

    private static List<?> keys(CaseResult miss) {
        if (miss.is(Miss.IMPRECISE)) {
            return List.of(Miss.IMPRECISE);
        }
        return miss.causes().isEmpty() ? List.of(miss.rule()) : miss.causes();
    }

    private static Finding of(Object key, List<CaseResult> misses, Impact impact) {
        List<String> ids = misses.stream().map(CaseResult::id).toList();
        if (key instanceof Cause cause) {
            return new Finding(
                    "Matches a known mistake: " + cause.mistake(),
                    Finding.Kind.TRACED,
                    ids,
                    List.of(),
                    List.of(),
                    false,
                    Optional.empty(),
                    Optional.of(cause),
                    impact,
                    Optional.empty(),
                    List.of(),
                    Exhibits.NONE);
        }
        return key instanceof Rule rule
                ? Finding.plain(
                        "Not traced: misses of the rule " + rule.id(), Finding.Kind.UNTRACED, ids, impact, List.of())
                : Finding.plain("Loses precision", Finding.Kind.IMPRECISE, ids, impact, List.of());
    }

    /** The findings of two shards, with those of one bug made one. */
    static List<Finding> join(List<Finding> first, List<Finding> second) {
        List<Finding> all = new ArrayList<>(first);
        for (Finding later : second) {
            IntStream.range(0, first.size())
                    .filter(index -> first.get(index).isLike(later))
                    .findFirst()
                    .ifPresentOrElse(index -> all.set(index, all.get(index).and(later)), () -> all.add(later));
        }
        return inFolders(all.stream().sorted(RANK).toList());
    }

    /** Gives each repro a folder that is named after its finding, so that a later run does not put another in its place. */
    public static List<Finding> inFolders(List<Finding> findings) {
        Map<String, Integer> uses = new HashMap<>();
        return findings.stream()
                .map(finding -> finding.repro()
                        .map(repro -> {
                            String name = name(finding);
                            int use = uses.merge(name, 1, Integer::sum);
                            return finding.with(repro.in("findings/" + name + (use == 1 ? "" : "--" + use)));
                        })
                        .orElse(finding))
                .toList();
    }

    private static String name(Finding finding) {
        String words = (finding.triggers().isEmpty() ? finding.title() : String.join(" ", finding.triggers()))
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\b(an?|the|that|are|is)\\b|'s\\b", "")
                .replaceAll("[^a-z0-9]+", " ")
                .strip();
        int end = words.length() <= LONGEST_NAME ? words.length() : words.lastIndexOf(' ', LONGEST_NAME);
        return end <= 0 ? "finding" : words.substring(0, end).replace(' ', '-');
    }
}
