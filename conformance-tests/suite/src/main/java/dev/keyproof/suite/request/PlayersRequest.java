package dev.keyproof.suite.request;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs a script on a StoredAnimation engine, which gives one sample for each update.
 *
 * @param animations the names of files beside the input
 */
public record PlayersRequest(int players, List<String> animations, List<PlayerStep> script, List<Target> targets)
        implements Request {
    static PlayersRequest fromJson(JsonPlace json) {
        return new PlayersRequest(
                json.get("players").count(),
                json.get("animations").list(JsonPlace::text),
                json.get("script").list(Steps::ofPlayers),
                json.get("observe").list(Targets::ofPlayer));
    }

    @Override
    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("kind", "players").put("players", players);
        json.set("animations", Json.strings(animations));
        json.set("script", Json.array(script, PlayerStep::toJson));
        return json.set("observe", Targets.toJson(targets));
    }

    @Override
    public List<Double> times() {
        List<Double> times = new ArrayList<>();
        double elapsed = 0;
        for (PlayerStep step : script) {
            if (step instanceof PlayerStep.Update update) {
                elapsed += Math.abs(update.seconds());
                times.add(elapsed);
            }
        }
        return times;
    }

    @Override
    public PlayersRequest observing(List<? extends Target> others) {
        return new PlayersRequest(players, animations, script, List.copyOf(others));
    }

    public PlayersRequest running(List<PlayerStep> otherScript) {
        return new PlayersRequest(players, animations, List.copyOf(otherScript), targets);
    }
}
