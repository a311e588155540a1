package dev.keyproof.suite.cases;

import dev.keyproof.io.InputException;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which cases to take.
 *
 * @param only filters, of which a case must match one: globs over ids, rules, or the first parts of ids; none selects every case
 * @param shard from 1 to {@code shards}; shards take the matching cases in turn, so that they are evenly loaded
 */
public record Selection(List<String> only, int shard, int shards) {
    public static final Selection ALL = of(List.of());

    private static final Pattern SHARD = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

    public static Selection of(List<String> only) {
        return new Selection(only, 1, 1);
    }

    /** One shard of this selection, written I/N. */
    public Selection shard(String text) {
        Matcher parts = SHARD.matcher(text.strip());
        if (!parts.matches()
                || Integer.parseInt(parts.group(1)) < 1
                || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
            throw new InputException("shard '" + text + "'", "expected I/N with I from 1 to N, such as 2/4");
        }
        return new Selection(only, Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** The selected items. A filter that matches nothing is an error, so that a typing slip cannot read as a pass. */
    public <T> List<T> from(List<T> items, Function<T, Listing> listingOf) {
        List<Listing> cases = items.stream().map(listingOf).toList();
        Set<String> ids = only.stream()
                .flatMap(filter -> matching(filter, cases).stream())
                .map(Listing::id)
                .collect(Collectors.toSet());
        List<T> matching = items.stream()
                .filter(item ->
                        only.isEmpty() || ids.contains(listingOf.apply(item).id()))
                .toList();
        if (shard > matching.size()) {
            throw new InputException(
                    "shard " + shard + "/" + shards, "it has no case, since only " + matching.size() + " are selected");
        }
        return IntStream.range(0, matching.size())
                .filter(index -> index % shards == shard - 1)
                .mapToObj(matching::get)
                .toList();
    }

    public List<Case> from(Corpus corpus) {
        return corpus.casesOf(from(corpus.listings(), Function.identity()));
    }

    /** A glob that matches ids means just those. A name may be both a rule's and a topic's, and then means both. */
    private static List<Listing> matching(String filter, List<Listing> cases) {
        Glob glob = new Glob(filter);
        String start = filter.endsWith("/") ? filter : filter + "/";
        return Stream.<Predicate<Listing>>of(
                        each -> glob.matches(each.id()),
                        each -> each.rule().id().equals(filter) || each.id().startsWith(start))
                .map(test -> cases.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "filter '" + filter + "'",
                                "it matches no case" + suggestion(filter.replaceFirst("/\\*+$", ""), cases)
                                        + "; give a profile, a topic, a rule, a case, or a glob in which * stays within one part of an id and ** crosses parts"));
    }

    /** A clause with the profiles, topics, rules or cases whose names are nearest. */
    static String suggestion(String typed, List<Listing> cases) {
        return Suggestions.clause(
                typed,
                cases.stream()
                        .flatMap(each -> Stream.of(
                                each.id().replaceFirst("/.*", ""),
                                each.id().replaceFirst("/[^/]*$", ""),
                                each.rule().id(),
                                each.id())));
    }
}
