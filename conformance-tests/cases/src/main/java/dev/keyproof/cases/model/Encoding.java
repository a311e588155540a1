package dev.keyproof.cases.model;

import dev.keyproof.cases.choice.Dice;
import dev.keyproof.document.Data;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.suite.compare.Distance;
import java.util.Arrays;
import java.util.List;

/** How the numbers of one accessor are stored. */
record Encoding(Data.Component type, boolean normalized, boolean usesLeast) {
    static final Encoding FLOATS = new Encoding(Data.Component.FLOAT, false, false);

    static final List<Data.Component> SIGNED = List.of(Data.Component.BYTE, Data.Component.SHORT);
    static final List<Data.Component> UNSIGNED = List.of(Data.Component.UNSIGNED_BYTE, Data.Component.UNSIGNED_SHORT);

    /** Normalised integers of one of these types if the choice is made, and else floats. */
    static Encoding chosen(Dice dice, String choice, List<Data.Component> types) {
        return dice.has(choice, 0.6) ? new Encoding(dice.pick(types), true, dice.isOn("least-integer")) : FLOATS;
    }

    /** The number as it is stored; one out of range is clamped. */
    double stored(double number) {
        if (!normalized) {
            return type == Data.Component.FLOAT ? Float32.round(number) : Math.rint(number) + 0;
        }
        double whole =
                Math.rint(type.largest * Math.min(1, SIGNED.contains(type) ? Math.max(-1, number) : Math.abs(number)))
                        + 0;
        return usesLeast && whole == -type.largest ? whole - 1 : whole;
    }

    /** The value as a reader gets it back. */
    double[] meant(double[] value) {
        return Arrays.stream(value)
                .map(number -> normalized ? Math.max(-1, stored(number) / type.largest) : stored(number))
                .toArray();
    }

    /** Whether a unit vector is still near enough to one for the Khronos validator. */
    boolean keepsUnit(double[] value) {
        return Math.abs(Distance.length(meant(value)) - 1) < 0.004;
    }

    Data of(int width, List<double[]> rows) {
        Data data = Data.of(
                width,
                rows.stream().flatMapToDouble(Arrays::stream).map(this::stored).toArray());
        return normalized ? data.normalized(type) : data.as(type);
    }
}
