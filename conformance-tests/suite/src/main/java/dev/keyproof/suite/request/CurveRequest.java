package dev.keyproof.suite.request;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Samples a curve file at each of the times. */
public record CurveRequest(Format format, List<Double> times, List<Target> targets) implements Request {
    /** The curve formats. {@link #toString()} gives the name of the profile, and of the request's kind. */
    public enum Format {
        STORED,
        SPLINE,
        TANGENT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A request for the curves with these names. */
    public static CurveRequest of(Format format, double[] times, List<String> names) {
        return new CurveRequest(
                format,
                Arrays.stream(times).boxed().toList(),
                names.stream().<Target>map(Target.Curve::new).toList());
    }

    static CurveRequest fromJson(JsonPlace json) {
        return new CurveRequest(
                json.get("kind").oneOf(Format.values()),
                json.get("times").required().list(JsonPlace::number),
                json.get("observe").list(Targets::curve));
    }

    @Override
    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("kind", format.toString());
        times.forEach(json.putArray("times")::add);
        return json.set("observe", Targets.toJson(targets));
    }

    @Override
    public CurveRequest observing(List<? extends Target> others) {
        return new CurveRequest(format, times, List.copyOf(others));
    }

    public CurveRequest at(List<Double> otherTimes) {
        return new CurveRequest(format, otherTimes, targets);
    }
}
