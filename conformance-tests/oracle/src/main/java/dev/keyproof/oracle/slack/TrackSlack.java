package dev.keyproof.oracle.slack;

import dev.keyproof.adapter.Allowance;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.KeyCursor;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.oracle.reference.Variants;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.TrackSampler;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** How far a sample of one track may be off. */
final class TrackSlack {
    private final Freedoms freedoms;
    private final StoredKeys stored;

    TrackSlack(Freedoms freedoms) {
        this.freedoms = freedoms;
        this.stored = new StoredKeys(freedoms);
    }

    /** At {@code time}, in a clip that lasts {@code duration}. */
    Slack at(Track track, double time, double duration) {
        Allowances allowances = freedoms.allowances();
        if (allowances.declared().contains(Allowance.WRAPS_AT_END) && time >= duration) {
            return Slack.OPEN;
        }
        OptionalDouble rate = allowances.amount(Allowance.SAMPLE_RATE);
        Slack sampled = rate.isPresent()
                ? resampled(new Resampling(track, Math.max(0, Math.min(time, duration)), rate.getAsDouble()), track)
                : interpolated(track, time);
        return sampled.plus(clock(track, time));
    }

    /** The rest value may be kept as a key, and a rest rotation may be used as it is written. */
    Slack atRest(ModelNode node, NodeProperty property) {
        Slack kept = stored.of(property, node.restValue(property).toArray());
        return property == NodeProperty.ROTATION
                ? kept.plus(
                        Slack.ofLength(Distance.length(node.rest().rotation().toArray())))
                : kept;
    }

    /** Each frame is as uncertain as a sample, and is then stored as a key. */
    private Slack resampled(Resampling frames, Track track) {
        Slack ofFrames =
                frames.times().stream().map(time -> interpolated(track, time)).reduce(Slack.NONE, Slack::max);
        Slack ofStoring = frames.isConstant()
                ? stored.of(track.property(), frames.sizes())
                : stored.upTo(track.property(), frames.sizes());
        return ofFrames.plus(ofStoring).plus(frames.slack(freedoms));
    }

    private Slack interpolated(Track track, double time) {
        Keyframes keys = track.keyframes();
        KeyCursor at = Variants.cursorAt(keys, time);
        Slack from = stored.of(track.property(), keys.values().get(at.key()));
        boolean rotation = track.property() == NodeProperty.ROTATION;
        Slack asWritten = rotation ? asWritten(track, at, time) : Slack.NONE;
        if (!at.isBetweenKeys() || at.progress() == 0 || keys instanceof Keyframes.Step) {
            return from.plus(asWritten);
        }
        if (keys instanceof Keyframes.CubicSpline spline) {
            return cubic(track.property(), spline, at.key(), at.progress());
        }
        double[] next = keys.values().get(at.key() + 1);
        Slack to = stored.of(track.property(), next);
        return rotation
                ? Arcs.joined(Arcs.between(keys.values().get(at.key()), next), at.progress(), from, to, freedoms)
                        .plus(asWritten)
                : from.times(1 - at.progress()).plus(to.times(at.progress()));
    }

    /** Keys that are not quite unit may be normalised or not. */
    private static Slack asWritten(Track track, KeyCursor at, double time) {
        double[] written = Variants.asWritten(track, time);
        Slack length = Slack.ofLength(Distance.length(written));
        for (int key = at.key(); key <= at.key() + (at.progress() > 0 ? 1 : 0); key++) {
            length = length.max(
                    Slack.ofLength(Distance.length(track.keyframes().values().get(key))));
        }
        return length.plus(Slack.of(Arcs.angle(written, TrackSampler.sample(track, time))));
    }

    /** Each of the four stored vectors counts by its weight in the Hermite basis. */
    private Slack cubic(NodeProperty property, Keyframes.CubicSpline spline, int key, double u) {
        double interval = spline.times().interval(key);
        double[][] vectors = {
            spline.values().get(key),
            spline.outTangents().get(key),
            spline.values().get(key + 1),
            spline.inTangents().get(key + 1)
        };
        double[] weights = {
            Interpolation.hermite(1, 0, 0, 0, u),
            Interpolation.hermite(0, interval, 0, 0, u),
            Interpolation.hermite(0, 0, 1, 0, u),
            Interpolation.hermite(0, 0, 0, interval, u)
        };
        boolean rotation = property == NodeProperty.ROTATION;
        double[] sum = new double[vectors[0].length];
        double error = 0;
        for (int term = 0; term < vectors.length; term++) {
            error += Math.abs(weights[term])
                    * (rotation
                            ? stored.quaternionRadius() * Math.max(1, Distance.length(vectors[term]))
                            : stored.of(property, vectors[term]).distance());
            for (int i = 0; i < sum.length; i++) {
                sum[i] += weights[term] * vectors[term][i];
            }
        }
        return rotation ? Slack.ofQuaternion(error / Distance.length(sum)) : Slack.of(error);
    }

    /** A time held as a float may be a little off. STEP keys must still switch on time. */
    private static Slack clock(Track track, double time) {
        if (track.keyframes() instanceof Keyframes.Step) {
            return Slack.NONE;
        }
        double[] exact = TrackSampler.sample(track, time);
        return Slack.of(DoubleStream.of(-Float32.CLOCK, Float32.CLOCK)
                .mapToObj(error -> TrackSampler.sample(track, time * (1 + error)))
                .mapToDouble(moved -> track.property() == NodeProperty.ROTATION
                        ? Arcs.angle(exact, moved)
                        : Distance.between(Metric.DISTANCE, exact, moved))
                .max()
                .orElseThrow());
    }
}
