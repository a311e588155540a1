package dev.keyproof.cases.model;

import dev.keyproof.cases.choice.Dice;
import dev.keyproof.curve.Interpolation;
import dev.keyproof.document.Turns;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the times, the values and the tangents of one track, often in a special shape. */
final class KeyMaker {
    private static final int FEW_KEYS = 256;
    private static final double CLOSE = 0x1p-10;

    private static final double SLIGHT = 0x1p-6;

    private final Draft draft;
    private final Dice dice;
    private final ValueMaker values;

    /** A script lands exactly on keys and ends, which needs times that are exact in binary. */
    private final boolean exactTimes;

    KeyMaker(Draft draft, boolean exactTimes) {
        this.draft = draft;
        this.dice = draft.dice();
        this.values = draft.values();
        this.exactTimes = exactTimes;
    }

    private double gap() {
        return exactTimes || dice.coin() ? dice.from(2, 12) / 16.0 : dice.between(0.1, 0.8);
    }

    double[] times(int width) {
        boolean many = width <= 4 && dice.has("many-keys", 0.3);
        int count = many
                ? dice.large(FEW_KEYS)
                : dice.has("single-key", 0.2) ? 1 : dice.odds(0.2) ? dice.from(2, 3) : dice.from(4, 9);
        double even = many ? 0x1p-5 : !exactTimes && dice.odds(0.3) ? 1.0 / 30 : gap();
        boolean isEven = many || dice.has("even-key-times", 0.6);
        // Keys that are even but for one fool a test that looks at only some of them.
        int odd = isEven && dice.coin() ? dice.below(count) : -1;
        int close = !many && dice.has("close-keys", 0.3) ? dice.below(count) : -1;
        double[] times = new double[count];
        times[0] = dice.has("late-first-key", 0.5) ? gap() : 0;
        for (int key = 1; key < count; key++) {
            times[key] = times[key - 1] + (key == close ? CLOSE : !isEven ? gap() : key == odd ? 1.5 * even : even);
        }
        return Arrays.stream(times).map(Float32::round).toArray();
    }

    /** The same count and the same ends, with one key between them moved. */
    double[] twinOf(double[] times) {
        int key = dice.from(1, times.length - 2);
        return times[key + 1] - times[key] < 16 * CLOSE
                ? times
                : ValueMaker.with(times, key, Float32.round((times[key] + times[key + 1]) / 2));
    }

    List<double[]> values(Property property, int count) {
        Kind kind = property.kind();
        List<double[]> keys = Stream.generate(() -> values.any(kind, property.width()))
                .limit(count)
                .collect(Collectors.toCollection(ArrayList::new));
        if (kind == Kind.FLAG) {
            return keys;
        }
        double[] first = keys.get(0);
        int some = dice.below(count);
        int next = Math.min(some + 1, count - 1);
        if (kind != Kind.ROTATION && kind != Kind.FACTOR && dice.has("rest-in-part", 0.3)) {
            Collections.fill(keys, restInPart(property));
            return keys;
        }
        if (dice.has("slight-motion", draft.isTiny(property.node()) ? 1 : 0.15)) {
            keys.replaceAll(key -> slightly(kind, first, key));
            return keys;
        }
        switch (dice.oneOf(
                "track-at-rest",
                "constant-track",
                "symmetric-track",
                "closed-track",
                "held-keys",
                "straight-keys",
                "key-at-rest",
                "constant-component",
                "near-rotation-keys",
                "nearly-constant-keys")) {
            case "track-at-rest" -> Collections.fill(keys, property.rest());
            case "constant-track" ->
                Collections.fill(
                        keys,
                        dice.coin()
                                ? first
                                : ValueMaker.partly(kind, first, property.rest(), dice.below(property.width())));
            case "symmetric-track" ->
                IntStream.range(0, count / 2).forEach(key -> keys.set(count - 1 - key, keys.get(key)));
            case "closed-track" -> keys.set(count - 1, first);
            case "held-keys" -> hold(keys, some, next);
            case "straight-keys" -> straighten(kind, keys);
            case "key-at-rest" -> keys.set(dice.coin() ? 0 : some, property.rest());
            case "constant-component" -> keepComponents(kind, keys);
            case "near-rotation-keys" ->
                keys.set(
                        next,
                        kind == Kind.ROTATION
                                ? Turns.then(keys.get(some), values.turn(values.direction(), dice.from(1, 3)))
                                : keys.get(next));
            case "nearly-constant-keys" ->
                IntStream.range(1, count)
                        .forEach(key -> keys.set(key, key % 2 == 0 ? first : values.near(kind, first)));
            default -> {}
        }
        if (kind == Kind.ROTATION) {
            keys.replaceAll(key -> dice.has("flipped-rotation-key", 0.3) ? Turns.negated(key) : key);
        }
        return keys;
    }

