package dev.keyproof.adapter;

import java.util.Locale;

/** What an engine does with weights that sum to less than 1. {@link #toString()} gives the protocol's name. */
public enum WeightConvention {
    /** It scales them up: a lone action at weight 0.5 plays in full. */
    NORMALIZE,
    /** The rest value joins the blend last, with the weight that is missing. */
    FILL_REST;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
