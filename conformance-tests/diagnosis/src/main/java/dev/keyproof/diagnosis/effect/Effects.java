package dev.keyproof.diagnosis.effect;

import dev.keyproof.adapter.Value;
import dev.keyproof.diagnosis.effect.Effect.Precision;
import dev.keyproof.document.Turns;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Targets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** The things that can happen to a value, the simplest first. */
final class Effects {
    private static final String AXES = "xyzw";

    /** Keys in bytes are nearer to unit length than this. */
    private static final double NOT_UNIT = 0.02;

    /** Gives its words if it has happened to the value. */
    private record Kind(Precision precision, Function<WrongValue, Optional<String>> words) {}

    private static final Kind MULTIPLIED = new Kind(
            Precision.ROUGH,
            wrong -> factor(wrong, new double[wrong.expected().length])
                    .map(times -> "is " + times + " times what it should be"));
    private static final Kind MOVED_TOO_FAR = new Kind(
            Precision.ROUGH,
            wrong -> factor(wrong, wrong.numbersAtRest())
                    .map(times -> "moves " + times + " times as far from rest as it should"));
    private static final List<Kind> FACTORS = List.of(MULTIPLIED, MOVED_TOO_FAR);

    private static final List<Kind> KINDS = List.of(
            common("is missing", wrong -> wrong.measurement().actual() == null),
            common("has too few numbers", wrong -> wrong.actual().length < wrong.expected().length),
            common("has too many numbers", wrong -> wrong.actual().length > wrong.expected().length),
            common("is NaN", wrong -> Arrays.stream(wrong.actual()).anyMatch(Double::isNaN)),
            common("is infinite", wrong -> Arrays.stream(wrong.actual()).anyMatch(Double::isInfinite)),
            new Kind(Precision.ROUGH, Effects::ofAnAction),
            common(
                    "is not of unit length",
                    wrong -> wrong.check().metric() == Metric.LENGTH
                            || (isRotation(wrong) && Math.abs(Distance.length(wrong.actual()) - 1) > NOT_UNIT)),
            common("stays at rest", wrong -> wrong.atRest().filter(wrong::is).isPresent()),
            common("is zero", wrong -> wrong.actual().length > 0 && Distance.length(wrong.actual()) == 0),
            common("is the identity", wrong -> wrong.is(identityOf(wrong))),
            new Kind(Precision.TELLING, Effects::ofAKey),
            common("is another node's", WrongValue::isAnotherNodes),
            telling("is that of another clip", WrongValue::isAnotherClips),
            telling(
                    "turns the other way",
                    wrong -> isRotation(wrong)
                            && wrong.is(each(wrong, (index, number) -> index == 3 ? number : -number))),
            telling("has the wrong sign", wrong -> wrong.is(each(wrong, (index, number) -> -number))),
            new Kind(Precision.TELLING, Effects::ofOneSign),
            new Kind(Precision.TELLING, Effects::ofSwappedComponents),
            telling(
                    "is transposed",
                    wrong -> isMatrix(wrong)
                            && wrong.is(matrix(wrong).transpose().get(new double[16]))),
            telling(
                    "is inverted",
                    wrong -> isMatrix(wrong) && wrong.is(matrix(wrong).invert().get(new double[16]))),
            telling("is applied twice", wrong -> wrong.is(twice(wrong))),
            telling(
                    "is added to its rest value",
                    wrong -> wrong.numbersAtRest().length == wrong.expected().length
                            && wrong.is(each(wrong, (index, number) -> number + wrong.numbersAtRest()[index]))),
            MULTIPLIED,
            MOVED_TOO_FAR,
            new Kind(
                    Precision.ROUGH,
                    wrong -> wrong.itsTime().stream()
                            .mapToObj(
                                    time -> "is that of " + (time < wrong.time() ? "an earlier" : "a later") + " time")
                            .findFirst()),
            new Kind(
                    Precision.ROUGH,
                    wrong -> wrong.itsTime().stream()
                            .mapToObj(time -> "is that of another time")
                            .findFirst()),
            new Kind(Precision.ROUGH, Effects::ofOnePart));

