package dev.keyproof.oracle.slack;

/**
 * A bound on how far a local value may be off.
 *
 * @param distance Euclidean, or for a rotation its angle in radians
 * @param stretch how far a quaternion that is not of unit length may move a unit vector off its rotated place
 */
record Slack(double distance, double stretch) {
    static final Slack NONE = of(0);

    /** The value is left open, so nothing that depends on it can be checked. */
    static final Slack OPEN = of(Double.POSITIVE_INFINITY);

    static Slack of(double distance) {
        return new Slack(distance, 0);
    }

    /** For a unit quaternion that is moved by up to {@code radius} in any direction. */
    static Slack ofQuaternion(double radius) {
        return radius < 1 ? new Slack(2 * StrictMath.asin(radius), ofLength(1 + radius).stretch) : OPEN;
    }

    /** The usual matrix of a quaternion q is I + |q|² (R − I), and R − I is at most 2 long. */
    static Slack ofLength(double length) {
        // What an engine makes of (0, 0, 0, 0) is its own affair.
        return length == 0 ? OPEN : new Slack(0, 2 * Math.abs(length * length - 1));
    }

    Slack plus(Slack other) {
        return new Slack(distance + other.distance, stretch + other.stretch);
    }

    Slack max(Slack other) {
        return new Slack(Math.max(distance, other.distance), Math.max(stretch, other.stretch));
    }

    Slack times(double factor) {
        return new Slack(distance * factor, stretch * factor);
    }
}
