package dev.keyproof.diagnosis.search;

import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Cause;
import dev.keyproof.suite.run.Analyst;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.Runner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Judges an engine's answers to questions made on the spot, and explains those that are wrong. */
public final class Inspection {
    private Inspection() {}

    /** One model seldom tells two mistakes apart, so the diagnosis also rests on the engine's answers to the small cases. */
    public static List<CaseResult> judge(Engine engine, List<Evidence> answers, Analyst analyst) {
        List<Evidence> evidence = new ArrayList<>(answers);
        if (answers.stream().allMatch(found -> found.comparison().passes())) {
            return results(answers, Map.of());
        }
        Set<String> profiles = answers.stream()
                .flatMap(found -> Stream.of(
                        found.asked().profile(), found.asked().profile().replace("mixer", "gltf")))
                .collect(Collectors.toSet());
        Corpus corpus = Corpus.bundled();
        try (Inputs inputs = new Inputs(corpus, new Assets(List.of(), List.of()))) {
            corpus.cases().stream()
                    .filter(each -> !each.input().isAsset()
                            && profiles.contains(each.profile())
                            && engine.info().supports(each))
                    .forEach(each -> evidence.add(Evidence.gather(
                            engine, each, inputs.locate(each.input()).orElseThrow(), corpus.golden(each))));
            return results(answers, analyst.diagnose(engine.info(), evidence));
        }
    }

    private static List<CaseResult> results(List<Evidence> answers, Map<String, List<Cause>> causes) {
        return answers.stream()
                .map(found -> Runner.verdict(found, Policy.DEFAULT))
                .map(result -> result.toBuilder()
                        .causes(causes.getOrDefault(result.id(), List.of()))
                        .build())
                .toList();
    }
}
