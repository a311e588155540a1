package dev.keyproof.diagnosis.finding;

import dev.keyproof.diagnosis.experiment.Trace;
import dev.keyproof.features.Feature;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.results.Stage;
import dev.keyproof.suite.run.Evidence;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The traces that make one finding, and the triggers whose removal cures each of them. */
record Group(List<Feature> triggers, List<Trace> traces) {
    static Group of(List<Trace> traces) {
        return new Group(
                traces.get(0).triggers().stream()
                        .filter(trigger -> traces.stream()
                                .allMatch(trace -> trace.triggerNames().contains(trigger.name())))
                        .toList(),
                traces);
    }

    /** This with the traces of a group that its triggers cure too. */
    Group with(Group special) {
        return new Group(
                triggers,
                Stream.concat(traces.stream(), special.traces.stream()).toList());
    }

    /** Both groups, with the triggers that they share. */
    Group joined(Group other) {
        return new Group(triggers.stream().filter(other.triggers::contains).toList(), with(other).traces);
    }

    /** Where the traces share no trigger, the first of each: every miss needs one of these. */
    List<String> triggerNames() {
        return (triggers.isEmpty()
                        ? traces.stream()
                                .flatMap(trace -> trace.triggers().stream().limit(1))
                        : triggers.stream())
                .map(Feature::name)
                .distinct()
                .toList();
    }

    /** What groups with one cause are joined by. A miss of a stricter rule may be allowed behaviour, and so stays apart. */
    Object keyUnder(Object cause) {
        return List.of(cause, representative().reduced().standard().strictness());
    }

    List<Evidence> misses() {
        return traces.stream().map(Trace::miss).toList();
    }

    /** In the order of the run. */
    List<String> ids(List<Evidence> evidence) {
        Set<String> own = misses().stream().map(miss -> miss.asked().id()).collect(Collectors.toSet());
        return evidence.stream()
                .map(found -> found.asked().id())
                .filter(own::contains)
                .toList();
    }

    /** The answers whose errors are this cause's: a whole case if it has no other cause, and else the value that was traced. */
    List<Evidence> shown(List<Trace> all) {
        Map<String, Long> causes = all.stream()
                .collect(Collectors.groupingBy(trace -> trace.miss().asked().id(), Collectors.counting()));
        return traces.stream()
                .map(trace -> causes.getOrDefault(trace.miss().asked().id(), 0L) == 1
                        ? trace.miss()
                        : trace.first().evidence())
                .toList();
    }

    /** The one to shrink: from a required case if there is one, with no further triggers, of the first profile, and small. */
    Trace representative() {
        return Collections.min(
                traces,
                Comparator.comparing(Trace::matched)
                        .thenComparing(trace -> !trace.triggers().equals(triggers))
                        .thenComparing(trace -> trace.miss().asked().level())
                        .thenComparing(trace -> Case.PROFILES.indexOf(
                                trace.reduced().evidence().asked().profile()))
                        .thenComparing(trace -> trace.reduced().specimen().size()));
    }

    /** The earliest that any trace shows. */
    Optional<Stage> stage() {
        return traces.stream().flatMap(trace -> trace.stage().stream()).min(Comparator.naturalOrder());
    }
}
