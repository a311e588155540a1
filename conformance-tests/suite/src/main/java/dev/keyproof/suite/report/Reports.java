package dev.keyproof.suite.report;

import dev.keyproof.adapter.Allowances;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.request.Png;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Failure;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes every form of the results into one folder. */
public final class Reports {
    private static final int BADGE_LABEL_WIDTH = 64;
    private static final int BADGE_LETTER_WIDTH = 6;
    private static final int BADGE_MARGIN = 8;

    private Reports() {}

    /** The files of one run. */
    public static void writeRun(Results results, Path folder) {
        writeFindings(results, folder);
        AtomicFiles.write(folder.resolve("junit.xml"), JunitXml.of(results));
        for (CaseResult result : results.cases()) {
            Map<String, BufferedImage> images =
                    result.failure().map(Failure::images).orElse(Map.of());
            images.forEach((name, image) -> AtomicFiles.write(
                    folder.resolve("images").resolve(result.id() + "." + name + ".png"), Png.encode(image)));
        }

        writeComparison(List.of(results), folder);
    }

    /** results.json, and the folder of each finding. */
    public static void writeFindings(Results results, Path folder) {
        results.writeRepros(folder);
        AtomicFiles.write(folder.resolve("results.json"), results.toText());
    }

    /** The page, the summary, and the first engine's badge. */
    public static void writeComparison(List<Results> engines, Path folder) {
        AtomicFiles.write(folder.resolve("report.html"), HtmlReport.of(engines));
        AtomicFiles.write(folder.resolve("summary.md"), MarkdownReport.of(engines));
        AtomicFiles.write(folder.resolve("badge.svg"), badge(engines.get(0)));
    }

    /** Green only if every required case passed; amber if the run is fine but some were known failures or skipped. */
    private static String badge(Results results) {
        List<CaseResult> required = results.cases().stream()
                .filter(result -> result.rule().level() == Level.REQUIRED)
                .toList();
        long passed = required.stream()
                .filter(result -> result.status() == Status.PASS)
                .count();
        String color = !results.isOk() ? "#b3261e" : passed == required.size() && passed > 0 ? "#1a7f37" : "#8a6100";
        Allowances allowances = results.engine().allowances();
        String message = passed + " / " + required.size() + " required, "
                + (allowances.equals(Allowances.NONE)
                        ? "no allowances"
                        : "allowing " + allowances.toString().replace(",", ", "));
        int textWidth = BADGE_LETTER_WIDTH * message.length();
        return Templates.fill(
                "badge",
                Map.of(
                        "message",
                        message,
                        "color",
                        color,
                        "width",
                        BADGE_LABEL_WIDTH + textWidth + 2 * BADGE_MARGIN,
                        "left",
                        BADGE_LABEL_WIDTH + BADGE_MARGIN,
                        "textWidth",
                        textWidth));
    }
}
