package dev.keyproof.diagnosis.wording;

import dev.keyproof.diagnosis.effect.Guesses;
import dev.keyproof.diagnosis.group.Bug;
import dev.keyproof.diagnosis.naming.Predictions;
import dev.keyproof.diagnosis.reduce.Reducer;
import dev.keyproof.faults.Workbench;
import dev.keyproof.features.Feature;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.results.Exhibits;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.run.Evidence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes findings of bugs. Those that {@link Likeness} takes for one make one finding. */
public final class BugFindings {
    private final List<Evidence> evidence;
    private final Guesses guesses;
    private final BugReader reader;
    private final String engine;

    private BugFindings(
            List<Bug> bugs, List<Evidence> evidence, Workbench bench, Predictions predictions, EngineInfo engine) {
        this.evidence = evidence;
        this.guesses = new Guesses(bench, engine.underWeight());
        this.reader = new BugReader(bugs, evidence, predictions, guesses, engine.underWeight());
        this.engine = engine.name();
    }

    /** {@code evidence} is the whole run. */
    public static List<Finding> of(
            List<Bug> bugs, List<Evidence> evidence, Workbench bench, Predictions predictions, EngineInfo engine) {
        return new BugFindings(bugs, evidence, bench, predictions, engine).findingsOf(bugs);
    }

    private List<Finding> findingsOf(List<Bug> bugs) {
        List<List<Reading>> groups = new ArrayList<>();
        // The more general bug leads a group.
        List<Reading> readings = bugs.stream()
                .map(reader::read)
                .sorted(Comparator.comparingInt((Reading reading) -> reading.claim()
                                .filter(Claim::holdsThroughout)
                                .map(claim -> claim.scope().size())
                                .orElse(Integer.MAX_VALUE))
                        .thenComparing(reading -> !reading.bug().isBasic()))
                .toList();
        for (Reading reading : readings) {
            groups.stream()
                    .filter(group -> Likeness.areOneBug(group.get(0), reading, guesses))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(reading), () -> groups.add(new ArrayList<>(List.of(reading))));
        }
        return groups.stream().map(this::finding).toList();
    }

    private Finding finding(List<Reading> group) {
        Reading lead = group.get(0);
        Bug bug = lead.bug();
        List<Bug.Sighting> sightings =
                group.stream().flatMap(each -> each.bug().sightings().stream()).toList();
        Set<String> ids =
                sightings.stream().map(each -> each.miss().asked().id()).collect(Collectors.toSet());
        List<Evidence> misses = evidence.stream()
                .filter(found -> ids.contains(found.asked().id()))
                .toList();
        List<List<String>> features = group.stream()
                .map(each -> each.bug().featureIds())
                .filter(some -> !some.isEmpty())
                .distinct()
                .toList();
        boolean isTraced = !bug.triggers().isEmpty()
                || bug.needsNothing()
                || lead.cause().isPresent()
                || lead.claim().isPresent();
        return new Finding(
                Titles.of(group),
                isTraced ? Finding.Kind.TRACED : Finding.Kind.UNTRACED,
                misses.stream().map(miss -> miss.asked().id()).toList(),
                bug.triggers().stream().map(Feature::name).toList(),
                features,
                false,
                bug.stage(),
                lead.cause(),
                Impacts.of(misses, sightings.stream().map(reader::shownBy).toList(), evidence)
                        .metIn(group.stream()
                                .mapToDouble(Reading::prevalence)
                                .max()
                                .orElseThrow()),
                Repros.of(bug, Examples.of(bug.smallest().evidence(), engine, guesses)),
                notes(group),
                Exhibits.NONE);
    }

    private static List<String> notes(List<Reading> group) {
        List<String> notes = new ArrayList<>();
        Bug lead = group.get(0).bug();
        if (group.stream().anyMatch(each -> each.bug().smallest().standard().insistent())) {
            notes.add("It is unsteady: some inputs show it one time and not another.");
        }
        group.stream()
                .skip(1)
                .map(each -> each.bug().triggers())
                .filter(triggers -> !triggers.isEmpty() && !triggers.equals(lead.triggers()))
                .distinct()
                .forEach(triggers -> notes.add("It also shows with "
                        + triggers.stream().map(Feature::name).collect(Collectors.joining(" and ")) + "."));
        if (!lead.finished()) {
            notes.add("The input may not be the smallest, since reducing it stopped after " + Reducer.MOST_QUESTIONS
                    + " questions.");
        }
        if (lead.isBasic()
                && lead.misses().stream().anyMatch(miss -> miss.asked().isGenerated())) {
            notes.add("No rewrite gets past this bug, so it may hide others in its cases. Mend it, and run again.");
        }
        return notes;
    }
}
