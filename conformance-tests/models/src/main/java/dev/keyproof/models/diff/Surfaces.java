package dev.keyproof.models.diff;

import dev.keyproof.models.pairing.Anchors;
import dev.keyproof.models.pairing.Rig;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The surfaces of two models, each anchored on the other, so that what either lacks shows. */
final class Surfaces {
    /** Each repair tells vertices apart by one more moment. */
    private static final int MOST_MOMENTS = 24;

    private final Rig first;
    private final Rig second;
    private final double tolerance;
    private final List<double[]> ofFirst;
    private final List<double[]> ofSecond;
    private final Anchors onSecond;
    private final Anchors onFirst;

    private Surfaces(Rig first, Rig second, double tolerance, List<double[]> ofFirst, List<double[]> ofSecond) {
        this.first = first;
        this.second = second;
        this.tolerance = tolerance;
        this.ofFirst = ofFirst;
        this.ofSecond = ofSecond;
        onSecond = Anchors.of(ofFirst, second, ofSecond, tolerance);
        onFirst = Anchors.of(ofSecond, first, ofFirst, tolerance);
    }

    /** Paired by the poses that the two are in; none unless both have a vertex. */
    static Optional<Surfaces> asPosed(Rig first, Rig second, double tolerance) {
        return first.pointCount() == 0 || second.pointCount() == 0
                ? Optional.empty()
                : Optional.of(new Surfaces(
                        first, second, tolerance, List.of(first.positions()), List.of(second.positions())));
    }

    /** The farthest that a vertex of either is from its anchor, in their present poses. */
    double gap() {
        double[] one = first.positions();
        double[] other = second.positions();
        return Math.max(onSecond.largestGap(one, other), onFirst.largestGap(other, one));
    }

    /** Vertices that rest in one place, as lips do, may have been paired wrongly. This pairs them by the present poses too, if that halves the gap. */
    Optional<Surfaces> repaired() {
        return Optional.of(this)
                .filter(own -> ofFirst.size() < MOST_MOMENTS)
                .map(own -> new Surfaces(
                        first, second, tolerance, and(ofFirst, first.positions()), and(ofSecond, second.positions())))
                .filter(again -> 2 * again.gap() < gap());
    }

    private static List<double[]> and(List<double[]> moments, double[] further) {
        return Stream.concat(moments.stream(), Stream.of(further)).toList();
    }

    Anchors onSecond() {
        return onSecond;
    }
}
