package dev.keyproof.suite.run;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.suite.cases.Futures;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.MemoryReserve;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Findings;
import dev.keyproof.suite.results.Miss;
import dev.keyproof.suite.results.Results;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Adds to verdicts what can be found out about the misses. No status changes. */
final class Explanation {
    private final Engine engine;
    private final List<Evidence> evidence;
    private final Map<String, Evidence> byId = new HashMap<>();

    private Explanation(Engine engine, List<Evidence> evidence) {
        this.engine = engine;
        this.evidence = evidence;
        evidence.forEach(found -> byId.put(found.asked().id(), found));
    }

    /**
     * The results with their causes, findings and advice.
     *
     * @param evidence the answers behind the results; it may hold further ones, which only help to explain
     * @param onVerdict hears the results once it is known which misses are a loss of precision, before the long part
     */
    static Results of(
            Results judged,
            Engine engine,
            List<Evidence> evidence,
            Optional<Analyst> analyst,
            Leeway leeway,
            Consumer<Results> onVerdict) {
        if (judged.misses().isEmpty()) {
            return judged;
        }
        Explanation explanation = new Explanation(engine, evidence);
        try {
            Results sorted = explanation.withPrecision(judged, leeway);
            onVerdict.accept(sorted);
            return analyst.map(present -> explanation.withFindings(sorted, present))
                    .orElseGet(() -> groupedByRule(sorted));
        } catch (OutOfMemoryError | LinkageError e) {
            MemoryReserve.release();
            return groupedByRule(judged).warning("the misses could not be explained: " + e);
        }
    }

    private static Results groupedByRule(Results results) {
        return results.with(Findings.complete(List.of(), results.cases(), Findings::unmeasured));
    }

    private List<Evidence> behind(List<CaseResult> results) {
        return results.stream()
                .map(result -> byId.get(result.id()))
                .filter(Objects::nonNull)
                .toList();
    }

    private Results withPrecision(Results judged, Leeway leeway) {
        return leeway.explain(engine, behind(judged.misses()))
                .map(shortfall -> judged.withCases(judged.cases().stream()
                                .map(result -> shortfall.cases().contains(result.id())
                                        ? result.toBuilder()
                                                .miss(Miss.IMPRECISE)
                                                .build()
                                        : result)
                                .toList())
                        .suggesting(Optional.of(shortfall.allowances())))
                .orElse(judged);
    }

    private Results withFindings(Results judged, Analyst analyst) {
        // The right curves need no engine, so they are worked out meanwhile.
        WeightConvention convention = engine.info().underWeight();
        CompletableFuture<List<CaseResult>> withCurves = CompletableFuture.supplyAsync(() -> judged.cases().stream()
                .map(result -> withCurve(result, analyst, convention))
                .toList());
        Analyst.Analysis analysis = analyst.explain(
                engine,
                evidence,
                behind(judged.misses().stream()
                        .filter(miss -> !miss.is(Miss.IMPRECISE))
                        .toList()));
        // A loss of precision is cause enough.
        List<CaseResult> cases = Futures.await(withCurves).stream()
                .map(result -> result.is(Miss.IMPRECISE)
                        ? result
                        : result.toBuilder()
                                .causes(analysis.causes().getOrDefault(result.id(), List.of()))
                                .build())
                .toList();
        List<Finding> findings = Findings.complete(
                analysis.findings(),
                cases,
                misses -> behind(misses).isEmpty()
                        ? Findings.unmeasured(misses)
                        : analyst.weigh(behind(misses), evidence));
        return judged.withCases(cases)
                .with(Findings.inFolders(analyst.illustrate(engine, findings, evidence)))
                .warnings(analysis.warnings());
    }

    private CaseResult withCurve(CaseResult result, Analyst analyst, WeightConvention convention) {
        Evidence found = byId.get(result.id());
        return found == null
                ? result
                : result.toBuilder()
                        .failure(result.failure()
                                .map(failure -> failure.withCurve(analyst.expectedCurve(
                                        found, failure.headline().measurement().check(), convention))))
                        .build();
    }
}
