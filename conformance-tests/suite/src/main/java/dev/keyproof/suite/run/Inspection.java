package dev.keyproof.suite.run;

import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.results.Results;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Judges an engine's answers to questions made on the spot, and explains those that are wrong. */
public final class Inspection {
    /** How long the small cases may go on ending in crashes and hangs, which explain nothing. */
    private static final Duration MOST_WASTED = Duration.ofSeconds(5);

    /** Larger inputs try an engine's caps, which is slow and says little about a user's file. */
    private static final long MOST_BYTES = 256 << 10;

    private Inspection() {}

    /** One model seldom tells two mistakes apart, so the explanation also rests on the engine's answers to the small cases. */
    public static Results judge(Engine engine, List<Evidence> answers, Analyst analyst, Leeway leeway) {
        Results judged = Results.of(
                        Runner.suiteVersion(),
                        engine.info(),
                        answers.stream()
                                .map(found -> Verdicts.of(found, Policy.DEFAULT))
                                .toList(),
                        Map.of())
                .warnings(engine.warnings());
        return explain(engine, judged, answers, analyst, leeway);
    }

    /** Like {@link #judge}, for verdicts that have been given already, and the answers behind their misses. */
    public static Results explain(
            Engine engine, Results verdicts, List<Evidence> answers, Analyst analyst, Leeway leeway) {
        Results judged = verdicts;
        if (judged.misses().isEmpty()) {
            return judged;
        }
        List<Evidence> evidence = new ArrayList<>(answers);
        Set<String> profiles = answers.stream()
                .flatMap(found -> Stream.of(
                        found.asked().profile(), found.asked().profile().replace("mixer", "gltf")))
                .collect(Collectors.toSet());
        Corpus corpus = Corpus.bundled();
        try (Inputs inputs = new Inputs(corpus, new Assets(List.of(), List.of()))) {
            Duration wasted = Duration.ZERO;
            for (Case each : corpus.cases()) {
                if (wasted.compareTo(MOST_WASTED) < 0
                        && !each.input().isAsset()
                        && profiles.contains(each.profile())
                        && engine.info().supports(each)
                        && inputs.locate(each.input())
                                .filter(file -> file.toFile().length() <= MOST_BYTES)
                                .isPresent()) {
                    long start = System.nanoTime();
                    Optional<Evidence> answer = ask(
                            engine,
                            new Question(each, inputs.locate(each.input()).orElseThrow(), corpus.golden(each)),
                            leeway);
                    answer.ifPresent(evidence::add);
                    wasted = wasted.plusNanos(
                            answer.filter(found -> found.observation() instanceof Observation.Broken)
                                            .isPresent()
                                    ? System.nanoTime() - start
                                    : 0);
                }
            }
            if (wasted.compareTo(MOST_WASTED) >= 0) {
                judged = judged.warning("the engine kept crashing or hanging on the suite's small cases, so only "
                        + (evidence.size() - answers.size()) + " of them helped to explain these misses");
            }
            evidence.removeIf(found -> found.observation() instanceof Observation.Unavailable);
            return Explanation.of(judged, engine, evidence, Optional.of(analyst), leeway);
        }
    }

    private static Optional<Evidence> ask(Engine engine, Question question, Leeway leeway) {
        try {
            return Optional.of(question.ask(engine, leeway));
        } catch (UnavailableException noDecoder) {
            return Optional.empty();
        }
    }
}
