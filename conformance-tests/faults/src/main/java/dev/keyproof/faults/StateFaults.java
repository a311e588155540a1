package dev.keyproof.faults;

import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.VecArray;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Scene;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Data that is shared, and state that is left over, in loading and posing. */
final class StateFaults {
    private static final double MILLISECONDS = 1000;

    private StateFaults() {}

    /** Decides whether a property keeps the value that it had before a pose. */
    interface Keeps {
        boolean test(boolean driven, double[] before, double[] after);
    }

    static List<Fault> all() {
        return List.of(
                Fault.of(
                        "gltf/shared-key-times-rescaled",
                        "key times are turned into milliseconds in place, once for each sampler that shares them",
                        "Convert a copy, or convert each accessor once.",
                        Alteration.ofModel(StateFaults::rescaledForEachUser)),
                Fault.of(
                        "gltf/same-time-not-sampled-again",
                        "a pose is skipped if the last one was at the same time, even of another clip",
                        "Remember the clip as well as the time.",
                        Alteration.ofChain(StateFaults::skippingRepeatedTimes)),
                Fault.of(
                                "gltf/earlier-clip-leaves-its-pose",
                                "what only an earlier clip drove keeps its last value",
                                "Restore the authored values when a clip stops.",
                                keeping((driven, before, after) -> !driven))
                        .recommended(),
                Fault.of(
                                "gltf/copies-share-their-pose",
                                "instances of one model all show the pose that was set last",
                                "Keep nodes, weights and joint matrices in the instance.",
                                showingTheTwin(target -> true))
                        .recommended()
                        .seenIn("bdero/flutter_scene/issues/257"),
                Fault.of(
                                "gltf/copies-share-their-materials",
                                "instances of one model share its materials, lights and cameras, so a pointer animates them all",
                                "Copy what a clip points to.",
                                showingTheTwin(Target.Pointed.class::isInstance))
                        .recommended());
    }

    private static Alteration showingTheTwin(Predicate<Target> shared) {
        return Alteration.ofRequest(
                PoseRequest.class,
                (asked, model) -> asked.others()
                        .twin()
                        .filter(twin -> asked.targets().stream().allMatch(shared))
                        .map(twin -> asked.showing(OptionalInt.of(twin.shown().animation()))
                                .at(Collections.nCopies(
                                        asked.times().size(), twin.shown().time())))
                        .orElse(asked));
    }

    static Alteration keeping(Keeps keeps) {
        return Alteration.ofChain(chain -> chain.withAnimate((scene, clip, time) -> {
            Map<Target.OfNode, double[]> before = new HashMap<>();
            scene.model().clips().stream()
                    .flatMap(each -> each.tracks().stream())
                    .forEach(track -> before.put(
                            Probe.targetOf(track), scene.node(track.node()).get(track.property())));
            Set<Target.OfNode> driven =
                    clip.tracks().stream().map(Probe::targetOf).collect(Collectors.toSet());
            chain.animate().pose(scene, clip, time);
            before.forEach((target, old) -> {
                NodeProperty property = NodeProperty.valueOf(target.part().name());
                double[] now = scene.node(target.node()).get(property);
                if (!Arrays.equals(old, now) && keeps.test(driven.contains(target), old, now)) {
                    scene.node(target.node()).set(property, old);
                }
            });
        }));
    }

    private static GltfChain skippingRepeatedTimes(GltfChain chain) {
        Map<Scene, Double> lastTimes = new WeakHashMap<>();
        return chain.withAnimate((scene, clip, time) -> {
            if (clip.keyframes().isEmpty() || !Objects.equals(lastTimes.put(scene, time), time)) {
                chain.animate().pose(scene, clip, time);
            }
        });
    }

    /** The reader gives samplers that share an accessor the same object. */
    private static Model rescaledForEachUser(Model model) {
        IdentityHashMap<KeyTimes, Set<VecArray>> outputs = new IdentityHashMap<>();
        model.clips().stream()
                .flatMap(clip -> clip.keyframes().stream())
                .forEach(keys -> outputs.computeIfAbsent(keys.times(), unused -> new HashSet<>())
                        .add(keys.values()));
        return Edits.keys(track -> {
                    double factor = Math.pow(
                            MILLISECONDS,
                            Math.min(
                                    outputs.getOrDefault(track.keyframes().times(), Set.of())
                                                    .size()
                                            - 1,
                                    3));
                    KeyTimes times =
                            KeyTimes.of(Arrays.stream(track.keyframes().times().toArray())
                                    .map(time -> time * factor)
                                    .toArray());
                    if (track.keyframes() instanceof Keyframes.CubicSpline spline) {
                        return new Keyframes.CubicSpline(
                                times, spline.inTangents(), spline.values(), spline.outTangents());
                    }
                    return track.keyframes() instanceof Keyframes.Step
                            ? new Keyframes.Step(times, track.keyframes().values())
                            : new Keyframes.Linear(times, track.keyframes().values());
                })
                .model()
                .apply(model);
    }
}
