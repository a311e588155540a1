package dev.keyproof.report;

import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.request.Values;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Values against time, as SVG. Charting libraries measure text with system fonts, which a bare container lacks, so this
 * computes coordinates and leaves the rest to a template.
 */
public final class Chart {
    public static final int HEIGHT = 260;

    /** Differences of larger numbers could overflow. */
    public static final double LARGEST = 1e300;

    private static final int WIDTH = 640;
    private static final int LINE = 16;
    private static final int LEFT = 64;
    private static final int RIGHT = 620;
    private static final int TOP = 44;
    private static final int BOTTOM = 232;
    private static final int COLORS = 4;

    /** How a list of points is drawn. */
    public enum Mark {
        /** Joined by a line. */
        CURVE,
        /** Each as a ring: a key, or an expected value. */
        KEY,
        /** Each as a cross: an engine's value. */
        ACTUAL,
        /** In pairs, from a key to its control point. */
        HANDLE,
        /** In pairs, the two ends of a tolerance. */
        TOLERANCE
    }

    private record Layer(Mark mark, int series, List<double[]> points) {}

    private final String title;
    private final List<String> legend;
    private final List<Layer> layers = new ArrayList<>();
    private double leastRange;

    /** A chart whose series have these names. */
    public Chart(String title, List<String> legend) {
        this.title = title;
        this.legend = legend;
    }

    /** Adds points (time, value) to a series. One that is beyond {@link #LARGEST}, or not a number, is left out. */
    public Chart add(Mark mark, int series, List<double[]> points) {
        layers.add(new Layer(
                mark,
                series,
                points.stream()
                        .filter(point -> Math.abs(point[0]) <= LARGEST && Math.abs(point[1]) <= LARGEST)
                        .toList()));
        return this;
    }

    /** Keeps the value axis at least this long, so that noise does not fill the chart. */
    public Chart atLeast(double range) {
        leastRange = range;
        return this;
    }

    /** A whole SVG file with the charts in a grid that is about square, and these lines below them. */
    public static String document(List<Chart> charts, List<String> notes) {
        int columns = Math.max(1, (int) Math.round(Math.sqrt((double) charts.size() * HEIGHT / WIDTH) - 0.25));
        int bottom = HEIGHT * ((charts.size() + columns - 1) / columns);
        return Templates.fill(
                "plot",
                Map.of(
                        "width",
                        WIDTH * columns,
                        "height",
                        bottom + LINE * notes.size() + (notes.isEmpty() ? 0 : LINE),
                        "charts",
                        IntStream.range(0, charts.size())
                                .mapToObj(index -> Map.of(
                                        "x",
                                        index % columns * WIDTH,
                                        "y",
                                        index / columns * HEIGHT,
                                        "chart",
                                        charts.get(index).toSvg()))
                                .toList(),
                        "notes",
                        IntStream.range(0, notes.size())
                                .mapToObj(line -> Map.of("y", bottom + LINE * (line + 1), "note", notes.get(line)))
                                .toList()));
    }

    /** The chart's elements, for a view box of 640 by {@link #HEIGHT}. */
    String toSvg() {
        Axis time = axis(0, LEFT, RIGHT, 0, 0);
        Axis value = axis(1, BOTTOM, TOP, 0.06, leastRange);
        return Templates.fill(
                "chart",
                Map.of(
                        "title", title,
                        "legend",
                                IntStream.range(0, Math.min(legend.size(), 8))
                                        .mapToObj(series -> Map.of(
                                                "name",
                                                legend.get(series),
                                                "x",
                                                LEFT
                                                        + legend.stream()
                                                                .limit(series)
                                                                .mapToInt(name -> Math.max(68, 7 * name.length() + 16))
                                                                .sum(),
                                                "color",
                                                series % COLORS))
                                        .toList(),
                        "timeTicks", time.ticks(),
                        "valueTicks", value.ticks(),
                        "paths",
                                layers.stream()
                                        .filter(layer -> !layer.points().isEmpty())
                                        .map(layer -> Map.of(
                                                "mark",
                                                layer.mark().name().toLowerCase(Locale.ROOT),
                                                "color",
                                                layer.series() % COLORS,
                                                "d",
                                                path(layer, time, value)))
                                        .toList()));
    }

    private Axis axis(int coordinate, double from, double to, double margin, double least) {
        DoubleSummaryStatistics range = layers.stream()
                .flatMap(layer -> layer.points().stream())
                .mapToDouble(point -> point[coordinate])
                .summaryStatistics();
        double min = range.getCount() == 0 ? 0 : range.getMin();
        double max = range.getCount() == 0 ? 1 : range.getMax();
        double pad = max - min < least
                ? Math.max((least - (max - min)) / 2, (max - min) * margin)
                : max - min > 1e-9 * Math.max(1, Math.abs(max))
                        ? (max - min) * margin
                        : Math.max(0.5, Math.abs(max) / 2);
        return new Axis(min - pad, max + pad, from, to);
    }

    private static String path(Layer layer, Axis time, Axis value) {
        StringBuilder path = new StringBuilder();
        for (int index = 0; index < layer.points().size(); index++) {
            String at = time.place(layer.points().get(index)[0]) + " "
                    + value.place(layer.points().get(index)[1]);
            path.append(
                    switch (layer.mark()) {
                        case CURVE -> (index == 0 ? "M" : "L") + at;
                        case KEY -> "M" + at + "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0";
                        case ACTUAL -> "M" + at + "m-4-4l8 8m0-8l-8 8";
                        case HANDLE -> index % 2 == 0 ? "M" + at : "L" + at + "m-2-2h4v4h-4z";
                        case TOLERANCE -> (index % 2 == 0 ? "M" : "L") + at + "m-7 0h14m-7 0";
                    });
        }
        return path.toString();
    }

    private record Axis(double min, double max, double from, double to) {
        String place(double value) {
            return JsonWriter.number(Math.rint(10 * (from + (to - from) * (value - min) / (max - min))) / 10);
        }

        /** Four to ten round numbers. */
        List<Map<String, String>> ticks() {
            double power = StrictMath.pow(10, Math.floor(StrictMath.log10((max - min) / 4)));
            double step = DoubleStream.of(5, 2)
                    .map(factor -> factor * power)
                    .filter(size -> (max - min) / size >= 4)
                    .findFirst()
                    .orElse(power);
            return DoubleStream.iterate(Math.ceil(min / step), multiple -> multiple + 1)
                    .limit(11)
                    .map(multiple -> multiple * step)
                    .filter(tick -> tick <= max)
                    .mapToObj(tick -> Map.of("at", place(tick), "label", Values.describe(tick)))
                    .toList();
        }
    }
}
