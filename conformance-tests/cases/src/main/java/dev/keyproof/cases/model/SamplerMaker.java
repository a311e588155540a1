package dev.keyproof.cases.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.cases.choice.Dice;
import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.Data;
import dev.keyproof.io.Json;
import dev.keyproof.suite.compare.Distance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes samplers: new ones, and those that share accessors with an earlier one or nearly equal it. */
final class SamplerMaker {
    /** A cubic that passes nearer to (0, 0, 0, 0) magnifies rounding. */
    private static final double LEAST_LENGTH = 0.6;

    /** @param rows the output's values as they are meant, with tangents for a cubic spline */
    record Sampler(Property property, ClipBuilder.Mode mode, double[] times, List<double[]> rows, Encoding encoding) {
        boolean isCubic() {
            return mode == ClipBuilder.Mode.CUBICSPLINE;
        }
    }

    private final Draft draft;
    private final Dice dice;
    private final KeyMaker keys;
    private final List<Sampler> made = new ArrayList<>();

    /** The accessor of each array of times, and of each list of rows, that has been written. */
    private final IdentityHashMap<Object, Integer> accessors = new IdentityHashMap<>();

    SamplerMaker(Draft draft, boolean exactTimes) {
        this.draft = draft;
        this.dice = draft.dice();
        this.keys = new KeyMaker(draft, exactTimes);
    }

    ObjectNode make(Property property) {
        return write(Stream.generate(() -> propose(property))
                .filter(SamplerMaker::isSound)
                .findFirst()
                .orElseThrow());
    }

    /** One that holds a value between its keys too, which a cubic spline with equal keys need not. */
    ObjectNode holding(Property property) {
        double[] times = times(property);
        List<double[]> rows = Collections.nCopies(times.length, keys.restInPart(property));
        return write(new Sampler(property, mode(property, 1), times, rows, Encoding.FLOATS));
    }

    private ObjectNode write(Sampler sampler) {
        made.add(sampler);
        Property property = sampler.property();
        int width = property.kind() == Kind.WEIGHTS ? 1 : property.width();
        ObjectNode json = Json.object()
                .put(
                        "input",
                        accessors.computeIfAbsent(
                                sampler.times(), unused -> draft.file().add(Data.of(1, sampler.times()))))
                .put(
                        "output",
                        accessors.computeIfAbsent(
                                sampler.rows(),
                                unused -> draft.file().add(sampler.encoding().of(width, sampler.rows()))));
        return sampler.mode() == ClipBuilder.Mode.LINEAR && dice.has("default-interpolation")
                ? json
                : json.put("interpolation", sampler.mode().name());
    }

    private Sampler propose(Property property) {
        List<Sampler> alike =
                made.stream().filter(other -> other.property().isLike(property)).toList();
        String likeness = alike.isEmpty() || dice.odds(0.4)
                ? ""
                : dice.oneOf("shared-accessor", "twin-tracks", "aliased-bytes", "sparse-overlay");
        if (likeness.isEmpty()) {
            double[] times = times(property);
            ClipBuilder.Mode mode = mode(property, times.length);
            List<double[]> values = keys.values(property, times.length);
            return new Sampler(
                    property,
                    mode,
                    times,
                    mode == ClipBuilder.Mode.CUBICSPLINE ? keys.withTangents(property.kind(), values) : values,
                    encoding(property));
        }
        Sampler other = dice.pick(alike);
        int count = other.times().length;
        int perKey = other.isCubic() ? 3 : 1;
        if (likeness.equals("shared-accessor")) {
            ClipBuilder.Mode mode = other.isCubic() ? other.mode() : mode(property, 1);
            return new Sampler(
                    property,
                    mode,
                    count > 2 && dice.coin() ? keys.twinOf(other.times()) : other.times(),
                    other.rows(),
                    other.encoding());
        }
        if (likeness.equals("aliased-bytes")) {
            int first = count > 2 ? dice.below(2) : 0;
            int end = count > 3 ? count - dice.below(2) : count;
            return new Sampler(
                    property,
                    other.mode(),
                    Arrays.copyOfRange(other.times(), first, end),
                    new ArrayList<>(other.rows().subList(perKey * first, perKey * end)),
                    other.encoding());
        }
        List<double[]> rows = new ArrayList<>(other.rows());
        rows.set(
                perKey * dice.from(Math.min(1, count - 1), count - 1) + perKey / 2,
                draft.values().any(property.kind(), property.width()));
        return new Sampler(property, other.mode(), other.times().clone(), rows, other.encoding());
    }

