package dev.keyproof.oracle.golden;

import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.Value;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.oracle.script.ScriptWalk;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.ImageDifference;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PlaybackRequest;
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

    /** A script with more targets has only the first and the last vertex or joint of each checked, at each of its many moments. */
    private static final int FEW_TARGETS = 16;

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
        return request instanceof ModelRequest ofModel
                ? about(reference, GltfDocument.read(file), ofModel, origin, strictness, number)
                : question(
                        origin.profile(),
                        number,
                        origin,
                        origin.needs(),
                        file,
                        request,
                        new CurveOracle(file, request, strictness.contains(ModelOracle.Strictness.EXACT_LOCALS))
                                .golden());
    }

    /** The same for a model whose document is at hand. */
    public static Question about(
            ReferenceModels reference,
            GltfDocument document,
            ModelRequest request,
            Case origin,
            Set<ModelOracle.Strictness> strictness,
            int number) {
        Model model = GltfChain.READER.decode(document);
        ReferenceModels loaded = reference.knowing(Map.of(document.file(), model));
        Set<Capability> needs = Needs.ofRequest(model, request);
        needs.addAll(Needs.ofDocument(document.json()));
        if (request.view().isPresent()) {
            return question(
                    "render",
                    number,
                    origin,
                    needs,
                    document.file(),
                    request,
                    ofImages(loaded, document.file(), request));
        }
        return question(
                request instanceof PoseRequest ? "gltf" : "mixer",
                number,
                origin,
                needs,
                document.file(),
                request,
                golden(loaded, document, request, strictness));
    }

    /** The numbers that a request has one right answer for. */
    public static Golden golden(
            ReferenceModels reference,
            GltfDocument document,
            ModelRequest request,
            Set<ModelOracle.Strictness> strictness) {
        int vertices = request.targets().size() * request.times().size() == 1
                ? VERTICES_OF_ONE
                : request instanceof PlaybackRequest && request.targets().size() > FEW_TARGETS ? 0 : VERTICES_OF_MANY;
        Golden golden = new ModelOracle(reference, document, request, strictness, vertices).golden();
        return request instanceof PlaybackRequest playback
                ? ScriptWalk.withoutOpenChecks(golden, document.json().node(), playback)
                : golden;
    }

    private static Question question(
            String profile, int number, Case origin, Set<Capability> needs, Path file, Request request, Golden golden) {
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
