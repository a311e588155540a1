package dev.keyproof.adapter;

/** Something that an engine gives up by design. {@link #toString()} gives the name that flags and the protocol use. */
public enum Allowance {
    /** It stores each component of a rotation key in so many bits: 12 to 23. */
    ROTATION_BITS("rotationBits", 12, 23),
    /** It keeps so many significant bits of translation, scale and weight keys: 11, as half floats do, to 23. */
    KEY_BITS("keyBits", 11, 23),
    /** It stores positions in so many bits over the mesh's box: 12 to 23. */
    VERTEX_BITS("vertexBits", 12, 23),
    /** It stores normals in so many bits: 8 to 15, since 16 need no allowance. */
    NORMAL_BITS("normalBits", 8, 15),
    /** It stores skin weights in so many bits: 8 to 16. */
    SKIN_WEIGHT_BITS("skinWeightBits", 8, 16),
    /** It resamples tracks on import, so many times a second: 15 or more. */
    SAMPLE_RATE("sampleRate", 15, Double.MAX_VALUE),
    /** It reorders, welds or splits vertices. Normals still come in the order of the positions. */
    ANY_VERTEX_ORDER("anyVertexOrder", 0, 0),
    /** It cannot be sampled at or after a clip's end without looping. */
    WRAPS_AT_END("wrapsAtEnd", 0, 0),
    /** It stores morph weight keys as whole steps from 0 to 1, in so many bits: 8 to 16. */
    MORPH_WEIGHT_BITS("morphWeightBits", 8, 16);

    private final String word;
    private final double least;
    private final double most;

    Allowance(String word, double least, double most) {
        this.word = word;
        this.least = least;
        this.most = most;
    }

    /** Whether it comes with a number, of which a lower one gives up more. */
    public boolean takesAmount() {
        return most > 0;
    }

    void check(double amount) {
        if (!takesAmount()) {
            throw new IllegalArgumentException(word + " takes no number");
        }
        boolean whole = this != SAMPLE_RATE;
        if (!(amount >= least && amount <= most) || (whole && amount != Math.rint(amount))) {
            throw new IllegalArgumentException(word + " must be "
                    + (whole ? "a whole number from " + (int) least + " to " + (int) most : (int) least + " or more")
                    + ", not " + Allowances.text(amount));
        }
    }

    @Override
    public String toString() {
        return word;
    }
}
