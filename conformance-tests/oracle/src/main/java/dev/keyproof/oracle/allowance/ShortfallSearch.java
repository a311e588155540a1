package dev.keyproof.oracle.allowance;

import dev.keyproof.adapter.Allowance;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.adapter.Capability;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Leeway;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for the least allowances that cover an engine's misses. It changes how misses are described, and never a status. */
final class ShortfallSearch {
    private static final List<Integer> USUAL_RATES = List.of(120, 60, 30, 24, 15);

    /** An allowance bears on a case if it widens one of its tolerances this many times. */
    private static final double BEARING = 8;

    /**
     * An engine that really gives something up misses a fair share of the cases on which that bears. With more than this
     * many such passes for each miss, the misses are a slight mistake and no loss of precision.
     */
    private static final int MOST_PASSES_PER_MISS = 12;

    /** Beyond so many wrong answers for each that is right or near, nothing is put down to precision. */
    private static final int MOST_WRONG_PER_NEAR = 2;

    /** What comes first in a pipeline could cover what comes later, so it is the first to be tried without. */
    private static final List<Allowance> ORDER = List.of(
            Allowance.WRAPS_AT_END,
            Allowance.SAMPLE_RATE,
            Allowance.ROTATION_BITS,
            Allowance.KEY_BITS,
            Allowance.SKIN_WEIGHT_BITS,
            Allowance.VERTEX_BITS,
            Allowance.NORMAL_BITS,
            Allowance.ANY_VERTEX_ORDER);

    private record Answer(Evidence evidence, Widening widening) {
        boolean isLocal() {
            return Set.of(Capability.LOCAL_TRANSFORMS, Capability.MORPH_WEIGHTS)
                    .containsAll(evidence.asked().needs());
        }
    }

    private final EngineInfo engine;
    private final List<Answer> misses = new ArrayList<>();
    private final List<Answer> passes = new ArrayList<>();

    ShortfallSearch(ReferenceModels reference, EngineInfo engine, List<Evidence> evidence) {
        this.engine = engine;
        evidence.stream()
                .filter(found -> found.observation() instanceof Observation.Samples
                        && found.asked().request() instanceof ModelRequest request
                        && request.view().isEmpty()
                        && !found.golden().refused())
                .forEach(found -> (found.comparison().passes() ? passes : misses)
                        .add(new Answer(found, new Widening(reference, found.question(), engine.underWeight()))));
    }

    Optional<Leeway.Shortfall> find() {
        Allowances open = ORDER.stream()
                .map(this::choices)
                .filter(choices -> !choices.isEmpty())
                .map(choices -> choices.get(choices.size() - 1))
                .reduce(Allowances.NONE, Allowances::and);
        List<Answer> covered = misses;
        while (true) {
            Allowances loosest = open;
            covered = covered.parallelStream()
                    .filter(miss -> covers(loosest, miss))
                    .toList();
            Allowances least = least(loosest, covered);
            // An engine that is plainly wrong in most cases comes near in some by chance.
            if (least.equals(Allowances.NONE)
                    || misses.size() - covered.size() > MOST_WRONG_PER_NEAR * (passes.size() + covered.size())) {
                return Optional.empty();
            }
            List<Answer> explained = covered;
            Optional<Allowance> doubtful = least.declared().stream()
                    .filter(each -> !isBorneOut(each, least, explained))
                    .findFirst();
            if (doubtful.isEmpty()) {
                return Optional.of(new Leeway.Shortfall(
                        engine.allowances().and(least),
                        covered.stream()
                                .map(miss -> miss.evidence().asked().id())
                                .collect(Collectors.toSet())));
            }
            open = open.without(doubtful.get());
        }
    }

    /** The ways to declare one allowance that go beyond what is in force, the finest first. */
    private List<Allowances> choices(Allowance allowance) {
        Stream<Integer> amounts = switch (allowance) {
            case ROTATION_BITS, VERTEX_BITS -> downward(23, 12);
            case KEY_BITS -> downward(23, 11);
            case NORMAL_BITS -> downward(15, 8);
            case SKIN_WEIGHT_BITS -> downward(16, 8);
            case SAMPLE_RATE -> USUAL_RATES.stream();
            case ANY_VERTEX_ORDER, WRAPS_AT_END -> Stream.empty();
        };
        if (!allowance.takesAmount()) {
            return engine.allowances().declared().contains(allowance)
                    ? List.of()
                    : List.of(Allowances.NONE.with(allowance));
        }
        return amounts.filter(
                        amount -> amount < engine.allowances().amount(allowance).orElse(Double.POSITIVE_INFINITY))
                .map(amount -> Allowances.NONE.with(allowance, amount))
                .toList();
    }

