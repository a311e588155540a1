package dev.keyproof.cli;

import dev.keyproof.diagnosis.faults.Workbench;
import dev.keyproof.diagnosis.finding.ReferenceAnalyst;
import dev.keyproof.diagnosis.search.Inspection;
import dev.keyproof.diagnosis.search.Questions;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.report.FindingText;
import dev.keyproof.suite.report.PlainText;
import dev.keyproof.suite.report.Reports;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Miss;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Leeway;
import dev.keyproof.suite.run.Question;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description =
                "Compares an engine with the reference on your own file: on its keys, between them and outside them.")
final class CheckCommand extends Subcommand {
    @Mixin
    private final FileOptions file = new FileOptions();

    @Mixin
    private final EngineOptions engineOptions = new EngineOptions();

    @Mixin
    private final ExperimentOptions experiments = new ExperimentOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where findings go, if there are any (default: keyproof-results/check).")
    private Path folder = Path.of("keyproof-results", "check");

    @Override
    public Integer call() {
        UserFile read = file.read(this::warn);
        try (Engine engine = engineOptions.openChosen();
                Workbench bench = new Workbench(file.reader())) {
            List<Question> questions = read instanceof UserFile.CurveFile curves
                    ? List.of(Questions.aboutCurves(
                            curves.format(),
                            file.path(),
                            List.copyOf(curves.samplers().keySet()),
                            curves.keyTimes()))
                    : Questions.aboutModel(bench.reference(), file.path(), engine.info());
            questions.forEach(question -> requireAnswerable(question, engine.info()));
            Leeway leeway = new ReferenceLeeway(file.reader());
            List<Evidence> answers = questions.stream()
                    .map(question -> question.ask(engine, leeway))
                    .toList();
            Results results;
            try (Progress progress = new Progress("Checking", 1)) {
                results = Inspection.judge(
                                engine,
                                answers,
                                new ReferenceAnalyst(file.reader(), experiments.shownOn(progress)),
                                leeway)
                        .replayedBy(engineOptions.replayBelow(folder));
            }
            for (int index = 0; index < answers.size(); index++) {
                show(results.cases().get(index), answers.get(index));
            }
            if (!results.findings().isEmpty()) {
                Reports.writeFindings(results, folder);
                results.findings()
                        .forEach(finding -> out().println("\n" + FindingText.describe(results, finding, folder)));
                out().println();
            }
            results.warnings().forEach(this::warn);
            results.advice().ifPresent(out()::println);
            out().println(PlainText.oneLine(engine.info().title() + " " + outcome(results) + " on " + file.path()
                    + "; allowances: " + engine.info().allowances() + "."));
            return results.isOk() && !results.testedNothing() ? Main.FINE : Main.FAILED;
        }
    }

    private static String outcome(Results results) {
        if (results.cases().stream().anyMatch(result -> result.is(Miss.WRONG))) {
            return "differs from the reference";
        }
        if (results.testedNothing() || results.cases().stream().anyMatch(result -> result.is(Miss.UNDECIDED))) {
            return "could not be compared with the reference";
        }
        if (!results.isOk()) {
            return "loses precision";
        }
        return results.count(Status.PASS) == results.cases().size()
                ? "agrees with the reference"
                : "agrees in part with the reference";
    }

    private void requireAnswerable(Question question, EngineInfo engine) {
        if (!engine.supports(question.asked())) {
            throw file.error("the file needs "
                    + engine.lackingFor(question.asked())
                    + ", which " + engine.name() + " does not declare");
        }
        if (question.golden().checks().isEmpty()) {
            throw file.error("it holds nothing to compare");
        }
    }

    private void show(CaseResult result, Evidence answer) {
        String name = result.id().substring(result.id().indexOf('/') + 1).replace('-', ' ');
        if (result.status() == Status.UNSUPPORTED || result.status() == Status.NOT_RUN) {
            out().println(name + ": " + PlainText.oneLine(result.message()));
            return;
        }
        if (!result.failsRun()) {
            boolean vertices = answer.golden().checks().stream()
                    .anyMatch(check -> Target.Attribute.POSITIONS.isOf(check.target()));
            out().println(name + ": agrees in " + answer.golden().checks().size() + " checks at "
                    + answer.golden().times().size() + " times"
                    + (vertices || !result.profile().equals("gltf") ? "" : ", without vertices")
                    + (result.message().isEmpty() ? "" : "; " + result.message()));
            return;
        }
        out().println(name + ": first goes wrong at " + PlainText.oneLine(result.brief()));
        result.facts().entrySet().stream()
                .filter(fact -> !List.of("rule", "hint", "cause").contains(fact.getKey()))
                .forEach(fact -> out().printf("  %-10s %s%n", fact.getKey(), PlainText.printable(fact.getValue())));
    }
}
