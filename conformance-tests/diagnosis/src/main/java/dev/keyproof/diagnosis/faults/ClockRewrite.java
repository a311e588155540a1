package dev.keyproof.diagnosis.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.LoopMode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.mixer.Loop;
import dev.keyproof.oracle.golden.Requests;
import dev.keyproof.scene.Model;
import java.util.Map;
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
    private final ArrayNode steps = Json.array();
    private double mixerSpeed = 1;

    private ClockRewrite(Model model, Advance advance) {
        this.model = model;
        this.advance = advance;
    }

    /** Scripts with fades are left alone, since those start and stop actions by themselves. */
    static Alteration by(Advance advance) {
        return Alteration.ofRequest((asked, model) -> {
            if (asked.path("kind").asText().equals("playback")
                    && !Requests.needs(model.get(), asked).contains(Capability.FADES)) {
                ClockRewrite rewrite = new ClockRewrite(model.get(), advance);
                asked.path("script").forEach(rewrite::take);
                asked.set("script", rewrite.steps);
            }
        });
    }

    private void take(JsonNode step) {
        double value = step.path("value").asDouble();
        String op = step.path("op").asText();
        if (step.has("clip")) {
            command(op, step, clocks.computeIfAbsent(step.path("clip").asInt(), unused -> new Clock()));
        } else if (op.equals("mixerTimeScale")) {
            mixerSpeed = value;
        } else if (op.equals("update") && !step.has("invalid")) {
            clocks.forEach((clip, clock) -> tick(clip, clock, value));
        }
        steps.add(step);
    }

    private void command(String op, JsonNode step, Clock clock) {
        switch (op) {
            case "play" -> {
                boolean finished = clock.running
                        && clock.loop == Loop.ONCE
                        && clock.phase >= duration(step.path("clip").asInt());
                clock.phase = finished ? 0 : clock.phase;
                clock.running = true;
            }
            case "stop" -> {
                clock.phase = 0;
                clock.running = false;
                clock.paused = false;
            }
            case "pause", "resume" -> clock.paused = op.equals("pause");
            case "seek" -> clock.phase = step.path("value").asDouble();
            case "timeScale" -> clock.speed = step.path("value").asDouble();
            case "loop" ->
                clock.loop = Loop.valueOf(JsonPlace.root("the script", step)
                        .get("mode")
                        .oneOf(LoopMode.values())
                        .name());
            default -> {}
        }
    }

    private void tick(int clip, Clock clock, double seconds) {
        if (clock.running) {
            clock.phase = clock.paused
                    ? clock.phase
                    : advance.next(clock.phase, seconds * clock.speed * mixerSpeed, duration(clip), clock.loop);
            steps.addObject().put("op", "pause").put("clip", clip);
            steps.addObject().put("op", "seek").put("clip", clip).put("value", clock.phase);
        }
    }

    private double duration(int clip) {
        return model.clips().get(clip).duration();
    }
}
