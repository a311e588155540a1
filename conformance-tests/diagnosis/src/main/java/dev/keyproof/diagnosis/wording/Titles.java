package dev.keyproof.diagnosis.wording;

import dev.keyproof.diagnosis.effect.Effect;
import dev.keyproof.diagnosis.group.Bug;
import dev.keyproof.features.Feature;
import dev.keyproof.features.Features;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.report.ScriptText;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PlayersRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.run.Symptom;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Words a finding's title. It is the first of these that the evidence bears out: what the engine does in place of the right thing;
 * exactly what happens to the value; a mistake of the catalogue; how the value is off.
 */
final class Titles {
    private static final int MOST_PLACES = 3;

    /** A script with more calls is told by its triggers. */
    private static final int MOST_CALLS = 7;

    private Titles() {}

    /** For one bug, or for several that make one finding. */
    static String of(List<Reading> group) {
        return sentence(group)
                + group.get(0).bug().smallest().standard().strictness().stream()
                        .map(Titles::measure)
                        .collect(Collectors.joining());
    }

    private static String sentence(List<Reading> group) {
        Reading reading = group.get(0);
        Bug bug = reading.bug();
        if (bug.smallest().symptom() != Symptom.WRONG) {
            return withoutValues(group);
        }
        Optional<String> claimed = reading.claim()
                .map(claim -> claim.guess().sentence() + where(bug, claim.scope(), claim.holdsThroughout()));
        if (reading.claim().filter(Claim::holdsThroughout).isPresent()) {
            return claimed.orElseThrow();
        }
        boolean isExact = reading.effect().filter(Effect::isExact).isPresent();
        return reading.cause()
                .filter(cause -> group.size() > 1 || !isExact)
                .map(cause -> capitalised(cause.mistake()))
                .or(() -> claimed.filter(unused -> !isExact))
                .orElseGet(() -> ofTheValue(group));
    }

    private static String ofTheValue(List<Reading> group) {
        Reading reading = group.get(0);
        Bug bug = reading.bug();
        Subject subject = Subject.of(bug);
        boolean isOfGltf = bug.smallest().specimen().request() instanceof PoseRequest;
        String statement =
                subject.noun() + " " + reading.effect().map(Effect::words).orElse(isOfGltf ? "is wrong" : "differs");
        List<Feature> unsaid = bug.triggers().stream()
                .filter(trigger -> !subject.says(trigger))
                .toList();
        List<String> calls = bug.smallest().specimen().request() instanceof PlaybackRequest playback
                ? ScriptText.calls(playback)
                : List.of();
        if (!calls.isEmpty() && calls.size() <= MOST_CALLS) {
            return "After " + list(calls) + ", " + statement
                    + where(
                            bug,
                            unsaid.stream()
                                    .filter(trigger -> !Features.isOfScripts(trigger))
                                    .toList(),
                            true);
        }
        if (group.stream().allMatch(each -> Subject.of(each.bug()).moment().equals(subject.moment()))
                || sharedTriggers(group).isEmpty()) {
            return capitalised(subject.moment().map(moment -> moment + ", ").orElse("") + statement)
                    + where(bug, unsaid, reading.isAlways());
        }
        return capitalised(statement) + where(bug, sharedTriggers(group), false);
    }

    private static List<Feature> sharedTriggers(List<Reading> group) {
        return group.get(0).bug().triggers().stream()
                .filter(trigger ->
                        group.stream().allMatch(each -> each.bug().triggers().contains(trigger)))
                .toList();
    }

    private static String withoutValues(List<Reading> group) {
        Reading reading = group.get(0);
        Bug bug = reading.bug();
        Symptom symptom = bug.smallest().symptom();
        if (symptom == Symptom.REFUSES
                && bug.isBasic()
                && reading.isAlways()
                && (bug.needsNothing() || !bug.triggers().isEmpty())) {
            return "No file " + (bug.needsNothing() ? "" : "with " + named(bug, bug.triggers()) + " ") + "loads";
        }
        String verb = switch (symptom) {
            case REFUSES -> "Refuses ";
            case BREAKS -> "Throws or crashes on ";
            case STALLS -> "Runs out of time or memory on ";
            case WRONG, ACCEPTS, NONE -> "Gives wrong values for ";
        };
        List<Feature> triggers =
                bug.isBasic() || sharedTriggers(group).isEmpty() ? bug.triggers() : sharedTriggers(group);
        String inputs = verb + (reading.isAlways() && triggers.equals(bug.triggers()) ? "" : "some ") + inputsOf(bug);
        return inputs
                + (!triggers.isEmpty()
                        ? " with " + named(bug, triggers)
                        : bug.needsNothing()
                                ? (reading.isAlways() ? ", even the simplest" : " that have nothing special")
                                : "; no trigger was found");
    }

    private static String where(Bug bug, List<Feature> scope, boolean isAlways) {
        return scope.isEmpty() && isAlways
                ? ""
                : " in " + (isAlways ? "" : "some ") + inputsOf(bug)
                        + (scope.isEmpty() ? "" : " with " + named(bug, scope));
    }

    private static String inputsOf(Bug bug) {
        Request request = bug.smallest().specimen().request();
        return request instanceof PlaybackRequest || request instanceof PlayersRequest ? "scripts" : "files";
    }

    /** Each with where it is, if that is in few places and the same in every miss. */
    private static String named(Bug bug, List<Feature> triggers) {
        return list(triggers.stream()
                .map(trigger -> {
                    List<String> places = trigger.placesIn(bug.smallest().specimen()).stream()
                            .filter(bug.places()::contains)
                            .toList();
                    return trigger
                            + (places.isEmpty() || places.size() > MOST_PLACES
                                    ? ""
                                    : " (" + String.join(", ", places) + ")");
                })
                .toList());
    }

    private static String measure(ModelOracle.Strictness strictness) {
        return switch (strictness) {
            case EXACT_SLERP -> ", if held to exact slerp";
            case EXACT_NORMALS -> ", if held to the inverse transpose";
            case EXACT_LOCALS -> ", if held to exact local values";
        };
    }

    /** A name from a file or an API keeps its spelling. */
    private static String capitalised(String text) {
        return text.matches("(?s)[a-z]+[A-Z.(].*")
                ? text
                : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    private static String list(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
