package dev.keyproof.cases.model;

import dev.keyproof.cases.choice.Dice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Adds accessors, and remembers them, so that a later one may be the same, a copy, or the same but for one element. */
final class Columns {
    private record Column(int index, Encoding encoding, List<double[]> rows) {}

    private final Draft draft;
    private final Map<Object, List<Column>> byRole = new HashMap<>();

    Columns(Draft draft) {
        this.draft = draft;
    }

    /**
     * Returns the accessor's index.
     *
     * @param role equal for the accessors that could stand for each other
     * @param row makes the element at a place, for an encoding
     */
    int add(Object role, int count, Encoding encoding, BiFunction<Encoding, Integer, double[]> row) {
        Dice dice = draft.dice();
        List<Column> earlier = byRole.computeIfAbsent(List.of(role, count), unused -> new ArrayList<>());
        String likeness = earlier.isEmpty() || dice.coin()
                ? ""
                : dice.oneOf("shared-accessor", "aliased-bytes", "sparse-overlay");
        if (likeness.isEmpty()) {
            return add(
                    earlier,
                    encoding,
                    IntStream.range(0, count)
                            .mapToObj(place -> row.apply(encoding, place))
                            .toList());
        }
        Column like = dice.pick(earlier);
        if (likeness.equals("shared-accessor")) {
            return like.index();
        }
        List<double[]> rows = new ArrayList<>(like.rows());
        if (likeness.equals("sparse-overlay")) {
            int place = dice.below(count);
            rows.set(place, row.apply(like.encoding(), place));
        }
        return add(earlier, like.encoding(), rows);
    }

    private int add(List<Column> family, Encoding encoding, List<double[]> rows) {
        Column added = new Column(draft.file().add(encoding.of(rows.get(0).length, rows)), encoding, rows);
        family.add(added);
        return added.index();
    }
}
