package dev.keyproof.gltf;

import dev.keyproof.io.InputException;
import dev.keyproof.io.JsonPlace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Collects a file's violations, keeping the first place at which each kind occurs. */
final class Warnings {
    private final Map<String, String> lineByProblem = new LinkedHashMap<>();
    private final List<InputException> defects = new ArrayList<>();

    /** For a violation that has a natural reading. */
    void add(JsonPlace place, String problem) {
        lineByProblem.putIfAbsent(problem, place.warning(problem));
    }

    /** What {@code read} gives; or, for a defect that has no natural reading, a warning and what stands in for it. */
    <T> T unlessSpoiled(Supplier<T> read, String consequence, Function<InputException, T> standIn) {
        try {
            return read.get();
        } catch (InputException defect) {
            defects.add(defect);
            lineByProblem.putIfAbsent(consequence, defect.getMessage() + "; " + consequence);
            return standIn.apply(defect);
        }
    }

    Optional<InputException> firstDefect() {
        return defects.stream().findFirst();
    }

    Collection<String> lines() {
        return lineByProblem.values();
    }
}
