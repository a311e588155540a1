package dev.keyproof.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyproof.io.InputFiles;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.CorpusFiles;
import dev.keyproof.suite.cases.StoredFiles;
import dev.keyproof.suite.files.FolderLock;
import dev.keyproof.suite.files.WrittenFiles;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Repro;
import dev.keyproof.suite.results.ResultFiles;
import dev.keyproof.suite.results.Results;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The folder that a command's results go into. They take the place of all that an earlier command wrote there, and of nothing else.
 * It is opened before the work begins, so that a user's file that is in the way is reported at once.
 */
public final class ResultsFolder {
    private static final String RESULTS_KIND = "results";
    private static final Pattern BASELINE = Pattern.compile("baseline(--\\d+)?\\.json");

    private final Path folder;
    private final WrittenFiles atTheStart;
    private final Set<String> inUse = new HashSet<>();
    private Optional<UnaryOperator<String>> replay = Optional.empty();
    private boolean holdsBaseline;

    private ResultsFolder(Path folder, Stream<String> names) {
        this.folder = folder;
        this.atTheStart = new WrittenFiles(folder, RESULTS_KIND);
        written().requireFree(names.toList());
    }

    /** For {@link #writeRun} or {@link #writeComparison}. */
    public static ResultsFolder forRun(Path folder) {
        return new ResultsFolder(
                folder,
                Stream.concat(
                        Stream.of(
                                ResultFileSet.RESULTS, ResultFileSet.PAGE, ResultFileSet.SUMMARY, ResultFileSet.JUNIT),
                        ResultFileSet.badgeNames()));
    }

    /** For {@link #writeExploration}. */
    public static ResultsFolder forExploration(Path folder) {
        ResultsFolder opened = new ResultsFolder(folder, Stream.of(ResultFileSet.RESULTS));
        opened.explored()
                .requireFree(Stream.of("gltf", "mixer").map(Corpus::casesPath).toList());
        return opened;
    }

    /** For {@link #writePage}. */
    public static ResultsFolder forPage(Path folder) {
        return new ResultsFolder(folder, Stream.of(ResultFileSet.PAGE));
    }

    /** Names files or folders that the command reads. An earlier finding's folder that holds one stays as it is. */
    public ResultsFolder reading(Collection<Path> inputs) {
        inputs.forEach(input -> pathOf(input).map(ResultsFolder::unitOf).ifPresent(inUse::add));
        return this;
    }

    /** Names the results that these are compared with, which are copied aside if they are about to be replaced. */
    public ResultsFolder against(Optional<Path> baseline) {
        holdsBaseline =
                baseline.map(ResultFiles::fileAt).flatMap(this::pathOf).equals(Optional.of(ResultFileSet.RESULTS));
        return this;
    }

    /** Has each finding say how to replay it, by the command that this gives for the finding's folder. */
    public ResultsFolder replayedBy(UnaryOperator<String> command) {
        replay = Optional.of(command);
        return this;
    }

    /** Writes every form of one run's results. Returns them as they were written, with their folders and any further warnings. */
    public Results writeRun(Results unplaced) {
        return FolderLock.holding(folder, () -> {
            WrittenFiles written = written();
            Map<String, byte[]> files = new LinkedHashMap<>();
            Results results = withBaselineKept(placed(unplaced, written), written, files);
            for (Map.Entry<String, byte[]> image : ResultFileSet.images(results).entrySet()) {
                if (written.isFreeFor(image.getKey(), image.getValue())) {
                    files.put(image.getKey(), image.getValue());
                } else {
                    results = results.warning(folder.resolve(image.getKey())
                            + " is not of this run: Keyproof did not write it, and left it alone");
                }
            }
            files.putAll(ResultFileSet.findings(results));
            files.putAll(ResultFileSet.pages(List.of(results)));
            files.put(ResultFileSet.JUNIT, JunitXml.of(results).getBytes(UTF_8));
            files.put(ResultFileSet.RESULTS, results.toText().getBytes(UTF_8));
            written.replace(files, this::stays);
            return results;
        });
    }

    /** Writes the results and each finding's folder, and makes the folder itself a corpus of all the findings. */
    public Results writeExploration(Results unplaced) {
        return FolderLock.holding(folder, () -> {
            WrittenFiles written = written();
            if (!written.isRecorded()) {
                written.adopt(UnrecordedResults.numberedFindingsIn(folder));
            }
            Results results = placed(unplaced, written);
            Map<String, byte[]> files = ResultFileSet.findings(results);
            files.put(ResultFileSet.RESULTS, results.toText().getBytes(UTF_8));
            written.replace(files, this::stays);
            explored().replace(ResultFileSet.corpusOfFindings(results), path -> false);
            return results;
        });
    }

