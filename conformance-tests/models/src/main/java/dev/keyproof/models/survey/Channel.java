package dev.keyproof.models.survey;

import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.suite.request.Target;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.TreeSet;

/** Keys, and the targets in which they show; none if the engine reports no such target. */
record Channel(KeyTimes keys, List<Target> shownBy) {
    /** The float a quarter of the way along a segment, where mistakes show that cancel in the middle; none if no float lies inside. */
    static OptionalDouble inside(KeyTimes keys, int segment) {
        double time = Float32.round(Interpolation.lerp(keys.get(segment), keys.get(segment + 1), 0.25));
        return keys.get(segment) < time && time < keys.get(segment + 1)
                ? OptionalDouble.of(time)
                : OptionalDouble.empty();
    }

    /** Each key's time, and one inside each segment. */
    static NavigableSet<Double> moments(KeyTimes keys) {
        NavigableSet<Double> times = new TreeSet<>();
        for (int key = 0; key < keys.count(); key++) {
            times.add(keys.get(key));
            if (key > 0) {
                inside(keys, key - 1).ifPresent(times::add);
            }
        }
        return times;
    }
}