    private Effects() {}

    /** The first that has happened to them all. */
    static Optional<Effect> sharedBy(List<WrongValue> values) {
        // One number is always some multiple of another.
        boolean hasSeveral = values.stream()
                        .map(wrong -> wrong.check().expected())
                        .distinct()
                        .count()
                > 1;
        for (Kind kind : values.isEmpty()
                ? List.<Kind>of()
                : KINDS.stream()
                        .filter(each -> hasSeveral || !FACTORS.contains(each))
                        .toList()) {
            Optional<String> words = kind.words().apply(values.get(0));
            if (words.isPresent()
                    && values.stream()
                            .skip(1)
                            .allMatch(other -> kind.words().apply(other).equals(words))) {
                return Optional.of(new Effect(words.get(), kind.precision()));
            }
        }
        return Optional.empty();
    }

    private static Kind telling(String words, Predicate<WrongValue> test) {
        return new Kind(Precision.TELLING, where(words, test));
    }

    private static Kind common(String words, Predicate<WrongValue> test) {
        return new Kind(Precision.COMMON, where(words, test));
    }

    private static Function<WrongValue, Optional<String>> where(String words, Predicate<WrongValue> test) {
        return wrong -> Optional.of(words).filter(unused -> test.test(wrong));
    }

    private static double[] each(WrongValue wrong, BiFunction<Integer, Double, Double> change) {
        double[] right = wrong.expected();
        return IntStream.range(0, right.length)
                .mapToDouble(index -> change.apply(index, right[index]))
                .toArray();
    }

    private static boolean isRotation(WrongValue wrong) {
        return wrong.check().metric() == Metric.ROTATION;
    }

    private static boolean isMatrix(WrongValue wrong) {
        return wrong.check().metric() == Metric.MATRIX;
    }

    private static Matrix4d matrix(WrongValue wrong) {
        return new Matrix4d().set(wrong.expected());
    }

    /** Empty for a kind of value that has none. */
    private static double[] identityOf(WrongValue wrong) {
        if (isMatrix(wrong)) {
            return new Matrix4d().get(new double[16]);
        }
        return isRotation(wrong)
                ? new double[] {0, 0, 0, 1}
                : Target.Part.SCALE.isOf(wrong.target()) ? new double[] {1, 1, 1} : new double[0];
    }

    private static double[] twice(WrongValue wrong) {
        if (isMatrix(wrong)) {
            return matrix(wrong).mul(matrix(wrong)).get(new double[16]);
        }
        if (isRotation(wrong)) {
            return Turns.then(wrong.expected(), wrong.expected());
        }
        return each(wrong, (index, number) -> Target.Part.SCALE.isOf(wrong.target()) ? number * number : 2 * number);
    }

    private static Optional<String> ofAnAction(WrongValue wrong) {
        if (!(wrong.target() instanceof Target.OfAction action) || wrong.actual().length != wrong.expected().length) {
            return Optional.empty();
        }
        boolean isMore = action.state() == Target.State.FINISHED
                ? Value.of(true).equals(wrong.measurement().actual())
                : wrong.actual()[0] > wrong.expected()[0];
        return Optional.of(
                switch (action.state()) {
                    case TIME -> "is " + (isMore ? "later" : "earlier") + " than in the profile";
                    case WEIGHT -> "is " + (isMore ? "higher" : "lower") + " than in the profile";
                    case FINISHED -> isMore ? "counts as finished" : "does not count as finished";
                    case LOOPS, FINISHES ->
                        "has fired " + (isMore ? "more " : "fewer ") + Targets.kindOf(action) + " than in the profile";
                });
    }

