package dev.keyproof.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyproof.io.InputException;
import dev.keyproof.io.InputFiles;
import dev.keyproof.suite.cases.CorpusFiles;
import dev.keyproof.suite.results.Results;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Knows Keyproof's files by their content, in a folder that has no record of them. Releases before 0.3.0 kept none. */
final class UnrecordedResults {
    private final Path folder;
    private final Set<String> paths = new LinkedHashSet<>();

    private UnrecordedResults(Path folder) {
        this.folder = folder;
    }

    /** The paths of the files that one run, or one report, wrote there. */
    static Set<String> in(Path folder) {
        UnrecordedResults found = new UnrecordedResults(folder);
        // A summary that has no page beside it is a copy that someone has made.
        if (found.addIf(ResultFileSet.PAGE, "<!DOCTYPE html>", "<title>Keyproof: ")) {
            found.addIf(ResultFileSet.SUMMARY, "## Keyproof", "");
        }
        found.addIf(ResultFileSet.JUNIT, "<?xml", "<testsuite name=\"Keyproof on ");
        ResultFileSet.badgeNames().forEach(name -> found.addIf(name, "<svg", "aria-label=\"(Keyproof:|keyproof) "));
        found.addResults();
        return found.paths;
    }

    /** The folders that {@code explore} numbers. Its first release wrote nothing else. */
    static Set<String> numberedFindingsIn(Path folder) {
        UnrecordedResults found = new UnrecordedResults(folder);
        for (int number = 1; Files.isDirectory(folder.resolve("finding-" + number)); number++) {
            found.addFinding("finding-" + number);
        }
        return found.paths;
    }

    private boolean addIf(String path, String start, String mark) {
        try {
            String text = new String(InputFiles.read(folder.resolve(path)), UTF_8);
            return text.startsWith(start) && Pattern.compile(mark).matcher(text).find() && paths.add(path);
        } catch (InputException absent) {
            return false;
        }
    }

    private void addResults() {
        Results results;
        try {
            results = Results.read(folder.resolve(ResultFileSet.RESULTS));
        } catch (InputException noResults) {
            return;
        }
        paths.add(ResultFileSet.RESULTS);
        paths.addAll(ResultFileSet.images(results).keySet());
        results.findings().forEach(finding -> finding.repro().ifPresent(repro -> addFinding(repro.folder())));
    }

    private void addFinding(String name) {
        for (String corpus : List.of(name, name + "/passing")) {
            CorpusFiles.listedIn(folder.resolve(corpus), each -> each.id().matches("\\w+/(finding|found/\\d+)"))
                    .forEach(path -> paths.add(corpus + "/" + path));
        }
        addIf(name + "/" + ResultFileSet.BUG_REPORT, "#", "Keyproof");
    }
}
