package dev.keyproof.diagnosis.experiment;

import dev.keyproof.document.GltfOpener;
import dev.keyproof.features.Feature;
import dev.keyproof.features.Features;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.results.Stage;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Symptom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the causes of one miss. */
public final class Tracer {
    /** A miss that outlasts the removal of its triggers has another cause; this many are looked for. */
    public static final int MOST_CAUSES = 3;

    /** So many traces with the same triggers establish a cause; for misses on one file, one does. */
    private static final int ESTABLISHED = 2;

    /** Up to so many bytes, a specimen is quick to reduce and may well isolate a cause of its own. */
    private static final int SMALL = 6 << 10;

    /** From so many bytes on, even triggers that quite different bugs may need are taken for the cause. */
    private static final int HUGE = 100 << 10;

    private final Lab lab;
    private final Map<List<Object>, List<Trace>> reducedBefore = new LinkedHashMap<>();
    private final Set<List<Object>> futile = new HashSet<>();

    public Tracer(Lab lab) {
        this.lab = lab;
    }

    /** Gives each cause to {@code found} as it is found: none if the input cannot be rewritten, or the miss does not outlast that. */
    public void trace(Evidence miss, Consumer<Trace> found) {
        Optional<Specimen> opened = Specimen.of(miss.question());
        Optional<Trial> next = opened.flatMap(specimen -> again(miss, specimen));
        if (next.isPresent()
                && Symptom.of(miss).isCuredBy(next.get().symptom())
                && miss.asked().request() instanceof ModelRequest) {
            leftOut(miss, next.get()).ifPresent(found);
        }
        for (int round = 0;
                round < MOST_CAUSES
                        && next.filter(trial -> trial.symptom() != Symptom.NONE).isPresent();
                round++) {
            Trial whole = next.get();
            Trial first = Focus.narrowed(lab, whole);
            Trace trace = recognise(miss, first).orElseGet(() -> follow(miss, first, first));
            if (!first.standard().insistent() && !isSteady(trace)) {
                // A chance pass only kept a feature that could have gone, so the reduction goes on from where it ended.
                whole = whole.insisting();
                trace = follow(miss, first.insisting(), trace.reduced().insisting());
            }
            found.accept(trace);
            if (!trace.matched() && !trace.isBasic()) {
                reducedBefore
                        .computeIfAbsent(
                                List.of(
                                        trace.triggerNames(),
                                        trace.reduced().symptom(),
                                        trace.reduced().standard().strictness()),
                                unused -> new ArrayList<>())
                        .add(trace);
            }
            next = trace.isBasic() ? Optional.empty() : without(trace, whole);
        }
    }

    /** A large miss is put down to an established cause, the most specific first. */
    private Optional<Trace> recognise(Evidence miss, Trial first) {
        int size = first.specimen().size();
        return reducedBefore.values().stream()
                .filter(alike -> alike.size() >= ESTABLISHED
                        || alike.get(0).miss().input().equals(miss.input()))
                .map(alike -> alike.get(0))
                .filter(known -> known.triggers().stream().allMatch(Features::isVague)
                        ? size > HUGE
                        : size > SMALL || miss.asked().input().isAsset())
                .sorted(Comparator.comparing(known -> -known.triggers().size()))
                .flatMap(known -> tryOnce(known, miss, first).stream())
                .findFirst();
    }

    /** On a huge file, a cause that did not fit one miss is not tried for the next, which can still be traced to it. */
    private Optional<Trace> tryOnce(Trace known, Evidence miss, Trial trial) {
        List<Object> attempt = List.of(miss.input(), known.triggerNames(), trial.symptom());
        Optional<Trace> trace = futile.contains(attempt) ? Optional.empty() : putDownTo(known, miss, trial);
        if (trace.isEmpty() && trial.specimen().size() > HUGE) {
            futile.add(attempt);
        }
        return trace;
    }

    /** The known cause as the trial's own, if removing its triggers, each alone, cures the trial. */
    private Optional<Trace> putDownTo(Trace known, Evidence miss, Trial trial) {
        boolean fits = known.reduced().symptom() == trial.symptom()
                && known.reduced()
                        .standard()
                        .strictness()
                        .equals(trial.standard().strictness())
                && Features.of(trial.specimen()).containsAll(known.triggers())
                && known.triggers().stream().allMatch(trigger -> trigger.isIn(trial.specimen()))
                && known.triggers().stream()
                        .allMatch(trigger -> lab.cure(trial, trigger).isPresent());
        return fits
                ? Optional.of(new Trace(miss, trial, trial, known.triggers(), known.stage(), true))
                : Optional.empty();
    }