    /** Sets engines side by side. If one of them is this folder's own run, that stays. */
    public void writeComparison(List<Results> engines) {
        write(ResultFileSet.pages(engines), path -> inUse.contains(ResultFileSet.RESULTS) || stays(path));
    }

    /** Writes a page that stands alone, and returns its place. */
    public Path writePage(String html) {
        write(Map.of(ResultFileSet.PAGE, html.getBytes(UTF_8)), path -> true);
        return folder.resolve(ResultFileSet.PAGE);
    }

    private void write(Map<String, byte[]> files, Predicate<String> kept) {
        FolderLock.holding(folder, () -> {
            written().replace(files, kept);
            return files;
        });
    }

    /** Results that the record does not know were put there by an earlier release, with all that belongs to them. */
    private WrittenFiles written() {
        WrittenFiles written = new WrittenFiles(folder, RESULTS_KIND);
        if (!written.isRecorded() || !written.isFree(ResultFileSet.RESULTS)) {
            written.adopt(UnrecordedResults.in(folder));
        }
        return written;
    }

    /** The corpus of an exploration has a record of its own, since it outlasts a run that replays it into the same folder. */
    private WrittenFiles explored() {
        WrittenFiles written = new WrittenFiles(folder, "exploration");
        if (!written.isRecorded()) {
            written.adopt(CorpusFiles.listedIn(folder, each -> each.id().matches("\\w+/finding-\\d+")));
        }
        return written;
    }

    private boolean stays(String path) {
        return BASELINE.matcher(path).matches() || inUse.contains(unitOf(path));
    }

    /** The results with each finding in a folder where nothing is in its way. */
    private Results placed(Results results, WrittenFiles written) {
        Set<String> taken = new HashSet<>(inUse);
        List<Finding> findings = new ArrayList<>();
        for (Finding finding : results.findings()) {
            findings.add(finding.repro()
                    .map(repro -> finding.with(placed(repro, written, taken)))
                    .orElse(finding));
        }
        return atTheStart.isSameAs(new WrittenFiles(folder, RESULTS_KIND))
                ? results.with(findings)
                : results.with(findings)
                        .warning("another run wrote into " + folder
                                + " meanwhile, and these results replace its own; give each run its own folder");
    }

    private Repro placed(Repro repro, WrittenFiles written, Set<String> taken) {
        String name = firstFree(
                repro.folder(),
                tried -> !taken.contains(tried)
                        && written.isFree(tried + "/" + ResultFileSet.BUG_REPORT)
                        && Case.PROFILES.stream()
                                .allMatch(profile -> written.isFree(tried + "/" + Corpus.casesPath(profile)))
                        && repro.files().keySet().stream()
                                .filter(StoredFiles::canName)
                                .allMatch(path -> written.isFree(tried + "/" + path)));
        taken.add(name);
        return replay.map(command -> repro.with("replay", command.apply(name)))
                .orElse(repro)
                .in(name);
    }

    private Results withBaselineKept(Results results, WrittenFiles written, Map<String, byte[]> files) {
        if (!holdsBaseline) {
            return results;
        }
        String name = firstFree("baseline", tried -> written.isFree(tried + ".json")) + ".json";
        files.put(name, InputFiles.read(folder.resolve(ResultFileSet.RESULTS)));
        return results.warning("these results replace the baseline, which is now " + folder.resolve(name)
                + "; against these, the same misses would pass");
    }

    private static String firstFree(String name, Predicate<String> isFree) {
        String tried = name;
        for (int number = 2; !isFree.test(tried); number++) {
            tried = name + "--" + number;
        }
        return tried;
    }

    /** None for what does not lie in this folder. */
    private Optional<String> pathOf(Path file) {
        try {
            Path root = folder.toRealPath();
            return Optional.of(file.toRealPath())
                    .filter(real -> real.startsWith(root))
                    .map(real -> root.relativize(real).toString().replace(File.separatorChar, '/'));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** The finding's folder that holds a path, or else the path's first name. */
    private static String unitOf(String path) {
        return path.replaceFirst("(?s)^((findings/)?[^/]*).*", "$1");
    }
}
