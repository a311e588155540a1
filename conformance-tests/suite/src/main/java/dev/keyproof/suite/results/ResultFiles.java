package dev.keyproof.suite.results;

import dev.keyproof.adapter.Allowance;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.io.InputException;
import dev.keyproof.suite.cases.Case;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads several results, and tells shards of one run from separate runs. */
public final class ResultFiles {
    private static final String NAME = "results.json";

    private ResultFiles() {}

    /** The file itself, or the one in this folder. */
    public static Path fileAt(Path path) {
        return Files.isDirectory(path) ? path.resolve(NAME) : path;
    }

    /** A folder without results of its own stands for those of its subfolders, by name. */
    private static Stream<Path> filesAt(Path path) {
        List<Path> below = Arrays.stream(
                        Objects.requireNonNullElse(path.toFile().listFiles(), new File[0]))
                .map(child -> child.toPath().resolve(NAME))
                .filter(Files::isRegularFile)
                .sorted()
                .toList();
        return Files.exists(fileAt(path)) || below.isEmpty() ? Stream.of(fileAt(path)) : below.stream();
    }

    /** One entry for each run, in the order given, with its shards joined. */
    public static List<Results> runs(List<Path> paths) {
        List<Results> runs = new ArrayList<>();
        for (Path file : paths.stream().flatMap(ResultFiles::filesAt).toList()) {
            Results next = Results.read(file);
            IntStream.range(0, runs.size())
                    .filter(index -> isShardOf(runs.get(index), next))
                    .findFirst()
                    .ifPresentOrElse(index -> runs.set(index, join(runs.get(index), next, file)), () -> runs.add(next));
        }
        return runs;
    }

    /** Shards may overlap, but then they agree, and each has cases of its own. */
    private static boolean isShardOf(Results run, Results next) {
        Map<String, Status> statuses = new HashMap<>();
        run.cases().forEach(result -> statuses.put(result.id(), result.status()));
        List<CaseResult> shared = next.cases().stream()
                .filter(result -> statuses.containsKey(result.id()))
                .toList();
        boolean comparable = run.suiteVersion().equals(next.suiteVersion())
                && run.engine().allowances().equals(next.engine().allowances());
        return run.engine().title().equals(next.engine().title())
                && (shared.isEmpty()
                        || (comparable
                                && shared.size()
                                        < Math.max(statuses.size(), next.cases().size())
                                && shared.stream().allMatch(result -> result.status() == statuses.get(result.id()))));
    }

    private static Results join(Results run, Results shard, Path file) {
        if (!run.suiteVersion().equals(shard.suiteVersion())) {
            throw new InputException(
                    file.toString(),
                    "$.suiteVersion",
                    "it is " + shard.suiteVersion() + ", and another shard of this engine has " + run.suiteVersion());
        }
        if (!run.engine().allowances().equals(shard.engine().allowances())) {
            throw new InputException(
                    file.toString(),
                    "$.engine.allowances",
                    "they are " + shard.engine().allowances() + ", and another shard of this engine has "
                            + run.engine().allowances());
        }
        Map<String, CaseResult> joined =
                new TreeMap<>(Comparator.comparing((String id) -> Case.PROFILES.indexOf(Case.profileOf(id)))
                        .thenComparing(Comparator.naturalOrder()));
        concat(run.cases(), shard.cases()).forEach(result -> joined.put(result.id(), result));
        return new Results(
                run.suiteVersion(),
                run.engine().environment().isEmpty() ? shard.engine() : run.engine(),
                List.copyOf(joined.values()),
                Findings.join(run.findings(), shard.findings()),
                Stream.concat(run.suggested().stream(), shard.suggested().stream())
                        .reduce(ResultFiles::coarser),
                concat(run.problems(), shard.problems()),
                concat(run.warnings(), shard.warnings()),
                run.requiredInSuite(),
                Stream.concat(run.changes().stream(), shard.changes().stream()).reduce(Changes::and));
    }

    private static Allowances coarser(Allowances first, Allowances second) {
        Allowances both = first.and(second);
        for (Allowance each : first.declared()) {
            if (first.amount(each).orElse(0) < both.amount(each).orElse(0)) {
                both = both.with(each, first.amount(each).orElseThrow());
            }
        }
        return both;
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
