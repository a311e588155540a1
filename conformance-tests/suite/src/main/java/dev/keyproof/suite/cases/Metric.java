package dev.keyproof.suite.cases;

import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.request.Values;
import java.math.MathContext;
import java.util.Locale;

/** How the distance between an expected and an actual value is measured. */
public enum Metric {
    /** Euclidean distance. */
    DISTANCE(""),
    /** The angle between two rotations; q equals −q, and length does not count. */
    ROTATION(" degrees"),
    /** The difference of two lengths, for a quaternion that must be normalised. */
    LENGTH(" in length"),
    /** The farthest that the origin or a unit point on an axis moves between two matrices. */
    MATRIX(""),
    /** The angle between two directions. */
    DIRECTION(" degrees"),
    /** 0 if two booleans or strings are equal or both are absent, else 1. */
    EXACT(""),
    /** The fraction of covered pixels that match no pixel nearby. */
    IMAGE(" of covered pixels");

    private final String unit;

    Metric(String unit) {
        this.unit = unit;
    }

    /** An error or a tolerance with its unit, to three digits. */
    public String describe(double amount) {
        return JsonWriter.number(Values.round(amount, new MathContext(3))) + (Double.isFinite(amount) ? unit : "");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
