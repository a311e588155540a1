package dev.keyproof.cases.curve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.cases.choice.Dice;
import dev.keyproof.io.Json;
import dev.keyproof.suite.request.CurveRequest;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A curve file, and what to ask about it. */
public record MadeCurves(ObjectNode document, CurveRequest request) {
    public static MadeCurves make(Dice dice, CurveRequest.Format format) {
        return switch (format) {
            case STORED -> StoredMaker.make(dice);
            case SPLINE -> SplineMaker.make(dice);
            case TANGENT -> TangentMaker.make(dice);
        };
    }

    /** So many different numbers of sixteenths from 0 to 1, rising. */
    static List<Double> keyTimes(Dice dice, int count) {
        return dice.shuffled(IntStream.rangeClosed(0, 16).boxed().toList()).stream()
                .limit(count)
                .sorted()
                .map(sixteenths -> sixteenths / 16.0)
                .toList();
    }

    /** Times within the span that are on no key and halfway between none, where a jump may come an instant late. */
    static double[] sampleTimes(Dice dice, double span) {
        return IntStream.range(0, 8)
                .mapToDouble(eighth -> span * (8 * eighth + 2 * dice.below(4) + 1) / 64)
                .toArray();
    }

    /** It is exact in half precision. */
    static double number(Dice dice) {
        return dice.from(-32, 32) / 8.0;
    }

    static JsonNode numbers(Dice dice, int width) {
        return Json.numberOrNumbers(
                DoubleStream.generate(() -> number(dice)).limit(width).toArray());
    }
}
