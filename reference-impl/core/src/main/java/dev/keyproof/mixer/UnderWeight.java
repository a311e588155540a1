package dev.keyproof.mixer;

/** What happens to a property whose actions' weights sum to less than 1. Engines differ. */
public enum UnderWeight {
    /** The weights are scaled up: a lone action at weight 0.5 plays in full. */
    NORMALIZE,
    /** The rest value makes up the difference, as in three.js. */
    FILL_REST;

    /** Whether the rest value joins a blend whose weights sum to this. */
    boolean takesRest(double totalWeight) {
        return totalWeight == 0 || (this == FILL_REST && totalWeight < 1);
    }
}
