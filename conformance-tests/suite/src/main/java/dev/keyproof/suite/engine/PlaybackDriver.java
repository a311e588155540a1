package dev.keyproof.suite.engine;

import dev.keyproof.adapter.LoopMode;
import dev.keyproof.adapter.MixerAdapter;
import dev.keyproof.adapter.Playback;
import dev.keyproof.adapter.Pose;
import dev.keyproof.adapter.Value;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.suite.cases.Values;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Carries out a {@code playback} request: a script of commands, steps and observations. */
final class PlaybackDriver {
    private PlaybackDriver() {}

    static List<Map<String, Value>> run(MixerAdapter adapter, Path input, JsonPlace request) throws Exception {
        try (Playback playback = adapter.open(input)) {
            List<Map<String, Value>> samples = new ArrayList<>();
            Pose attached = playback;
            for (JsonPlace step : request.get("script").items()) {
                String op = step.get("op").text();
                if (op.equals("observe")) {
                    samples.add(PoseDriver.read(request, playback, attached));
                } else if (op.equals("attach")) {
                    attached = playback.attach(
                            step.get("node").count(),
                            input.resolveSibling(step.get("file").text()));
                } else {
                    command(playback, op, step);
                }
            }
            return samples;
        }
    }

    private static void command(Playback playback, String op, JsonPlace step) {
        int clip = step.get("clip").countOr(0);
        double value = step.get("value").optional(Values::anyNumber).orElse(0.0);
        try {
            switch (op) {
                case "update" -> playback.update(value);
                case "play" -> playback.play(clip);
                case "stop" -> playback.stop(clip);
                case "pause" -> playback.setPaused(clip, true);
                case "resume" -> playback.setPaused(clip, false);
                case "seek" -> playback.seek(clip, value);
                case "timeScale" -> playback.setTimeScale(clip, value);
                case "mixerTimeScale" -> playback.setMixerTimeScale(value);
                case "loop" -> playback.setLoop(clip, step.get("mode").oneOf(LoopMode.values()));
                case "weight" -> playback.setWeight(clip, value);
                case "fadeIn" -> playback.fadeIn(clip, value);
                case "fadeOut" -> playback.fadeOut(clip, value);
                case "crossFade" -> playback.crossFade(clip, step.get("to").count(), value);
                case "mask" ->
                    playback.setMask(clip, Set.copyOf(step.get("nodes").list(JsonPlace::count)));
                case "additive" -> playback.setAdditive(clip);
                default -> throw step.get("op").expected("a known command");
            }
        } catch (RuntimeException refusal) {
            if (!step.get("invalid").flagOr(false)) {
                throw refusal;
            }
        }
    }
}
