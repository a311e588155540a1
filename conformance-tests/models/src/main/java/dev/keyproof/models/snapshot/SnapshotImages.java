package dev.keyproof.models.snapshot;

import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.View;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Vec;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.gpu.Camera;
import dev.keyproof.models.survey.Names;
import dev.keyproof.models.survey.Survey;
import dev.keyproof.oracle.golden.Needs;
import dev.keyproof.oracle.golden.Requests;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.oracle.reference.Variants;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.Scene;
import dev.keyproof.suite.cases.Agreement;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.ImageDifference;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Values;
import java.awt.image.BufferedImage;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** One image of each clip of a model, or of its rest pose if it has none. It is the only class here that names the optional renderer. */
final class SnapshotImages {
    private static final int SIZE = 256;
    private static final double SHARE_OF_THE_CLIP = 0.4;
    private static final MathContext CAMERA_DIGITS = new MathContext(7);

    private SnapshotImages() {}

    /** A pose that shows nothing gets no image. */
    static void draw(Path file, Model model, Painter painter, BiConsumer<Survey.Part, Golden> onImage) {
        ReferenceModels reference =
                ReferenceModels.drawnBy(painter).with(GltfChain.REFERENCE.withDecode(unused -> model));
        Set<Capability> ofFile = Needs.ofDocument(GltfDocument.read(file).json());
        Names names = new Names();
        for (int clip = model.clips().isEmpty() ? -1 : 0; clip < model.clips().size(); clip++) {
            Clip shown = clip < 0 ? GltfChain.NO_CLIP : model.clips().get(clip);
            String name = names.next(shown.name(), clip < 0 ? "rest" : "animation-" + clip);
            Optional<ModelRequest> shot = shown.isReadable() ? shot(model, clip, shown) : Optional.empty();
            for (ModelRequest request : shot.stream().toList()) {
                BufferedImage image = image(reference, file, request);
                boolean forAll = !Requests.exceedsCommonLimits(file)
                        && ImageDifference.between(image, image(Variants.nlerp(reference), file, request))
                                        .failingFraction()
                                <= ImageDifference.FAILING_FRACTION;
                Set<Capability> needs = Needs.ofRequest(model, request);
                needs.addAll(ofFile);
                onImage.accept(
                        new Survey.Part(
                                name,
                                name,
                                file.getFileName() + ", drawn at one moment of " + name + ".",
                                forAll ? Agreement.REQUIRED : Agreement.BEYOND_LIMITS,
                                needs,
                                request),
                        new Golden(
                                false,
                                request.times(),
                                Map.of(),
                                List.of(new Check(
                                        0,
                                        Target.IMAGE,
                                        Check.WHOLE,
                                        Metric.IMAGE,
                                        new Value.Image(image),
                                        ImageDifference.FAILING_FRACTION,
                                        null))));
            }
        }
    }

    /** On a key, where every way of interpolating gives the same pose. */
    private static Optional<ModelRequest> shot(Model model, int index, Clip clip) {
        double time = clip.keyframes().stream()
                .map(Keyframes::times)
                .max(Comparator.comparingInt(KeyTimes::count))
                .map(keys -> keys.get((int) (SHARE_OF_THE_CLIP * keys.count())))
                .orElse(0.0);
        Scene scene = new Scene(model);
        scene.pose(clip, time);
        try {
            Camera camera = Camera.framing(Camera.worldPositions(scene), Camera.THREE_QUARTER_VIEW);
            return Optional.of(PoseRequest.of(index, new double[] {time}, List.of(Target.IMAGE))
                    .seenFrom(new View(
                            SIZE,
                            rounded(camera.view()),
                            rounded(camera.projection()),
                            View.Coloring.POSITION,
                            rounded(camera.boxMin()),
                            rounded(camera.boxMax()))));
        } catch (IllegalArgumentException nothingToDraw) {
            return Optional.empty();
        } catch (LinkageError e) {
            throw new UnavailableException("images need the keyproof-gpu module on the class path");
        }
    }

    private static double[] rounded(Vec numbers) {
        return Arrays.stream(numbers.toArray())
                .map(number -> Values.round(number, CAMERA_DIGITS))
                .toArray();
    }

    private static BufferedImage image(ReferenceModels models, Path file, ModelRequest request) {
        return ((Value.Image) Objects.requireNonNull(
                        Requests.samples(models, file, request).get(0).get(Target.IMAGE)))
                .pixels();
    }
}
