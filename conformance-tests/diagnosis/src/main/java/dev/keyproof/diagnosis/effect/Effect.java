package dev.keyproof.diagnosis.effect;

/**
 * What happened to a value.
 *
 * @param words they follow the value's name, as in "is NaN"
 */
public record Effect(String words, Precision precision) {
    /** How much the words say. */
    public enum Precision {
        /** Only how the value is off. */
        ROUGH,
        /** What the value is, where many mistakes would give that, as they give NaN or the rest value. */
        COMMON,
        /** What the value is, where few mistakes would give that. */
        TELLING
    }

    public boolean isExact() {
        return precision != Precision.ROUGH;
    }
}
