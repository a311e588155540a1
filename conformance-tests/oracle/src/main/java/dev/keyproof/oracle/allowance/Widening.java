package dev.keyproof.oracle.allowance;

import dev.keyproof.adapter.Allowance;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.curve.Looping;
import dev.keyproof.oracle.golden.Requests;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.oracle.slack.Freedoms;
import dev.keyproof.oracle.slack.Slacks;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.run.Question;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        List<Check> widened = widened(allowances, false);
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

    /** All that an engine with these allowances could answer, also where a verdict would leave the check out. */
    Expectation toExplain(Allowances allowances) {
        return expectation(widened(allowances, true), allowances);
    }

    /**
     * The same for each way of looping that changes any of the case's times: back to 0 or to the first key, and at the end or only
     * after it.
     */
    List<Expectation> looped(Allowances allowances) {
        if (!(request instanceof PoseRequest poses) || poses.animation().isEmpty()) {
            return List.of();
        }
        Clip clip = model().clips().get(poses.animation().getAsInt());
        double end = clip.duration();
        double firstKey = clip.keyframes().stream()
                .mapToDouble(keys -> keys.times().get(0))
                .min()
                .orElse(0);
        return Stream.of(0.0, firstKey)
                .flatMap(start -> Stream.of(end, Math.nextUp(end))
                        .map(from -> poses.times().stream()
                                .map(time -> time < from ? time : start + Looping.repeat(time - start, end - start))
                                .toList()))
                .distinct()
                .filter(times -> !times.equals(poses.times()))
                .map(times -> showing(poses.at(times), allowances))
                .toList();
    }

    /** Whether any time is after the clip's end. */
    boolean goesPastTheEnd() {
        return request.clips().stream()
                .anyMatch(clip -> Collections.max(request.times())
                        > model().clips().get(clip).duration());
    }

    private Expectation showing(PoseRequest wrapped, Allowances allowances) {
        List<Map<Target, Value>> values = Requests.samples(reference, question.input(), wrapped);
        double[] slack = slack(wrapped, allowances, true);
        return expectation(
                IntStream.range(0, checks.size())
                        .mapToObj(index -> {
                            Check check = checks.get(index);
                            return check.expecting(
                                    Measurement.of(check, values).actual(), check.tolerance() + slack[index]);
                        })
                        .toList(),
                allowances);
    }

    /** By how many times an allowance widens a tolerance, at most. */
    double greatestFactor(Allowances allowances) {
        List<Check> widened = widened(allowances, true);
        return IntStream.range(0, checks.size())
                .mapToDouble(index -> widened.get(index).tolerance()
                        / Math.max(checks.get(index).tolerance(), Double.MIN_NORMAL))
                .max()
                .orElse(1);
    }

    /**  The golden's tolerance holds the usual slack already, so only the rest is added. */
    private List<Check> widened(Allowances allowances, boolean smearsSteps) {
        if (allowances.without(Allowance.ANY_VERTEX_ORDER).equals(Allowances.NONE)) {
            return checks;
        }
        if (usualSlack == null) {
            usualSlack = slack(request, Allowances.NONE, false);
        }
        double[] usual = usualSlack;
        double[] slack = slack(request, allowances, smearsSteps);
        return IntStream.range(0, checks.size())
                .mapToObj(index -> {
                    Check check = checks.get(index);
                    double more =
                            Double.isFinite(slack[index]) ? slack[index] - usual[index] : Double.POSITIVE_INFINITY;
                    return more > 0 ? check.within(Float32.roundedUp(check.tolerance() + more)) : check;
                })
                .toList();
    }

    private double[] slack(ModelRequest asked, Allowances allowances, boolean smearsSteps) {
        // Required images have poses at which nlerp looks the same.
        return Slacks.of(
                reference,
                question.input(),
                asked,
                new Freedoms(asked.view().isEmpty(), splitsMatrices, allowances, smearsSteps),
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
                                        .count());
        return offsets.keySet();
    }

    private Model model() {
        return reference.chain().decode().apply(question.input());
    }
}
