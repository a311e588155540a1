package dev.keyproof.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.request.Png;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Failure;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Results;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Every form of the results, as files by their paths from the results' folder. */
final class ResultFileSet {
    static final String RESULTS = "results.json";
    static final String PAGE = "report.html";
    static final String SUMMARY = "summary.md";
    static final String JUNIT = "junit.xml";
    static final String BUG_REPORT = "bug-report.md";

    private ResultFileSet() {}

    static Stream<String> badgeNames() {
        return Stream.concat(Stream.of(Badges.FIRST), Case.PROFILES.stream().map(Badges::nameOf));
    }

    /** The page, the summary, and the first engine's badges. */
    static Map<String, byte[]> pages(List<Results> engines) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(PAGE, HtmlReport.of(engines).getBytes(UTF_8));
        files.put(SUMMARY, MarkdownReport.of(engines).getBytes(UTF_8));
        Badges.of(engines.get(0)).forEach((name, badge) -> files.put(name, badge.getBytes(UTF_8)));
        return files;
    }

    /** The expected image, the actual one and their difference, for each image that was missed. */
    static Map<String, byte[]> images(Results results) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (CaseResult result : results.cases()) {
            result.failure()
                    .map(Failure::images)
                    .orElse(Map.of())
                    .forEach((name, image) ->
                            files.put("images/" + result.id() + "." + name + ".png", Png.encode(image)));
        }
        return files;
    }

    /** The folder of each finding that has one. */
    static Map<String, byte[]> findings(Results results) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Finding finding : results.findings()) {
            finding.repro().ifPresent(repro -> {
                repro.files().forEach((path, content) -> files.put(repro.folder() + "/" + path, content));
                BugReport.of(results, finding)
                        .ifPresent(text -> files.put(repro.folder() + "/" + BUG_REPORT, text.getBytes(UTF_8)));
            });
        }
        return files;
    }

    /** One corpus of all the findings' inputs. Each case has its folder's name as the end of its id. */
    static Map<String, byte[]> corpusOfFindings(Results results) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        List<Case> cases = new ArrayList<>();
        results.findings()
                .forEach(finding -> finding.repro()
                        .flatMap(repro -> repro.joinCorpus(files))
                        .ifPresent(cases::add));
        files.putAll(Corpus.caseLists(cases));
        return files;
    }
}
