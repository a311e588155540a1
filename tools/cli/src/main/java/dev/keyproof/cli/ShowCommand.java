package dev.keyproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyproof.adapter.Value;
import dev.keyproof.cases.FixedSet;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.io.InputException;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.report.FindingText;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Track;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.cases.Rule;
import dev.keyproof.suite.cases.Selection;
import dev.keyproof.suite.request.Values;
import dev.keyproof.suite.results.ResultFiles;
import dev.keyproof.suite.results.Results;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Shows a finding in full; a case with its input and expected values; or a rule with its cases.")
final class ShowCommand extends Subcommand {
    static final Path DEFAULT_FOLDER = Path.of("keyproof-results");

    private static final int MOST_KEYS_SHOWN = 24;

    @Parameters(paramLabel = "ID", description = "The finding's number, or the id of a case, a rule or a topic.")
    private String id = "";

    @Option(
            names = "--results",
            paramLabel = "PATH",
            description = "The results.json that holds the finding, or its folder (default: keyproof-results).")
    private Path results = DEFAULT_FOLDER;

    /** The command that shows a finding of the results in this folder. */
    static String forFindingIn(Path folder) {
        return EngineOptions.program() + " show N"
                + (folder.equals(DEFAULT_FOLDER) ? "" : EngineOptions.typed("--results", folder));
    }

    @Override
    public Integer call() {
        if (id.matches("\\d{1,9}")) {
            showFinding(Integer.parseInt(id));
        } else {
            Corpus corpus = FixedSet.suite();
            List<Case> cases = Selection.of(List.of(id)).from(corpus);
            if (cases.get(0).id().equals(id)) {
                showCase(corpus, cases.get(0));
            } else {
                showRules(cases);
            }
        }
        return Main.FINE;
    }

    private void showFinding(int number) {
        Path file = ResultFiles.fileAt(results);
        Results read = Results.read(file);
        if (number < 1 || number > read.findings().size()) {
            throw new InputException(
                    file.toString(),
                    "there is no finding " + number + "; it has "
                            + read.findings().size());
        }
        out().println(FindingText.inFull(read, read.findings().get(number - 1), file.resolveSibling("")));
    }

    private void showRules(List<Case> cases) {
        cases.stream()
                .map(Case::rule)
                .distinct()
                .sorted(Comparator.comparing(rule -> !rule.id().equals(id)))
                .forEach(rule -> {
                    showRule(rule);
                    cases.stream()
                            .filter(each -> each.rule().equals(rule))
                            .forEach(each -> fact("case", each.id() + ": " + each.description()));
                    out().println();
                });
    }

    private void showRule(Rule rule) {
        fact("rule", rule.id() + " (" + rule.level() + "): " + rule.statement());
        fact("source", rule.source());
        fact("hint", rule.hint());
        fact("formula", rule.method());
    }

    private void showCase(Corpus corpus, Case shown) {
        out().println(shown.id() + "\n" + shown.description() + "\n");
        showRule(shown.rule());
        fact("needs", shown.needs().stream().sorted().map(String::valueOf).collect(Collectors.joining(", ")));
        fact(
                "input",
                (shown.input().isAsset() ? "public asset " : "fixtures/")
                        + shown.input().main());
        if (!shown.input().isAsset()) {
            showInput(corpus, shown);
        }
        fact("request", JsonWriter.line(shown.request().toJson()));
        Golden golden = corpus.golden(shown);
        out().println(golden.refused() ? "\nThe engine must refuse the input." : "\nExpected:");
        for (Check check : golden.checks()) {
            out().println("  time " + Values.describe(golden.times().get(check.sample())) + "  " + golden.subject(check)
                    + " = "
                    + (check.metric() == Metric.IMAGE ? Corpus.imagePath(id) : check.describeExpected())
                    + "  within " + check.metric().describe(check.tolerance())
                    + (check.convention() == null ? "" : "  under " + check.convention()));
        }
    }

    /** A curve file is shown as it is. A model's keys are in base64, so a small one has them listed. */
    private void showInput(Corpus corpus, Case shown) {
        if (shown.input().main().endsWith(".json")) {
            shown.input()
                    .files()
                    .forEach(file -> out().print(new String(corpus.bytes("fixtures/" + file), UTF_8).indent(11)));
            return;
        }
        try (Inputs inputs = new Inputs(corpus, Assets.standard(corpus.assets()))) {
            List<Clip> clips = GltfChain.READER
                    .read(inputs.locate(shown.input()).orElseThrow())
                    .clips();
            if (clips.stream()
                            .flatMap(clip -> clip.tracks().stream())
                            .mapToInt(track -> track.keyframes().times().count())
                            .sum()
                    <= MOST_KEYS_SHOWN) {
                IntStream.range(0, clips.size())
                        .forEach(clip -> clips.get(clip).tracks().forEach(track -> showTrack(clip, track)));
            }
        }
    }

    private void showTrack(int clip, Track track) {
        Keyframes keys = track.keyframes();
        fact(
                "",
                "animation " + clip + ", node " + track.node() + " " + track.property() + ", "
                        + keys.getClass().getSimpleName().toUpperCase(Locale.ROOT));
        for (int key = 0; key < keys.times().count(); key++) {
            String tangents = keys instanceof Keyframes.CubicSpline spline
                    ? "  in " + Values.describe(Value.of(spline.inTangents().get(key))) + "  out "
                            + Values.describe(Value.of(spline.outTangents().get(key)))
                    : "";
            fact(
                    "",
                    "  at " + Values.describe(keys.times().get(key)) + ": "
                            + Values.describe(Value.of(keys.values().get(key))) + tangents);
        }
    }

    private void fact(String label, String text) {
        out().printf("  %-8s %s%n", label, text);
    }
}
