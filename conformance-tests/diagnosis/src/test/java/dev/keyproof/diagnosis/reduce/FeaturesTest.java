package dev.keyproof.diagnosis.reduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.cases.FixedSet;
import dev.keyproof.faults.Alteration;
import dev.keyproof.faults.Workbench;
import dev.keyproof.features.Feature;
import dev.keyproof.features.Features;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.compare.Comparison;
import dev.keyproof.suite.files.ScratchFolder;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.run.Question;
import dev.keyproof.suite.run.Symptom;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each rewrite, on the first few cases that have its feature. */
@Tag("exhaustive")
class FeaturesTest {
    private static final int CASES_EACH = 2;
    private static final int TRIANGLE_FAN = 6;
    private static final Set<String> ONLY_IN_IMAGES = Set.of("culling", "meshes without normals");
    private static final Corpus CORPUS = FixedSet.suite();
    private static final Inputs INPUTS = new Inputs(CORPUS, new Assets(List.of(), List.of()));
    private static final Workbench BENCH = new Workbench();
    private static final Lab LAB =
            new Lab(BENCH.engine(Alteration.NONE, WeightConvention.NORMALIZE), new Painter(), new ScratchFolder());
    private static final Map<Case, Specimen> SPECIMENS = new LinkedHashMap<>();

    @BeforeAll
    static void open() {
        CORPUS.cases().stream()
                .filter(each -> !each.input().isAsset())
                .forEach(each -> Specimen.of(
                                new Question(each, INPUTS.locate(each.input()).orElseThrow(), CORPUS.golden(each)))
                        .ifPresent(specimen -> SPECIMENS.put(each, specimen)));
    }

    @AfterAll
    static void close() {
        LAB.close();
        BENCH.close();
        INPUTS.close();
    }

    static List<Feature> features() {
        return Features.all();
    }

    private static Optional<Experiment> run(Case origin, Specimen specimen) {
        return LAB.run(specimen, new Experiment.Standard(origin, Set.of()));
    }

    /** The whole request, its last target alone, its first at each time alone, and what only public models have. */
    private static Stream<Specimen> views(Specimen whole) {
        if (!(whole instanceof ModelSpecimen) || !(whole.request() instanceof PoseRequest poses)) {
            return Stream.of(whole);
        }
        Stream<Request> narrower = Stream.concat(
                Stream.of(poses.observing(
                        List.of(poses.targets().get(poses.targets().size() - 1)))),
                poses.times().stream()
                        .map(time -> poses.at(List.of(time))
                                .observing(poses.targets().subList(0, 1))));
        return Stream.of(
                        Stream.of(whole),
                        narrower.flatMap(request -> whole.edited(copy -> copy.setRequest(request)).stream()),
                        whole
                                .edited(copy -> {
                                    ((ModelSpecimen) copy).json().remove("scene");
                                    ((ModelSpecimen) copy)
                                            .file()
                                            .primitives()
                                            .forEach(primitive -> primitive.put("mode", TRIANGLE_FAN));
                                })
                                .stream())
                .flatMap(views -> views);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("features")
    void aFeatureIsGoneAfterItsRemovalAndTheRestIsValid(Feature feature) {
        List<Experiment> rewritten = SPECIMENS.entrySet().stream()
                .filter(entry -> Features.of(entry.getValue()).contains(feature))
                .flatMap(entry -> views(entry.getValue())
                        .flatMap(view -> feature.removedFrom(view).stream())
                        .limit(1)
                        .flatMap(other -> run(entry.getKey(), other).stream()))
                .limit(CASES_EACH)
                .toList();

        assumeTrue(
                !rewritten.isEmpty()
                        || !ONLY_IN_IMAGES.contains(feature.name())
                        || Boolean.getBoolean("keyproof.requireGl"),
                "there is no OpenGL");
        assertThat(rewritten)
                .isNotEmpty()
                .allMatch(experiment -> experiment.symptom() == Symptom.NONE && !feature.isIn(experiment.specimen()));
    }

    @Test
    void howAModelIsStoredDoesNotChangeItsAnswer() {
        List<String> compared = new ArrayList<>();
        SPECIMENS.forEach((origin, specimen) -> Features.of(specimen).stream()
                .filter(feature -> feature.kind() == Feature.Kind.STORAGE
                        && !origin.profile().equals("render")
                        && (!origin.isGenerated() || origin.id().endsWith("0")))
                .forEach(feature -> feature.removedFrom(specimen)
                        .flatMap(other -> run(origin, other))
                        .ifPresent(experiment -> {
                            compared.add(origin.id());
                            assertThat(Comparison.of(
                                                    CORPUS.golden(origin),
                                                    WeightConvention.NORMALIZE,
                                                    experiment.evidence().observation())
                                            .passes())
                                    .as("%s without %s", origin.id(), feature)
                                    .isTrue();
                        })));

        assertThat(compared).hasSizeGreaterThan(50);
    }
}
