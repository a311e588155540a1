package dev.keyproof.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.diagnosis.naming.CatalogueScores;
import dev.keyproof.diagnosis.naming.Footprints;
import dev.keyproof.faults.Fault;
import dev.keyproof.faults.Faults;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.engine.AllowanceFormats;
import dev.keyproof.suite.request.Values;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "faults", description = "Runs the faulty engines, to show that the suite catches and names each.")
final class FaultsCommand extends Subcommand {
    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Option(
            names = "--margins",
            description = "Runs the sound engines instead, and shows how much of the required tolerances each uses.")
    private boolean margins;

    @Option(
            names = "--allow",
            paramLabel = "NAME[=N],...",
            description = "Shows which faults of the gltf profile are still caught under these allowances.")
    private @Nullable String allow;

    @Option(
            names = "--write",
            description =
                    "Rewrites the checkout's table of which cases catch each fault, which speeds up the diagnosis.")
    private boolean write;

    @Override
    public Integer call() {
        Corpus corpus = Corpus.bundled();
        try (CatalogueScores scores = new CatalogueScores(corpus, Assets.standard(corpus.assets()))) {
            if (allow != null) {
                return showUnder(AllowanceFormats.parse(allow, "--allow"), scores);
            }
            if (write) {
                List<CatalogueScores.Score> outcomes = runAll(fault -> scores.run(fault, Allowances.NONE));
                AtomicFiles.write(Main.checkout().resolve(Footprints.PATH), Footprints.textOf(corpus, outcomes));
                out().println("Wrote " + Footprints.PATH);
                return Main.FINE;
            }
            return (margins ? showMargins(scores.soundEngines()) : showFaults(runAll(scores::run)))
                    ? Main.FINE
                    : Main.FAILED;
        }
    }

    /** Allowances are meant to let slight faults through, so a survivor is no failure. */
    private int showUnder(Allowances allowances, CatalogueScores scores) {
        List<CatalogueScores.Score> outcomes = Faults.all().stream()
                .filter(fault -> fault.profile().equals("gltf"))
                .map(fault -> scores.run(fault, allowances))
                .toList();
        if (json) {
            printJson(outcomes);
        } else {
            outcomes.stream()
                    .filter(outcome -> !outcome.isCaught())
                    .forEach(outcome -> out().println(outcome.fault().id() + " survives"));
            out().println(outcomes.stream()
                            .filter(CatalogueScores.Score::isCaught)
                            .count() + " of " + outcomes.size() + " gltf faults are caught under " + allowances + ".");
        }
        return Main.FINE;
    }

    private void printJson(List<CatalogueScores.Score> outcomes) {
        out().print(JsonWriter.pretty(Json.object().set("faults", Json.array(outcomes, FaultsCommand::toJson)), 2));
    }

    private static List<CatalogueScores.Score> runAll(Function<Fault, CatalogueScores.Score> trial) {
        List<CatalogueScores.Score> outcomes = new ArrayList<>();
        try (Progress progress = new Progress("Faults", Faults.all().size())) {
            for (Fault fault : Faults.all()) {
                outcomes.add(trial.apply(fault));
                progress.step(1);
            }
        }
        return outcomes;
    }

    private boolean showFaults(List<CatalogueScores.Score> outcomes) {
        List<CatalogueScores.Score> tried =
                outcomes.stream().filter(CatalogueScores.Score::tried).toList();
        if (json) {
            printJson(outcomes);
        } else {
            outcomes.forEach(
                    outcome -> out().printf("%-46s %s%n", outcome.fault().id(), describe(outcome)));
            out().println("\n" + outcomes.size() + " faults: "
                    + tried.stream().filter(CatalogueScores.Score::isCaught).count() + " caught, "
                    + tried.stream().filter(outcome -> !outcome.isCaught()).count() + " survived, "
                    + (outcomes.size() - tried.size()) + " not run for want of OpenGL.");
            out().println("With float32 rounding and nlerp on top: "
                    + tried.stream()
                            .filter(CatalogueScores.Score::isNamedRightly)
                            .count() + " named, "
                    + tried.stream()
                            .filter(CatalogueScores.Score::isNamedWrongly)
                            .count() + " named wrongly.");
            tried.stream()
                    .min(Comparator.comparingDouble(CatalogueScores.Score::margin))
                    .ifPresent(subtlest -> out().println(
                                    "The subtlest, " + subtlest.fault().id() + ", is off by "
                                            + Metric.DISTANCE.describe(subtlest.margin()) + " tolerances."));
        }
        return tried.stream().allMatch(outcome -> outcome.isCaught() && !outcome.isNamedWrongly());
    }

    private static String describe(CatalogueScores.Score outcome) {
        if (!outcome.isCaught()) {
            return outcome.tried() ? "SURVIVED" : "not run";
        }
        return "caught by " + outcome.caughtBy().size() + ", "
                + (outcome.isNamedWrongly()
                        ? "NAMED WRONGLY as " + outcome.named()
                        : outcome.isNamedRightly() ? "named" : "not named");
    }

    private static JsonNode toJson(CatalogueScores.Score outcome) {
        return Json.object()
                .put("id", outcome.fault().id())
                .put("level", outcome.fault().level().toString())
                .put("mistake", outcome.fault().mistake())
                .put("tried", outcome.tried())
                .put("margin", Values.round(outcome.margin(), new MathContext(3)))
                .put("diagnosedAs", outcome.named().isEmpty() ? null : String.join(" + ", outcome.named()))
                .set("caughtBy", Json.strings(outcome.caughtBy()));
    }

    private boolean showMargins(List<CatalogueScores.Margin> all) {
        if (json) {
            out().print(JsonWriter.pretty(Json.object()
                    .set(
                            "engines",
                            Json.array(
                                    all,
                                    margin -> Json.object()
                                            .put("name", margin.engine())
                                            .put("toleranceUsed", margin.usage())
                                            .put("tightestCase", margin.tightestCase())
                                            .set("failed", Json.strings(margin.failed()))))));
        } else {
            all.forEach(margin -> out().printf(
                            "%-56s uses up to %s of a tolerance, in %s%s%n",
                            margin.engine(),
                            Metric.DISTANCE.describe(margin.usage()),
                            margin.tightestCase(),
                            margin.failed().isEmpty() ? "" : "; FAILS " + margin.failed()));
        }
        return all.stream().allMatch(margin -> margin.failed().isEmpty());
    }
}
