package dev.keyproof.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.models.diff.AnimationDiff;
import dev.keyproof.models.diff.ClipDiff;
import dev.keyproof.report.Chart;
import dev.keyproof.report.DiffPage;
import dev.keyproof.report.PlainText;
import dev.keyproof.suite.cases.Metric;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@code diff} found, as text, as JSON and as a page. */
record DiffSummary(Path first, Path second, AnimationDiff diff) {
    private static final int FORMAT_VERSION = 1;

    /** Poses make the page large, so only the clips that move furthest have them. */
    private static final int CLIPS_FILMED = 8;

    private String distance(double length) {
        return Metric.DISTANCE.describe(length) + " ("
                + BigDecimal.valueOf(Math.min(100 * length / diff.size(), 1e9))
                        .round(new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString()
                + " %)";
    }

    private String peak(ClipDiff.Peak peak) {
        return distance(peak.distance() < 1e-9 * diff.size() ? 0 : peak.distance()) + " at "
                + Metric.DISTANCE.describe(peak.time()) + " s";
    }

    private String brief(ClipDiff clip) {
        return Stream.of(
                        Stream.of(clip.departs(diff.tolerance()) ? "departs" : "within the tolerance"),
                        clip.surface().stream().map(peak -> "surface " + peak(peak)),
                        clip.joints().stream().map(peak -> "joints " + peak(peak)))
                .flatMap(parts -> parts)
                .collect(Collectors.joining("; "));
    }

    private List<String> details(ClipDiff clip) {
        Stream<String> joints = clip.firstJoint().stream()
                .map(peak ->
                        "first joint to depart: " + peak.subject() + ", at " + Metric.DISTANCE.describe(peak.time())
                                + " s; furthest: " + clip.joints().orElseThrow().subject());
        return Stream.of(joints, clip.losses().stream(), clip.notes().stream())
                .flatMap(lines -> lines)
                .toList();
    }

    private List<String> conclusion() {
        long departing = diff.clips().stream()
                .filter(clip -> clip.departs(diff.tolerance()))
                .count();
        String verdict = (diff.departs() ? "DEPARTS: " : "SAME: ") + departing + " of "
                + diff.clips().size() + " compared depart"
                + (diff.lost().isEmpty() ? "" : ", and " + diff.lost().size() + " lost") + ". The tolerance is "
                + distance(diff.tolerance()) + ", in a model of size " + Metric.DISTANCE.describe(diff.size()) + ".";
        return Stream.of(diff.lost().stream().map(thing -> "Lost: " + thing), diff.notes().stream(), Stream.of(verdict))
                .flatMap(lines -> lines)
                .toList();
    }

    String toText() {
        Stream<String> clips = diff.clips().stream()
                .flatMap(clip -> Stream.concat(
                        Stream.of(clip.title() + ": " + brief(clip)),
                        details(clip).stream().map(line -> "  " + line)));
        return Stream.concat(clips, conclusion().stream())
                .map(line -> PlainText.oneLine(line) + "\n")
                .collect(Collectors.joining());
    }

    String toJson(Path page) {
        ObjectNode json = Json.object()
                .put("version", FORMAT_VERSION)
                .put("departs", diff.departs())
                .put("size", diff.size())
                .put("tolerance", diff.tolerance());
        json.set("clips", Json.array(diff.clips(), clip -> {
            ObjectNode described = Json.object()
                    .put("animation", clip.clip() < 0 ? null : clip.clip())
                    .put("title", clip.title())
                    .put("departs", clip.departs(diff.tolerance()));
            Map.of("surface", clip.surface(), "joints", clip.joints(), "firstJoint", clip.firstJoint())
                    .entrySet()
                    .stream()
                    .sorted(Map.Entry.comparingByKey())
                    .forEach(named -> named.getValue()
                            .ifPresent(peak -> described
                                    .putObject(named.getKey())
                                    .put("distance", peak.distance())
                                    .put("share", peak.distance() / diff.size())
                                    .put("time", peak.time())
                                    .put("subject", peak.subject())));
            described.set("changes", Json.strings(clip.losses()));
            return described.set("notes", Json.strings(clip.notes()));
        }));
        json.set("lost", Json.strings(diff.lost()));
        json.set("notes", Json.strings(diff.notes()));
        return JsonWriter.pretty(json.put("report", page.toString()));
    }

    String toPage() {
        List<ClipDiff> ranked = diff.clips().stream()
                .sorted(Comparator.comparing((ClipDiff clip) -> clip.departs(diff.tolerance()))
                        .thenComparing(clip ->
                                clip.worst().map(ClipDiff.Peak::distance).orElse(0.0))
                        .reversed())
                .toList();
        List<String> summary = new ArrayList<>(conclusion());
        if (ranked.size() > CLIPS_FILMED) {
            summary.add("The first " + CLIPS_FILMED + " clips have their poses drawn.");
        }
        return DiffPage.of(
                first.toString(),
                second.toString(),
                summary,
                IntStream.range(0, ranked.size())
                        .mapToObj(rank -> {
                            ClipDiff clip = ranked.get(rank);
                            return new DiffPage.Section(
                                    clip.title(),
                                    brief(clip),
                                    clip.departs(diff.tolerance()),
                                    details(clip),
                                    chart(clip),
                                    rank < CLIPS_FILMED && clip.worst().isPresent()
                                            ? Optional.of(diff.film(clip))
                                            : Optional.empty());
                        })
                        .toList());
    }

    private Chart chart(ClipDiff clip) {
        IntFunction<List<double[]>> column = index -> clip.series().stream()
                .map(row -> new double[] {row[0], row[index]})
                .toList();
        double end = clip.series().get(clip.series().size() - 1)[0];
        return new Chart("The largest movement against time", List.of("surface", "joints", "tolerance"))
                .add(Chart.Mark.CURVE, 0, column.apply(1))
                .add(Chart.Mark.CURVE, 1, column.apply(2))
                .add(Chart.Mark.CURVE, 2, List.of(new double[] {0, diff.tolerance()}, new double[] {
                    end, diff.tolerance()
                }));
    }
}
