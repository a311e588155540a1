package dev.keyproof.suite.cases;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a mistyped name was meant to be. */
public final class Suggestions {
    private static final int MOST = 3;

    private Suggestions() {}

    /** A clause that names the nearest candidates, or nothing if none is near. A name that lacks its start is near too. */
    public static String clause(String typed, Stream<String> candidates) {
        String wanted = typed.toLowerCase(Locale.ROOT).replace('_', '-');
        LevenshteinDistance distance = new LevenshteinDistance(Math.max(2, wanted.length() / 5));
        TreeMap<Integer, List<String>> byDistance = candidates
                .distinct()
                .collect(Collectors.groupingBy(
                        name -> name.endsWith("/" + wanted) ? 0 : distance.apply(wanted, name),
                        TreeMap::new,
                        Collectors.toList()));
        return Optional.ofNullable(byDistance.ceilingEntry(0))
                .map(nearest -> nearest.getValue().stream()
                        .limit(MOST)
                        .collect(Collectors.joining(" or ", " (did you mean ", "?)")))
                .orElse("");
    }
}
