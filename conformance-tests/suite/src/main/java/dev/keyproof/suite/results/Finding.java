package dev.keyproof.suite.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.suite.cases.Case;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One cause, and the misses that it explains. A miss with two causes is in two findings.
 *
 * @param triggers the features without which the miss goes away
 * @param features their ids: one list for each way in which it shows, that of its smallest input first
 * @param listed whether the known-failures list has an entry for each of those
 * @param stage the first to go wrong, if the engine reports enough to tell
 * @param cause the catalogued mistake that gives the same answers
 * @param notes what else the experiments showed, and what they left undone
 */
public record Finding(
        String title,
        Kind kind,
        List<String> cases,
        List<String> triggers,
        List<List<String>> features,
        boolean listed,
        Optional<Stage> stage,
        Optional<Cause> cause,
        Impact impact,
        Optional<Repro> repro,
        List<String> notes,
        Exhibits exhibits) {
    /** How much is known of the cause. */
    public enum Kind {
        /** Experiments or the catalogue tell it. */
        TRACED,
        /** The misses vanish in a fresh process, and come back after the same earlier files. */
        STATE,
        /** The misses come and go. */
        UNSTEADY,
        /** Nothing; the misses share a rule, or a symptom that no rewrite cures. */
        UNTRACED,
        /** An allowance would cover the misses. */
        IMPRECISE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A finding that has nothing but its misses. */
    public static Finding plain(String title, Kind kind, List<String> cases, Impact impact, List<String> notes) {
        return new Finding(
                title,
                kind,
                cases,
                List.of(),
                List.of(),
                false,
                Optional.empty(),
                Optional.empty(),
                impact,
                Optional.empty(),
                notes,
                Exhibits.NONE);
    }

    static Finding fromJson(JsonPlace json, Set<String> misses, Path results) {
        List<String> cases = json.get("cases").required().list(id -> {
            if (!misses.contains(id.text())) {
                throw id.expected("the id of a miss in this file");
            }
            return id.text();
        });
        if (cases.isEmpty()) {
            throw json.get("cases").error("a finding needs at least one case");
        }
        return new Finding(
                json.get("title").text(),
                json.get("kind").optional(kind -> kind.oneOf(Kind.values())).orElse(Kind.TRACED),
                cases,
                json.get("triggers").list(JsonPlace::text),
                Stream.concat(Stream.of(json.get("features")), json.get("otherFeatures").items().stream())
                        .map(ids -> ids.list(JsonPlace::text))
                        .filter(ids -> !ids.isEmpty())
                        .toList(),
                json.get("listed").flagOr(false),
                json.get("stage").optional(stage -> stage.oneOf(Stage.values())),
                json.get("fault")
                        .optional(id -> new Cause(
                                id.text(),
                                json.get("mistake").textOr(id.text()),
                                json.get("fix").textOr(""))),
                Impact.fromJson(json),
                Repro.fromJson(json, results),
                json.get("notes").list(JsonPlace::text),
                Exhibits.fromJson(json));
    }

    JsonNode toJson() {
        ObjectNode json = Json.object().put("title", title).put("kind", kind.toString());
        json.set("cases", Json.strings(cases));
        json.set("triggers", Json.strings(triggers));
        json.put("profile", profile())
                .put("standing", standing().toString())
                .put("listed", listed)
                .set("features", Json.strings(features.isEmpty() ? List.of() : features.get(0)));
        if (features.size() > 1) {
            json.set("otherFeatures", Json.array(features.subList(1, features.size()), Json::strings));
        }
        json.put("stage", stage.map(String::valueOf).orElse(null)).putNull("fault");
        cause.ifPresent(named -> json.setAll(named.toJson()));
        impact.addTo(json);
        json.putNull("repro");
        repro.ifPresent(smallest -> smallest.addTo(json));
        json.set("notes", Json.strings(notes));
        exhibits.addTo(json);
        return json;
    }

    public Finding with(Repro other) {
        return new Finding(
                title,
                kind,
                cases,
                triggers,
                features,
                listed,
                stage,
                cause,
                impact,
                Optional.of(other),
                notes,
                exhibits);
    }

    public Finding with(Exhibits others) {
        return new Finding(title, kind, cases, triggers, features, listed, stage, cause, impact, repro, notes, others);
    }

    public Finding asListed() {
        return new Finding(title, kind, cases, triggers, features, true, stage, cause, impact, repro, notes, exhibits);
    }

    /** The first profile that it shows in. The mixer samples as glTF does, and images show both, so that is the one that it breaks. */
    public String profile() {
        return Stream.concat(cases.stream().map(Case::profileOf), repro.flatMap(Repro::profile).stream())
                .min(Comparator.comparingInt(Case.PROFILES::indexOf))
                .orElseThrow();
    }

    public Standing standing() {
        return Standing.of(profile(), isAllowed());
    }

    /** One of the facts about its smallest input. */
    public Optional<String> fact(String label) {
        return repro.map(smallest -> smallest.facts().get(label));
    }

    /** Whether another run's finding is of the same bug, as far as can be told. Its smallest input, and so its title, may differ. */
    public boolean isLike(Finding other) {
        return title.equals(other.title)
                || (!triggers.isEmpty()
                        && triggers.equals(other.triggers)
                        && stage.equals(other.stage)
                        && profile().equals(other.profile())
                        && isAllowed() == other.isAllowed()
                        && fact("problem").isPresent() == other.fact("problem").isPresent()
                        && actionState().equals(other.actionState()));
    }

    /** Which state of an action is wrong, if that is what it is about. */
    private Optional<String> actionState() {
        return fact("where")
                .filter(where -> where.startsWith("actions/"))
                .map(where -> where.replaceFirst("actions/\\d+/(\\w+).*", "$1"));
    }

    /** This with the misses of the same finding in another shard. */
    Finding and(Finding other) {
        return new Finding(
                title,
                kind,
                Stream.concat(cases.stream(), other.cases.stream()).distinct().toList(),
                triggers,
                features,
                listed,
                stage,
                cause.or(other::cause),
                impact.and(other.impact),
                repro.or(other::repro),
                notes,
                exhibits.films().size() < other.exhibits.films().size() ? other.exhibits : exhibits);
    }

    /** Whether an engine may behave so and still conform. */
    public boolean isAllowed() {
        return !impact.required() || kind == Kind.IMPRECISE;
    }

    /** How much it matters, in a line. */
    public String weight() {
        return Stream.concat(
                        Stream.of(
                                standing() == Standing.DIFFERENCE
                                        ? "differs from " + (impact.required() ? "" : "a recommendation of ") + "the "
                                                + profile() + " profile"
                                        : impact.required() ? "required" : "recommended",
                                cases.size() + (cases.size() == 1 ? " case" : " cases")),
                        impact.phrases())
                .collect(Collectors.joining(", "));
    }

    /** All but the title and the cases, as labelled lines in reading order. Paths start from {@code out}, the folder of the results. */
    public Map<String, String> facts(Path out) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("weight", weight());
        facts.put("triggers", String.join("; ", triggers));
        facts.put(
                "features", features.stream().map(ids -> String.join(", ", ids)).collect(Collectors.joining("; or ")));
        facts.put("stage", stage.map(String::valueOf).orElse(""));
        facts.put(
                "matches",
                cause.map(named -> named.mistake() + " (" + named.fault() + ")").orElse(""));
        facts.put("fix", cause.map(Cause::fix).orElse(""));
        repro.ifPresent(smallest -> {
            Path folder = out.resolve(smallest.folder());
            facts.put("smallest", folder.resolve(smallest.input()).toString());
            smallest.facts().forEach((label, fact) -> {
                if (label.equals("differs")) {
                    smallest.passing()
                            .ifPresent(path ->
                                    facts.put("passes", folder.resolve(path).toString()));
                }
                facts.put(label, fact);
            });
        });
        facts.put(
                "spoils",
                impact.spoiled().stream()
                        .map(path -> path.substring(path.lastIndexOf('/') + 1))
                        .sorted()
                        .collect(Collectors.joining(", ")));
        facts.put("note", String.join("\n", notes));
        facts.values().removeIf(String::isEmpty);
        return facts;
    }
}
