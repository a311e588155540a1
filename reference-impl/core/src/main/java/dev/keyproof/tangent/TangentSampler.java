package dev.keyproof.tangent;

import dev.keyproof.curve.BezierSolver;
import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.KeyTimes;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Evaluates one {@link Token.Curve} in O(log keys). Immutable. */
public final class TangentSampler {
    private final List<TangentKey> keys;
    private final KeyTimes times;
    private final List<Slopes> components;

    /** A sampler for {@code curve}. The frame rate is needed only if it has speeds per frame. */
    public TangentSampler(Token.Curve curve, OptionalDouble frameRate) {
        keys = curve.keys();
        times = KeyTimes.of(keys.stream().mapToDouble(TangentKey::time).toArray());
        components = IntStream.range(0, keys.get(0).shape())
                .mapToObj(component -> new Slopes(keys, component, frameRate))
                .toList();
    }

    /** The value at {@code time} seconds. The ends hold. */
    public TokenValue sample(double time) {
        int key = times.keyAt(time);
        if (key < 0 || key == keys.size() - 1) {
            return keys.get(Math.max(key, 0)).value();
        }
        if (components.isEmpty()) {
            boolean leftIsNearest = time - times.get(key) <= times.get(key + 1) - time;
            return keys.get(leftIsNearest ? key : key + 1).value();
        }
        return TokenValue.of(components.stream()
                .mapToDouble(slopes -> segment(slopes, key, times.progress(key, time)))
                .toArray());
    }

    /** The speed, for each component, that {@code handle} gives the key at {@code index} of a curve of several keys. */
    public double[] speed(int index, Side.Handle handle) {
        return components.stream()
                .mapToDouble(slopes -> slopes.ofHandle(index, handle))
                .toArray();
    }

    private double segment(Slopes slopes, int key, double u) {
        Side leaving = keys.get(key).out();
        Side arriving = keys.get(key + 1).in();
        double start = slopes.value(key);
        double end = slopes.value(key + 1);
        double h = times.interval(key);
        if (leaving == Side.Plain.HOLD || arriving == Side.Plain.HOLD) {
            return start;
        }
        if (leaving instanceof Side.Handle out && arriving instanceof Side.Handle in) {
            double outLength = out.length(true);
            double inLength = in.length(false);
            return Interpolation.bezier(
                    start,
                    start + slopes.ofHandle(key, out) * outLength * h,
                    end - slopes.ofHandle(key + 1, in) * inLength * h,
                    end,
                    BezierSolver.solve(outLength, 1 - inLength, u));
        }
        if (leaving == Side.Plain.NOT_GIVEN && arriving == Side.Plain.NOT_GIVEN && keys.size() > 2) {
            return Interpolation.hermite(start, h * slopes.ofParabola(key), end, h * slopes.ofParabola(key + 1), u);
        }
        return Interpolation.lerp(start, end, u);
    }
}
