package dev.keyproof.suite.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Value;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.compare.Comparison;
import dev.keyproof.suite.compare.ImageDifference;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.request.Targets;
import dev.keyproof.suite.request.Values;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The evidence for a wrong value.
 *
 * @param subject what is wrong, in words
 * @param series the subject at every sample
 * @param worst the index in {@code series} of the moment to show
 * @param curve the expected subject at many times, each row a time and then its numbers; empty if unknown
 */
public record Failure(
        String subject, int failedChecks, int checks, List<Moment> series, int worst, List<double[]> curve) {
    /** One sample of the subject. */
    public record Moment(double time, Measurement measurement) {
        static Moment fromJson(JsonPlace json) {
            return new Moment(
                    json.get("time").number(),
                    new Measurement(
                            Check.fromJson(json, Targets::any, Values::fromJson),
                            Values.fromJson(json.get("actual")),
                            Values.anyNumber(json.get("error"))));
        }

        JsonNode toJson() {
            ObjectNode json = Json.object()
                    .put("time", time)
                    .setAll(measurement
                            .check()
                            .toJson(Values.toJson(measurement.check().expected())));
            json.set("actual", Values.toJson(measurement.actual()));
            return json.put("error", measurement.error());
        }
    }

    /** The evidence in a comparison, if any value in it is wrong. */
    public static Optional<Failure> of(Golden golden, Comparison comparison) {
        return comparison.headline().map(worst -> {
            List<Measurement> series = comparison.series(worst.check());
            return new Failure(
                    golden.subject(worst.check()),
                    (int) comparison.measurements().stream()
                            .filter(each -> !each.passes())
                            .count(),
                    comparison.measurements().size(),
                    series.stream()
                            .map(each ->
                                    new Moment(golden.times().get(each.check().sample()), each))
                            .toList(),
                    series.indexOf(worst),
                    List.of());
        });
    }

    static Failure fromJson(JsonPlace json) {
        List<Moment> series = json.get("series").list(Moment::fromJson);
        return new Failure(
                json.get("subject").text(),
                json.get("failedChecks").count(),
                json.get("checks").count(),
                series,
                json.get("worst").index(series.size(), "moments"),
                json.get("curve").list(JsonPlace::numbers));
    }

    JsonNode toJson() {
        ObjectNode json = Json.object()
                .put("subject", subject)
                .put("failedChecks", failedChecks)
                .put("checks", checks)
                .put("worst", worst);
        json.set("series", Json.array(series, Moment::toJson));
        return curve.isEmpty() ? json : json.set("curve", Json.array(curve, Json::numbers));
    }

    public Moment headline() {
        return series.get(worst);
    }

    public Failure withCurve(List<double[]> rows) {
        return new Failure(subject, failedChecks, checks, series, worst, rows);
    }

    /** The expected, the actual and the difference by those names, if the subject is an image. */
    public Map<String, BufferedImage> images() {
        Map<String, BufferedImage> images = new LinkedHashMap<>();
        Measurement shown = headline().measurement();
        if (shown.check().expected() instanceof Value.Image expected && shown.actual() instanceof Value.Image actual) {
            images.put("expected", expected.pixels());
            images.put("actual", actual.pixels());
            images.put(
                    "difference",
                    ImageDifference.between(expected.pixels(), actual.pixels()).picture());
        }
        return images;
    }
}
