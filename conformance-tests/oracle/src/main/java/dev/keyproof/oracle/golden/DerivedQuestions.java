package dev.keyproof.oracle.golden;

import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.Value;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.ImageDifference;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.run.Question;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes the question about any file and request that descend from a case, with the right answer. */
public final class DerivedQuestions {
    /** Tolerances cost time for each vertex, so only a request for one target at one time has nearly all of them checked. */
    private static final int VERTICES_OF_ONE = 4000;

    private static final int VERTICES_OF_MANY = 400;

    /** In a picture that shows less, one pixel more or less would decide. */
    private static final double LEAST_COVERAGE = 0.01;

    private DerivedQuestions() {}

    public static Question about(
            ReferenceModels reference,
            Path file,
            Request request,
            Case origin,
            Set<ModelOracle.Strictness> strictness,
            int number) {
        String profile = origin.profile();
        Set<Capability> needs = origin.needs();
        Golden golden;
        if (request instanceof ModelRequest ofModel) {
            profile = ofModel.view().isPresent() ? "render" : request instanceof PoseRequest ? "gltf" : "mixer";
            GltfDocument document = GltfDocument.read(file);
            Model model = GltfChain.READER.decode(document);
            ReferenceModels loaded = reference.with(reference
                    .chain()
                    .withDecode(asked -> asked.equals(file)
                            ? model
                            : reference.chain().decode().apply(asked)));
            needs = Needs.ofRequest(model, ofModel);
            needs.addAll(Needs.ofDocument(document.json()));
            int vertices = request.targets().size() * request.times().size() == 1 ? VERTICES_OF_ONE : VERTICES_OF_MANY;
            golden = ofModel.view().isPresent()
                    ? ofImages(loaded, file, ofModel)
                    : new ModelOracle(loaded, document, ofModel, strictness, vertices).golden();
        } else {
            golden = new CurveOracle(file, request, strictness.contains(ModelOracle.Strictness.EXACT_LOCALS)).golden();
        }
        return new Question(
                new Case(
                        profile + "/experiment/" + number,
                        origin.rule(),
                        "",
                        needs,
                        new Input(false, List.of(file.toString())),
                        request),
                file,
                golden);
    }

    private static Golden ofImages(ReferenceModels reference, Path file, ModelRequest request) {
        List<Map<Target, Value>> samples = Requests.samples(reference, file, request);
        return new Golden(
                false,
                request.times(),
                Map.of(),
                IntStream.range(0, samples.size())
                        .mapToObj(sample -> new Check(
                                sample,
                                Target.IMAGE,
                                Check.WHOLE,
                                Metric.IMAGE,
                                samples.get(sample).get(Target.IMAGE),
                                ImageDifference.FAILING_FRACTION,
                                null))
                        .filter(check -> check.expected() instanceof Value.Image image
                                && coverage(image.pixels()) >= LEAST_COVERAGE)
                        .toList());
    }

    private static double coverage(BufferedImage image) {
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        return (double) Arrays.stream(pixels)
                        .filter(pixel -> (pixel & 0xFFFFFF) != 0)
                        .count()
                / pixels.length;
    }
}
