package dev.keyproof.diagnosis.finding;

import dev.keyproof.diagnosis.experiment.Trace;
import dev.keyproof.features.Feature;
import dev.keyproof.features.Features;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.features.specimen.Subjects;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PlayersRequest;
import dev.keyproof.suite.request.Targets;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Symptom;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Words a finding's title from what was seen: the symptom, the values that show it, and the triggers. */
final class Titles {
    private static final int MOST_PLACES = 3;

    private final List<Evidence> evidence;
    private final Map<String, Optional<Specimen>> opened = new HashMap<>();

    Titles(List<Evidence> evidence) {
        this.evidence = evidence;
    }

    /** A miss that was only matched has not been reduced, so it says nothing about subjects or places. */
    String of(Group whole) {
        List<Trace> reduced =
                whole.traces().stream().filter(trace -> !trace.matched()).toList();
        Group group = reduced.isEmpty() ? whole : new Group(whole.triggers(), reduced);
        if (group.triggers().isEmpty()
                && !group.triggerNames().isEmpty()
                && group.traces().stream().allMatch(trace -> trace.reduced().symptom() == Symptom.WRONG)) {
            return capitalised(subjects(group)) + " can be wrong with " + list(group.triggerNames(), "or")
                    + measure(group);
        }
        Set<Symptom> symptoms = group.traces().stream()
                .map(trace -> trace.reduced().symptom())
                .collect(Collectors.toCollection(TreeSet::new));
        String with = group.triggers().isEmpty()
                ? ""
                : " with "
                        + list(
                                group.triggers().stream()
                                        .map(trigger -> trigger + places(trigger, group))
                                        .toList(),
                                "and");
        boolean always = evidence.stream()
                .noneMatch(found ->
                        group.triggers().isEmpty() ? found.comparison().passes() : contradicts(found, group, symptoms));
        String title;
        if (symptoms.equals(Set.of(Symptom.WRONG))) {
            title = subjects(group) + (always ? " are wrong" : " can be wrong") + with;
        } else {
            boolean scripted = group.traces().stream()
                    .allMatch(trace -> trace.reduced().specimen().request() instanceof PlaybackRequest
                            || trace.reduced().specimen().request() instanceof PlayersRequest);
            boolean mixed = symptoms.contains(Symptom.WRONG);
            List<Symptom> failures = symptoms.stream()
                    .filter(symptom -> symptom != Symptom.WRONG)
                    .toList();
            title = (failures.size() == 1 ? verb(failures.get(0)) : "gives no values for")
                    + (always && !mixed ? " " : " some ")
                    + (scripted ? "scripts" : "files")
                    + with
                    + (mixed ? ", and gets others wrong" : "");
        }
        return capitalised(title) + (group.triggerNames().isEmpty() ? "; no trigger was found" : "") + measure(group);
    }

    private static String measure(Group group) {
        return group.traces().get(0).reduced().standard().strictness().stream()
                .map(Titles::measure)
                .collect(Collectors.joining());
    }

    private static String measure(ModelOracle.Strictness strictness) {
        return switch (strictness) {
            case EXACT_SLERP -> ", if held to exact slerp";
            case EXACT_NORMALS -> ", if held to the inverse transpose";
            case EXACT_LOCALS -> ", if held to exact local values";
        };
    }

    private static String capitalised(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    private static String verb(Symptom symptom) {
        return switch (symptom) {
            case REFUSES -> "refuses";
            case BREAKS -> "throws or crashes on";
            case STALLS -> "runs out of time or memory on";
            case WRONG, ACCEPTS, NONE -> "gives wrong values for";
        };
    }

    private static String subjects(Group group) {
        List<String> kinds = group.traces().stream()
                .map(trace -> Targets.kindOf(trace.reduced().subject()))
                .distinct()
                .sorted()
                .toList();
        if (kinds.size() <= 2) {
            return list(kinds, "and");
        }
        return group.traces().stream()
                        .allMatch(trace -> Subjects.isLocal(trace.reduced().subject()))
                ? "local values"
                : "values";
    }

    /** Where the trigger was, if that was in few places. */
    private static String places(Feature trigger, Group group) {
        List<Set<String>> each = group.traces().stream()
                .filter(trace -> Features.of(trace.reduced().specimen()).contains(trigger))
                .map(trace -> trigger.placesIn(trace.reduced().specimen()))
                .toList();
        List<String> all =
                each.stream().flatMap(Set::stream).distinct().sorted().toList();
        return all.isEmpty() || all.size() > MOST_PLACES ? "" : " (" + String.join(", ", all) + ")";
    }

    /** Whether a case has all of the triggers, shows the same kind of value, and passes. */
    private boolean contradicts(Evidence found, Group group, Set<Symptom> symptoms) {
        Set<String> kinds = group.traces().stream()
                .map(trace -> Targets.kindOf(trace.reduced().subject()))
                .collect(Collectors.toSet());
        boolean alike = !symptoms.equals(Set.of(Symptom.WRONG))
                || found.asked().request().targets().stream()
                        .map(Targets::kindOf)
                        .anyMatch(kinds::contains);
        return found.comparison().passes()
                && alike
                && opened.computeIfAbsent(found.asked().id(), id -> Specimen.of(found.question()))
                        .filter(specimen -> Features.of(specimen).containsAll(group.triggers())
                                && group.triggers().stream().allMatch(trigger -> trigger.isIn(specimen)))
                        .isPresent();
    }

    private static String list(List<String> items, String joint) {
        int last = items.size() - 1;
        return last == 0
                ? items.get(0)
                : String.join(", ", items.subList(0, last)) + " " + joint + " " + items.get(last);
    }
}
