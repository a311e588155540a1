package dev.keyproof.junit;

import dev.keyproof.adapter.Adapter;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.cases.FixedSet;
import dev.keyproof.diagnosis.Experiments;
import dev.keyproof.diagnosis.FeatureRetrial;
import dev.keyproof.io.InputException;
import dev.keyproof.models.pairing.ConverterEngine;
import dev.keyproof.models.snapshot.Snapshot;
import dev.keyproof.models.survey.UserFiles;
import dev.keyproof.oracle.golden.RestPoses;
import dev.keyproof.report.PlainText;
import dev.keyproof.report.ProgressLines;
import dev.keyproof.report.ResultsFolder;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.OwnFiles;
import dev.keyproof.suite.cases.Selection;
import dev.keyproof.suite.engine.Adapters;
import dev.keyproof.suite.engine.AllowanceFormats;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.ProcessEngine;
import dev.keyproof.suite.engine.Shell;
import dev.keyproof.suite.engine.Timeouts;
import dev.keyproof.suite.run.Baseline;
import dev.keyproof.suite.run.KnownFailures;
import dev.keyproof.suite.run.Policy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The options of one {@link KeyproofTest}: its members, overridden by {@code keyproof.*} properties. */
record Settings(KeyproofTest test, ExtensionContext context) {

    private Optional<String> property(String name) {
        return context.getConfigurationParameter("keyproof." + name).map(String::strip);
    }

    private Optional<String> text(String name, String fallback) {
        return Optional.of(property(name).orElse(fallback)).filter(value -> !value.isEmpty());
    }

    /** A bare -Dkeyproof.name counts as true. */
    boolean flag(String name, boolean fallback) {
        String value = property(name).orElse(String.valueOf(fallback)).toLowerCase(Locale.ROOT);
        if (!List.of("", "true", "false").contains(value)) {
            throw new InputException("keyproof." + name, "expected true or false, found '" + value + "'");
        }
        return !value.equals("false");
    }

    private double seconds(String name, double fallback) {
        try {
            return text(name, "").map(Double::parseDouble).orElse(fallback);
        } catch (NumberFormatException e) {
            throw new InputException("keyproof." + name, "expected a number of seconds");
        }
    }

    Engine openEngine() {
        Allowances declared = AllowanceFormats.parse(text("allow", "").orElse(""), "keyproof.allow");
        return startEngine().allowing(declared);
    }

    private Engine startEngine() {
        Timeouts timeouts = Timeouts.ofSeconds(
                seconds("handshakeTimeout", Timeouts.DEFAULT_SECONDS), seconds("timeout", Timeouts.DEFAULT_SECONDS));
        ClassLoader loader = context.getRequiredTestClass().getClassLoader();
        boolean overridden = Stream.of("adapter", "exec", "converter")
                .anyMatch(name -> text(name, "").isPresent());
        Optional<String> adapter = text(
                "adapter",
                overridden || test.adapter() == Adapter.class
                        ? ""
                        : test.adapter().getName());
        Optional<String> command = text("exec", overridden ? "" : test.exec());
        Optional<String> converter = text("converter", overridden ? "" : test.converter());
        if (Stream.of(adapter, command, converter).filter(Optional::isPresent).count() > 1) {
            throw new InputException("@KeyproofTest", "give only one of an adapter, a command to exec and a converter");
        }
        return command.<Engine>map(line -> new ProcessEngine(line, timeouts))
                .or(() -> converter.map(line -> ConverterEngine.of(line, timeouts)))
                .or(() -> adapter.map(name -> Adapters.named(name, loader, timeouts)))
                .orElseGet(() -> Adapters.discovered(loader, timeouts));
    }

    private boolean isReplay() {
        return text("corpus", "").isPresent();
    }

    Corpus corpus() {
        Optional<Path> folder = text("corpus", test.corpus()).map(Path::of);
        if (flag("snapshot", false)
                && !isReplay()
                && folder.filter(own -> !models().isEmpty() || OwnFiles.in(own).isPresent())
                        .isPresent()) {
            Snapshot snapshot = Snapshot.of(
                    folder.get(), new Snapshot.Wish(models(), Optional.empty(), Optional.empty()), System.err::println);
            snapshot.write();
            snapshot.lines().forEach(line -> System.out.println(PlainText.oneLine(line)));
        }
        if (!models().isEmpty() && folder.flatMap(OwnFiles::in).isEmpty()) {
            throw new InputException(
                    "@KeyproofTest",
                    folder.map(own -> own + " holds no snapshot yet; -Dkeyproof.snapshot makes it")
                            .orElse("models need a corpus to keep their snapshot in"));
        }
        return folder.map(Corpus::in).orElseGet(FixedSet::suite);
    }

