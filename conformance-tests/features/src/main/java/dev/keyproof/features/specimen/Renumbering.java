package dev.keyproof.features.specimen;

import dev.keyproof.adapter.View;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/** A request after its model's nodes or clips have been given other indices. */
final class Renumbering {
    private Renumbering() {}

    /** Targets on nodes that are gone are left out. */
    static ModelRequest ofNodes(ModelRequest request, Map<Integer, Integer> newIndex) {
        ModelRequest observing = request.observing(request.targets().stream()
                .flatMap(target -> renumbered(target, newIndex).stream())
                .toList());
        View view = request.view().orElse(null);
        if (view != null && view.cameraNode().isPresent()) {
            Integer camera = newIndex.get(view.cameraNode().getAsInt());
            // Without its camera the request asks for nothing, and so is not valid.
            observing = camera == null
                    ? observing.observing(List.of())
                    : observing.seenFrom(new View(
                            view.size(),
                            view.viewMatrix(),
                            view.projectionMatrix(),
                            view.coloring(),
                            view.boxMin(),
                            view.boxMax(),
                            view.culling(),
                            OptionalInt.of(camera)));
        }
        if (!(observing instanceof PlaybackRequest playback)) {
            return observing;
        }
        return playback.running(playback.script().stream()
                .map(step -> {
                    if (step instanceof Step.Mask mask) {
                        return new Step.Mask(
                                mask.clip(),
                                mask.nodes().stream()
                                        .map(newIndex::get)
                                        .filter(Objects::nonNull)
                                        .collect(Collectors.toSet()));
                    }
                    return step instanceof Step.Attach attach
                            ? new Step.Attach(newIndex.getOrDefault(attach.node(), 0), attach.file())
                            : step;
                })
                .toList());
    }

    private static Optional<Target> renumbered(Target target, Map<Integer, Integer> newIndex) {
        if (!(target instanceof Target.InModel old) || old.attached()) {
            return Optional.of(target);
        }
        return Optional.ofNullable(newIndex.get(old.node()))
                .map(node -> old instanceof Target.OfVertices part
                        ? new Target.OfVertices(false, node, part.primitive(), part.attribute())
                        : Target.of(node, ((Target.OfNode) old).part()));
    }

    static ModelRequest ofClips(ModelRequest request, IntUnaryOperator newIndex) {
        if (request instanceof PoseRequest poses) {
            return poses.showing(poses.animation().stream().map(newIndex).findFirst())
                    .with(poses.others().renumbered(newIndex));
        }
        PlaybackRequest playback = ((PlaybackRequest) request)
                .observing(request.targets().stream()
                        .map(target -> target instanceof Target.OfAction action
                                ? new Target.OfAction(newIndex.applyAsInt(action.clip()), action.state())
                                : target)
                        .toList());
        return playback.running(playback.script().stream()
                .map(step -> step instanceof Step.Call call ? renumbered(call, newIndex) : step)
                .toList());
    }

    private static Step.Call renumbered(Step.Call call, IntUnaryOperator newIndex) {
        if (call instanceof Step.Invalid invalid) {
            return new Step.Invalid(renumbered(invalid.call(), newIndex));
        }
        if (!(call instanceof Step.OnAction named)) {
            return call;
        }
        int clip = newIndex.applyAsInt(named.clip());
        if (call instanceof Step.Command command) {
            return new Step.Command(command.verb(), clip);
        }
        if (call instanceof Step.Setting setting) {
            return new Step.Setting(setting.control(), clip, setting.value());
        }
        if (call instanceof Step.CrossFade fade) {
            return new Step.CrossFade(clip, newIndex.applyAsInt(fade.to()), fade.seconds());
        }
        return call instanceof Step.Loop loop
                ? new Step.Loop(clip, loop.mode())
                : new Step.Mask(clip, ((Step.Mask) call).nodes());
    }
}
