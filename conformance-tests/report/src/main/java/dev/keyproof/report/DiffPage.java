package dev.keyproof.report;

import dev.keyproof.suite.results.Film;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The page that sets two files' animations side by side. */
public final class DiffPage {
    /** One clip. */
    public record Section(
            String title, String summary, boolean departs, List<String> lines, Chart errors, Optional<Film> film) {}

    private DiffPage() {}

    public static String of(String first, String second, List<String> summary, List<Section> sections) {
        return Templates.fill(
                "diff",
                Map.of(
                        "first",
                        first,
                        "second",
                        second,
                        "summary",
                        summary,
                        "rightName",
                        "A",
                        "wrongName",
                        "B",
                        "sections",
                        sections.stream()
                                .map(section -> Map.of(
                                        "clipTitle",
                                        section.title(),
                                        "brief",
                                        section.summary(),
                                        "severity",
                                        section.departs() ? "required" : "allowed",
                                        "mark",
                                        section.departs() ? "!" : "=",
                                        "lines",
                                        section.lines(),
                                        "chart",
                                        section.errors().toSvg(),
                                        "films",
                                        section.film().stream()
                                                .map(FindingView::film)
                                                .toList()))
                                .toList()));
    }
}
