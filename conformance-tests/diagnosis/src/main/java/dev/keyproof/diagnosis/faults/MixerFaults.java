package dev.keyproof.diagnosis.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.curve.Looping;
import dev.keyproof.mixer.Loop;
import dev.keyproof.oracle.golden.Float32;
import dev.keyproof.oracle.reference.MixerStages;
import dev.keyproof.scene.Model;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Mistakes in playback: commands and clocks. */
final class MixerFaults {
    private static final String PLAYBACK = "playback";

    private MixerFaults() {}

    static List<Fault> all() {
        return Stream.of(BlendFaults.blends(), commands(), clocks())
                .flatMap(List::stream)
                .toList();
    }

    private static ObjectNode as(String op, ObjectNode step) {
        return step.deepCopy().put("op", op);
    }

    private static List<Fault> commands() {
        return List.of(
                Fault.of(
                        "mixer/play-rewinds",
                        "play rewinds an action that is already active",
                        "Rewind only a stopped or finished action.",
                        Alteration.ofSteps(
                                PLAYBACK,
                                "play",
                                step -> List.of(step, as("seek", step).put("value", 0)))),
                Fault.of(
                        "mixer/stop-leaves-the-pose",
                        "a stopped action leaves its last pose behind",
                        "Return a property to rest when it loses its last action.",
                        Alteration.ofRequest(MixerFaults::leavePoseOnStop)),
                Fault.of(
                        "mixer/pause-drops-out",
                        "a paused action stops contributing",
                        "Keep blending it at its held time.",
                        Alteration.ofSteps(
                                PLAYBACK,
                                step -> List.of("pause", "resume")
                                                .contains(step.path("op").asText())
                                        ? List.of(
                                                step,
                                                as("weight", step)
                                                        .put(
                                                                "value",
                                                                step.path("op")
                                                                                .asText()
                                                                                .equals("pause")
                                                                        ? 0
                                                                        : 1))
                                        : List.of(step))),
                Fault.of(
                        "mixer/mixer-speed-ignored",
                        "the mixer's own time scale is ignored",
                        "Multiply each step by it.",
                        Alteration.ofSteps(PLAYBACK, "mixerTimeScale", step -> List.of())),
                Fault.of(
                        "mixer/mask-ignored",
                        "masks are ignored",
                        "Skip the tracks of nodes outside the mask.",
                        Alteration.ofSteps(PLAYBACK, "mask", step -> List.of())),
                Fault.of(
                                "mixer/zero-fade-ignored",
                                "a crossfade of duration 0 does nothing",
                                "Switch at once.",
                                Alteration.ofSteps(
                                        PLAYBACK,
                                        "crossFade",
                                        step -> step.path("value").asDouble() == 0 ? List.of() : List.of(step)))
                        .seenIn("cocos/cocos-engine/pull/10576"),
                Fault.of(
                        "mixer/outgoing-action-freezes",
                        "the outgoing action of a crossfade stops advancing",
                        "Keep playing it until it has faded out.",
                        Alteration.ofSteps(PLAYBACK, "crossFade", step -> List.of(as("pause", step), step))),
                Fault.of(
                                "mixer/crossfade-keeps-warp",
                                "the outgoing action keeps the speed that a crossfade gave it",
                                "Restore its time scale when the fade ends.",
                                Alteration.ofSteps(
                                        PLAYBACK,
                                        "crossFade",
                                        step -> List.of(
                                                step, as("timeScale", step).put("value", 0.5))))
                        .seenIn("mrdoob/three.js/issues/11147"),
                Fault.of(
                                "mixer/interrupted-fade-snaps",
                                "a fade out starts from full weight, wherever the fade was",
                                "Start each fade from the present value.",
                                Alteration.ofSteps(
                                        PLAYBACK,
                                        "crossFade",
                                        step -> List.of(as("fadeIn", step).put("value", 0), step)))
                        .recommended()
                        .seenIn("godotengine/godot/issues/121087"),
                Fault.of(
                        "mixer/negative-weight-taken-as-zero",
                        "a bad weight is stored as 0",
                        "Refuse it and keep the old weight.",
                        Alteration.ofSteps(
                                PLAYBACK,
                                "weight",
                                step -> List.of(step.has("invalid") ? step.put("value", 0) : step))),
                Fault.of(
                                "mixer/nan-step-stops-the-clock",
                                "one step of NaN stops the mixer for good",
                                "Refuse a step that is not finite before storing it.",
                                Alteration.ofSteps(
                                        PLAYBACK,
                                        "update",
                                        step -> List.of(
                                                step.has("invalid")
                                                        ? as("mixerTimeScale", step)
                                                                .put("value", 0)
                                                        : step)))
                        .seenIn("mrdoob/three.js/issues/23155"));
    }

