package dev.keyproof.suite.report;

import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputFiles;
import dev.keyproof.suite.request.Png;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Failure;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.ResultFiles;
import dev.keyproof.suite.results.Results;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes every form of the results into one folder. */
public final class Reports {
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
        for (Finding finding : results.findings()) {
            finding.repro()
                    .ifPresent(repro -> BugReport.of(results, finding)
                            .ifPresent(text -> AtomicFiles.write(
                                    folder.resolve(repro.folder()).resolve("bug-report.md"), text)));
        }
        AtomicFiles.write(folder.resolve("results.json"), results.toText());
    }

    /** The page, the summary, and the first engine's badges. */
    public static void writeComparison(List<Results> engines, Path folder) {
        AtomicFiles.write(folder.resolve("report.html"), HtmlReport.of(engines));
        AtomicFiles.write(folder.resolve("summary.md"), MarkdownReport.of(engines));
        Badges.write(engines.get(0), folder);
    }

    /** Copies the baseline aside if this run's results are about to replace it, and says so. */
    public static Results keepingBaseline(Results results, Optional<Path> baseline, Path folder) {
        Path own = folder.resolve("results.json");
        if (baseline.map(ResultFiles::fileAt)
                .filter(file -> file.toAbsolutePath()
                        .normalize()
                        .equals(own.toAbsolutePath().normalize()))
                .isEmpty()) {
            return results;
        }
        AtomicFiles.write(folder.resolve("baseline.json"), InputFiles.read(own));
        return results.warning("these results replace the baseline, which is now " + folder.resolve("baseline.json")
                + "; against these, the same misses would pass");
    }
}
