package dev.keyproof.oracle.slack;

import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;

/** What an engine may do on the way between two rotations. An arc is between quaternions: half the rotation's angle. */
final class Arcs {
    /**
     * A corrected nlerp adds k · u (u − ½)(u − 1) to u, with k fitted to the keys' dot product. The loosest published fit,
     * Jonathan Blow's, leaves k at 0.046 for equal keys, where it should be 0.
     */
    private static final double CORRECTION_RESIDUE = 0.05;

    private Arcs() {}

    /** The short arc between two quaternions of any length. */
    static double between(double[] from, double[] to) {
        return angle(from, to) / 2;
    }

    /** The angle between two rotations, in radians. */
    static double angle(double[] from, double[] to) {
        return Math.toRadians(Distance.between(Metric.ROTATION, from, to));
    }

    /**
     * The slack of the rotation at {@code u}, from that of the ends and from approximating slerp. Ends that may be half a
     * turn apart have no short arc.
     */
    static Slack joined(double arc, double u, Slack from, Slack to, Freedoms freedoms) {
        if (u == 0 || u == 1) {
            return u == 0 ? from : to;
        }
        double longest = arc + (from.distance() + to.distance()) / 2;
        if (!(longest < Math.PI / 2 - Float32.STAGE)) {
            return Slack.OPEN;
        }
        // The weights of slerp, and of nlerp after normalising, exceed those of a lerp by at most this factor.
        double gain = longest == 0 ? 1 : longest / StrictMath.sin(longest);
        return from.times(Math.abs(1 - u))
                .plus(to.times(Math.abs(u)))
                .times(gain)
                .plus(Slack.of(freedoms.approximatesSlerp() ? approximation(longest, u) : 0));
    }

    /** The angle from slerp to the farther of nlerp and a corrected nlerp. */
    static double approximation(double arc, double u) {
        double nlerp = StrictMath.atan2(u * StrictMath.sin(arc), 1 - u + u * StrictMath.cos(arc));
        return 2 * Math.max(Math.abs(nlerp - u * arc), CORRECTION_RESIDUE * Math.abs(u * (u - 0.5) * (u - 1)) * arc);
    }
}
