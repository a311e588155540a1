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
import dev.keyproof.suite.cases.Listing;
import dev.keyproof.suite.cases.Suggestions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** What an engine is known to miss, each with a reason: cases, and bugs by their features. All still runs, so the list cannot go stale. */
public final class KnownFailures {
    public static final KnownFailures NONE = new KnownFailures("", SuiteRun.suiteVersion(), List.of(), List.of());

    /** A list without features stays at version 1, which earlier releases read. */
    private static final int VERSION_WITH_FEATURES = 2;

    /** Lists from this release do not say where they are from. */
    private static final String FIRST_RELEASE = "0.1.0";

    private static final Pattern RELEASE = Pattern.compile("\\d+\\.\\d+\\.\\d+[\\w.+-]*");

    /** How the first release, which gave an engine up after ten crashes, began the reason of each further case. */
    private static final String GIVEN_UP = "not tried: ";

    record OfCases(Glob cases, String reason) {}

    /** It excuses a miss whose input has all these features, and passes without them. */
    record OfFeatures(List<String> features, String reason) {}

    private final String file;
    private final String release;
    private final List<OfCases> ofCases;
    private final List<OfFeatures> ofFeatures;

    KnownFailures(String file, String release, List<OfCases> ofCases, List<OfFeatures> ofFeatures) {
        this.release = release;
        this.file = file;
        this.ofCases = ofCases;
        this.ofFeatures = ofFeatures;
    }

    /** {@code featureIds} gives those that there are; it is called only for a list that names any. */
    public static KnownFailures read(Path file, Supplier<Set<String>> featureIds) {
        JsonPlace json = Json.read(file).requireVersion(VERSION_WITH_FEATURES);
        String release = json.get("suiteVersion").textOr(FIRST_RELEASE);
        if (!RELEASE.matcher(release).matches()) {
            throw json.get("suiteVersion").expected("a version of Keyproof, such as " + SuiteRun.suiteVersion());
        }
        KnownFailures list = new KnownFailures(file.toString(), release, new ArrayList<>(), new ArrayList<>());
        for (JsonPlace entry : json.get("failures").required().items()) {
            String reason = entry.get("reason").text();
            if (reason.isBlank()) {
                throw entry.get("reason").error("every entry needs a reason");
            }
            if (entry.get("features").isPresent()) {
                list.ofFeatures.add(new OfFeatures(featuresOf(entry, featureIds.get()), reason));
            } else {
                list.ofCases.add(new OfCases(new Glob(entry.get("case").text().strip()), reason));
            }
        }
        return list;
    }

    private static List<String> featuresOf(JsonPlace entry, Set<String> ids) {
        if (entry.get("case").isPresent() || entry.get("features").items().isEmpty()) {
            throw entry.error("an entry has either a case or at least one feature");
        }
        return entry.get("features").list(id -> {
            if (!ids.contains(id.text())) {
                throw id.error("there is no feature '" + id.text() + "'"
                        + Suggestions.clause(id.text(), ids.stream().sorted())
                        + "; 'keyproof list --features' shows them all");
            }
            return id.text();
        });
    }

    /** The reason of the entry for this case, if there is one. */
    public Optional<String> reasonFor(String id) {
        return ofCases.stream()
                .filter(entry -> entry.cases().matches(id))
                .map(OfCases::reason)
                .findFirst();
    }

    List<OfFeatures> ofFeatures() {
        return List.copyOf(ofFeatures);
    }

    String file() {
        return file;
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
        List<Listing> cases = corpus.listings();
        return ofCases.stream()
                .filter(entry -> cases.stream().noneMatch(each -> entry.cases().matches(each.id())))
                .map(entry -> file + ": the entry '" + entry.cases() + "' matches no case; remove it")
                .toList();
    }

    /** Returns how many entries it has. */
    public int write(Path target) {
        ObjectNode json = Json.object()
                .put("version", ofFeatures.isEmpty() ? 1 : VERSION_WITH_FEATURES)
                .put("suiteVersion", release);
        ArrayNode failures = json.putArray("failures");
        ofFeatures.forEach(entry -> failures.addObject()
                .<ObjectNode>set("features", Json.strings(entry.features()))
                .put("reason", entry.reason()));
        ofCases.forEach(entry ->
                failures.addObject().put("case", entry.cases().toString()).put("reason", entry.reason()));
        AtomicFiles.write(target, JsonWriter.pretty(json, 2));
        return failures.size();
    }
}
