package dev.keyproof.models.survey;

import dev.keyproof.curve.KeyTimes;
import dev.keyproof.suite.request.Target;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Targets to observe at the same times. */
record Batch(List<Target> targets, List<Double> times) {
    /** Another request costs about as much as so many values that nothing needs. */
    private static final int WORTH_A_REQUEST = 5000;

    /** An answer has about so many numbers at most, unless one moment alone has more. */
    private static final long NUMBERS_IN_AN_ANSWER = 150_000;

    /** One moment has at most so many, which fit a line of the protocol. */
    static final long NUMBERS_AT_ONCE = 1_500_000;

    /** Every key and segment of these channels, and each also at the {@code further} times, in few batches. */
    static List<Batch> covering(List<Channel> channels, Set<Double> further, boolean inOne) {
        Map<KeyTimes, Set<Target>> byKeys = new LinkedHashMap<>();
        channels.stream()
                .filter(channel -> !channel.shownBy().isEmpty())
                .forEach(channel -> byKeys.computeIfAbsent(channel.keys(), unused -> new LinkedHashSet<>())
                        .addAll(channel.shownBy()));
        List<Batch> batches = new ArrayList<>();
        byKeys.forEach((keys, targets) -> {
            Set<Double> times = Channel.moments(keys);
            times.addAll(further);
            Batch next = new Batch(List.copyOf(targets), List.copyOf(times));
            int last = batches.size() - 1;
            Batch joined = last < 0 ? next : batches.get(last).and(next);
            if (last >= 0 && (inOne || joined.size() <= batches.get(last).size() + next.size() + WORTH_A_REQUEST)) {
                batches.set(last, joined);
            } else {
                batches.add(next);
            }
        });
        return batches;
    }

    private long size() {
        return (long) targets.size() * times.size();
    }

    private Batch and(Batch other) {
        return new Batch(
                Stream.concat(targets.stream(), other.targets.stream())
                        .distinct()
                        .toList(),
                Stream.concat(times.stream(), other.times.stream())
                        .distinct()
                        .sorted()
                        .toList());
    }

    /** The same values in answers of a bounded size, given how many numbers each target has. */
    List<Batch> bounded(ToLongFunction<Target> numbers) {
        List<Batch> pieces = new ArrayList<>();
        int end = 0;
        while (end < targets.size()) {
            int start = end;
            long atOnce = numbers.applyAsLong(targets.get(end++));
            while (end < targets.size() && atOnce + numbers.applyAsLong(targets.get(end)) <= NUMBERS_AT_ONCE) {
                atOnce += numbers.applyAsLong(targets.get(end++));
            }
            int moments = (int) Math.max(1, NUMBERS_IN_AN_ANSWER / Math.max(1, atOnce));
            for (int first = 0; first < times.size(); first += moments) {
                pieces.add(new Batch(
                        targets.subList(start, end), times.subList(first, Math.min(times.size(), first + moments))));
            }
        }
        return pieces;
    }
}