    /** An engine that is right by chance would make a trigger of any feature. Other symptoms are too dear to repeat. */
    private boolean isSteady(Trace trace) {
        return trace.reduced().symptom() != Symptom.WRONG
                || (lab.recurs(trace.reduced())
                        && trace.triggers().stream()
                                .flatMap(trigger -> lab.cure(trace.reduced(), trigger).stream())
                                .allMatch(lab::recurs));
    }

    /** The whole input without the triggers that can be taken out of it, if it still fails, and for nothing that this brought on. */
    private Optional<Trial> without(Trace trace, Trial whole) {
        Specimen rest = whole.specimen();
        for (Feature trigger : trace.triggers()) {
            rest = trigger.removedFrom(rest).orElse(rest);
        }
        Specimen cured = rest;
        return Optional.of(cured)
                .filter(left -> trace.triggers().stream()
                        .anyMatch(trigger -> trigger.isIn(whole.specimen()) && !trigger.isIn(left)))
                .flatMap(left -> lab.run(left, whole.standard()))
                .filter(left -> left.symptom() != Symptom.NONE
                        && whole.symptom().mayHide(left.symptom())
                        && Reducer.addsNothing(whole.specimen(), cured));
    }

    /** The miss's own request on the opened input, held to no more than it takes to see the miss. */
    private Optional<Trial> again(Evidence miss, Specimen specimen) {
        Optional<Trial> plain = lab.run(specimen, new Trial.Standard(miss.asked(), Set.of()));
        if (miss.asked().level() == Level.REQUIRED
                || plain.filter(trial -> trial.symptom() != Symptom.NONE).isPresent()) {
            return plain;
        }
        return Arrays.stream(ModelOracle.Strictness.values())
                .flatMap(stricter -> lab.run(specimen, new Trial.Standard(miss.asked(), Set.of(stricter))).stream())
                .filter(trial -> trial.symptom() != Symptom.NONE)
                .findFirst()
                .or(() -> plain);
    }

    /** Opening a file for editing is a rewrite too. */
    private static Optional<Trace> leftOut(Evidence miss, Trial opened) {
        Trial unopened = new Trial(opened.specimen(), opened.standard(), miss);
        return Optional.of(GltfOpener.leftOut(miss.input()))
                .filter(name -> !name.isEmpty())
                .map(name -> new Trace(
                        miss,
                        unopened,
                        unopened,
                        List.of(new Feature(name, Feature.Kind.STORAGE, specimen -> Stream.empty())),
                        Optional.of(Stage.LOAD),
                        false));
    }

    private Trace follow(Evidence miss, Trial first, Trial start) {
        Upstream.Source source = Upstream.of(lab, start);
        Trial reduced;
        do {
            reduced = Reducer.reduce(lab, source.trial());
            if (Reducer.triggers(lab, reduced).stream().allMatch(trigger -> trigger.kind() == Feature.Kind.BASIC)) {
                reduced = Reducer.loosen(lab, reduced);
            }
            source = Upstream.of(lab, reduced);
        } while (!source.trial().subject().equals(reduced.subject()));
        List<Feature> triggers = Reducer.triggers(lab, reduced);
        boolean stored = triggers.stream().anyMatch(trigger -> trigger.kind() == Feature.Kind.STORAGE);
        return new Trace(miss, first, reduced, triggers, stored ? Optional.of(Stage.LOAD) : source.stage(), false);
    }

    /** A short cut, for when experiments are dear: the whole miss is put down to the first of these causes that fits. */
    public Optional<Trace> match(Evidence miss, List<Trace> known) {
        return Specimen.of(miss.question())
                .map(specimen -> new Trial(specimen, new Trial.Standard(miss.asked(), Set.of()), miss))
                .flatMap(whole -> known.stream()
                        .filter(cause -> !cause.isBasic())
                        .flatMap(cause -> putDownTo(cause, miss, whole).stream())
                        .findFirst());
    }
}