    private static Stream<Integer> downward(int from, int to) {
        return IntStream.iterate(from, bits -> bits >= to, bits -> bits - 1).boxed();
    }

    private Allowances least(Allowances loosest, List<Answer> covered) {
        Predicate<Allowances> enough = tried -> covered.stream().allMatch(miss -> covers(tried, miss));
        // An allowance that is in force already is the likeliest to have been given too high a number.
        Allowances inForce = loosest;
        for (Allowance each : ORDER) {
            inForce = engine.allowances().declared().contains(each) ? inForce : inForce.without(each);
        }
        Allowances least = enough.test(inForce) ? inForce : loosest;
        // Each is made as fine as it can be while those after it are still at their loosest.
        for (Allowance each : ORDER.stream().filter(least.declared()::contains).toList()) {
            least = Stream.concat(
                            Stream.of(least.without(each)),
                            choices(each).stream().map(least::and))
                    .filter(enough)
                    .findFirst()
                    .orElse(least);
        }
        return least;
    }

    /** An engine that is only thought to loop may do so or not. */
    private boolean covers(Allowances extra, Answer answer) {
        Allowances held = engine.allowances().and(extra.without(Allowance.WRAPS_AT_END));
        return fits(answer.widening().toExplain(held), answer)
                || (extra.declared().contains(Allowance.WRAPS_AT_END)
                        && answer.widening().looped(held).stream().anyMatch(looped -> fits(looped, answer)));
    }

    private boolean fits(Expectation expectation, Answer answer) {
        return expectation
                .compare(engine.underWeight(), answer.evidence().observation())
                .passes();
    }

    private boolean isBorneOut(Allowance allowance, Allowances least, List<Answer> covered) {
        if (allowance == Allowance.SAMPLE_RATE) {
            // A miss that resampling would leave open is no sign of it, unless the engine gets something right.
            if (passes.isEmpty()
                    && covered.stream()
                            .noneMatch(miss -> miss.widening().toJudge(least).decisive())) {
                return false;
            }
            // Frames that fall on the keys lose nothing, so most passes say little. Detail between frames cannot
            // survive.
            return witnesses(passes, least).findAny().isEmpty()
                    || witnesses(covered, least).findAny().isPresent();
        }
        // Stored keys show first in local values, if the engine reports any.
        boolean ofKeys = allowance == Allowance.ROTATION_BITS || allowance == Allowance.KEY_BITS;
        boolean local = ofKeys
                && passes.stream().filter(Answer::isLocal).anyMatch(pass -> speaksAgainst(pass, allowance, least));
        Predicate<Answer> telling = answer -> !local || answer.isLocal();
        long most = MOST_PASSES_PER_MISS
                * covered.stream()
                        .filter(telling)
                        .filter(miss -> !covers(least.without(allowance), miss))
                        .count();
        return passes.stream()
                        .filter(telling)
                        .filter(pass -> speaksAgainst(pass, allowance, least))
                        .limit(most + 1)
                        .count()
                <= most;
    }

    /** The answers to cases about something so slight that resampling hides it. */
    private static Stream<Answer> witnesses(List<Answer> answers, Allowances least) {
        Allowances resampling = only(Allowance.SAMPLE_RATE, least);
        return answers.stream()
                .filter(answer -> answer.evidence().asked().effect().isPresent()
                        && !answer.widening().toJudge(resampling).decisive());
    }

    private static Allowances only(Allowance allowance, Allowances of) {
        return Allowances.NONE.with(allowance, of.amount(allowance).orElseThrow());
    }

    /** Whether a pass shows that the engine does not loop. One that only ends on the clip's end does not. */
    private boolean isPastTheEnd(Answer pass) {
        List<Expectation> ways = pass.widening().looped(engine.allowances());
        return !ways.isEmpty()
                && pass.widening().goesPastTheEnd()
                && ways.stream().noneMatch(looped -> fits(looped, pass));
    }

    /** Vertices that all fit in another order are evidence enough, however many meshes keep theirs. */
    private boolean speaksAgainst(Answer pass, Allowance allowance, Allowances least) {
        return switch (allowance) {
            case ANY_VERTEX_ORDER -> false;
            case WRAPS_AT_END -> isPastTheEnd(pass);
            default -> pass.widening().greatestFactor(only(allowance, least)) >= BEARING;
        };
    }
}
