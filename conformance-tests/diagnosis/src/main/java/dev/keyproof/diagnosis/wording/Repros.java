package dev.keyproof.diagnosis.wording;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyproof.diagnosis.group.Bug;
import dev.keyproof.diagnosis.reduce.Experiment;
import dev.keyproof.io.InputFiles;
import dev.keyproof.suite.cases.Agreement;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.cases.Rule;
import dev.keyproof.suite.results.Repro;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.Verdicts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Packs a failing input, and its passing neighbour, as corpora of one case each. */
public final class Repros {

    private static final String PASSING = "passing/";

    private Repros() {}

    /** None for a miss that only a public model or a user's file shows as it is. */
    static Optional<Repro> of(Bug bug, String example) {
        Experiment smallest = bug.smallest();
        if (bug.misses().contains(smallest.evidence())) {
            return smallest.evidence().asked().input().isAsset()
                    ? Optional.empty()
                    : Optional.of(ofFiles(smallest.evidence()).with(Repro.EXAMPLE, example));
        }
        Repro failing = of(smallest.evidence(), smallest.specimen().toFiles("model"))
                .with(Repro.EXAMPLE, example)
                .with(Repro.CONTENT, InputText.of(smallest.specimen()));
        return Optional.of(bug.passingNeighbour()
                .map(cure -> {
                    Experiment nearest = cure.getValue();
                    Repro passing = of(nearest.evidence(), nearest.specimen().toFiles("model"));
                    Map<String, byte[]> files = new LinkedHashMap<>(failing.files());
                    passing.files().forEach((path, bytes) -> files.put(PASSING + path, bytes));
                    return new Repro(
                                    "", failing.input(), Optional.of(PASSING + passing.input()), failing.facts(), files)
                            .with(
                                    "differs",
                                    "the passing input is the same without "
                                            + cure.getKey().name());
                })
                .orElse(failing));
    }

    /** The miss's own input, not made smaller. */
    public static Repro ofFiles(Evidence miss) {
        Map<String, byte[]> inputs = new LinkedHashMap<>();
        String main = miss.asked().input().main();
        int folder = main.length() - String.valueOf(miss.input().getFileName()).length();
        miss.asked().input().files().stream()
                .map(path -> path.substring(folder))
                .forEach(name -> inputs.put(name, InputFiles.read(miss.input().resolveSibling(name))));
        return of(miss, inputs);
    }

    private static Repro of(Evidence found, Map<String, byte[]> inputs) {
        Case asked = found.asked();
        String id = asked.profile() + "/finding";
        String folder = asked.profile() + "/inputs/";
        Rule rule = asked.level() == Level.REQUIRED ? Agreement.REQUIRED : Agreement.BEYOND_LIMITS;
        Case replay = new Case(
                id,
                rule,
                "Made to show one finding.",
                asked.needs(),
                new Input(
                        false,
                        inputs.keySet().stream().map(name -> folder + name).toList()),
                asked.request());
        Map<String, byte[]> files = new LinkedHashMap<>();
        inputs.forEach((name, bytes) -> files.put("fixtures/" + folder + name, bytes));
        files.put(
                Corpus.casesPath(asked.profile()),
                Corpus.casesText(List.of(rule), List.of(replay)).getBytes(UTF_8));
        files.putAll(found.question().golden().toFiles(id));
        Map<String, String> facts = Verdicts.of(found, Policy.DEFAULT).facts();
        facts.keySet().retainAll(List.of("problem", "where", "difference", "expected", "actual", "error", "tolerance"));
        return new Repro("", "fixtures/" + replay.input().main(), Optional.empty(), facts, files);
    }
}
