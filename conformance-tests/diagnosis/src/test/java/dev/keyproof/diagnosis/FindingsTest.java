package dev.keyproof.diagnosis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.faults.Alteration;
import dev.keyproof.faults.Faults;
import dev.keyproof.faults.Workbench;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputFiles;
import dev.keyproof.io.Json;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.report.TerminalReport;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Selection;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Cause;
import dev.keyproof.suite.results.Film;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Repro;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Stage;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.SuiteRun;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Experiments on engines whose one bug is known. */
class FindingsTest {
    private static final Corpus CORPUS = Corpus.bundled();

    private final Workbench bench = new Workbench();
    private final Engine sound = bench.engine(Alteration.NONE, WeightConvention.NORMALIZE);

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        bench.close();
    }

    private Engine with(String... ids) {
        return bench.engine(
                Faults.combine(Faults.all().stream()
                        .filter(fault -> List.of(ids).contains(fault.id()))
                        .toList()),
                WeightConvention.NORMALIZE);
    }

    /** Gives this answer for every file that holds the text. */
    private Engine answering(String text, Observation answer) {
        return Engine.of(
                sound.info(),
                (input, request) -> new String(InputFiles.read(input), UTF_8).contains(text)
                        ? answer
                        : sound.observe(input, request));
    }

    private static Results run(Corpus corpus, Engine engine, Experiments experiments, String... globs) {
        try (SuiteRun runner =
                new SuiteRun(corpus, new Assets(List.of(), List.of()), engine, Policy.DEFAULT, new ReferenceLeeway())) {
            Selection.of(List.of(globs)).from(corpus).stream()
                    .filter(each -> !each.input().isAsset())
                    .forEach(runner::run);
            return runner.finish(Optional.of(new ReferenceAnalyst(experiments)));
        }
    }

    private static Finding only(Engine engine, String... globs) {
        Results results = run(CORPUS, engine, Experiments.DEFAULT, globs);
        assertThat(results.findings()).extracting(Finding::title).hasSize(1);
        assertThat(results.findings().get(0).cases()).hasSameSizeAs(results.misses());
        return results.findings().get(0);
    }

    private boolean passes(String written, Engine engine) {
        return run(Corpus.in(folder.resolve(written)), engine, Experiments.NONE)
                .misses()
                .isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        gltf/sparse-ignored                 | gltf/sparse/*       | sparse accessors                       | load
        gltf/step-played-as-linear          | gltf/step/*         | STEP samplers                          | sample
        gltf/single-key-dropped             | gltf/single-key/*   | channels of one key                    | sample
        gltf/child-times-parent             | gltf/hierarchy/*    | parent nodes                           | compose
        gltf/normals-not-morphed            | gltf/morph/*        | morphed normals                        | morph
        gltf/skinned-node-transform-applied | gltf/skinned-node/* | a transform on or above a skinned node | skin
        mixer/blend-ignores-signs           | mixer/blend/*       | two actions                            | blend
        mixer/play-rewinds                  | mixer/play/*        | playing an action again |
        """)
    void aBugIsTracedNamedAndShownInASmallInput(String fault, String cases, String trigger, String stage) {
        Finding finding = only(with(fault), cases);
        Repro repro = finding.repro().orElseThrow();
        repro.files()
                .forEach((path, content) ->
                        AtomicFiles.write(folder.resolve(repro.folder()).resolve(path), content));

        assertThat(finding.triggers()).contains(trigger);
        assertThat(finding.stage().map(String::valueOf)).isEqualTo(Optional.ofNullable(stage));
        assertThat(finding.cause().map(Cause::fault)).contains(fault);
        assertThat(repro.facts()).containsKeys("expected", "actual", "differs");
        assertThat(passes(repro.folder(), with(fault))).isFalse();
        assertThat(passes(repro.folder(), sound)).isTrue();
        assertThat(passes(repro.folder() + "/passing", with(fault))).isTrue();
    }

    @Test
    void wrongVerticesAreTracedBackToTheSampler() {
        Finding finding = only(with("gltf/step-played-as-linear"), "gltf/joints/track-step");

        assertThat(finding.title()).isEqualTo("STEP samplers are played as LINEAR");
        assertThat(finding.stage()).contains(Stage.SAMPLE);
    }

    @Test
    void aCurveFileLosesItsOtherSettingsAndKeys() {
        Finding finding = only(
                Engine.of(
                        sound.info(),
                        (input, request) -> Json.read(input).get("loop").flagOr(false)
                                ? new Observation.Refused("no")
                                : sound.observe(input, request)),
                "spline/loop/*");
        Repro repro = finding.repro().orElseThrow();

        assertThat(finding.title()).isEqualTo("Refuses files with a looping spline");
        assertThat(Json.parse(repro.files().get(repro.input()), "repro")
                        .get("keys")
                        .items())
                .hasSize(1);
    }

    @Test
    void refusalsCrashesAndHangsAreTracedLikeWrongValues() {
        assertThat(Stream.of(
                                new Observation.Refused("no"),
                                new Observation.Broken("boom"),
                                Observation.Broken.undecided("late"))
                        .map(answer -> only(answering("CUBICSPLINE", answer), "gltf/cubic/*", "gltf/linear/*")
                                .title()))
                .containsExactly(
                        "Refuses files with CUBICSPLINE samplers",
                        "Throws or crashes on files with CUBICSPLINE samplers",
                        "Runs out of time or memory on files with CUBICSPLINE samplers");
    }

    @Test
    void aMissWithTwoCausesIsInTwoFindings() {
        Results results = run(
                CORPUS,
                with("gltf/step-played-as-linear", "gltf/tangents-taken-for-values"),
                Experiments.DEFAULT,
                "gltf/samplers/three-modes");

        assertThat(results.findingsOf("gltf/samplers/three-modes"))
                .flatExtracting(Finding::triggers)
                .containsExactlyInAnyOrder("STEP samplers", "CUBICSPLINE samplers");
    }

    @Test
    void aRefusalIsNotListedUnderWrongValues() {
        assertThat(run(CORPUS, with("gltf/sparse-base-ignored"), Experiments.DEFAULT, "gltf/sparse/*")
                        .findings())
                .extracting(
                        finding -> finding.title().startsWith("Refuses"),
                        finding -> finding.fact("problem").isPresent())
                .containsExactlyInAnyOrder(tuple(true, true), tuple(false, false));
    }

    @Test
    void aFaultOfAnotherProfileIsHeldAgainstThisProfilesPasses() {
        assertThat(only(with("mixer/finish-not-announced"), "mixer/events/*")
                        .cause()
                        .map(Cause::fault))
                .contains("mixer/finish-not-announced");
    }

    @Test
    void aFaultMayApplyToOnePropertyAlone() {
        Engine faulty = with("gltf/step-played-as-linear");
        Finding finding = only(
                Engine.of(
                        sound.info(),
                        (input, request) -> (request.targets().stream().allMatch(Target.Part.SCALE::isOf)
                                        ? faulty
                                        : sound)
                                .observe(input, request)),
                "gltf/step/*");

        assertThat(finding.cause().map(Cause::mistake))
                .contains("STEP is interpolated linearly (seen only for scales)");
    }

    @Test
    void requiredFindingsComeBeforeAllowedOnesAndKnowTheirError() {
        Results results = run(
                CORPUS,
                with("gltf/nlerp", "gltf/least-integer-not-clamped"),
                Experiments.DEFAULT,
                "gltf/slerp/*",
                "gltf/normalised/minus-128");

        assertThat(results.findings()).extracting(Finding::isAllowed).startsWith(false, true);
        assertThat(results.findings().get(0).impact().error()).isCloseTo(1.0 / 127, within(1e-6));
    }

    @Test
    void whatRewritingCuresIsNotTracedAndGoesByRule() {
        Engine byName = Engine.of(
                sound.info(),
                (input, request) ->
                        input.endsWith("scale.gltf") ? new Observation.Refused("no") : sound.observe(input, request));

        assertThat(run(CORPUS, byName, Experiments.DEFAULT, "gltf/step/*", "gltf/linear/*")
                        .findings())
                .extracting(Finding::title)
                .containsExactly(
                        "Not traced: misses of the rule gltf/linear", "Not traced: misses of the rule gltf/step");
    }

    @Test
    void anAnswerThatComesAndGoesIsUnsteady() {
        Random random = new Random(1);
        Engine flaky = Engine.of(
                sound.info(),
                (input, request) ->
                        random.nextInt(3) == 0 ? new Observation.Broken("race") : sound.observe(input, request));

        assertThat(only(flaky, "gltf/step/*", "gltf/linear/*", "gltf/cubic/*").kind())
                .isEqualTo(Finding.Kind.UNSTEADY);
    }

    @Test
    void experimentsNeverChangeAVerdictAndSayWhenTimeRanOut() {
        Function<Double, Results> run = seconds -> run(
                CORPUS,
                answering("STEP", new Observation.Refused("no")),
                Experiments.DEFAULT.limitedTo(seconds, ""),
                "gltf/step/*",
                "gltf/linear/*");
        Results off = run.apply(0.0);
        Results hurried = run.apply(1e-9);

        assertThat(Stream.of(hurried, run.apply(Double.POSITIVE_INFINITY)))
                .allMatch(other -> other.verdict().equals(off.verdict())
                        && other.misses().stream()
                                .map(CaseResult::id)
                                .toList()
                                .equals(off.misses().stream()
                                        .map(CaseResult::id)
                                        .toList()));
        assertThat(Stream.of(off, hurried))
                .flatExtracting(Results::findings)
                .extracting(Finding::kind)
                .containsOnly(Finding.Kind.UNTRACED);
        assertThat(hurried.findings()).hasSize(1);
        assertThat(TerminalReport.findings(hurried, folder, "show", false).strip())
                .startsWith("The time limit cut the diagnosis short");
        assertThat(off.cutShort()).isEmpty();
    }

    @Test
    void theEnginesPoseIsItsOwnAndTheRightOneIsTheReferences() {
        Finding finding = only(with("gltf/step-played-as-linear"), "gltf/ends/step-after-last-key");
        Film film = finding.exhibits().films().get(0);
        Function<String, List<Short>> xOfTheNode = packed -> {
            ShortBuffer numbers = ByteBuffer.wrap(Base64.getDecoder().decode(packed))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer();
            return IntStream.range(0, film.times().size())
                    .mapToObj(frame ->
                            numbers.get(frame * numbers.limit() / film.times().size()))
                    .toList();
        };

        assertThat(film.times()).hasSizeGreaterThan(8);
        assertThat(Set.copyOf(xOfTheNode.apply(film.right()))).as("a held key").hasSize(1);
        assertThat(xOfTheNode.apply(film.wrong())).as("a slide").isSorted();
        assertThat(Set.copyOf(xOfTheNode.apply(film.wrong()))).hasSizeGreaterThan(4);
        assertThat(finding.exhibits().curve().orElseThrow().series()).hasSizeGreaterThan(8);
    }

    @Test
    void aCharacterIsDrawnBesideTheSmallestInput() {
        assertThat(only(with("gltf/inverse-bind-ignored"), "gltf/character/clip-0-*")
                        .exhibits()
                        .films())
                .extracting(Film::title)
                .satisfiesExactly(
                        title -> assertThat(title).startsWith("character.glb"),
                        title -> assertThat(title).isEqualTo("The smallest input"));
    }

    @Test
    void aRefusalThatOnlyARewriteBringsOnIsNoFinding() {
        Engine faulty = with("gltf/step-played-as-linear");
        Engine choosy = Engine.of(
                sound.info(),
                (input, request) ->
                        request.targets().size() > 1 && !new String(InputFiles.read(input), UTF_8).contains("STEP")
                                ? new Observation.Refused("no")
                                : faulty.observe(input, request));

        assertThat(only(choosy, "gltf/samplers/three-modes").triggers()).containsExactly("STEP samplers");
    }

    @Test
    void aBugThatMovesBetweenTargetsIsTracedOnOneOfThem() {
        Engine faulty = with("gltf/step-played-as-linear");
        AtomicInteger alone = new AtomicInteger();
        Engine fickle = Engine.of(
                sound.info(),
                (input, request) -> (request.targets().size() > 1 || alone.incrementAndGet() % 5 == 0 ? faulty : sound)
                        .observe(input, request));

        Finding finding = only(fickle, "gltf/samplers/three-modes");

        assertThat(finding.triggers()).containsExactly("STEP samplers");
        assertThat(finding.notes()).anyMatch(note -> note.contains("unsteady"));
    }
}
