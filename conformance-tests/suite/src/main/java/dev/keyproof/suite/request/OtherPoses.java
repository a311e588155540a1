package dev.keyproof.suite.request;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Poses that are made and not observed. They must not change the answer, and do in an engine that shares or keeps state.
 *
 * @param before shown in turn on the observed instance, before the request's own times
 * @param twin what a second instance of the model shows, after each of those times is posed and before it is observed
 */
public record OtherPoses(List<Moment> before, Optional<Twin> twin) {
    public static final OtherPoses NONE = new OtherPoses(List.of(), Optional.empty());

    /** An animation's index, and a time in it. */
    public record Moment(int animation, double time) {
        static Moment fromJson(JsonPlace json) {
            return new Moment(json.get("animation").count(), json.get("time").number());
        }

        ObjectNode toJson() {
            return Json.object().put("animation", animation).put("time", time);
        }

        Moment renumbered(IntUnaryOperator newIndex) {
            return new Moment(newIndex.applyAsInt(animation), time);
        }
    }

    /**
     * The instance that is not observed.
     *
     * @param isOriginal whether it is the one that was loaded, so that the observed one is its copy
     */
    public record Twin(Moment shown, boolean isOriginal) {}

    public static OtherPoses after(Moment... before) {
        return new OtherPoses(List.of(before), Optional.empty());
    }

    public static OtherPoses beside(Moment shown, boolean isOriginal) {
        return new OtherPoses(List.of(), Optional.of(new Twin(shown, isOriginal)));
    }

    static OtherPoses fromRequest(JsonPlace request) {
        return new OtherPoses(
                request.get("before").list(Moment::fromJson),
                request.get("twin")
                        .optional(twin -> new Twin(
                                Moment.fromJson(twin), twin.get("isOriginal").flag())));
    }

    void addTo(ObjectNode request) {
        if (!before.isEmpty()) {
            request.set("before", Json.array(before, Moment::toJson));
        }
        twin.ifPresent(other -> request.set("twin", other.shown().toJson().put("isOriginal", other.isOriginal())));
    }

    Stream<Integer> clips() {
        return Stream.concat(before.stream(), twin.stream().map(Twin::shown)).map(Moment::animation);
    }

    /** These after the animations have been given other indices. */
    public OtherPoses renumbered(IntUnaryOperator newIndex) {
        return new OtherPoses(
                before.stream().map(moment -> moment.renumbered(newIndex)).toList(),
                twin.map(other -> new Twin(other.shown().renumbered(newIndex), other.isOriginal())));
    }
}
