package dev.keyproof.suite.request;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.JsonPlace;
import java.util.List;

/** What to do with an input, and what to observe. An engine answers with one sample for each of {@link #times()}. */
public sealed interface Request permits ModelRequest, CurveRequest, BakeRequest, PlayersRequest {
    List<Target> targets();

    /** The time of each sample: as asked, or the total of a script's steps so far. */
    List<Double> times();

    /** The same request, for other targets. */
    Request observing(List<? extends Target> others);

    /** The request as case files and the protocol hold it. */
    ObjectNode toJson();

    static Request fromJson(JsonPlace json) {
        return switch (json.required().get("kind").text()) {
            case "pose" -> PoseRequest.fromJson(json);
            case "playback" -> PlaybackRequest.fromJson(json);
            case "stored", "spline", "tangent" -> CurveRequest.fromJson(json);
            case "bake" -> BakeRequest.fromJson(json);
            case "players" -> PlayersRequest.fromJson(json);
            default -> throw json.get("kind").expected("a known kind of request");
        };
    }
}
