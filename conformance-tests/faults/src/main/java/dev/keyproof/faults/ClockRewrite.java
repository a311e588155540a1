package dev.keyproof.faults;

import dev.keyproof.adapter.Capability;
import dev.keyproof.mixer.Loop;
import dev.keyproof.oracle.golden.Needs;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Gives a playback script another clock: each action is kept paused, and sent to the time that the clock says. */
final class ClockRewrite {
    /** Takes a stored phase one step on. */
    interface Advance {
        double next(double phase, double step, double duration, Loop loop);
    }

    private static final class Clock {
        private Loop loop = Loop.REPEAT;
        private double phase;
        private double speed = 1;
        private boolean running;
        private boolean paused;
    }

    private final Model model;
    private final Advance advance;
    private final Map<Integer, Clock> clocks = new TreeMap<>();
    private final List<Step> steps = new ArrayList<>();
    private double mixerSpeed = 1;

    private ClockRewrite(Model model, Advance advance) {
        this.model = model;
        this.advance = advance;
    }

    /** Scripts with fades or counts are left alone, since those stop actions by themselves, and so are events. */
    static Alteration by(Advance advance) {
        return Alteration.ofRequest(PlaybackRequest.class, (asked, model) -> {
            boolean events = asked.targets().stream()
                    .anyMatch(target -> Target.State.LOOPS.isOf(target) || Target.State.FINISHES.isOf(target));
            if (events
                    || !Collections.disjoint(
                            Needs.ofScript(model.get(), asked.script()),
                            Set.of(Capability.FADES, Capability.REPEAT_COUNT))) {
                return asked;
            }
            ClockRewrite rewrite = new ClockRewrite(model.get(), advance);
            asked.script().forEach(rewrite::take);
            return asked.running(rewrite.steps);
        });
    }

    private void take(Step step) {
        if (step instanceof Step.OnAction command) {
            command(command, clocks.computeIfAbsent(command.clip(), unused -> new Clock()));
        } else if (step instanceof Step.MixerTimeScale speed) {
            mixerSpeed = speed.scale();
        } else if (step instanceof Step.Update update) {
            clocks.forEach((clip, clock) -> tick(clip, clock, update.seconds()));
        }
        steps.add(step);
    }

    private void command(Step.OnAction step, Clock clock) {
        if (step instanceof Step.Loop loop) {
            clock.loop = Loop.valueOf(loop.mode().name());
        } else if (step instanceof Step.Setting setting) {
            clock.phase = setting.control() == Step.Control.SEEK ? setting.value() : clock.phase;
            clock.speed = setting.control() == Step.Control.TIME_SCALE ? setting.value() : clock.speed;
        } else if (step instanceof Step.Command command) {
            switch (command.verb()) {
                case PLAY -> {
                    boolean finished = clock.running && clock.loop == Loop.ONCE && clock.phase >= duration(step.clip());
                    clock.phase = finished ? 0 : clock.phase;
                    clock.running = true;
                }
                case STOP -> {
                    clock.phase = 0;
                    clock.running = false;
                    clock.paused = false;
                }
                case PAUSE, RESUME -> clock.paused = command.verb() == Step.Verb.PAUSE;
                case ADDITIVE -> {}
            }
        }
    }

    private void tick(int clip, Clock clock, double seconds) {
        if (clock.running) {
            clock.phase = clock.paused
                    ? clock.phase
                    : advance.next(clock.phase, seconds * clock.speed * mixerSpeed, duration(clip), clock.loop);
            steps.add(new Step.Command(Step.Verb.PAUSE, clip));
            steps.add(new Step.Setting(Step.Control.SEEK, clip, clock.phase));
        }
    }

    private double duration(int clip) {
        return model.clips().get(clip).duration();
    }
}
