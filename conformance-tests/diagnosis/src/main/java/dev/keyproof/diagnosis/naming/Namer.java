package dev.keyproof.diagnosis.naming;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.faults.Fault;
import dev.keyproof.faults.Faults;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.compare.Comparison;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.run.Evidence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the catalogued faults that together reproduce some wrong values: those of a whole run, or those of one bug. It adds one
 * fault at a time, always the one that explains the most, and says nothing where the evidence is thin or fits two faults equally.
 */
public final class Namer {
    /** A fault may spoil one case that was explained without it for this many that it explains. */
    private static final int GAINS_PER_LOSS = 2;

    private record Candidate(Fault fault, Set<String> explains, long spoils) {
        long score() {
            return explains.size() - GAINS_PER_LOSS * spoils;
        }
    }

    private final Predictions predictions;

    private final WeightConvention convention;
    private final List<Fault> chosen = new ArrayList<>();

    private Namer(Predictions predictions, WeightConvention convention) {
        this.predictions = predictions;
        this.convention = convention;
    }

    /** The faults behind each failure that has any, by case id. */
    public static Map<String, List<Fault>> ofRun(
            Predictions predictions, List<Fault> catalogue, WeightConvention convention, List<Evidence> evidence) {
        Namer namer = new Namer(predictions, convention);
        List<Evidence> answered = evidence.stream()
                .filter(found -> found.observation() instanceof Observation.Samples)
                .toList();
        for (String profile : Case.PROFILES) {
            List<Evidence> own = answered.stream()
                    .filter(found -> found.asked().profile().equals(profile))
                    .toList();
            // Small cases isolate their causes and are quick, so large models only have the verdict applied to them.
            List<Evidence> small = own.stream()
                    .filter(found -> found.asked().isolatesItsRule())
                    .toList();
            namer.choose(
                    catalogue.stream()
                            .filter(fault -> fault.profile().equals(profile))
                            .toList(),
                    small.isEmpty() ? own : small);
        }
        Map<String, List<Fault>> causes = new LinkedHashMap<>();
        answered.stream()
                .filter(found -> !found.comparison().passes())
                .forEach(found -> causes.put(found.asked().id(), namer.blame(found)));
        causes.values().removeIf(List::isEmpty);
        return causes;
    }

    /**
     * The one fault that gives the values of a bug's smallest input, and that its other answers bear out.
     *
     * @param own the answer to that input, and then those to its variations
     * @param others misses that have only this bug, and passes
     */
    public static Optional<Fault> ofBug(
            Predictions predictions,
            List<Fault> catalogue,
            WeightConvention convention,
            List<Evidence> own,
            Supplier<List<Evidence>> others) {
        Evidence smallest = own.get(0);
        // An engine is free to use nlerp, which changes what a fault comes to.
        for (List<Fault> given : List.of(List.<Fault>of(), Faults.nlerp())) {
            Namer namer = new Namer(predictions, convention);
            namer.chosen.addAll(given);
            List<Fault> fitting = catalogue.stream()
                    .filter(fault -> namer.affects(fault, smallest)
                            && own.stream().allMatch(answer -> namer.explains(namer.with(fault), answer)))
                    .toList();
            if (!fitting.isEmpty()) {
                Set<String> profiles = Stream.concat(
                                Stream.of(smallest.asked().profile()),
                                fitting.stream().map(Fault::profile))
                        .collect(Collectors.toSet());
                namer.choose(
                        fitting,
                        Stream.concat(Stream.of(smallest), others.get().stream())
                                .filter(found -> profiles.contains(found.asked().profile()))
                                .toList());
            }
            Optional<Fault> named =
                    namer.chosen.stream().filter(fitting::contains).findFirst();
            if (named.isPresent()) {
                return named;
            }
        }
        return Optional.empty();
    }

