package dev.keyproof.cases.model;

import dev.keyproof.cases.choice.Dice;
import dev.keyproof.document.Turns;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Makes single values: most of them ordinary, and some special. Two that differ do so by far more than any tolerance. */
final class ValueMaker {
    /** Small enough for a careless epsilon, and large enough for a float. */
    static final double TINY = 0x1p-11;

    private final Dice dice;

    ValueMaker(Dice dice) {
        this.dice = dice;
    }

    static double[] times(int count, DoubleSupplier each) {
        return DoubleStream.generate(each).limit(count).toArray();
    }

    static double[] with(double[] value, int place, double number) {
        double[] changed = value.clone();
        changed[place] = number;
        return changed;
    }

    /** The value with one component taken from another; a rotation stays as it is. */
    static double[] partly(Kind kind, double[] value, double[] other, int place) {
        return kind == Kind.ROTATION ? value : with(value, place, other[place]);
    }

    double signed(double least, double most) {
        return dice.between(least, most) * (dice.coin() ? 1 : -1);
    }

    double[] direction() {
        Vector3d unit = new Vector3d(times(3, () -> signed(0.1, 1))).normalize();
        return new double[] {unit.x, unit.y, unit.z};
    }

    double[] turn(double[] axis, double degrees) {
        return Arrays.stream(Turns.about(axis[0], axis[1], axis[2], degrees))
                .map(part -> Math.rint(part * 1e8) / 1e8)
                .toArray();
    }

    double[] axis() {
        return with(new double[3], dice.below(3), dice.coin() ? 1 : -1);
    }

    /** A value with nothing special about it. */
    double[] ordinary(Kind kind, int width) {
        return switch (kind) {
            case TRANSLATION -> times(3, () -> signed(0.1, 2));
            case ROTATION -> turn(direction(), dice.from(10, 170));
            case SCALE ->
                dice.has("uneven-scale") ? times(3, () -> dice.between(0.6, 1.6)) : filled(3, dice.between(0.6, 1.6));
            case WEIGHTS -> weights(width);
            case FACTOR -> times(width, () -> dice.between(0.25, 0.75));
            case FLAG -> new double[] {dice.pick(List.of(0, 0, 1, 255))};
        };
    }

    private double[] weights(int count) {
        double most = dice.has("morph-weights-over-1") ? 0.95 : 1.0 / Math.min(count, 7);
        return IntStream.range(0, count)
                .mapToDouble(target -> target < 2 || target > count - 6 ? dice.between(0.05, most - 0.01) : 0)
                .toArray();
    }

    private static double[] filled(int width, double number) {
        return times(width, () -> number);
    }

    double[] any(Kind kind, int width) {
        double[] value = ordinary(kind, width);
        return switch (kind) {
            case TRANSLATION -> translation(value);
            case ROTATION -> rotation(value);
            case SCALE -> scale(value);
            case WEIGHTS -> specialWeights(value);
            case FACTOR, FLAG -> value;
        };
    }

    private double[] translation(double[] value) {
        int place = dice.below(3);
        if (dice.has("far-translation", 0.05)) {
            return with(value, place, 1024 + value[place]);
        }
        return switch (dice.oneOf(
                "identity-value", "cancelling-components", "equal-components", "component-of-1", "component-of-0")) {
            case "identity-value" -> new double[3];
            case "cancelling-components" -> with(with(new double[3], place, value[0]), (place + 1) % 3, -value[0]);
            case "equal-components" -> filled(3, dice.coin() ? 1 : value[0]);
            case "component-of-1" -> dice.coin() ? axis() : with(value, place, 1);
            case "component-of-0" -> dice.coin() ? with(value, place, 0) : with(new double[3], place, value[0]);
            default -> value;
        };
    }

    private double[] rotation(double[] value) {
        return switch (dice.oneOf(
                "identity-value", "half-turn", "negative-w", "equal-components", "component-of-0", "least-integer")) {
            case "identity-value" -> Kind.ROTATION.identity();
            case "half-turn" -> turn(dice.coin() ? axis() : direction(), 180);
            case "negative-w" -> Turns.negated(value);
            case "equal-components" -> filled(4, 0.5);
            case "component-of-0" -> turn(axis(), dice.coin() ? 90 : dice.from(10, 170));
            case "least-integer" -> Turns.negated(Kind.ROTATION.identity());
            default -> value;
        };
    }

    private double[] scale(double[] value) {
        int place = dice.below(3);
        if (dice.has("scale-of-0", 0.15)) {
            return dice.coin() ? new double[3] : with(value, place, 0);
        }
        return switch (dice.oneOf("identity-value", "negative-scale", "component-of-1")) {
            case "identity-value" -> Kind.SCALE.identity();
            case "negative-scale" -> mirrored(dice.coin() ? value : Kind.SCALE.identity());
            case "component-of-1" ->
                dice.isOn("uneven-scale") ? with(Kind.SCALE.identity(), place, value[0]) : Kind.SCALE.identity();
            default -> value;
        };
    }

    private double[] mirrored(double[] scale) {
        int axes = dice.from(1, 7);
        return IntStream.range(0, 3)
                .mapToDouble(axis -> (axes >> axis & 1) == 0 ? scale[axis] : -scale[axis])
                .toArray();
    }

    private double[] specialWeights(double[] value) {
        int place = dice.below(value.length);
        return switch (dice.oneOf(
                "identity-value",
                "component-of-1",
                "component-of-0",
                "equal-components",
                "cancelling-components",
                "morph-weight-out-of-range",
                "tiny-morph-weights")) {
            case "identity-value" -> new double[value.length];
            case "component-of-1" -> with(new double[value.length], place, 1);
            case "component-of-0" -> with(value, place, 0);
            case "equal-components" -> filled(value.length, value[0]);
            case "cancelling-components" ->
                with(with(new double[value.length], place, 0.5), (place + 1) % value.length, -0.5);
            case "morph-weight-out-of-range" -> with(value, place, dice.pick(List.of(-1.0, -0.4, 1.3, 2.0)));
            case "tiny-morph-weights" -> with(value, place, TINY);
            default -> value;
        };
    }

    /** The value moved by next to nothing. */
    double[] near(Kind kind, double[] value) {
        return kind == Kind.ROTATION
                ? Turns.then(value, turn(direction(), Math.toDegrees(2 * TINY)))
                : with(value, 0, value[0] + TINY);
    }
}