    /** The identity, but for one component of the rest value. */
    double[] restInPart(Property property) {
        double[] identity = property.kind() == Kind.SCALE ? Kind.SCALE.identity() : new double[property.width()];
        return ValueMaker.partly(
                property.kind(), identity, property.rest(), dice.odds(0.75) ? 0 : dice.below(identity.length));
    }

    private double[] slightly(Kind kind, double[] from, double[] toward) {
        if (kind == Kind.ROTATION) {
            return Turns.then(from, values.turn(values.direction(), dice.between(0.5, 2)));
        }
        // Neither a weight nor the whole move may come out tiny, which only a recommended rule asks for.
        double[] moved = IntStream.range(0, from.length)
                .mapToDouble(
                        i -> kind == Kind.WEIGHTS && from[i] == 0 ? 0 : Interpolation.lerp(from[i], toward[i], SLIGHT))
                .toArray();
        return Distance.between(Metric.DISTANCE, from, moved) < 3 * CLOSE ? from : moved;
    }

    /** Either one pair of equal keys, or a spike among them. */
    private void hold(List<double[]> keys, int some, int next) {
        double[] spike = keys.get(some);
        if (dice.coin()) {
            Collections.fill(keys, keys.get(0));
        }
        keys.set(some, spike);
        keys.set(next, dice.coin() ? spike : keys.get(0));
    }

    /** Evenly along a line by their numbers, whatever their times. */
    private void straighten(Kind kind, List<double[]> keys) {
        double[] axis = values.direction();
        double[] from = values.ordinary(kind, keys.get(0).length);
        double[] step = ValueMaker.times(from.length, () -> dice.between(0.02, 0.03));
        for (int key = 0; key < Math.min(keys.size(), 9); key++) {
            int steps = key;
            keys.set(
                    key,
                    kind == Kind.ROTATION
                            ? values.turn(axis, 25 * key)
                            : IntStream.range(0, from.length)
                                    .mapToDouble(i -> from[i] + steps * step[i])
                                    .toArray());
        }
    }

    /** One component stays, or all but one do. */
    private void keepComponents(Kind kind, List<double[]> keys) {
        double[] first = keys.get(0);
        int place = dice.below(first.length);
        boolean onlyOneMoves = dice.coin();
        double[] axis = values.axis();
        keys.replaceAll(key -> kind == Kind.ROTATION
                ? values.turn(axis, dice.from(10, 170))
                : onlyOneMoves ? ValueMaker.with(first, place, key[place]) : ValueMaker.with(key, place, first[place]));
    }

    /** The in-tangent, the value and the out-tangent of each key in turn. */
    List<double[]> withTangents(Kind kind, List<double[]> keys) {
        int width = keys.get(0).length;
        Supplier<double[]> slope =
                () -> ValueMaker.times(width, () -> values.signed(0.05, kind == Kind.FACTOR ? 0.2 : 0.9));
        String style = dice.oneOf("flat-tangent", "equal-tangents");
        // Bit 0 flattens the in-tangents, and bit 1 the out-tangents.
        int flat = style.equals("flat-tangent") ? dice.from(1, 3) : 0;
        int exception = dice.coin() ? dice.below(keys.size()) : -1;
        List<double[]> rows = new ArrayList<>();
        for (int key = 0; key < keys.size(); key++) {
            double[] in = (flat & 1) != 0 && key != exception ? new double[width] : slope.get();
            double[] out = (flat & 2) != 0 && key != exception
                    ? new double[width]
                    : style.equals("equal-tangents") ? in : slope.get();
            rows.addAll(List.of(in, keys.get(key), out));
        }
        return rows;
    }
}
