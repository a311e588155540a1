package dev.keyproof.suite.run;

import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.results.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Explains misses on models from outside the suite. One model seldom tells two mistakes apart, so the engine is also given the suite's small cases. */
public final class SmallCases {
    /** Crashes explain nothing, and each may cost a restart. */
    private static final int MOST_CRASHES_IN_A_ROW = 10;

    private final List<Evidence> answers = new ArrayList<>();
    private int crashesInARow;
    private boolean givenUp;

    private SmallCases() {}

    /** The verdicts with their findings, given the answers behind their misses. */
    public static Results explain(Engine engine, Results verdicts, List<Evidence> own, Analyst analyst, Leeway leeway) {
        if (verdicts.misses().isEmpty()) {
            return verdicts;
        }
        Set<String> profiles = own.stream()
                .flatMap(found -> Stream.of(
                        found.asked().profile(), found.asked().profile().replace("mixer", "gltf")))
                .collect(Collectors.toSet());
        Corpus corpus = Corpus.bundled();
        try (Inputs inputs = new Inputs(corpus, new Assets(List.of(), List.of()))) {
            SmallCases small = new SmallCases();
            // The large ones try an engine's caps, which is slow and says little about a user's file.
            new Runner(engine, leeway)
                    .askAll(
                            corpus.cases().stream()
                                    .filter(each -> !each.input().isAsset()
                                            && profiles.contains(each.profile())
                                            && !each.id().contains("/large/"))
                                    .toList(),
                            CaseSource.stored(inputs),
                            small::note);
            Results judged = small.givenUp
                    ? verdicts.warning("the engine hung or kept crashing on the suite's small cases, so only "
                            + small.answers.size() + " of them helped to explain these misses")
                    : verdicts;
            return Explanation.of(
                    judged,
                    engine,
                    Stream.concat(own.stream(), small.answers.stream()).toList(),
                    Optional.of(analyst),
                    leeway,
                    unused -> {});
        }
    }

    private boolean note(Outcome outcome) {
        outcome.answer().ifPresent(found -> {
            answers.add(found);
            crashesInARow = Symptom.of(found) == Symptom.BREAKS ? crashesInARow + 1 : 0;
            givenUp = Symptom.of(found) == Symptom.STALLS || crashesInARow == MOST_CRASHES_IN_A_ROW;
        });
        return !givenUp;
    }
}
