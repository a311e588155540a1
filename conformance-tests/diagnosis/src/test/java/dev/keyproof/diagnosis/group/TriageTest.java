package dev.keyproof.diagnosis.group;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.diagnosis.reduce.Lab;
import dev.keyproof.faults.Alteration;
import dev.keyproof.faults.Faults;
import dev.keyproof.faults.Workbench;
import dev.keyproof.io.InputFiles;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.cases.Selection;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.files.ScratchFolder;
import dev.keyproof.suite.run.CaseSource;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Runner;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class TriageTest {
    private static final Corpus CORPUS = Corpus.bundled();

    private final Workbench bench = new Workbench();
    private final Inputs inputs = new Inputs(CORPUS, new Assets(List.of(), List.of()));
    private final Engine sound = bench.engine(Alteration.NONE, WeightConvention.NORMALIZE);

    @AfterEach
    void close() {
        bench.close();
        inputs.close();
    }

    private List<Evidence> misses(Engine engine, String... globs) {
        Runner runner = new Runner(engine, new ReferenceLeeway());
        return Selection.of(List.of(globs)).from(CORPUS).stream()
                .filter(each -> !each.input().isAsset() && each.level() == Level.REQUIRED)
                .flatMap(each -> runner.ask(each, CaseSource.stored(inputs)).answer().stream())
                .filter(found -> !found.comparison().passes())
                .sorted(Triage.SIMPLEST_FIRST)
                .toList();
    }

    @Test
    void aMissWithAKnownBugCostsOneQuestion() {
        Engine engine = Engine.of(
                sound.info(),
                (input, request) -> new String(InputFiles.read(input), StandardCharsets.UTF_8).contains("CUBICSPLINE")
                        ? new Observation.Refused("no")
                        : sound.observe(input, request));
        List<Evidence> misses = misses(engine, "gltf/cubic/*");
        try (Painter painter = new Painter();
                Lab lab = new Lab(engine, painter, new ScratchFolder())) {
            Triage triage = new Triage(lab);
            triage.add(misses.get(0));
            int forTheFirst = lab.questions();
            misses.stream().skip(1).forEach(triage::add);

            assertThat(triage.bugs())
                    .singleElement()
                    .satisfies(bug ->
                            assertThat(bug.misses()).hasSizeGreaterThan(10).isEqualTo(misses));
            assertThat(lab.questions() - forTheFirst).isLessThan(misses.size());
        }
    }

    @Test
    @Tag("exhaustive")
    void anEngineThatFailsNearlyEverythingForOneReasonHasOneBug() {
        Engine engine = bench.engine(
                Faults.combine(Faults.all().stream()
                        .filter(fault -> fault.id().equals("gltf/times-in-milliseconds"))
                        .toList()),
                WeightConvention.NORMALIZE);
        List<Evidence> misses =
                misses(engine, "gltf/linear/*", "gltf/step/*", "gltf/cubic/*", "gltf/sparse/*", "gltf/samplers/*");
        try (Painter painter = new Painter();
                Lab lab = new Lab(engine, painter, new ScratchFolder())) {
            Triage triage = new Triage(lab);
            misses.forEach(triage::add);
            triage.joinPlainBugs();

            assertThat(triage.bugs()).extracting(Bug::triggers).hasSize(1);
            assertThat(triage.bugs().get(0).misses()).hasSizeGreaterThan(40).hasSameSizeAs(misses);
        }
    }
}
