package dev.keyproof.diagnosis.finding;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.diagnosis.experiment.Shrinker;
import dev.keyproof.diagnosis.experiment.Trace;
import dev.keyproof.diagnosis.naming.Diagnoser;
import dev.keyproof.diagnosis.naming.Predictions;
import dev.keyproof.faults.Fault;
import dev.keyproof.faults.Faults;
import dev.keyproof.features.Feature;
import dev.keyproof.features.Features;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.compare.Comparison;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.Targets;
import dev.keyproof.suite.results.Cause;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Symptom;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the catalogued mistake, if there is one, that gives the answers which an engine gave in a finding. */
final class Namer {
    private static final int MOST_WITNESSES = 12;

    /** How a fault fares against the run: the misses that it reproduces, and the passes that it would have failed. */
    private record Fit(Fault fault, long reproduced, List<Evidence> contradicted) {}

    private final Predictions predictions;
    private final List<Fault> catalogue;
    private final WeightConvention convention;
    private final List<Evidence> passes;
    private final Map<String, List<Fault>> byCase;

    Namer(Predictions predictions, List<Fault> catalogue, WeightConvention convention, List<Evidence> evidence) {
        this.predictions = predictions;
        this.catalogue = catalogue;
        this.convention = convention;
        this.passes = evidence.stream()
                .filter(found -> found.comparison().passes()
                        && !found.golden().refused()
                        && !found.asked().input().isAsset())
                .toList();
        this.byCase = Diagnoser.diagnose(predictions, catalogue, convention, evidence);
    }

    /** What the run's own answers show, without experiments. */
    Map<String, List<Cause>> causes() {
        Map<String, List<Cause>> causes = new LinkedHashMap<>();
        byCase.forEach(
                (id, faults) -> causes.put(id, faults.stream().map(Fault::cause).toList()));
        return causes;
    }

    /** The one fault of the whole run that gives the wrong values of these traces. */
    Optional<Fault> faultOf(Trace best, List<Trace> traces) {
        List<Fault> fitting = byCase.values().stream()
                .flatMap(List::stream)
                .distinct()
                .filter(fault -> gives(fault, best.reduced().evidence()) && isBorneOut(fault, best, traces))
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    /** A fault is written for one profile, so only traces of the best one's count. */
    private boolean isBorneOut(Fault fault, Trace best, List<Trace> traces) {
        List<Evidence> witnesses = Probe.spread(
                traces.stream()
                        .filter(trace -> !trace.matched())
                        .map(trace -> trace.reduced().evidence())
                        .filter(found -> Symptom.of(found) == Symptom.WRONG
                                && found.asked()
                                        .profile()
                                        .equals(best.reduced()
                                                .evidence()
                                                .asked()
                                                .profile()))
                        .toList(),
                MOST_WITNESSES);
        return 4 * witnesses.stream().filter(found -> gives(fault, found)).count() > 3L * witnesses.size();
    }

    /**
     * A fault must give the smallest input's wrong value, pass its neighbour, and give more than three quarters of the other traces'
     * values. Of several, the one that fits the run best is named, and none if two fit equally.
     */
    Optional<Cause> name(Trace best, List<Trace> traces, Shrinker.Shrunk shrunk) {
        Evidence smallest = shrunk.smallest().evidence();
        List<Trace> witnesses = Probe.spread(traces, MOST_WITNESSES);
        Comparator<Fit> better = Comparator.comparingLong(
                        (Fit fit) -> fit.contradicted().size())
                .thenComparing(fit -> -fit.reproduced());
        List<Fit> fits = catalogue.stream()
                .filter(fault -> appliesTo(fault, smallest) && gives(fault, smallest))
                .filter(fault -> shrunk.nearest()
                        .filter(nearest -> !predict(fault, nearest.evidence()).passes())
                        .isEmpty())
                .filter(fault -> isBorneOut(fault, best, traces))
                .map(fault -> new Fit(
                        fault,
                        witnesses.stream()
                                .filter(trace -> gives(fault, trace.miss()))
                                .count(),
                        passes.stream()
                                .filter(found ->
                                        appliesTo(fault, found) && predictions.affects(fault, convention, found))
                                .toList()))
                .sorted(better)
                .toList();
        boolean clear = fits.size() == 1 || (fits.size() > 1 && better.compare(fits.get(0), fits.get(1)) < 0);
        return clear ? scoped(fits.get(0), traces) : Optional.empty();
    }

    /** A fault that the engine does not show everywhere is named only for the one property or kind of data in which it does. */
    private Optional<Cause> scoped(Fit fit, List<Trace> traces) {
        Fault fault = fit.fault();
        if (3 * fit.contradicted().size() < traces.size()) {
            return Optional.of(fault.cause());
        }
        Set<String> kinds = traces.stream()
                .map(trace -> Targets.kindOf(trace.reduced().subject()))
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> places = traces.stream()
                .flatMap(trace -> places(trace.triggers(), trace.reduced().specimen()))
                .collect(Collectors.toCollection(TreeSet::new));
        Predicate<Evidence> inScope = places.isEmpty()
                ? found -> predict(fault, found)
                        .headline()
                        .filter(wrong ->
                                kinds.contains(Targets.kindOf(wrong.check().target())))
                        .isPresent()
                : found -> Specimen.of(found.question()).stream()
                        .flatMap(specimen -> places(traces.get(0).triggers(), specimen))
                        .anyMatch(places::contains);
        return 3 * fit.contradicted().stream().filter(inScope).count() < traces.size()
                ? Optional.of(new Cause(
                        fault.id(),
                        fault.mistake() + " (seen only for " + String.join(" and ", places.isEmpty() ? kinds : places)
                                + ")",
                        fault.fix()))
                : Optional.empty();
    }

    private static Stream<String> places(List<Feature> triggers, Specimen specimen) {
        return triggers.stream()
                .filter(Features.of(specimen)::contains)
                .flatMap(trigger -> trigger.placesIn(specimen).stream());
    }

    /** The mixer samples as the gltf profile does, and images show both. */
    private static boolean appliesTo(Fault fault, Evidence found) {
        String profile = found.asked().profile();
        return fault.profile().equals(profile)
                || (found.asked().request() instanceof ModelRequest
                        && Case.PROFILES.indexOf(fault.profile()) < Case.PROFILES.indexOf(profile));
    }

    /** An engine is free to use nlerp, which changes what a fault comes to. */
    private boolean gives(Fault fault, Evidence miss) {
        List<Fault> withNlerp =
                Stream.concat(Faults.nlerp().stream(), Stream.of(fault)).toList();
        return Symptom.of(miss) == Symptom.WRONG
                && !predict(fault, miss).passes()
                && (Predictions.agree(miss.comparison(), predict(fault, miss))
                        || Predictions.agree(miss.comparison(), predictions.of(withNlerp, convention, miss)));
    }

    private Comparison predict(Fault fault, Evidence found) {
        return predictions.of(List.of(fault), convention, found);
    }
}