    private double[] times(Property property) {
        List<double[]> earlier = made.stream()
                .map(Sampler::times)
                .filter(times -> times.length > 2 && times.length < 16)
                .toList();
        if (earlier.isEmpty()) {
            return keys.times(property.width());
        }
        return switch (dice.oneOf("shared-accessor", "twin-key-times")) {
            case "shared-accessor" -> dice.pick(earlier);
            case "twin-key-times" -> keys.twinOf(dice.pick(earlier));
            default -> keys.times(property.width());
        };
    }

    private ClipBuilder.Mode mode(Property property, int count) {
        String mode = dice.oneOf("step-sampler", "cubicspline-sampler");
        if (property.kind() == Kind.FLAG || mode.equals("step-sampler")) {
            return ClipBuilder.Mode.STEP;
        }
        return mode.isEmpty() || count < 2 ? ClipBuilder.Mode.LINEAR : ClipBuilder.Mode.CUBICSPLINE;
    }

    private Encoding encoding(Property property) {
        return switch (property.kind()) {
            case TRANSLATION, SCALE -> Encoding.FLOATS;
            case ROTATION, WEIGHTS, FACTOR ->
                Encoding.chosen(dice, "normalised-integer", dice.odds(0.7) ? Encoding.SIGNED : Encoding.UNSIGNED);
            case FLAG -> new Encoding(Data.Component.UNSIGNED_BYTE, false, false);
        };
    }

    /** Rotations must stay unit when they are stored, and have one short way from key to key. */
    private static boolean isSound(Sampler sampler) {
        if (sampler.property().kind() != Kind.ROTATION) {
            return true;
        }
        List<double[]> rows =
                sampler.rows().stream().map(sampler.encoding()::meant).toList();
        int count = sampler.times().length;
        IntFunction<double[]> key = place -> rows.get(sampler.isCubic() ? 3 * place + 1 : place);
        // A long track has a few such places whatever is done; the oracle leaves half turns unchecked.
        return count > 16
                ? !sampler.isCubic() && !sampler.encoding().normalized()
                : IntStream.range(0, count).allMatch(place -> sampler.encoding().keepsUnit(key.apply(place)))
                        && IntStream.range(1, count).allMatch(place -> switch (sampler.mode()) {
                            case STEP -> true;
                            case LINEAR -> Math.abs(Quaternions.dot(key.apply(place - 1), key.apply(place))) > 0.02;
                            case CUBICSPLINE ->
                                staysLong(
                                        rows.subList(3 * place - 2, 3 * place + 2),
                                        sampler.times()[place] - sampler.times()[place - 1]);
                        });
    }

    /** The rows are a key's value and out-tangent, and the next key's in-tangent and value. */
    private static boolean staysLong(List<double[]> rows, double interval) {
        return IntStream.range(1, 8)
                .allMatch(eighth -> Distance.length(IntStream.range(0, 4)
                                .mapToDouble(i -> Interpolation.hermite(
                                        rows.get(0)[i],
                                        interval * rows.get(1)[i],
                                        rows.get(3)[i],
                                        interval * rows.get(2)[i],
                                        eighth / 8.0))
                                .toArray())
                        > LEAST_LENGTH);
    }
}
