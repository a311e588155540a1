package dev.keyproof.oracle.allowance;

import dev.keyproof.adapter.Allowance;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.adapter.Value;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Comparison;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Leeway;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the misses that an engine's {@link ShownLosses} account for, and the least allowances that cover them. It never changes a status. */
final class ShortfallSearch {
    /** A value that is off by this share of its size, or this many radians, has no right digit left. It is wrong, whatever the cause. */
    private static final double ONE_DIGIT = 0.1;

    private record Answer(Evidence evidence, Widening widening) {}

    private final ReferenceModels reference;
    private final EngineInfo engine;
    private final ShownLosses losses;

    ShortfallSearch(ReferenceModels reference, EngineInfo engine, ShownLosses losses) {
        this.reference = reference;
        this.engine = engine;
        this.losses = losses;
    }

    /** The misses are wrong values in answers about models. */
    Optional<Leeway.Shortfall> among(List<Evidence> misses) {
        List<Answer> left = misses.stream().map(this::answer).toList();
        List<Answer> covered = new ArrayList<>();
        Allowances enough = Allowances.NONE;
        // The finest degree that covers a miss counts, since a coarser one may switch its checks off.
        for (Allowances degree : losses.degrees()) {
            Map<Boolean, List<Answer>> byCover = left.parallelStream()
                    .collect(Collectors.partitioningBy(
                            miss -> uncovered(degree, miss).findAny().isEmpty()));
            enough = covered.addAll(byCover.getOrDefault(true, List.of())) ? degree : enough;
            left = byCover.getOrDefault(false, List.of());
        }
        return covered.isEmpty()
                ? Optional.empty()
                : Optional.of(new Leeway.Shortfall(
                        engine.allowances().and(least(enough, covered)),
                        covered.stream()
                                .map(miss -> miss.evidence().asked().id())
                                .collect(Collectors.toSet())));
    }

    /** The failures of one such miss that the losses do not account for. */
    List<Measurement> beyond(Evidence miss) {
        Answer answer = answer(miss);
        List<Measurement> left = miss.comparison().measurements();
        for (Allowances degree : losses.degrees()) {
            left = left.isEmpty() ? left : uncovered(degree, answer).toList();
        }
        return left;
    }

    private Answer answer(Evidence miss) {
        return new Answer(miss, new Widening(reference, miss.question(), engine.underWeight()));
    }

    /** What comes last in {@link LossSample#all} could cover what comes before, so it is the first to be dropped or made finer. */
    private Allowances least(Allowances enough, List<Answer> covered) {
        List<Allowance> order = new ArrayList<>(losses.choices().keySet());
        Collections.reverse(order);
        Allowances least = enough;
        for (Allowance each : order) {
            least = Stream.concat(
                            Stream.of(least.without(each)),
                            losses.choices().getOrDefault(each, List.of()).stream()
                                    .map(least::and))
                    .filter(tried ->
                            covered.stream().allMatch(miss -> under(tried, miss).passes()))
                    .findFirst()
                    .orElse(least);
        }
        return least;
    }

    private Comparison under(Allowances extra, Answer miss) {
        return miss.widening()
                .toJudge(engine.allowances().and(extra))
                .compare(engine.underWeight(), miss.evidence().observation());
    }

    /** A failure is covered only by a check that is still made, and passes. One that the allowances switch off covers nothing. */
    private Stream<Measurement> uncovered(Allowances extra, Answer miss) {
        Map<Check, Measurement> lenient = new HashMap<>();
        under(extra, miss)
                .measurements()
                .forEach(each -> lenient.put(each.check().within(0), each));
        Map<Target, Double> sizes = new HashMap<>();
        miss.evidence().golden().checks().forEach(check -> sizes.merge(check.target(), sizeOf(check), Math::max));
        return miss.evidence().comparison().measurements().stream().filter(strict -> {
            Measurement again = lenient.get(strict.check().within(0));
            if (again == null) {
                return !strict.passes();
            }
            // A vertex that fits in its own place may still stand for one that the file lacks.
            return !again.passes()
                    || (!strict.passes()
                            && again.error()
                                    > ONE_DIGIT
                                            * sizes.getOrDefault(strict.check().target(), 0.0));
        });
    }

    private static double sizeOf(Check check) {
        if (check.metric() == Metric.ROTATION || check.metric() == Metric.DIRECTION) {
            return Math.toDegrees(1);
        }
        return check.expected() instanceof Value.Numbers all ? Distance.length(all.numbers()) : 0;
    }
}
