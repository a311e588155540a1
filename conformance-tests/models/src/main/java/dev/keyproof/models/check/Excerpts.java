package dev.keyproof.models.check;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Targets;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Question;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Cuts a large miss down to what it takes to explain it, so that the rest can be let go. */
final class Excerpts {
    /** Of each primitive, so many of the worst vertices are kept, and as many that are spread over it. */
    private static final int VERTICES = 64;

    private Excerpts() {}

    /**
     * The answer about the first wrong target of each kind, and the worst.
     *
     * @param grave the failures that are no loss of precision. Some are kept, so that the excerpt is no milder than the whole.
     */
    static Evidence of(Evidence whole, List<Measurement> grave, WeightConvention convention) {
        List<Measurement> failures = whole.comparison().measurements().stream()
                .filter(each -> !each.passes())
                .toList();
        Set<Target> targets = new LinkedHashSet<>(firstAndWorst(failures));
        targets.addAll(firstAndWorst(grave));
        if (targets.isEmpty()) {
            // A crash or a refusal does not say which target caused it.
            targets.addAll(whole.asked().request().targets());
        }
        Map<Target, Set<Integer>> vertices = new HashMap<>();
        whole.golden().checks().stream()
                .filter(check -> check.target() instanceof Target.OfVertices && targets.contains(check.target()))
                .collect(Collectors.groupingBy(Check::target))
                .forEach((target, checks) -> vertices.put(target, chosenVertices(target, checks, failures, grave)));
        Evidence thin = keeping(
                whole,
                targets,
                check -> !vertices.containsKey(check.target())
                        || vertices.get(check.target()).contains(vertexOf(check)),
                convention);
        // A vertex that the file lacks shows only among all the others, and a partner may fit in one attribute alone.
        return thin.comparison().passes() ? whole : thin;
    }

    private static List<Target> firstAndWorst(List<Measurement> failures) {
        return failures.stream()
                .collect(Collectors.groupingBy(
                        each -> Targets.kindOf(each.check().target()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(ofKind -> Stream.of(
                        ofKind.get(0), Collections.max(ofKind, Comparator.comparingDouble(Measurement::usage))))
                .map(each -> each.check().target())
                .toList();
    }

    private static Set<Integer> chosenVertices(
            Target target, List<Check> checks, List<Measurement> failures, List<Measurement> grave) {
        Set<Integer> chosen = new HashSet<>(
                Probe.spread(checks.stream().map(Excerpts::vertexOf).distinct().toList(), VERTICES));
        for (List<Measurement> some : List.of(failures, grave)) {
            some.stream()
                    .filter(each -> each.check().target().equals(target))
                    .sorted(Comparator.comparingDouble(Measurement::usage).reversed())
                    .map(each -> vertexOf(each.check()))
                    .distinct()
                    .limit(VERTICES)
                    .forEach(chosen::add);
        }
        return chosen;
    }

    private static int vertexOf(Check check) {
        return ((Target.OfVertices) check.target()).vertexAt(check.offset());
    }

    private static Evidence keeping(
            Evidence whole, Set<Target> targets, Predicate<Check> chosen, WeightConvention convention) {
        Predicate<Check> kept = chosen.and(check -> targets.contains(check.target()));
        Case asked = whole.asked();
        Request request = asked.request()
                .observing(asked.request().targets().stream()
                        .filter(targets::contains)
                        .toList());
        Question question = new Question(
                new Case(asked.id(), asked.rule(), asked.description(), asked.needs(), asked.input(), request),
                whole.input(),
                whole.question().golden().keeping(kept));
        Expectation held = whole.expectation();
        Expectation expectation = new Expectation(
                held.golden().keeping(kept), held.anyVertexOrder(), Set.of(), held.checksLeftOut(), held.decisive());
        Observation observation = whole.observation() instanceof Observation.Samples answer
                ? new Observation.Samples(answer.samples().stream()
                        .map(sample -> targets.stream()
                                .filter(sample::containsKey)
                                .collect(Collectors.toMap(target -> target, sample::get)))
                        .toList())
                : whole.observation();
        return new Evidence(question, expectation, observation, expectation.compare(convention, observation));
    }
}
