package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.diagnosis.FeatureRetrial;
import dev.keyproof.faults.Fault;
import dev.keyproof.faults.Faults;
import dev.keyproof.faults.Workbench;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.cases.Selection;
import dev.keyproof.suite.compare.ImageDifference;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.engine.ProcessEngine;
import dev.keyproof.suite.engine.Timeouts;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.run.KnownFailures;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Calibrates the image thresholds from both sides, and prints the table of docs/render.md. */
class ImageThresholdsTest {
    private static final int[] LEVELS = {0, 1, ImageDifference.NEAR_LEVELS, 4, 8};
    private static final Corpus CORPUS = Corpus.bundled();

    /** The largest fraction of failing pixels in any of the project's own images, at each of the levels. */
    private static double worstFraction(String name, Engine engine, Predicate<Case> wanted) {
        double[] worst = new double[LEVELS.length];
        try (engine;
                Inputs inputs = new Inputs(CORPUS, new Assets(List.of(), List.of()))) {
            for (Case each : Selection.of(List.of("render/**")).from(CORPUS)) {
                if (!each.input().isAsset()
                        && wanted.test(each)
                        && engine.info().supports(each)) {
                    Check check = CORPUS.golden(each).checks().get(0);
                    Observation.Samples answer = (Observation.Samples)
                            engine.observe(inputs.locate(each.input()).orElseThrow(), each.request());
                    BufferedImage actual =
                            ((Value.Image) answer.samples().get(check.sample()).get(Target.IMAGE)).pixels();
                    BufferedImage golden = ((Value.Image) check.expected()).pixels();
                    Arrays.setAll(
                            worst,
                            i -> Math.max(
                                    worst[i],
                                    ImageDifference.between(golden, actual, LEVELS[i])
                                            .failingFraction()));
                }
            }
        }
        System.out.println(Arrays.stream(worst)
                .mapToObj(fraction -> String.format(Locale.ROOT, "%.3f", 100 * fraction))
                .collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
        return worst[2];
    }

    @Test
    @Tag("exhaustive")
    void softpipeReachesTheGoldens() {
        Cli.needGl();
        Engine softpipe = new ProcessEngine("GALLIUM_DRIVER=softpipe " + Cli.serve(""), Timeouts.DEFAULT);
        assertThat(worstFraction("softpipe", softpipe, each -> true)).isLessThan(ImageDifference.FAILING_FRACTION);
    }

    @Test
    @Tag("node")
    void threeJsOnSwiftShaderReachesTheRequiredGoldens() { // Where three.js culls a mesh by mistake, the rasteriser
        // has nothing to draw.
        KnownFailures known = KnownFailures.read(
                Cli.HOME.resolve("tools/js-adapters/known-failures/three-chromium.json"),
                FeatureRetrial::allFeatureIds);
        assertThat(worstFraction(
                        "three.js",
                        new ProcessEngine(EnginesTest.node("three-chromium"), Timeouts.DEFAULT),
                        each -> each.level() == Level.REQUIRED
                                && known.reasonFor(each.id()).isEmpty()))
                .isLessThan(ImageDifference.FAILING_FRACTION);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "render/joint-off-by-2-degrees",
                "render/lightest-influence-dropped",
                "render/skin-before-morph",
                "render/normals-not-skinned"
            })
    void aSmallMistakeIsFarBeyondThem(String id) {
        Cli.needGl();
        Fault fault = Faults.all().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        try (Workbench bench = new Workbench()) {
            assertThat(worstFraction(
                            id,
                            bench.engine(fault.alteration(), WeightConvention.NORMALIZE),
                            each -> each.level() == Level.REQUIRED))
                    .isGreaterThan(10 * ImageDifference.FAILING_FRACTION);
        }
    }
}
