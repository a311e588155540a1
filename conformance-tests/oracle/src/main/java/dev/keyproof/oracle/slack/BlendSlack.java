package dev.keyproof.oracle.slack;

import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.SeriesSlerp;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Transform;
import dev.keyproof.suite.compare.Distance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How far a blend of uncertain values may be off. */
final class BlendSlack {
    /** Beyond this many rotations, only play order is tried. */
    private static final int MOST_REORDERED = 5;

    private static final double[] IDENTITY = Transform.IDENTITY.rotation().toArray();

    /** A value with its slack, and its weight in a blend. */
    record Share(double[] value, Slack slack, double weight) {}

    private BlendSlack() {}

    /** For a weighted mean of numbers. */
    static Slack ofMean(List<Share> shares) {
        double total = totalWeight(shares);
        return shares.stream()
                .map(share -> share.slack().times(share.weight() / total))
                .reduce(Slack.NONE, Slack::plus);
    }

    /** For rotations. An engine that approximates may also join them in any order, or sum and normalise them. */
    static Slack ofRotations(List<Share> shares, Freedoms freedoms) {
        Share exact = running(shares, freedoms);
        if (shares.size() < 3 || !freedoms.approximatesSlerp()) {
            return exact.slack();
        }
        Stream<List<Share>> orders = shares.size() > MOST_REORDERED ? Stream.of(shares) : orders(shares);
        return Stream.concat(orders.map(order -> running(order, freedoms)), Stream.of(normalizedSum(shares)))
                .map(other -> other.slack().plus(Slack.of(Arcs.angle(exact.value(), other.value()))))
                .reduce(Slack.NONE, Slack::max);
    }

    /** What an additive action adds, from its value now and at time 0. */
    static Slack ofChange(NodeProperty property, Share now, Share origin, Freedoms freedoms) {
        Slack change = now.slack().plus(origin.slack());
        if (property != NodeProperty.ROTATION) {
            return change.times(now.weight());
        }
        double[] turn = new double[4];
        Quaternions.between(origin.value(), now.value(), turn);
        return Arcs.joined(Arcs.between(IDENTITY, turn), now.weight(), Slack.NONE, change, freedoms);
    }

    private static Share running(List<Share> shares, Freedoms freedoms) {
        Share soFar = shares.get(0);
        for (Share next : shares.subList(1, shares.size())) {
            double total = soFar.weight() + next.weight();
            double u = next.weight() / total;
            double[] value = new double[4];
            SeriesSlerp.slerp(soFar.value(), next.value(), u, value);
            soFar = new Share(
                    value,
                    Arcs.joined(Arcs.between(soFar.value(), next.value()), u, soFar.slack(), next.slack(), freedoms),
                    total);
        }
        return soFar;
    }

    private static Share normalizedSum(List<Share> shares) {
        double total = totalWeight(shares);
        double[] mean = new double[4];
        for (Share share : shares) {
            double weight = Math.copySign(
                    share.weight() / total, Quaternions.dot(shares.get(0).value(), share.value()));
            Arrays.setAll(mean, i -> mean[i] + weight * share.value()[i]);
        }
        return new Share(mean, ofMean(shares).times(1 / Distance.length(mean)), total);
    }

    private static double totalWeight(List<Share> shares) {
        return shares.stream().mapToDouble(Share::weight).sum();
    }

    private static Stream<List<Share>> orders(List<Share> shares) {
        if (shares.size() == 1) {
            return Stream.of(shares);
        }
        return IntStream.range(0, shares.size()).boxed().flatMap(first -> {
            List<Share> rest = new ArrayList<>(shares);
            Share head = rest.remove((int) first);
            return orders(rest)
                    .map(tail -> Stream.concat(Stream.of(head), tail.stream()).toList());
        });
    }
}
