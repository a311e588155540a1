package dev.keyproof.stored;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonWriter;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An animation sampled at a fixed rate.
 *
 * @param frameRate frames a second
 * @param start the time of frame 0, in seconds
 * @param end the last frame is at this time or less than a frame after it
 * @param tracks one for each track of the animation
 */
public record BakedAnimation(double frameRate, double start, double end, List<Frames> tracks) {
    /** The usual frame rate. */
    public static final double DEFAULT_RATE = 60;

    /** The most values, frames × tracks, that one bake makes. */
    public static final int MAX_VALUES = 1_000_000;

    /** 0.3 s at 10 frames a second is 3 intervals, though the product of the doubles may be a hair more. */
    private static final double WHOLE_NUMBER_SLACK = 1e-6;

    /** Copies the tracks. */
    public BakedAnimation {
        tracks = List.copyOf(tracks);
    }

    /** One target's value in each frame. */
    public record Frames(String target, List<StoredValue> values) {
        /** Copies the values. */
        public Frames {
            values = List.copyOf(values);
        }
    }

    /**
     * Bakes ⌈(end − start) · rate⌉ + 1 frames, of which frame m samples start + m / rate.
     *
     * @throws IllegalArgumentException if the rate or the range is senseless, or would make too many values
     */
    public static BakedAnimation bake(StoredAnimation animation, double rate, double start, double end) {
        if (!(rate > 0 && Double.isFinite(rate))) {
            throw new IllegalArgumentException("the frame rate must be finite and above 0, not " + rate);
        }
        if (!(start <= end && Double.isFinite(end - start))) {
            throw new IllegalArgumentException(
                    "the start, " + start + ", and the end, " + end + ", must be finite and in that order");
        }
        double frames = Math.ceil((end - start) * rate - WHOLE_NUMBER_SLACK) + 1;
        if (frames * animation.tracks().size() > MAX_VALUES) {
            throw new IllegalArgumentException(
                    (long) frames + " frames of " + animation.tracks().size() + " tracks pass the limit of "
                            + MAX_VALUES + " baked values; lower the rate or bake a part");
        }
        return new BakedAnimation(
                rate,
                start,
                end,
                animation.samplers().stream()
                        .map(sampler -> new Frames(
                                sampler.track().target(),
                                IntStream.range(0, (int) frames)
                                        .mapToObj(frame -> sampler.sample(start + frame / rate))
                                        .toList()))
                        .toList());
    }

    /** The JSON export, in which {@code anim} is the animation's id in its engine. */
    public String toJson(int anim) {
        ObjectNode export = Json.object()
                .put("version", 1)
                .put("anim", anim)
                .put("frame_rate", frameRate)
                .put("start_time", start)
                .put("end_time", end);
        ArrayNode exported = export.putArray("tracks");
        for (Frames track : tracks) {
            ArrayNode values =
                    exported.addObject().put("target_path", track.target()).putArray("values");
            track.values()
                    .forEach(value -> values.addObject()
                            .put("type", value.kind().toString())
                            .set("data", ValueJson.data(value)));
        }
        return JsonWriter.pretty(export, 4);
    }
}