    /** A stop that no later play undoes becomes a pause at a weight that any other action outweighs. */
    private static void leavePoseOnStop(ObjectNode asked, Supplier<Model> model) {
        List<JsonNode> steps = asked.path("kind").asText().equals(PLAYBACK)
                ? asked.path("script").valueStream().toList()
                : List.of();
        for (int index = steps.size() - 1; index >= 0; index--) {
            ObjectNode step = (ObjectNode) steps.get(index);
            if (step.path("op").asText().equals("stop")
                    && !steps.subList(index, steps.size()).contains(as("play", step))) {
                asked.withArrayProperty("script")
                        .insert(index, as("weight", step).put("value", 1e-12));
                step.put("op", "pause");
            }
        }
    }

    /** A clock that is wrong in one loop mode. */
    private static Alteration clock(Loop affected, ClockRewrite.Advance wrong) {
        return ClockRewrite.by((phase, step, duration, loop) -> loop == affected
                ? wrong.next(phase, step, duration, loop)
                : loop == Loop.ONCE ? Looping.once(phase + step, duration) : phase + step);
    }

    private static List<Fault> clocks() {
        return List.of(
                Fault.of(
                        "mixer/wrap-drops-overshoot",
                        "a repeating action restarts at 0, dropping the rest of the step",
                        "Take the time mod the duration.",
                        clock(
                                Loop.REPEAT,
                                (phase, step, duration, loop) ->
                                        Looping.repeat(phase, duration) + step >= duration ? 0 : phase + step)),
                Fault.of(
                                "mixer/wraps-only-once",
                                "a step longer than the clip wraps only once",
                                "Take the time mod the duration.",
                                clock(
                                        Loop.REPEAT,
                                        (phase, step, duration, loop) -> Math.max(
                                                -duration,
                                                Math.min(
                                                        Looping.repeat(phase, duration) + step,
                                                        Math.nextDown(2 * duration)))))
                        .seenIn("bevyengine/bevy/issues/24462"),
                Fault.of(
                        "mixer/negative-time-not-wrapped",
                        "a repeating action sticks at 0 when it runs backward",
                        "Use a modulo that is never negative.",
                        clock(Loop.REPEAT, (phase, step, duration, loop) -> Math.max(0, phase + step))),
                Fault.of(
                                "mixer/float32-uptime",
                                "time is a float32 total, which drops small steps after days",
                                "Fold the stored time on every update, or keep it in a double.",
                                clock(Loop.REPEAT, (phase, step, duration, loop) -> Float32.round(phase + step)))
                        .seenIn("EsotericSoftware/spine-runtimes/issues/2794"),
                Fault.of(
                                "mixer/once-jumps-to-start",
                                "a once action shows its first frame when it finishes",
                                "Hold the last frame.",
                                clock(
                                        Loop.ONCE,
                                        (phase, step, duration, loop) ->
                                                phase + step >= duration ? 0 : Math.max(0, phase + step)))
                        .seenIn("bevyengine/bevy/issues/10480"),
                Fault.of(
                        "mixer/once-overruns",
                        "a once action's stored time runs on past the end",
                        "Clamp the stored time, not only the sampled one.",
                        clock(Loop.ONCE, (phase, step, duration, loop) -> phase + step)),
                Fault.of(
                        "mixer/finished-action-stays-put",
                        "a finished once action does not move again when it is reversed",
                        "It is finished only while it travels toward the end that it is at.",
                        clock(
                                Loop.ONCE,
                                (phase, step, duration, loop) ->
                                        phase >= duration ? duration : Looping.once(phase + step, duration))),
                Fault.of(
                                "mixer/ping-pong-reflects-once",
                                "ping-pong is reflected only once in a step",
                                "Fold the phase by twice the duration.",
                                clock(
                                        Loop.PING_PONG,
                                        (phase, step, duration, loop) ->
                                                Math.abs(step) > 2 * duration ? 0 : phase + step))
                        .seenIn("matiaszanolli/ByroRedux/issues/1980"),
                Fault.of(
                                "mixer/ping-pong-reversal-jumps",
                                "reversing a ping-pong action mirrors its time",
                                "Change only the direction of the phase.",
                                clock(
                                        Loop.PING_PONG,
                                        (phase, step, duration, loop) -> step < 0 && phase > 0 && phase < duration
                                                ? duration - (phase + step)
                                                : phase + step))
                        .seenIn("mrdoob/three.js/pull/33035"),
                Fault.of(
                                "mixer/zero-duration-is-nan",
                                "looping a clip of duration 0 gives NaN",
                                "Give time 0 when the duration is 0.",
                                Alteration.ofStages(models -> models.with(new MixerStages(
                                        (track, time) ->
                                                track.keyframes().times().last() == 0
                                                        ? Arrays.stream(new double[track.width()])
                                                                .map(zero -> Double.NaN)
                                                                .toArray()
                                                        : models.sample().at(track, time),
                                        models.blend()))))
                        .seenIn("bevyengine/bevy/pull/24996"));
    }
}
