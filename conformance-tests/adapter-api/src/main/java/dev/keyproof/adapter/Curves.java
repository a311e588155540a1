package dev.keyproof.adapter;

/** A loaded curve file. */
@FunctionalInterface
public interface Curves {
    /**
     * The value of one target at {@code time}: a StoredAnimation track's {@code animatableId}, a token's name, or
     * {@code value} for a spline. Time is in seconds, except that a spline's runs from 0 to 1.
     */
    Value sample(String target, double time);
}