    /** The mixer samples as the gltf profile does, and images show both. */
    private static boolean appliesTo(Fault fault, Evidence found) {
        String profile = found.asked().profile();
        return fault.profile().equals(profile)
                || (found.asked().request() instanceof ModelRequest
                        && Case.PROFILES.indexOf(fault.profile()) < Case.PROFILES.indexOf(profile));
    }

    private void choose(List<Fault> candidates, List<Evidence> evidence) {
        List<Fault> open = new ArrayList<>(candidates);
        while (!open.isEmpty()) {
            List<Evidence> unexplained = evidence.stream()
                    .filter(found -> !found.comparison().passes() && !explains(chosen, found))
                    .toList();
            List<Candidate> ranked = open.stream()
                    .flatMap(fault -> weigh(fault, unexplained, evidence).stream())
                    .sorted(Comparator.comparingLong(Candidate::score).reversed())
                    .toList();
            if (ranked.isEmpty()) {
                break;
            }
            Candidate best = ranked.get(0);
            List<Fault> asGood = ranked.stream()
                    .filter(other ->
                            other.score() == best.score() && other.explains().equals(best.explains()))
                    .map(Candidate::fault)
                    .toList();
            if (asGood.size() == 1) {
                chosen.add(best.fault());
            } else {
                // Whatever explains only a part of what these rivals do would be a worse guess still.
                ranked.stream()
                        .filter(other -> best.explains().containsAll(other.explains()))
                        .forEach(other -> open.remove(other.fault()));
            }
            open.removeAll(asGood);
        }
        chosen.stream().filter(candidates::contains).toList().forEach(fault -> {
            if (!isBorneOut(fault, evidence)) {
                chosen.remove(fault);
            }
        });
    }

    private Optional<Candidate> weigh(Fault fault, List<Evidence> unexplained, List<Evidence> evidence) {
        List<Fault> with = with(fault);
        Set<String> gains = unexplained.stream()
                .filter(found -> predictions.mayAffect(fault, convention, found) && explains(with, found))
                .map(found -> found.asked().id())
                .collect(Collectors.toSet());
        if (gains.isEmpty()) {
            return Optional.empty();
        }
        long losses = evidence.stream()
                .filter(found -> affects(fault, found) && explains(chosen, found) && !explains(with, found))
                .count();
        return Optional.of(new Candidate(fault, gains, losses)).filter(candidate -> candidate.score() > 0);
    }

    /** Whether the engine shows the fault in more than three quarters of the cases where it should show. */
    private boolean isBorneOut(Fault fault, List<Evidence> evidence) {
        List<Evidence> telling = evidence.stream()
                .filter(found -> affects(fault, found)
                        && !Predictions.agree(predict(chosen, found), predict(without(fault), found)))
                .toList();
        return 4 * telling.stream().filter(found -> explains(chosen, found)).count() > 3L * telling.size();
    }

    /** The chosen faults that this failure cannot be explained without; failing all of them together, any one alone. */
    private List<Fault> blame(Evidence found) {
        List<Fault> suspects =
                chosen.stream().filter(fault -> affects(fault, found)).toList();
        if (suspects.isEmpty() || explains(List.of(), found)) {
            return List.of();
        }
        return explains(chosen, found)
                ? suspects.stream()
                        .filter(fault -> !explains(without(fault), found))
                        .toList()
                : suspects.stream()
                        .filter(fault -> explains(List.of(fault), found))
                        .limit(1)
                        .toList();
    }

    private List<Fault> with(Fault fault) {
        return Stream.concat(chosen.stream(), Stream.of(fault)).toList();
    }

    private List<Fault> without(Fault fault) {
        return chosen.stream().filter(other -> !other.equals(fault)).toList();
    }

    private boolean affects(Fault fault, Evidence found) {
        return appliesTo(fault, found) && predictions.affects(fault, convention, found);
    }

    private boolean explains(List<Fault> faults, Evidence found) {
        return Predictions.agree(found.comparison(), predict(faults, found));
    }

    private Comparison predict(List<Fault> faults, Evidence found) {
        return predictions.of(faults, convention, found);
    }
}
