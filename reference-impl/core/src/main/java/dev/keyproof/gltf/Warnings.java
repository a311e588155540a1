package dev.keyproof.gltf;

import dev.keyproof.io.JsonPlace;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** Collects a file's harmless violations, keeping the first place at which each kind occurs. */
final class Warnings {
    private final Map<String, String> lineByProblem = new LinkedHashMap<>();

    void add(JsonPlace place, String problem) {
        lineByProblem.putIfAbsent(problem, place.warning(problem));
    }

    Collection<String> lines() {
        return lineByProblem.values();
    }
}
