package dev.keyproof.suite.compare;

import dev.keyproof.adapter.Value;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.Target;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the file's vertices among those of an engine that reorders, welds or splits them. A vertex has one partner for
 * the whole case, which must fit at every time and in every attribute alike.
 */
final class VertexPairing {
    /** A check, with all that the engine reported for its target at its time. */
    private record Held(Check check, double[] reported, int width) {
        double usage(int candidate) {
            Value actual = check.at(width * candidate + check.offset() % width).select(new Value.Numbers(reported));
            return Measurement.of(check, actual).usage();
        }

        /** No more than {@link #usage}, and far cheaper: most candidates fail on their first coordinate. */
        double leastUsage(int candidate) {
            return check.metric() == Metric.DISTANCE && check.expected() instanceof Value.Numbers expected
                    ? Math.abs(reported[width * candidate + check.offset() % width] - expected.numbers()[0])
                            / check.tolerance()
                    : 0;
        }
    }

    /** The checks of each checked vertex of one primitive, by its number. */
    private final Map<Integer, List<Held>> vertices;

    private final int count;

    private VertexPairing(List<Map<Target, Value>> samples, List<Check> checks) {
        List<Held> held = checks.stream()
                .map(check -> new Held(
                        check,
                        reported(samples, check),
                        targetOf(check).attribute().width()))
                .toList();
        vertices = held.stream()
                .collect(Collectors.groupingBy(
                        each -> targetOf(each.check()).vertexAt(each.check().offset()),
                        TreeMap::new,
                        Collectors.toList()));
        count = held.stream()
                .mapToInt(each -> each.reported().length / each.width())
                .min()
                .orElse(0);
    }

    /** The answer with each checked vertex replaced by its partner. */
    static Observation.Samples inFileOrder(
            List<Check> checks, Set<Target> wholePrimitives, Observation.Samples answer) {
        List<Map<Target, Value>> paired =
                answer.samples().stream().<Map<Target, Value>>map(HashMap::new).toList();
        checks.stream()
                .filter(check -> check.target() instanceof Target.OfVertices && check.offset() != Check.WHOLE)
                .collect(Collectors.groupingBy(check -> primitiveOf(targetOf(check))))
                .values()
                .forEach(own -> new VertexPairing(answer.samples(), own)
                        .writeTo(paired, own.stream().allMatch(check -> wholePrimitives.contains(check.target()))));
        return new Observation.Samples(paired);
    }

    private static Target.OfVertices targetOf(Check check) {
        return (Target.OfVertices) check.target();
    }

    private static Target primitiveOf(Target.OfVertices target) {
        return new Target.OfVertices(target.attached(), target.node(), target.primitive(), Target.Attribute.POSITIONS);
    }

    /** Where every vertex of the file is known, the engine may have no other: a stray one stands in for its nearest. */
    private void writeTo(List<Map<Target, Value>> paired, boolean whole) {
        if (count == 0) {
            return;
        }
        Map<Integer, Integer> partners = new HashMap<>();
        vertices.forEach((vertex, checks) -> partners.put(vertex, partner(checks, vertex)));
        for (int candidate = 0; whole && candidate < count; candidate++) {
            int reported = candidate;
            int nearest = Collections.min(
                    vertices.keySet(),
                    Comparator.comparingDouble(vertex -> usage(checksAt(vertex), reported, Double.MAX_VALUE)));
            if (usage(checksAt(nearest), reported, 1) > 1
                    && usage(checksAt(nearest), partners.getOrDefault(nearest, reported), 1) <= 1) {
                partners.put(nearest, reported);
            }
        }
        int length = Collections.max(vertices.keySet()) + 1;
        Map<List<Object>, double[]> ordered = new HashMap<>();
        partners.forEach((vertex, partner) -> checksAt(vertex).forEach(held -> {
            Check check = held.check();
            int width = held.width();
            double[] numbers = ordered.computeIfAbsent(
                    List.of(check.sample(), check.target()), unused -> new double[width * length]);
            System.arraycopy(held.reported(), width * partner, numbers, width * vertex, width);
            paired.get(check.sample()).put(check.target(), new Value.Numbers(numbers));
        }));
    }

    private List<Held> checksAt(int vertex) {
        return vertices.getOrDefault(vertex, List.of());
    }

    /** The first that passes, starting at the vertex's own place; failing that, the one to show the failure by. */
    private int partner(List<Held> checks, int ownPlace) {
        int best = ownPlace % count;
        double least = usage(checks, best, Double.MAX_VALUE);
        for (int candidate = 0; candidate < count && least > 1; candidate++) {
            if (usage(checks, candidate, 1) <= 1) {
                return candidate;
            }
        }
        for (int candidate = 0; candidate < count && least > 1; candidate++) {
            double usage = usage(checks, candidate, least);
            if (usage < least) {
                least = usage;
                best = candidate;
            }
        }
        return least > 1 ? nearestInPlace(checks).orElse(best) : best;
    }

    /** Of the candidates whose positions are right, the nearest: a vertex with a wrong normal is still that vertex. */
    private Optional<Integer> nearestInPlace(List<Held> checks) {
        List<Held> positions = checks.stream()
                .filter(held -> targetOf(held.check()).attribute() == Target.Attribute.POSITIONS)
                .toList();
        return positions.isEmpty() || positions.size() == checks.size()
                ? Optional.empty()
                : IntStream.range(0, count)
                        .boxed()
                        .filter(candidate -> usage(positions, candidate, 1) <= 1)
                        .min(Comparator.comparingDouble(candidate -> usage(checks, candidate, Double.MAX_VALUE)));
    }

    /** The largest error of a candidate in tolerances, or any figure above {@code enough}. */
    private static double usage(List<Held> checks, int candidate, double enough) {
        double largest = 0;
        for (int index = 0; index < checks.size() && largest <= enough; index++) {
            double least = checks.get(index).leastUsage(candidate);
            largest =
                    Math.max(largest, least > enough ? least : checks.get(index).usage(candidate));
        }
        return largest;
    }

    private static double[] reported(List<Map<Target, Value>> samples, Check check) {
        return check.sample() < samples.size()
                        && samples.get(check.sample()).get(check.target()) instanceof Value.Numbers all
                ? all.numbers()
                : new double[0];
    }
}
