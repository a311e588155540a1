package dev.keyproof.report.picture;

import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.oracle.golden.DerivedQuestions;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.scene.Mesh;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.files.ScratchFolder;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.results.Exhibits;
import dev.keyproof.suite.results.Failure;
import dev.keyproof.suite.results.Film;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Repro;
import dev.keyproof.suite.run.CaseSource;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Runner;
import dev.keyproof.suite.run.Symptom;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives each finding the poses of its smallest input and of the most telling model that it spoils, and its curve. */
public final class Illustrator {
    private static final int CURVE_POINTS = 24;

    /** A skinned model with this many vertices is taken for a character, and one with over the second number is too slow to ask about. */
    private static final int CHARACTER_VERTICES = 100;

    private static final int MOST_VERTICES = 70_000;
    private static final int MOST_NODES = 300;

    private final Engine engine;
    private final Runner runner;
    private final ReferenceModels reference;
    private final Path scratch;
    private final BiFunction<Evidence, Check, List<double[]>> expectedCurve;

    public Illustrator(
            Engine engine,
            ReferenceModels reference,
            Path scratch,
            BiFunction<Evidence, Check, List<double[]>> expectedCurve) {
        this.engine = engine;
        this.runner = new Runner(engine, new ReferenceLeeway());
        this.reference = reference;
        this.scratch = scratch;
        this.expectedCurve = expectedCurve;
    }

    /** Findings whose misses cannot be had again at will get none, and nor do those that are left when the time is up. */
    public List<Finding> illustrate(List<Finding> findings, List<Evidence> evidence, BooleanSupplier isTimeUp) {
        Map<String, Long> causes = findings.stream()
                .flatMap(finding -> finding.cases().stream())
                .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
        return findings.stream()
                .map(finding -> {
                    List<Evidence> misses = evidence.stream()
                            .filter(found ->
                                    finding.cases().contains(found.asked().id()))
                            .toList();
                    boolean repeatable = finding.kind() != Finding.Kind.STATE
                            && finding.kind() != Finding.Kind.UNSTEADY
                            && misses.stream().noneMatch(miss -> Symptom.of(miss) == Symptom.STALLS);
                    return repeatable && !isTimeUp.getAsBoolean()
                            ? finding.with(exhibits(
                                    finding,
                                    misses,
                                    miss -> causes.getOrDefault(miss.asked().id(), 1L) > 1))
                            : finding;
                })
                .toList();
    }

    private Exhibits exhibits(Finding finding, List<Evidence> misses, Predicate<Evidence> hasOtherCauses) {
        List<Film> films = new ArrayList<>();
        misses.stream()
                .filter(this::canBeDrawn)
                .filter(miss ->
                        finding.repro().isEmpty() || miss.asked().input().isAsset() || isCharacter(miss))
                .max(Comparator.comparing((Evidence miss) -> Symptom.of(miss) == Symptom.WRONG)
                        .thenComparing(this::isCharacter)
                        .thenComparing(miss -> !hasOtherCauses.test(miss))
                        .thenComparing(miss -> miss.asked().input().isAsset())
                        .thenComparing(miss -> miss.comparison().usage()))
                .ifPresent(miss -> films.add(new Filming(engine, reference, miss)
                        .film(miss.input().getFileName() + ", as in "
                                + miss.asked().id()
                                + (hasOtherCauses.test(miss) ? ", which another finding spoils too" : ""))));
        Optional<Failure> curve = Optional.empty();
        for (Corpus corpus : finding.repro().flatMap(Repro::corpus).stream().toList()) {
            try (Inputs inputs = new Inputs(corpus, new Assets(List.of(), List.of()), new ScratchFolder(scratch))) {
                Optional<Evidence> smallest = runner.ask(corpus.cases().get(0), CaseSource.stored(inputs))
                        .answer();
                smallest.filter(this::canBeDrawn)
                        .ifPresent(
                                found -> films.add(new Filming(engine, reference, found).film("The smallest input")));
                curve = smallest.flatMap(this::curveOf);
            }
        }
        return new Exhibits(films, curve);
    }

    /** At many moments if the engine goes wrong at those too. A rest pose has none. */
    private Optional<Failure> curveOf(Evidence smallest) {
        Request request = smallest.asked().request();
        if (request instanceof PoseRequest poses
                && poses.animation().isEmpty()
                && poses.view().isEmpty()) {
            return Optional.empty();
        }
        if (Symptom.of(smallest) != Symptom.WRONG || request.targets().contains(Target.IMAGE)) {
            return Failure.of(smallest.golden(), smallest.comparison());
        }
        double end = request instanceof ModelRequest ofModel
                ? ofModel.clips().stream()
                        .mapToDouble(clip -> modelOf(smallest).clips().get(clip).duration())
                        .max()
                        .orElse(0)
                : 1;
        Evidence shown = DenseRequests.of(request, CURVE_POINTS, end)
                .map(dense -> DerivedQuestions.about(
                        reference,
                        smallest.input(),
                        dense,
                        smallest.asked(),
                        smallest.asked().level() == Level.REQUIRED
                                ? Set.of()
                                : EnumSet.allOf(ModelOracle.Strictness.class),
                        0))
                .flatMap(question -> runner.ask(question).answer())
                .filter(found -> Symptom.of(found) == Symptom.WRONG)
                .orElse(smallest);
        return Failure.of(shown.golden(), shown.comparison())
                .map(failure -> failure.withCurve(expectedCurve.apply(
                        shown, failure.headline().measurement().check())));
    }

    private Model modelOf(Evidence miss) {
        return reference.chain().decode().apply(miss.input());
    }

    private boolean canBeDrawn(Evidence miss) {
        if (!(miss.asked().request() instanceof ModelRequest request)
                || miss.golden().refused()
                || (request instanceof PlaybackRequest playback
                        && playback.attachment().isPresent())) {
            return false;
        }
        try {
            Model model = modelOf(miss);
            return model.meshes().stream().allMatch(Mesh::isReadable)
                    && model.nodes().size() <= MOST_NODES
                    && vertexCount(model) <= MOST_VERTICES;
        } catch (UnavailableException noDecoder) {
            return false;
        }
    }

    private boolean isCharacter(Evidence miss) {
        return !modelOf(miss).skins().isEmpty() && vertexCount(modelOf(miss)) >= CHARACTER_VERTICES;
    }

    private static int vertexCount(Model model) {
        return IntStream.range(0, model.nodes().size())
                .flatMap(node -> model.primitives(node).stream()
                        .mapToInt(part -> part.vertices().count()))
                .sum();
    }
}
