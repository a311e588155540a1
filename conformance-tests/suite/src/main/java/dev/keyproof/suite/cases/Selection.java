package dev.keyproof.suite.cases;

import dev.keyproof.io.InputException;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which cases to take.
 *
 * @param only globs, of which a case must match one; none selects every case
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

    /** The selected items. A glob that matches nothing is an error, so that a typing slip cannot read as a pass. */
    public <T> List<T> from(List<T> items, Function<T, String> idOf) {
        List<Glob> globs = only.stream().map(Glob::new).toList();
        for (Glob glob : globs) {
            if (items.stream().map(idOf).noneMatch(glob::matches)) {
                throw new InputException(
                        "filter '" + glob + "'",
                        "it matches no case; * stays within one part of an id and ** crosses parts, as in 'gltf/**'");
            }
        }
        List<T> matching = items.stream()
                .filter(item -> globs.isEmpty() || globs.stream().anyMatch(glob -> glob.matches(idOf.apply(item))))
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
        return from(corpus.cases(), Case::id);
    }
}