    private static Optional<String> ofAKey(WrongValue wrong) {
        TreeSet<Double> keys = new TreeSet<>(wrong.keyTimes());
        Map<String, @Nullable Double> named = new LinkedHashMap<>();
        if (!keys.isEmpty()) {
            named.put("the key before", keys.lower(wrong.time()));
            named.put("the next key", keys.higher(wrong.time()));
            named.put("the first key", keys.first());
            named.put("the last key", keys.last());
        }
        return named.entrySet().stream()
                .filter(key -> key.getValue() != null && wrong.isThatOf(key.getValue()))
                .map(key -> "is that of " + key.getKey())
                .findFirst();
    }

    private static Optional<String> ofOneSign(WrongValue wrong) {
        return components(wrong)
                .filter(one -> wrong.is(each(wrong, (index, number) -> index.equals(one) ? -number : number)))
                .map(one -> "has the wrong sign in " + nameOf(wrong, one))
                .findFirst();
    }

    private static Optional<String> ofSwappedComponents(WrongValue wrong) {
        double[] right = wrong.expected();
        return components(wrong)
                .flatMap(one -> components(wrong)
                        .filter(other -> other > one
                                && wrong.is(each(
                                        wrong,
                                        (index, number) -> index.equals(one)
                                                ? right[other]
                                                : index.equals(other) ? right[one] : number)))
                        .map(other -> "has " + nameOf(wrong, one) + " and " + nameOf(wrong, other) + " swapped"))
                .findFirst()
                .or(() -> components(wrong)
                        .filter(shift ->
                                wrong.is(each(wrong, (index, number) -> right[(index + shift) % right.length])))
                        .map(shift -> "has its components shifted by " + shift)
                        .findFirst());
    }

    /** By how much the way from {@code origin} to the value is multiplied. */
    private static Optional<String> factor(WrongValue wrong, double[] origin) {
        double[] right = wrong.expected();
        if (wrong.check().metric() != Metric.DISTANCE
                || origin.length != right.length
                || wrong.actual().length != right.length) {
            return Optional.empty();
        }
        double along = IntStream.range(0, right.length)
                .mapToDouble(index -> (wrong.actual()[index] - origin[index]) * (right[index] - origin[index]))
                .sum();
        double factor = along / Math.pow(Distance.between(Metric.DISTANCE, origin, right), 2);
        // A factor that reads as 1 says nothing.
        return Optional.of(factor)
                .filter(times ->
                        wrong.is(each(wrong, (index, number) -> origin[index] + times * (number - origin[index]))))
                .map(Metric.DISTANCE::describe)
                .filter(times -> !times.equals("1"));
    }

    private static Optional<String> ofOnePart(WrongValue wrong) {
        List<Integer> off = components(wrong)
                .filter(index -> !isRotation(wrong)
                        && Math.abs(wrong.actual()[index] - wrong.expected()[index]) > wrong.tolerance())
                .toList();
        if (off.size() == 1 && wrong.expected().length > 1) {
            return Optional.of("is off in " + nameOf(wrong, off.get(0)) + " alone");
        }
        if (!isMatrix(wrong) || off.isEmpty()) {
            return Optional.empty();
        }
        return off.stream().allMatch(index -> index >= 12)
                ? Optional.of("is off in its translation alone")
                : Optional.of("is off in its axes alone")
                        .filter(unused -> off.stream().allMatch(index -> index < 12));
    }

    /** None for a value that is too long to be told by its components, or has the wrong shape. */
    private static Stream<Integer> components(WrongValue wrong) {
        int count = wrong.expected().length;
        return IntStream.range(0, count <= 16 && count == wrong.actual().length ? count : 0)
                .boxed();
    }

    private static String nameOf(WrongValue wrong, int component) {
        if (isMatrix(wrong)) {
            return "element " + component;
        }
        return Target.Part.WEIGHTS.isOf(wrong.target()) || wrong.expected().length > AXES.length()
                ? "number " + component
                : AXES.substring(component, component + 1);
    }
}
