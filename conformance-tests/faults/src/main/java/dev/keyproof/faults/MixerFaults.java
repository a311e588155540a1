package dev.keyproof.faults;

import dev.keyproof.curve.Looping;
import dev.keyproof.mixer.Loop;
import dev.keyproof.oracle.reference.MixerStages;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Mistakes in playback: commands and clocks. */
final class MixerFaults {

    private MixerFaults() {}

    static List<Fault> all() {
        return Stream.of(BlendFaults.blends(), commands(), clocks(), ActionFaults.all())
                .flatMap(List::stream)
                .toList();
    }

    /** Follows each command with this verb by a number for the same action. */
    static Alteration after(Step.Verb verb, Step.Control control, double value) {
        return Alteration.ofSteps(
                Step.Command.class,
                step -> step.verb() == verb
                        ? List.of(step, new Step.Setting(control, step.clip(), value))
                        : List.of(step));
    }

    private static List<Fault> commands() {
        return List.of(
                Fault.of(
                        "mixer/play-rewinds",
                        "play rewinds an action that is already active",
                        "Rewind only a stopped or finished action.",
                        after(Step.Verb.PLAY, Step.Control.SEEK, 0)),
                Fault.of(
                        "mixer/stop-leaves-the-pose",
                        "a stopped action leaves its last pose behind",
                        "Return a property to rest when it loses its last action.",
                        Alteration.ofRequest(PlaybackRequest.class, MixerFaults::leavePoseOnStop)),
                Fault.of(
                        "mixer/pause-drops-out",
                        "a paused action stops contributing",
                        "Keep blending it at its held time.",
                        after(Step.Verb.PAUSE, Step.Control.WEIGHT, 0)
                                .and(after(Step.Verb.RESUME, Step.Control.WEIGHT, 1))),
                Fault.of(
                        "mixer/mixer-speed-ignored",
                        "the mixer's own time scale is ignored",
                        "Multiply each step by it.",
                        Alteration.ofSteps(Step.MixerTimeScale.class, step -> List.of())),
                Fault.of(
                        "mixer/mask-ignored",
                        "masks are ignored",
                        "Skip the tracks of nodes outside the mask.",
                        Alteration.ofSteps(Step.Mask.class, step -> List.of())),
                Fault.of(
                                "mixer/zero-fade-ignored",
                                "a crossfade of duration 0 does nothing",
                                "Switch at once.",
                                Alteration.ofSteps(
                                        Step.CrossFade.class, step -> step.seconds() == 0 ? List.of() : List.of(step)))
                        .seenIn("cocos/cocos-engine/pull/10576"),
                Fault.of(
                        "mixer/outgoing-action-freezes",
                        "the outgoing action of a crossfade stops advancing",
                        "Keep playing it until it has faded out.",
                        Alteration.ofSteps(
                                Step.CrossFade.class,
                                step -> List.of(new Step.Command(Step.Verb.PAUSE, step.clip()), step))),
                Fault.of(
                                "mixer/crossfade-keeps-warp",
                                "the outgoing action keeps the speed that a crossfade gave it",
                                "Restore its time scale when the fade ends.",
                                Alteration.ofSteps(
                                        Step.CrossFade.class,
                                        step -> List.of(
                                                step, new Step.Setting(Step.Control.TIME_SCALE, step.clip(), 0.5))))
                        .seenIn("mrdoob/three.js/issues/11147"),
                Fault.of(
                                "mixer/interrupted-fade-snaps",
                                "a fade out starts from full weight, wherever the fade was",
                                "Start each fade from the present value.",
                                Alteration.ofSteps(
                                        Step.CrossFade.class,
                                        step -> List.of(new Step.Setting(Step.Control.FADE_IN, step.clip(), 0), step)))
                        .recommended()
                        .seenIn("godotengine/godot/issues/121087"),
                Fault.of(
                        "mixer/negative-weight-taken-as-zero",
                        "a bad weight is stored as 0",
                        "Refuse it and keep the old weight.",
                        Alteration.ofSteps(
                                Step.Invalid.class,
                                step -> List.of(
                                        step.call() instanceof Step.Setting bad
                                                ? new Step.Setting(bad.control(), bad.clip(), 0)
                                                : step))),
                Fault.of(
                                "mixer/nan-step-stops-the-clock",
                                "one step of NaN stops the mixer for good",
                                "Refuse a step that is not finite before storing it.",
                                Alteration.ofSteps(
                                        Step.Invalid.class,
                                        step -> List.of(
                                                step.call() instanceof Step.Update
                                                        ? new Step.MixerTimeScale(0)
                                                        : step)))
                        .seenIn("mrdoob/three.js/issues/23155"));
    }

    /** A stop that no later play undoes becomes a pause at a weight that any other action outweighs. */
    private static Request leavePoseOnStop(PlaybackRequest asked, Supplier<Model> model) {
        List<Step> steps = new ArrayList<>(asked.script());
        for (int index = steps.size() - 1; index >= 0; index--) {
            if (steps.get(index) instanceof Step.Command stop
                    && stop.verb() == Step.Verb.STOP
                    && !steps.subList(index, steps.size()).contains(new Step.Command(Step.Verb.PLAY, stop.clip()))) {
                steps.set(index, new Step.Command(Step.Verb.PAUSE, stop.clip()));
                steps.add(index, new Step.Setting(Step.Control.WEIGHT, stop.clip(), 1e-12));
            }
        }
        return asked.running(steps);
    }

    /** A clock that is wrong in one loop mode. */
    static Alteration clock(Loop affected, ClockRewrite.Advance wrong) {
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
