package dev.keyproof.generator.render;

import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.io.InputException;
import dev.keyproof.oracle.golden.Requests;
import dev.keyproof.oracle.reference.NormalVariants;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.oracle.reference.Variants;
import dev.keyproof.scene.Scene;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.ImageDifference;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Values;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes a golden image, and refuses one that could not tell a right engine from a wrong one. */
record ImageOracle(
        String name, Level level, ReferenceModels reference, Path input, ModelRequest request, boolean moves) {
    static final double LEAST_COVERAGE = 0.04;

    Golden golden() {
        BufferedImage image = draw(reference);
        double coverage = ImageDifference.coverage(image);
        require(
                coverage >= LEAST_COVERAGE,
                "is nearly empty: it covers " + Values.describe(coverage) + " of the image");
        if (moves) {
            ReferenceModels atRest = reference.withPaint((scenes, view) -> {
                scenes.forEach(Scene::resetToRest);
                return reference.paint().apply(scenes, view);
            });
            require(!matches(image, atRest), "should move, and looks like its rest pose");
        }
        if (level == Level.REQUIRED) {
            require(matches(image, Variants.nlerp(reference)), "is required, and nlerp cannot reach it");
            require(
                    matches(image, Variants.drawingDeformedVertices(NormalVariants.plainNormals(reference))),
                    "is required, and normals by the plain matrix cannot reach it");
        }
        require(
                request instanceof PoseRequest || matches(image, reference.with(WeightConvention.FILL_REST)),
                "depends on the under-weight convention");
        return new Golden(
                false,
                request.times(),
                Map.of(),
                List.of(new Check(
                        request.times().size() - 1,
                        Target.IMAGE,
                        Check.WHOLE,
                        Metric.IMAGE,
                        new Value.Image(image),
                        ImageDifference.FAILING_FRACTION,
                        null)));
    }

    private boolean matches(BufferedImage golden, ReferenceModels variant) {
        return ImageDifference.between(golden, draw(variant)).failingFraction() <= ImageDifference.FAILING_FRACTION;
    }

    private BufferedImage draw(ReferenceModels models) {
        return ((Value.Image) Objects.requireNonNull(Requests.samples(models, input, request)
                        .get(request.times().size() - 1)
                        .get(Target.IMAGE)))
                .pixels();
    }

    private void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new InputException(name, "its golden image " + otherwise);
        }
    }
}
