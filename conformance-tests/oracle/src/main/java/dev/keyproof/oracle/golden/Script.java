package dev.keyproof.oracle.golden;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.LoopMode;
import dev.keyproof.io.Json;
import dev.keyproof.scene.Model;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Builds the script of a {@code playback} request. {@code C} names a clip; its index is asked for on use. */
public final class Script<C> {
    private final Function<C, Integer> indexOf;
    private final ArrayNode steps = Json.array();

    public Script(Function<C, Integer> indexOf) {
        this.indexOf = indexOf;
    }

    /** A command on one action that takes no number: play, stop, pause, resume or additive. */
    public Script<C> command(String op, C clip) {
        step(op, clip);
        return this;
    }

    /** A command on one action that takes a number: seek, timeScale, weight, fadeIn or fadeOut. */
    public Script<C> command(String op, C clip, double value) {
        step(op, clip).put("value", value);
        return this;
    }

    public Script<C> play(C clip) {
        return command("play", clip);
    }

    public Script<C> play(C clip, double weight) {
        return command("weight", clip, weight).play(clip);
    }

    public Script<C> play(C clip, LoopMode mode) {
        step("loop", clip).put("mode", mode.toString());
        return play(clip);
    }

    public Script<C> crossFade(C from, C to, double seconds) {
        step("crossFade", from).put("to", indexOf.apply(to)).put("value", seconds);
        return this;
    }

    public Script<C> mask(C clip, Collection<Integer> nodes) {
        nodes.stream().sorted().forEach(step("mask", clip).putArray("nodes")::add);
        return this;
    }

    public Script<C> mixerTimeScale(double scale) {
        steps.addObject().put("op", "mixerTimeScale").put("value", scale);
        return this;
    }

    /** Hangs the model in {@code file}, which lies beside the input, below a node. */
    public Script<C> attach(int node, String file) {
        steps.addObject().put("op", "attach").put("node", node).put("file", file);
        return this;
    }

    /** Updates once, unobserved. */
    public Script<C> advance(double seconds) {
        steps.addObject().put("op", "update").put("value", seconds);
        return this;
    }

    /** Updates by each step in turn, and observes after each. */
    public Script<C> watch(double... seconds) {
        for (double step : seconds) {
            advance(step).steps.addObject().put("op", "observe");
        }
        return this;
    }

    /** Marks the last command as one that the engine must refuse or ignore. */
    public Script<C> invalid() {
        ((ObjectNode) steps.get(steps.size() - 1)).put("invalid", true);
        return this;
    }

    public ObjectNode request(List<?> targets) {
        return Requests.observing(Json.object().put("kind", "playback").set("script", steps), targets);
    }

    private ObjectNode step(String op, C clip) {
        return steps.addObject().put("op", op).put("clip", indexOf.apply(clip));
    }

    static Set<Capability> needs(Model model, JsonNode script) {
        Set<Capability> needs = EnumSet.of(Capability.PLAYBACK);
        for (JsonNode step : script) {
            needs.addAll(
                    switch (step.path("op").asText()) {
                        case "loop" ->
                            switch (step.path("mode").asText()) {
                                case "once" -> Set.of(Capability.LOOP_ONCE);
                                case "ping-pong" -> Set.of(Capability.LOOP_PING_PONG);
                                default -> Set.<Capability>of();
                            };
                        case "weight" -> Set.of(Capability.BLENDING);
                        case "fadeIn", "fadeOut", "crossFade" -> Set.of(Capability.BLENDING, Capability.FADES);
                        case "mask" -> Set.of(Capability.MASKS);
                        case "additive" -> Set.of(Capability.ADDITIVE);
                        case "attach" -> Set.of(Capability.ATTACHMENTS);
                        default -> Set.<Capability>of();
                    });
        }
        if (actionsOverlap(model, script)) {
            needs.add(Capability.BLENDING);
        }
        return needs;
    }

    /** Whether two actions ever drive one property at once. */
    private static boolean actionsOverlap(Model model, JsonNode script) {
        Map<Integer, Set<Integer>> masks = new HashMap<>();
        Map<Integer, List<Target>> driven = new HashMap<>();
        for (JsonNode step : script) {
            int clip = step.path("clip").asInt();
            switch (step.path("op").asText()) {
                case "mask" ->
                    masks.put(
                            clip,
                            step.path("nodes")
                                    .valueStream()
                                    .map(JsonNode::asInt)
                                    .collect(Collectors.toSet()));
                case "stop" -> driven.remove(clip);
                case "play" ->
                    driven.put(
                            clip,
                            model.clips().get(clip).tracks().stream()
                                    .filter(track -> masks.getOrDefault(clip, Set.of(track.node()))
                                            .contains(track.node()))
                                    .map(track -> Target.of(track.node(), track.property()))
                                    .toList());
                default -> {}
            }
            List<Target> all = driven.values().stream().flatMap(List::stream).toList();
            if (Set.copyOf(all).size() < all.size()) {
                return true;
            }
        }
        return false;
    }
}
