package dev.keyproof.suite.engine;

import dev.keyproof.adapter.LoopMode;
import dev.keyproof.adapter.Players;
import dev.keyproof.adapter.StoredAdapter;
import dev.keyproof.adapter.Value;
import dev.keyproof.io.JsonPlace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Carries out a {@code players} request, which gives one sample for each update. Targets read players/N/TARGET. */
final class PlayersDriver {
    private PlayersDriver() {}

    static List<Map<String, Value>> run(StoredAdapter adapter, Path input, JsonPlace request) throws Exception {
        Players players = adapter.createPlayers(
                request.get("animations").list(name -> input.resolveSibling(name.text())),
                request.get("players").count());
        List<String> targets = request.get("observe").list(JsonPlace::text);
        List<Map<String, Value>> samples = new ArrayList<>();
        for (JsonPlace step : request.get("script").items()) {
            if (step.get("op").text().equals("update")) {
                List<Map<String, Value>> values =
                        players.update(step.get("value").number());
                samples.add(CurveDriver.collect(targets, target -> {
                    String[] parts = target.split("/", 3);
                    int player = Integer.parseInt(parts[1]);
                    return player < values.size() ? values.get(player).get(parts[2]) : null;
                }));
            } else {
                command(players, step.get("player").count(), step);
            }
        }
        return samples;
    }

    private static void command(Players players, int player, JsonPlace step) {
        switch (step.get("op").text()) {
            case "addInstance" ->
                players.addInstance(player, step.get("animation").count(), settings(step));
            case "updateInstance" ->
                players.updateInstance(player, step.get("instance").count(), settings(step));
            case "play" -> players.play(player);
            case "pause" -> players.pause(player);
            case "stop" -> players.stop(player);
            case "speed" -> players.setSpeed(player, step.get("value").number());
            case "seek" -> players.seek(player, step.get("value").number());
            case "loop" -> players.setLoopMode(player, step.get("mode").oneOf(LoopMode.values()));
            case "window" ->
                players.setWindow(
                        player, step.get("start").number(), step.get("end").numberOr(Double.POSITIVE_INFINITY));
            default -> throw step.get("op").expected("a known command");
        }
    }

    private static Players.Settings settings(JsonPlace step) {
        return new Players.Settings(
                step.get("weight").number(),
                step.get("timeScale").number(),
                step.get("offset").number(),
                step.get("enabled").flag());
    }
}