    private List<Path> models() {
        return isReplay()
                ? List.of()
                : Arrays.stream(test.models()).map(Path::of).toList();
    }

    /** A line for each of the test's models that its snapshot lacks. */
    Stream<String> modelsLeftOut(Corpus corpus) {
        return corpus.ownFiles().stream()
                .flatMap(own -> UserFiles.among(models(), own.folder()).stream()
                        .filter(file -> own.entries().values().stream()
                                .noneMatch(entry -> entry.path().equals(own.pathTo(file)))))
                .map(file -> file + " is not in the snapshot; -Dkeyproof.snapshot adds it");
    }

    Experiments experiments(ProgressLines progress) {
        return Experiments.DEFAULT
                .limitedTo(seconds("experiments", Double.POSITIVE_INFINITY), "keyproof.experiments")
                .in(outputFolder())
                .reporting((done, total) -> progress.show("Experimenting", done, total))
                .rerunBy(this::rerun);
    }

    boolean isShard() {
        return text("shard", "").isPresent();
    }

    Selection selection() {
        Selection selection = Selection.of(text("only", "")
                .map(globs -> List.of(globs.split("\\s*,\\s*", -1)))
                .orElse(isReplay() ? List.of() : List.of(test.only())));
        return text("shard", "").map(selection::shard).orElse(selection);
    }

    /** Where to write the misses: the property's value, or for a bare flag the test's own known-failures file. */
    Optional<Path> knownFailuresToWrite() {
        return property("writeKnownFailures")
                .filter(value -> !value.equals("false"))
                .map(value -> Path.of(
                        value.isEmpty() || value.equals("true")
                                ? text("knownFailures", test.knownFailures()).orElse("known-failures.json")
                                : value));
    }

    /** A list that is about to be written need not exist yet. */
    Policy policy(Corpus corpus) {
        KnownFailures known = text("knownFailures", isReplay() ? "" : test.knownFailures())
                .map(Path::of)
                .filter(file -> Files.exists(file) || knownFailuresToWrite().isEmpty())
                .map(Settings::list)
                .orElse(KnownFailures.NONE);
        return new Policy(
                flag("strict", test.strict()),
                flag("requireAll", false),
                isShard(),
                known,
                this::rerun,
                baseline().map(path -> Baseline.read(path, corpus, new RestPoses())),
                knownFailuresToWrite().map(file -> Files.exists(file) ? list(file) : KnownFailures.NONE));
    }

    private static KnownFailures list(Path file) {
        return KnownFailures.read(file, FeatureRetrial::allFeatureIds);
    }

    Optional<Path> baseline() {
        return text("baseline", isReplay() ? "" : test.baseline()).map(Path::of);
    }

    private String rerun(String ids) {
        return command(
                        "adapter",
                        "exec",
                        "converter",
                        "strict",
                        "knownFailures",
                        "allow",
                        "corpus",
                        "timeout",
                        "handshakeTimeout")
                + " " + Shell.HERE.word("-Dkeyproof.out=" + Policy.rerunFolder(outputFolder())) + " -Dkeyproof.only="
                + ids;
    }

    /** The command that runs a finding's folder, and leaves the results beside it alone. */
    private String replay(String folder) {
        Path corpus = outputFolder().resolve(folder);
        return command("adapter", "exec", "converter", "allow", "timeout", "handshakeTimeout") + " -Dkeyproof.strict "
                + Shell.HERE.word("-Dkeyproof.corpus=" + corpus) + " "
                + Shell.HERE.word("-Dkeyproof.out=" + corpus.resolve("replay"));
    }

    /** Runs this test with those of the named properties that are set. */
    private String command(String... names) {
        return BuildTool.running()
                        .rerun(testClass(), context.getRequiredTestMethod().getName())
                + Stream.of(names)
                        .flatMap(name ->
                                property(name)
                                        .map(value -> " " + Shell.HERE.word("-Dkeyproof." + name + "=" + value))
                                        .stream())
                        .collect(Collectors.joining());
    }

    ResultsFolder output() {
        return ResultsFolder.forRun(outputFolder())
                .reading(text("corpus", test.corpus()).map(Path::of).stream().toList())
                .against(baseline())
                .replayedBy(this::replay);
    }

    Path outputFolder() {
        return text("out", "")
                .map(Path::of)
                .orElseGet(() -> BuildTool.reportsFor(context.getRequiredTestClass())
                        .resolve(testClass() + "."
                                + context.getRequiredTestMethod().getName()));
    }

    private String testClass() {
        return context.getRequiredTestClass().getName().replaceFirst(".*\\.", "");
    }
}
