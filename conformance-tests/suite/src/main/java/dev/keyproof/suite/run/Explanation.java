package dev.keyproof.suite.run;

import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.engine.MemoryReserve;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Cause;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Findings;
import dev.keyproof.suite.results.Results;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Adds to verdicts what can be found out about the misses. No status changes. */
public final class Explanation {
    private Explanation() {}

    /**
     * The results with their causes, findings and advice.
     *
     * @param evidence the answers behind the results; it may hold further ones, which only help to explain
     */
    public static Results of(
            Results judged, Engine engine, List<Evidence> evidence, Optional<Analyst> analyst, Leeway leeway) {
        if (judged.misses().isEmpty()) {
            return judged;
        }
        try {
            return explain(judged, engine, evidence, analyst, leeway);
        } catch (OutOfMemoryError | LinkageError e) {
            MemoryReserve.release();
            return judged.with(Findings.complete(List.of(), judged.cases(), Findings::unmeasured))
                    .warning("the misses could not be explained: " + e);
        }
    }

    private static Results explain(
            Results judged, Engine engine, List<Evidence> evidence, Optional<Analyst> analyst, Leeway leeway) {
        Map<String, Evidence> byId = new HashMap<>();
        evidence.forEach(found -> byId.put(found.asked().id(), found));
        Function<List<CaseResult>, List<Evidence>> behind = results -> results.stream()
                .map(result -> byId.get(result.id()))
                .filter(Objects::nonNull)
                .toList();
        Optional<Leeway.Shortfall> shortfall = leeway.explain(engine, behind.apply(judged.misses()));
        List<CaseResult> wrong = judged.misses().stream()
                .filter(miss -> shortfall
                        .filter(found -> found.cases().contains(miss.id()))
                        .isEmpty())
                .sorted(Comparator.comparing(judged::isListed)
                        .thenComparing(miss -> miss.rule().level()))
                .toList();
        Analyst.Analysis analysis = analyst.map(present -> present.explain(engine, evidence, behind.apply(wrong)))
                .orElse(Analyst.Analysis.NONE);
        Optional<Leeway.Shortfall> unexplained =
                shortfall.flatMap(found -> withoutMistakes(found, wrong, analysis.causes()));
        List<CaseResult> cases = judged.cases().stream()
                .map(result -> Verdicts.explained(result, analysis.causes(), unexplained))
                .map(result -> analyst.map(
                                present -> withCurve(result, byId.get(result.id()), present, judged.engine()))
                        .orElse(result))
                .toList();
        List<Finding> findings = Findings.complete(
                analysis.findings(),
                cases,
                misses -> analyst.map(present -> present.weigh(behind.apply(misses), evidence))
                        .filter(impact -> !behind.apply(misses).isEmpty())
                        .orElseGet(() -> Findings.unmeasured(misses)));
        return judged.withCases(cases)
                .with(Findings.inFolders(analyst.map(present -> present.illustrate(engine, findings, evidence))
                        .orElse(findings)))
                .suggesting(unexplained.map(Leeway.Shortfall::allowances))
                .warnings(analysis.warnings());
    }

    /** A miss is no loss of precision if the mistake behind a larger one, of a required rule, gives its very values. */
    private static Optional<Leeway.Shortfall> withoutMistakes(
            Leeway.Shortfall shortfall, List<CaseResult> wrong, Map<String, List<Cause>> causes) {
        Set<Cause> mistakes = wrong.stream()
                .filter(miss -> miss.rule().level() == Level.REQUIRED)
                .flatMap(miss -> causes.getOrDefault(miss.id(), List.of()).stream())
                .collect(Collectors.toSet());
        Set<String> left = shortfall.cases().stream()
                .filter(id -> Collections.disjoint(mistakes, causes.getOrDefault(id, List.of())))
                .collect(Collectors.toSet());
        return left.isEmpty() ? Optional.empty() : Optional.of(new Leeway.Shortfall(shortfall.allowances(), left));
    }

    private static CaseResult withCurve(
            CaseResult result, @Nullable Evidence found, Analyst analyst, EngineInfo engine) {
        return found == null
                ? result
                : result.toBuilder()
                        .failure(result.failure()
                                .map(failure -> failure.withCurve(analyst.expectedCurve(
                                        found, failure.headline().measurement().check(), engine.underWeight()))))
                        .build();
    }
}
