package dev.keyproof.suite.request;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.View;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Shows one animation at each of the times, without looping.
 *
 * @param animation none for the rest pose
 * @param zUp whether the model is loaded with z up
 */
public record PoseRequest(
        OptionalInt animation,
        List<Double> times,
        List<Target> targets,
        boolean zUp,
        Optional<View> view,
        OtherPoses others)
        implements ModelRequest {
    /** A request for the animation with this index, or for the rest pose if that is -1. */
    public static PoseRequest of(int animation, double[] times, List<? extends Target> targets) {
        return new PoseRequest(
                animation < 0 ? OptionalInt.empty() : OptionalInt.of(animation),
                Arrays.stream(times).boxed().toList(),
                List.copyOf(targets),
                false,
                Optional.empty(),
                OtherPoses.NONE);
    }

    static PoseRequest fromJson(JsonPlace json) {
        return new PoseRequest(
                json.get("animation")
                        .optional(index -> OptionalInt.of(index.count()))
                        .orElse(OptionalInt.empty()),
                json.get("times").required().list(JsonPlace::number),
                json.get("observe").list(Targets::ofModel),
                json.get("zUp").flagOr(false),
                Views.fromRequest(json),
                OtherPoses.fromRequest(json));
    }

    @Override
    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("kind", "pose");
        animation.ifPresent(index -> json.put("animation", index));
        times.forEach(json.putArray("times")::add);
        json.set("observe", Targets.toJson(targets));
        view.ifPresent(given -> Views.addTo(json, given));
        others.addTo(json);
        return zUp ? json.put("zUp", true) : json;
    }

    @Override
    public List<Integer> clips() {
        return Stream.concat(animation.stream().boxed(), others.clips())
                .distinct()
                .toList();
    }

    @Override
    public PoseRequest observing(List<? extends Target> otherTargets) {
        return new PoseRequest(animation, times, List.copyOf(otherTargets), zUp, view, others);
    }

    @Override
    public PoseRequest seenFrom(View newView) {
        return new PoseRequest(animation, times, targets, zUp, Optional.of(newView), others);
    }

    @Override
    public PoseRequest unseen() {
        return new PoseRequest(animation, times, targets, zUp, Optional.empty(), others);
    }

    public PoseRequest with(OtherPoses newOthers) {
        return new PoseRequest(animation, times, targets, zUp, view, newOthers);
    }

    public PoseRequest at(List<Double> otherTimes) {
        return new PoseRequest(animation, otherTimes, targets, zUp, view, others);
    }

    public PoseRequest showing(OptionalInt otherAnimation) {
        return new PoseRequest(otherAnimation, times, targets, zUp, view, others);
    }

    public PoseRequest withZUp(boolean converted) {
        return new PoseRequest(animation, times, targets, converted, view, others);
    }
}
