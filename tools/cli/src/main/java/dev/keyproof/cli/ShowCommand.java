package dev.keyproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyproof.adapter.Value;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Track;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.request.Values;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Shows one case: its rule, its input and its expected values.")
final class ShowCommand extends Subcommand {
    private static final int MOST_KEYS_SHOWN = 24;

    @Parameters(paramLabel = "ID", description = "The case's id.")
    private String id = "";

    @Override
    public Integer call() {
        Corpus corpus = Corpus.bundled();
        Case shown = corpus.get(id);
        out().println(shown.id() + "\n" + shown.description() + "\n");
        fact(
                "rule",
                shown.rule().id() + " (" + shown.level() + "): " + shown.rule().statement());
        fact("source", shown.rule().source());
        fact("hint", shown.rule().hint());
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
                    + (check.metric() == Metric.IMAGE ? Corpus.imagePath(id) : Values.describe(check.expected()))
                    + "  within " + check.metric().describe(check.tolerance())
                    + (check.convention() == null ? "" : "  under " + check.convention()));
        }
        return Main.FINE;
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
