package dev.keyproof.diagnosis.wording;

import dev.keyproof.diagnosis.group.Bug;
import dev.keyproof.features.Feature;
import dev.keyproof.features.specimen.Subjects;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PlayersRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.run.Symptom;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words a finding's title from what was seen: the symptom, the values that show it, and the triggers. */
final class Titles {
    private static final int MOST_PLACES = 3;

    private Titles() {}

    /** For one bug, or for several that make one finding. */
    static String of(List<Bug> bugs, Passes passes) {
        Bug first = bugs.get(0);
        Set<String> kinds = bugs.stream()
                .flatMap(bug -> bug.kindsOfValue().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        String values = kinds.size() <= 2
                ? list(List.copyOf(kinds), "and")
                : bugs.stream().allMatch(bug -> Subjects.isLocal(bug.smallest().subject())) ? "local values" : "values";
        List<String> triggers = triggersOf(bugs);
        boolean shared = bugs.stream().allMatch(bug -> names(bug).containsAll(triggers));
        boolean always = bugs.size() == 1 && passes.all().noneMatch(pass -> passes.isLike(pass, first, kinds));
        String with = triggers.isEmpty()
                ? (first.needsNothing() ? ", even in the simplest input" : "; no trigger was found")
                : " with " + list(bugs.size() == 1 ? placedTriggers(first) : triggers, shared ? "and" : "or");
        Request request = first.smallest().specimen().request();
        List<Bug> withoutValues = bugs.stream()
                .filter(bug -> bug.smallest().symptom() != Symptom.WRONG)
                .toList();
        String title = withoutValues.isEmpty()
                ? values + (always ? " are wrong" : " can be wrong") + with
                : verb(withoutValues)
                        + (always ? " " : " some ")
                        + (request instanceof PlaybackRequest || request instanceof PlayersRequest
                                ? "scripts"
                                : "files")
                        + with
                        + (withoutValues.size() < bugs.size() ? ", and gets others wrong" : "");
        return title.substring(0, 1).toUpperCase(Locale.ROOT)
                + title.substring(1)
                + first.smallest().standard().strictness().stream()
                        .map(Titles::measure)
                        .collect(Collectors.joining());
    }

    /** The triggers that the bugs share. Where they share none, the first of each: every miss needs one of those. */
    static List<String> triggersOf(List<Bug> bugs) {
        List<String> shared = names(bugs.get(0)).stream()
                .filter(name -> bugs.stream().allMatch(bug -> names(bug).contains(name)))
                .toList();
        return shared.isEmpty()
                ? bugs.stream()
                        .flatMap(bug -> names(bug).stream().limit(1))
                        .distinct()
                        .toList()
                : shared;
    }

    private static List<String> names(Bug bug) {
        return bug.triggers().stream().map(Feature::name).toList();
    }

    /** Each with where it is, if that is in few places and the same in every miss. */
    private static List<String> placedTriggers(Bug bug) {
        return bug.triggers().stream()
                .map(trigger -> {
                    List<String> places = trigger.placesIn(bug.smallest().specimen()).stream()
                            .filter(bug.places()::contains)
                            .toList();
                    return trigger
                            + (places.isEmpty() || places.size() > MOST_PLACES
                                    ? ""
                                    : " (" + String.join(", ", places) + ")");
                })
                .toList();
    }

    private static String measure(ModelOracle.Strictness strictness) {
        return switch (strictness) {
            case EXACT_SLERP -> ", if held to exact slerp";
            case EXACT_NORMALS -> ", if held to the inverse transpose";
            case EXACT_LOCALS -> ", if held to exact local values";
        };
    }

    private static String verb(List<Bug> bugs) {
        Set<Symptom> symptoms = bugs.stream()
                .flatMap(bug -> Stream.concat(
                        Stream.of(bug.smallest().symptom()),
                        bug.sightings().stream().map(each -> Symptom.of(each.shown()))))
                .collect(Collectors.toSet());
        if (symptoms.size() > 1) {
            return "gives no values for";
        }
        return switch (symptoms.iterator().next()) {
            case REFUSES -> "refuses";
            case BREAKS -> "throws or crashes on";
            case STALLS -> "runs out of time or memory on";
            case WRONG, ACCEPTS, NONE -> "gives wrong values for";
        };
    }

    private static String list(List<String> items, String joint) {
        int last = items.size() - 1;
        return last == 0
                ? items.get(0)
                : String.join(", ", items.subList(0, last)) + " " + joint + " " + items.get(last);
    }
}
