package dev.keyproof.diagnosis.search;

import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Cause;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.run.Analyst;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Leeway;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.Question;
import dev.keyproof.suite.run.Runner;
import dev.keyproof.suite.run.Verdicts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Judges an engine's answers to questions made on the spot, and explains those that are wrong. */
public final class Inspection {
    private Inspection() {}

    /** One model seldom tells two mistakes apart, so the explanation also rests on the engine's answers to the small cases. */
    public static Results judge(Engine engine, List<Evidence> answers, Analyst analyst, Leeway leeway) {
        if (answers.stream().allMatch(found -> found.comparison().passes())) {
            return results(engine, answers, Map.of(), Optional.empty());
        }
        List<Evidence> evidence = new ArrayList<>(answers);
        Set<String> profiles = answers.stream()
                .flatMap(found -> Stream.of(
                        found.asked().profile(), found.asked().profile().replace("mixer", "gltf")))
                .collect(Collectors.toSet());
        Corpus corpus = Corpus.bundled();
        try (Inputs inputs = new Inputs(corpus, new Assets(List.of(), List.of()))) {
            for (Case each : corpus.cases()) {
                if (!each.input().isAsset()
                        && profiles.contains(each.profile())
                        && engine.info().supports(each)) {
                    ask(
                                    engine,
                                    new Question(
                                            each, inputs.locate(each.input()).orElseThrow(), corpus.golden(each)),
                                    leeway)
                            .ifPresent(evidence::add);
                }
            }
            Optional<Leeway.Shortfall> shortfall = leeway.explain(engine.info(), evidence)
                    .filter(found -> answers.stream()
                            .anyMatch(answer ->
                                    found.cases().contains(answer.asked().id())));
            return results(engine, answers, analyst.diagnose(engine.info(), evidence), shortfall);
        }
    }

    private static Optional<Evidence> ask(Engine engine, Question question, Leeway leeway) {
        try {
            return Optional.of(question.ask(engine, leeway));
        } catch (UnavailableException noDecoder) {
            return Optional.empty();
        }
    }

    private static Results results(
            Engine engine,
            List<Evidence> answers,
            Map<String, List<Cause>> causes,
            Optional<Leeway.Shortfall> shortfall) {
        List<CaseResult> cases = answers.stream()
                .map(found -> Verdicts.of(found, Policy.DEFAULT))
                .map(result -> Verdicts.explained(result, causes, shortfall))
                .toList();
        return new Results(
                Runner.suiteVersion(),
                engine.info(),
                cases,
                shortfall.map(Leeway.Shortfall::allowances),
                List.of(),
                engine.warnings());
    }
}
