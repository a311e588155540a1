package dev.keyproof.cli;

import dev.keyproof.diagnosis.ReferenceAnalyst;
import dev.keyproof.io.InputException;
import dev.keyproof.models.check.CheckedFile;
import dev.keyproof.models.check.FileCheck;
import dev.keyproof.models.survey.Names;
import dev.keyproof.models.survey.Survey;
import dev.keyproof.models.survey.UserFile;
import dev.keyproof.models.survey.UserFiles;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.report.PlainText;
import dev.keyproof.report.ResultsFolder;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.run.Leeway;
import dev.keyproof.suite.run.SmallCases;
import dev.keyproof.suite.run.SuiteRun;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Compares an engine with the reference on your own files: on every key and between them.")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Models, curve files, or folders of them.")
    private List<Path> named = List.of();

    @Mixin
    private final ReaderOptions reader = new ReaderOptions();

    @Mixin
    private final EngineOptions engineOptions = new EngineOptions();

    @Mixin
    private final ExperimentOptions experiments = new ExperimentOptions();

    @Option(
            names = "--animation",
            paramLabel = "INDEX|NAME",
            description = "Only this animation of each model. May be repeated.")
    private List<String> animations = List.of();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the report and the findings go (default: keyproof-results/check).")
    private Path folder = Path.of("keyproof-results", "check");

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public Integer call() {
        List<Path> files = UserFiles.among(named, folder);
        ResultsFolder output =
                ResultsFolder.forRun(folder).reading(files).replayedBy(engineOptions.replayBelow(folder));
        CheckSummary summary = new CheckSummary();
        Results explained;
        try (Engine engine = engineOptions.openChosen(reader.reader());
                Progress progress = new Progress("Checking", 1)) {
            Leeway leeway = new ReferenceLeeway(reader.reader());
            Names names = new Names();
            for (Path file : files) {
                try {
                    check(engine, leeway, file, names.next(file), summary, progress);
                } catch (InputException e) {
                    if (files.size() == 1) {
                        throw e;
                    }
                    err().println("keyproof: " + PlainText.oneLine(String.valueOf(e.getMessage())));
                    summary.unreadable(file, e);
                }
            }
            explained = explain(engine, leeway, summary, progress);
        }
        List<String> notes = summary.notes();
        Results results = output.writeRun(explained.warnings(notes));
        results.warnings().stream().filter(warning -> !notes.contains(warning)).forEach(this::warn);
        out().print(json ? summary.toJson(results, folder) : summary.toText(results, folder));
        return summary.exitCode(results);
    }

    private void check(Engine engine, Leeway leeway, Path file, String name, CheckSummary summary, Progress progress) {
        List<String> warnings = new ArrayList<>();
        UserFile content = UserFile.read(file, reader.reader(), warnings::add);
        warnings.forEach(this::warn);
        Survey survey = Survey.of(
                file,
                content,
                new Survey.Scope(engine.info()::can, Survey.Scope.ALL_MOMENTS, false, chosenIn(file, content)));
        summary.add(
                file,
                !warnings.isEmpty(),
                FileCheck.run(
                        engine,
                        leeway,
                        file,
                        name,
                        survey,
                        (done, total) -> progress.show("Checking " + name, done, total)));
    }

    private IntPredicate chosenIn(Path file, UserFile content) {
        if (animations.isEmpty() || !(content instanceof UserFile.Gltf gltf)) {
            return clip -> true;
        }
        return animations.stream()
                .map(choice -> Clips.indexOf(gltf.model(), choice)
                        .orElseThrow(() -> Clips.missing(file, gltf.model(), choice)))
                .collect(Collectors.toSet())::contains;
    }

    private Results explain(Engine engine, Leeway leeway, CheckSummary summary, Progress progress) {
        List<CheckedFile> checked = summary.checked();
        Results judged = Results.of(
                        SuiteRun.suiteVersion(),
                        engine.info(),
                        checked.stream().flatMap(file -> file.cases().stream()).toList(),
                        Map.of())
                .warnings(engine.warnings());
        return SmallCases.explain(
                engine,
                judged,
                checked.stream().flatMap(file -> file.misses().stream()).toList(),
                new ReferenceAnalyst(reader.reader(), experiments.shownOn(progress)),
                leeway);
    }
}
