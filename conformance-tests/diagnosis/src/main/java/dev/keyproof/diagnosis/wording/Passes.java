package dev.keyproof.diagnosis.wording;

import dev.keyproof.diagnosis.group.Bug;
import dev.keyproof.features.Feature;
import dev.keyproof.features.Features;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Targets;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Symptom;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The cases of a run that passed. They limit what may be said of a bug. */
final class Passes {
    /** A larger input is too slow to work out again for every guess. */
    private static final long SMALL_BYTES = 64_000;

    private final List<Evidence> all;
    private final List<Evidence> small;
    private final Map<String, Optional<Specimen>> opened = new HashMap<>();

    Passes(List<Evidence> evidence) {
        all = evidence.stream()
                .filter(found -> found.comparison().passes() && !found.golden().refused())
                .toList();
        small = all.stream()
                .filter(pass -> !pass.asked().input().isAsset()
                        && !pass.asked().request().targets().contains(Target.IMAGE)
                        && pass.input().toFile().length() <= SMALL_BYTES)
                .sorted(Comparator.comparing(pass -> pass.asked().isGenerated()))
                .toList();
    }

    Stream<Evidence> all() {
        return all.stream();
    }

    /** Those with small inputs of the same format as this one, the written first. */
    Stream<Evidence> beside(Evidence miss) {
        return small.stream()
                .filter(pass -> miss.asked().request() instanceof ModelRequest
                        ? pass.asked().request() instanceof ModelRequest
                        : pass.asked().profile().equals(miss.asked().profile()));
    }

    boolean has(Evidence pass, List<Feature> features) {
        return features.isEmpty()
                || specimenOf(pass)
                        .filter(specimen -> Features.of(specimen).containsAll(features)
                                && features.stream().allMatch(feature -> feature.isIn(specimen)))
                        .isPresent();
    }

    /** Whether a pass has all of the bug's triggers where its misses have them, and shows the same kind of value. */
    boolean isLike(Evidence pass, Bug bug, Set<String> kindsOfValue) {
        boolean shows = bug.smallest().symptom() != Symptom.WRONG
                || pass.asked().request().targets().stream()
                        .map(Targets::kindOf)
                        .anyMatch(kindsOfValue::contains);
        return shows
                && has(pass, bug.triggers())
                && (bug.triggers().isEmpty()
                        || bug.placesIn(specimenOf(pass).orElseThrow()).containsAll(bug.places()));
    }

    private Optional<Specimen> specimenOf(Evidence pass) {
        return opened.computeIfAbsent(pass.asked().id(), id -> Specimen.of(pass.question()));
    }
}
