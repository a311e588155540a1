package dev.keyproof.suite.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import java.util.List;
import java.util.Optional;

/**
 * What the report draws of a finding.
 *
 * @param curve the wrong value over time, in the smallest input
 */
public record Exhibits(List<Film> films, Optional<Failure> curve) {
    public static final Exhibits NONE = new Exhibits(List.of(), Optional.empty());

    static Exhibits fromJson(JsonPlace finding) {
        return new Exhibits(
                finding.get("poses").list(Film::fromJson), finding.get("curve").optional(Failure::fromJson));
    }

    void addTo(ObjectNode finding) {
        curve.ifPresent(failure -> finding.set("curve", failure.toJson()));
        if (!films.isEmpty()) {
            finding.set("poses", Json.array(films, Film::toJson));
        }
    }
}
