package dev.keyproof.oracle.slack;

import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.document.Turns;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.TrackSampler;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A track around one time, for an engine that samples it at even frames and interpolates between those. Where the
 * frames lie is the engine's choice, so this bounds the worst choice.
 */
final class Resampling {
    private static final int LEAST_PIECES = 4;
    private static final int PIECES_PER_FRAME = 8;

    /** Where nlerp strays most: from 0.21 of a short arc to 0.24 of a half turn. */
    private static final double[] WORST_PROGRESS = {0.21, 0.24};

    private final Track track;
    private final double time;
    private final double frame;
    private final List<Double> times = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();

    Resampling(Track track, double time, double rate) {
        this.track = track;
        this.time = time;
        KeyTimes keys = track.keyframes().times();
        // An engine may stretch its frames to fit a whole number of them to the track.
        frame = (1 + 1 / Math.max(1, Math.floor((keys.last() - keys.get(0)) * rate))) / rate;
        double from = Math.max(0, time - frame);
        for (int key = keys.keyAt(from) + 1; key < keys.count() && keys.get(key) < time + frame; key++) {
            walk(from, keys.get(key));
            from = keys.get(key);
        }
        walk(from, time + frame);
        visit(time + frame);
    }

    private void walk(double from, double to) {
        int pieces = Math.max(LEAST_PIECES, (int) Math.ceil(PIECES_PER_FRAME * (to - from) / frame));
        for (int piece = 0; piece < pieces; piece++) {
            visit(Interpolation.lerp(from, to, (double) piece / pieces));
        }
    }

    private void visit(double at) {
        // Keys that share a time, or all but do, have no slope between them.
        if (times.isEmpty() || at - times.get(times.size() - 1) > Float32.EPSILON * frame) {
            double[] value = TrackSampler.sample(track, at);
            boolean flipped =
                    isRotation() && !values.isEmpty() && Quaternions.dot(values.get(values.size() - 1), value) < 0;
            times.add(at);
            values.add(flipped ? Turns.negated(value) : value);
        }
    }

    private boolean isRotation() {
        return track.property() == NodeProperty.ROTATION;
    }

    /** Times all over the span in which the two frames may lie, every key among them. */
    List<Double> times() {
        return times;
    }

    boolean isConstant() {
        return values.stream().allMatch(value -> Arrays.equals(value, values.get(0)));
    }

    /** The largest size of each component. */
    double[] sizes() {
        return IntStream.range(0, track.width())
                .mapToDouble(i -> values.stream()
                        .mapToDouble(value -> Math.abs(value[i]))
                        .max()
                        .orElseThrow())
                .toArray();
    }

    /** How far the line between the two frames may be from the track. */
    Slack slack(Freedoms freedoms) {
        if (track.keyframes() instanceof Keyframes.Step) {
            return IntStream.range(1, values.size()).allMatch(point -> change(point) == 0) ? Slack.NONE : Slack.OPEN;
        }
        // A change of slope at the distance d bends the line off by at most that change times (frame − d)² / (4 frame).
        double bend = IntStream.range(1, values.size() - 1)
                .mapToDouble(point -> {
                    double near = frame - Math.abs(times.get(point) - time);
                    return changeOfSlope(point) * near * near / (4 * frame);
                })
                .sum();
        if (!isRotation()) {
            return Slack.of(bend);
        }
        double fastest = IntStream.range(1, values.size())
                .mapToDouble(point -> change(point) / (times.get(point) - times.get(point - 1)))
                .max()
                .orElse(0);
        double arc = fastest * frame / 2;
        return Arrays.stream(WORST_PROGRESS)
                .mapToObj(u -> Arcs.joined(arc, u, Slack.NONE, Slack.NONE, freedoms))
                .reduce(Slack.NONE, Slack::max)
                .plus(Slack.of(Slack.ofQuaternion(bend).distance()));
    }

    private double change(int point) {
        return isRotation()
                ? Arcs.angle(values.get(point - 1), values.get(point))
                : Distance.between(Metric.DISTANCE, values.get(point - 1), values.get(point));
    }

    /** A quaternion's bend toward the centre only keeps it on the unit sphere, and does not count. */
    private double changeOfSlope(int point) {
        double[] here = values.get(point);
        double[] change = new double[here.length];
        Arrays.setAll(
                change,
                i -> (values.get(point + 1)[i] - here[i]) / (times.get(point + 1) - times.get(point))
                        - (here[i] - values.get(point - 1)[i]) / (times.get(point) - times.get(point - 1)));
        double inward = isRotation() ? Quaternions.dot(change, here) : 0;
        Arrays.setAll(change, i -> change[i] - inward * here[i]);
        return Distance.length(change);
    }
}
