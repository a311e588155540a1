package dev.keyproof.suite.request;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.View;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import java.util.Optional;
import java.util.OptionalInt;

/** A request's {@link View} as JSON. */
final class Views {
    private Views() {}

    static Optional<View> fromRequest(JsonPlace request) {
        return request.get("view")
                .optional(view -> new View(
                        view.get("size").count(),
                        view.get("viewMatrix").numbers(16),
                        view.get("projectionMatrix").numbers(16),
                        view.get("coloring").oneOf(View.Coloring.values()),
                        view.get("boxMin").numbers(3),
                        view.get("boxMax").numbers(3),
                        view.get("culling").flagOr(false),
                        view.get("cameraNode")
                                .optional(node -> OptionalInt.of(node.count()))
                                .orElse(OptionalInt.empty())));
    }

    static void addTo(ObjectNode request, View view) {
        ObjectNode json = request.putObject("view")
                .put("size", view.size())
                .put("coloring", view.coloring().toString());
        json.set("viewMatrix", Json.numbers(view.viewMatrix()));
        json.set("projectionMatrix", Json.numbers(view.projectionMatrix()));
        json.set("boxMin", Json.numbers(view.boxMin()));
        json.set("boxMax", Json.numbers(view.boxMax()));
        if (view.culling()) {
            json.put("culling", true);
        }
        view.cameraNode().ifPresent(node -> json.put("cameraNode", node));
    }
}
