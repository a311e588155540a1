package dev.keyproof.suite.run;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Glob;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Cases that an engine is known to miss, each with a reason. They still run, so the list cannot go stale. */
public final class KnownFailures {
    public static final KnownFailures NONE = new KnownFailures("", SuiteRun.suiteVersion(), List.of());

    private static final int FORMAT_VERSION = 1;

    /** Lists from this release do not say where they are from. */
    private static final String FIRST_RELEASE = "0.1.0";

    private static final Pattern RELEASE = Pattern.compile("\\d+\\.\\d+\\.\\d+[\\w.+-]*");

    /** How the first release, which gave an engine up after ten crashes, began the reason of each further case. */
    private static final String GIVEN_UP = "not tried: ";

    private record Entry(Glob cases, String reason) {}

    private final String file;
    private final String release;
    private final List<Entry> entries;

    private KnownFailures(String file, String release, List<Entry> entries) {
        this.release = release;
        this.file = file;
        this.entries = entries;
    }

    public static KnownFailures read(Path file) {
        JsonPlace json = Json.read(file).requireVersion(FORMAT_VERSION);
        String release = json.get("suiteVersion").textOr(FIRST_RELEASE);
        if (!RELEASE.matcher(release).matches()) {
            throw json.get("suiteVersion").expected("a version of Keyproof, such as " + SuiteRun.suiteVersion());
        }
        return new KnownFailures(
                file.toString(), release, json.get("failures").required().list(entry -> {
                    if (entry.get("reason").text().isBlank()) {
                        throw entry.get("reason").error("every entry needs a reason");
                    }
                    return new Entry(
                            new Glob(entry.get("case").text().strip()),
                            entry.get("reason").text());
                }));
    }

    public Optional<String> reasonFor(String id) {
        return entries.stream()
                .filter(entry -> entry.cases().matches(id))
                .map(Entry::reason)
                .findFirst();
    }

    /** The version of the suite that the list was written with. */
    public String release() {
        return release;
    }

    /** Tells the cases that the list cannot speak for, because the suite has changed them since it was written. */
    public Predicate<Case> outdated(Corpus corpus) {
        if (release.equals(SuiteRun.suiteVersion())) {
            return asked -> false;
        }
        Predicate<Case> changed =
                corpus.fingerprints(release).map(then -> then.changedIn(corpus)).orElse(asked -> false);
        return asked -> changed.test(asked)
                || reasonFor(asked.id())
                        .filter(reason -> reason.startsWith(GIVEN_UP))
                        .isPresent();
    }

    /** A line for each entry that matches no case of the whole corpus, selected or not. */
    public List<String> staleEntries(Corpus corpus) {
        List<Case> cases = corpus.cases();
        return entries.stream()
                .filter(entry -> cases.stream().noneMatch(each -> entry.cases().matches(each.id())))
                .map(entry -> file + ": the entry '" + entry.cases() + "' matches no case; remove it")
                .toList();
    }

    /**
     * Writes a list of the misses in {@code results}. Reasons that the file already gives are kept, and so are its
     * entries for cases that this run did not put to the engine.
     */
    public static int write(Path file, Results results, Corpus corpus) {
        KnownFailures old = Files.exists(file) ? read(file) : NONE;
        Map<String, CaseResult> resultById =
                results.cases().stream().collect(Collectors.toMap(CaseResult::id, result -> result));
        ObjectNode json = Json.object().put("version", FORMAT_VERSION).put("suiteVersion", SuiteRun.suiteVersion());
        ArrayNode failures = json.putArray("failures");
        for (Case each : corpus.cases()) {
            CaseResult result = resultById.get(each.id());
            Optional<String> reason = old.reasonFor(each.id());
            if (result != null && result.status().isMiss()) {
                reason = reason.or(() -> Optional.of(results.findingsOf(each.id()).stream()
                        .filter(finding -> finding.kind() != Finding.Kind.UNTRACED)
                        .map(Finding::title)
                        .reduce((first, second) -> first + "; " + second)
                        .orElseGet(result::brief)));
            }
            if (result == null || result.status() != Status.PASS) {
                reason.ifPresent(
                        text -> failures.addObject().put("case", each.id()).put("reason", text));
            }
        }
        AtomicFiles.write(file, JsonWriter.pretty(json, 2));
        return failures.size();
    }
}
