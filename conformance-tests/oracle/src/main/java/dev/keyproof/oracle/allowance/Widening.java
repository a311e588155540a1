package dev.keyproof.oracle.allowance;

import dev.keyproof.adapter.Allowance;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.oracle.slack.Freedoms;
import dev.keyproof.oracle.slack.Slacks;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.run.Question;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Widens one golden's tolerances by what allowances can cost. */
final class Widening {
    private final ReferenceModels reference;
    private final Question question;
    private final ModelRequest request;
    private final List<Check> checks;
    private final boolean splitsMatrices;
    private double @Nullable [] usualSlack;

    /** For a question about a model. */
    Widening(ReferenceModels reference, Question question, WeightConvention convention) {
        this.reference = reference.with(convention);
        this.question = question;
        this.request = (ModelRequest) question.asked().request();
        this.checks = question.golden().checksFor(convention);
        this.splitsMatrices = question.asked().level() == Level.REQUIRED;
    }

    /** What a verdict rests on. It is decisive if more than half of the case's moments keep all their checks. */
    Expectation toJudge(Allowances allowances) {
        double effect = question.asked().effect().orElse(Double.POSITIVE_INFINITY);
        List<Check> widened = widened(allowances);
        // An engine with the mistake may be a whole tolerance nearer than the mistake alone would put it.
        return expectation(
                IntStream.range(0, checks.size())
                        .mapToObj(index -> {
                            Check check = widened.get(index);
                            boolean hidesEffect =
                                    check.tolerance() > checks.get(index).tolerance()
                                            && 2 * check.tolerance() >= effect;
                            return hidesEffect ? check.within(Double.POSITIVE_INFINITY) : check;
                        })
                        .toList(),
                allowances);
    }

    /**  The golden's tolerance holds the usual slack already, so only the rest is added. */
    private List<Check> widened(Allowances allowances) {
        if (allowances.without(Allowance.ANY_VERTEX_ORDER).equals(Allowances.NONE)) {
            return checks;
        }
        if (usualSlack == null) {
            usualSlack = slack(Allowances.NONE);
        }
        double[] usual = usualSlack;
        double[] slack = slack(allowances);
        return IntStream.range(0, checks.size())
                .mapToObj(index -> {
                    Check check = checks.get(index);
                    double more =
                            Double.isFinite(slack[index]) ? slack[index] - usual[index] : Double.POSITIVE_INFINITY;
                    return more > 0 ? check.within(Float32.roundedUp(check.tolerance() + more)) : check;
                })
                .toList();
    }

    private double[] slack(Allowances allowances) {
        // Required images have poses at which nlerp looks the same.
        return Slacks.of(
                reference,
                question.input(),
                request,
                new Freedoms(request.view().isEmpty(), splitsMatrices, allowances),
                checks);
    }

    private Expectation expectation(List<Check> widened, Allowances allowances) {
        Map<Boolean, List<Check>> byMeaning =
                widened.stream().collect(Collectors.partitioningBy(check -> Double.isFinite(check.tolerance())));
        List<Check> kept = byMeaning.getOrDefault(true, List.of());
        List<Check> leftOut = byMeaning.getOrDefault(false, List.of());
        Golden golden = question.golden();
        boolean anyOrder = allowances.declared().contains(Allowance.ANY_VERTEX_ORDER);
        return new Expectation(
                new Golden(false, golden.times(), golden.nodeNames(), kept),
                anyOrder,
                anyOrder ? wholePrimitives(kept) : Set.of(),
                leftOut.size(),
                2 * moments(leftOut) < moments(widened));
    }

    private static long moments(List<Check> some) {
        return some.stream().map(Check::sample).distinct().count();
    }

    private Set<Target> wholePrimitives(List<Check> kept) {
        Map<Target, Set<Integer>> offsets = kept.stream()
                .collect(Collectors.groupingBy(
                        Check::target,
                        Collectors.mapping(
                                check -> check.target() instanceof Target.OfVertices part
                                        ? part.vertexAt(check.offset())
                                        : 0,
                                Collectors.toSet())));
        offsets.entrySet()
                .removeIf(entry -> !(entry.getKey() instanceof Target.OfVertices part)
                        || part.attached()
                        || entry.getValue().size()
                                < model().primitives(part.node())
                                                .get(part.primitive())
                                                .vertices()
                                                .count()
                                        * Math.max(
                                                1,
                                                model().nodes()
                                                        .get(part.node())
                                                        .instances()
                                                        .size()));
        return offsets.keySet();
    }

    private Model model() {
        return reference.chain().decode().apply(question.input());
    }
}
