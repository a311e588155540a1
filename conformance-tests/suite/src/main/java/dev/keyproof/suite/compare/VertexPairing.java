package dev.keyproof.suite.compare;

import dev.keyproof.adapter.Value;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the file's vertices among those of an engine that reorders, welds or splits them. A vertex has one partner for the whole case, which must fit at every time and in every attribute alike.
 *
 * <p>The partner is nearly always in the vertex's own place, or the nearest. All others are tried only if those fail, and only until one vertex has no partner at all: that settles the verdict.
 */
final class VertexPairing {
    /** A check, with all that the engine reported for its target at its time. */
    private record Held(Check check, double[] reported, int width) {
        boolean accepts(int candidate) {
            int offset = width * candidate + check.offset() % width;
            // Most candidates fail on their first coordinate, which is far cheaper to compare.
            if (check.metric() == Metric.DISTANCE
                    && check.expected() instanceof Value.Numbers expected
                    && Math.abs(reported[offset] - expected.numbers()[0]) > check.tolerance()) {
                return false;
            }
            return Measurement.of(check, check.at(offset).select(new Value.Numbers(reported)))
                    .passes();
        }
    }

    /** One checked vertex of the file. */
    private record Wanted(int vertex, List<Held> checks) {
        boolean accepts(int candidate) {
            for (Held each : checks) {
                if (!each.accepts(candidate)) {
                    return false;
                }
            }
            return true;
        }
    }

    private final ReportedVertices reported;
    private final List<Wanted> wanted = new ArrayList<>();

    /** In the order of {@link #wanted}. */
    private final int[] partners;

    private boolean failed;

    /** The checks are those of one primitive. */
    private VertexPairing(List<Map<Target, Value>> samples, List<Check> checks) {
        reported = new ReportedVertices(samples, checks);
        checks.stream()
                .map(check -> new Held(
                        check,
                        reported.numbersFor(check),
                        targetOf(check).attribute().width()))
                .collect(Collectors.groupingBy(
                        each -> targetOf(each.check()).vertexAt(each.check().offset()),
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((vertex, own) -> wanted.add(new Wanted(vertex, own)));
        partners = new int[wanted.size()];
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

    private void writeTo(List<Map<Target, Value>> paired, boolean whole) {
        if (reported.count() == 0) {
            return;
        }
        Arrays.setAll(partners, place -> partnerOf(wanted.get(place)));
        if (whole && !failed) {
            pairAnyStray();
        }
        int length = wanted.get(wanted.size() - 1).vertex() + 1;
        Map<List<Object>, double[]> ordered = new HashMap<>();
        for (int place = 0; place < partners.length; place++) {
            for (Held held : wanted.get(place).checks()) {
                Check check = held.check();
                int width = held.width();
                double[] numbers = ordered.computeIfAbsent(
                        List.of(check.sample(), check.target()), unused -> new double[width * length]);
                System.arraycopy(
                        held.reported(),
                        width * partners[place],
                        numbers,
                        width * wanted.get(place).vertex(),
                        width);
                paired.get(check.sample()).put(check.target(), new Value.Numbers(numbers));
            }
        }
    }

    /** One that passes; failing that the nearest, to show the failure by. */
    private int partnerOf(Wanted vertex) {
        int ownPlace = vertex.vertex() % reported.count();
        if (vertex.accepts(ownPlace)) {
            return ownPlace;
        }
        int nearest = reported.nearestTo(vertex.checks().stream().map(Held::check));
        if (failed || vertex.accepts(nearest)) {
            return nearest;
        }
        OptionalInt any =
                IntStream.range(0, reported.count()).filter(vertex::accepts).findFirst();
        failed = any.isEmpty();
        return any.orElse(nearest);
    }

    /** Where every vertex of the file is known, the engine may have no other: a stray one stands in for its nearest. */
    private void pairAnyStray() {
        BitSet taken = new BitSet();
        Arrays.stream(partners).forEach(taken::set);
        if (taken.cardinality() == reported.count()) {
            return;
        }
        NearestPoints amongPartners = new NearestPoints(
                Arrays.stream(partners).mapToObj(reported::point).toArray(double[][]::new));
        for (int other : IntStream.range(0, reported.count())
                .filter(vertex -> !taken.get(vertex))
                .toArray()) {
            int nearest = amongPartners.nearest(reported.point(other));
            if (!wanted.get(nearest).accepts(other) && wanted.stream().noneMatch(vertex -> vertex.accepts(other))) {
                partners[nearest] = other;
                return;
            }
        }
    }
}
