package dev.keyproof.suite.request;

import dev.keyproof.adapter.LoopMode;
import dev.keyproof.adapter.Players;
import dev.keyproof.io.JsonPlace;
import java.util.Set;

/** Reads the steps of scripts. */
final class Steps {
    private Steps() {}

    static Step fromJson(JsonPlace json) {
        return switch (json.get("op").text()) {
            case "observe" -> new Step.Observe();
            case "attach" ->
                new Step.Attach(json.get("node").count(), json.get("file").text());
            default -> json.get("invalid").flagOr(false) ? new Step.Invalid(call(json)) : call(json);
        };
    }

    private static Step.Call call(JsonPlace json) {
        JsonPlace op = json.get("op");
        int clip = json.get("clip").countOr(0);
        double value = json.get("value").optional(Values::anyNumber).orElse(0.0);
        return switch (op.text()) {
            case "update" -> new Step.Update(value);
            case "mixerTimeScale" -> new Step.MixerTimeScale(value);
            case "play", "stop", "pause", "resume", "additive" -> new Step.Command(op.oneOf(Step.Verb.values()), clip);
            case "seek", "timeScale", "weight", "fadeIn", "fadeOut", "repetitions" ->
                new Step.Setting(op.oneOf(Step.Control.values()), clip, value);
            case "crossFade" -> new Step.CrossFade(clip, json.get("to").count(), value);
            case "loop" -> new Step.Loop(clip, json.get("mode").oneOf(LoopMode.values()));
            case "mask" -> new Step.Mask(clip, Set.copyOf(json.get("nodes").list(JsonPlace::count)));
            default -> throw op.expected("a known command");
        };
    }

    static PlayerStep ofPlayers(JsonPlace json) {
        JsonPlace op = json.get("op");
        if (op.text().equals("update")) {
            return new PlayerStep.Update(json.get("value").number());
        }
        int player = json.get("player").count();
        return switch (op.text()) {
            case "addInstance" ->
                new PlayerStep.AddInstance(player, json.get("animation").count(), settings(json));
            case "updateInstance" ->
                new PlayerStep.UpdateInstance(player, json.get("instance").count(), settings(json));
            case "play", "pause", "stop" -> new PlayerStep.Command(op.oneOf(PlayerStep.Verb.values()), player);
            case "speed" -> new PlayerStep.Speed(player, json.get("value").number());
            case "seek" -> new PlayerStep.Seek(player, json.get("value").number());
            case "loop" -> new PlayerStep.Loop(player, json.get("mode").oneOf(LoopMode.values()));
            case "window" ->
                new PlayerStep.Window(
                        player, json.get("start").number(), json.get("end").numberOr(Double.POSITIVE_INFINITY));
            default -> throw op.expected("a known command");
        };
    }

    private static Players.Settings settings(JsonPlace json) {
        return new Players.Settings(
                json.get("weight").number(),
                json.get("timeScale").number(),
                json.get("offset").number(),
                json.get("enabled").flag());
    }
}
