package dev.keyproof.tangent;

import java.util.List;
import java.util.OptionalDouble;

/** The slopes, in units a second, of one component of a numeric curve. */
record Slopes(List<TangentKey> keys, int component, OptionalDouble frameRate) {
    double value(int key) {
        return ((TokenValue.Numbers) keys.get(key).value()).components().get(component);
    }

    /** What an authoring mode's speed comes to at a key that has a neighbour. */
    double ofHandle(int key, Side.Handle handle) {
        return handle.multiplier() * speed(key, handle.speed());
    }

    private double speed(int key, Speed speed) {
        int last = keys.size() - 1;
        if (speed instanceof Speed.PerSecond given) {
            return given.speed().get(component);
        }
        if (speed instanceof Speed.PerFrame given) {
            return given.speed().get(component)
                    * frameRate.orElseThrow(() -> new IllegalArgumentException("a speed per frame needs a frame rate"));
        }
        double ownChord = key == last ? chord(key - 1, key) : chord(key, key + 1);
        if (speed instanceof Speed.Angle angle) {
            return StrictMath.tan(Math.toRadians(angle.degrees())) * ownChord;
        }
        return key == 0 || key == last ? ownChord : chord(key - 1, key + 1) / 2;
    }

    /** The slope at a key of the parabola through it and its neighbours, or through the three keys nearest an end. */
    double ofParabola(int key) {
        int first = Math.max(0, Math.min(key - 1, keys.size() - 3));
        double curvature = (chord(first + 1, first + 2) - chord(first, first + 1)) / (time(first + 2) - time(first));
        return chord(first, first + 1) + curvature * (2 * time(key) - time(first) - time(first + 1));
    }

    private double chord(int from, int to) {
        return (value(to) - value(from)) / (time(to) - time(from));
    }

    private double time(int key) {
        return keys.get(key).time();
    }
}
