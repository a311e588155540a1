package dev.keyproof.diagnosis.wording;

import dev.keyproof.diagnosis.group.Bug;
import dev.keyproof.features.Features;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.suite.request.Targets;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Symptom;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The cases of a run that passed. They limit what may be said of a bug. */
final class Passes {
    private final List<Evidence> all;
    private final Map<String, Optional<Specimen>> opened = new HashMap<>();

    Passes(List<Evidence> evidence) {
        all = evidence.stream()
                .filter(found -> found.comparison().passes() && !found.golden().refused())
                .toList();
    }

    Stream<Evidence> all() {
        return all.stream();
    }

    /** Whether a pass has all of the bug's triggers where its misses have them, and shows the same kind of value. */
    boolean isLike(Evidence pass, Bug bug, Set<String> kindsOfValue) {
        boolean shows = bug.smallest().symptom() != Symptom.WRONG
                || pass.asked().request().targets().stream()
                        .map(Targets::kindOf)
                        .anyMatch(kindsOfValue::contains);
        return shows
                && (bug.triggers().isEmpty()
                        || opened.computeIfAbsent(pass.asked().id(), id -> Specimen.of(pass.question()))
                                .filter(specimen -> Features.of(specimen).containsAll(bug.triggers())
                                        && bug.triggers().stream().allMatch(trigger -> trigger.isIn(specimen))
                                        && bug.placesIn(specimen).containsAll(bug.places()))
                                .isPresent());
    }
}
