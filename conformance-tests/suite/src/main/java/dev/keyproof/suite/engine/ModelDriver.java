package dev.keyproof.suite.engine;

import dev.keyproof.adapter.Adapter;
import dev.keyproof.adapter.GltfAdapter;
import dev.keyproof.adapter.GltfScene;
import dev.keyproof.adapter.MixerAdapter;
import dev.keyproof.adapter.Playback;
import dev.keyproof.adapter.Pose;
import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.View;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Carries out the requests about a glTF model. */
public final class ModelDriver {
    private ModelDriver() {}

    /** Takes one sample of a posed model. */
    public interface Sampler<T> {
        /** {@code attached} is the model that a script attached, or else {@code pose} again. */
        T sample(Pose pose, Pose attached);
    }

    /** Brings the model to each moment of the request in turn, and has {@code sampler} look at it. */
    public static <T> List<T> run(Adapter adapter, Path input, ModelRequest request, Sampler<T> sampler)
            throws Exception {
        return request instanceof PoseRequest poses
                ? pose(AdapterEngine.part(adapter, GltfAdapter.class), input, poses, sampler)
                : play(AdapterEngine.part(adapter, MixerAdapter.class), input, (PlaybackRequest) request, sampler);
    }

    private static <T> List<T> pose(GltfAdapter adapter, Path input, PoseRequest request, Sampler<T> sampler)
            throws Exception {
        try (GltfScene scene = request.zUp() ? adapter.loadZUp(input) : adapter.load(input)) {
            List<T> samples = new ArrayList<>();
            for (double time : request.times()) {
                request.animation().ifPresent(animation -> scene.pose(animation, time));
                samples.add(sampler.sample(scene, scene));
            }
            return samples;
        }
    }

    private static <T> List<T> play(MixerAdapter adapter, Path input, PlaybackRequest request, Sampler<T> sampler)
            throws Exception {
        try (Playback playback = adapter.open(input)) {
            List<T> samples = new ArrayList<>();
            Pose attached = playback;
            for (Step step : request.script()) {
                if (step instanceof Step.Call call) {
                    call.applyTo(playback);
                } else if (step instanceof Step.Attach attach) {
                    attached = playback.attach(attach.node(), input.resolveSibling(attach.file()));
                } else {
                    samples.add(sampler.sample(playback, attached));
                }
            }
            return samples;
        }
    }

    /** The present value of each of the request's targets. */
    public static Map<Target, Value> read(ModelRequest request, Pose pose, Pose attached) {
        Map<Target, Value> sample = new LinkedHashMap<>();
        for (Target target : request.targets()) {
            if (target instanceof Target.InModel inModel) {
                double[] numbers = numbers(inModel.attached() ? attached : pose, inModel);
                sample.put(
                        target,
                        Value.of(Objects.requireNonNull(numbers, () -> "the adapter returned null for " + target)));
            } else {
                View view = request.view().orElseThrow(() -> new IllegalArgumentException("an image needs a view"));
                sample.put(target, new Value.Image(copy(pose.render(copy(view)))));
            }
        }
        return sample;
    }

    private static double[] numbers(Pose pose, Target.InModel target) {
        int node = target.node();
        if (target instanceof Target.OfVertices vertices) {
            return switch (vertices.attribute()) {
                case POSITIONS -> pose.positions(node, vertices.primitive());
                case NORMALS -> pose.normals(node, vertices.primitive());
            };
        }
        return switch (((Target.OfNode) target).part()) {
            case TRANSLATION -> pose.translation(node);
            case ROTATION -> pose.rotation(node);
            case SCALE -> pose.scale(node);
            case WEIGHTS -> pose.weights(node);
            case WORLD -> pose.worldMatrix(node);
            case JOINTS -> pose.jointMatrices(node);
        };
    }

    /** An adapter may write to the arrays that it is given. */
    private static View copy(View view) {
        return new View(
                view.size(),
                view.viewMatrix().clone(),
                view.projectionMatrix().clone(),
                view.coloring(),
                view.boxMin().clone(),
                view.boxMax().clone());
    }

    /** An adapter may draw every case into one image. */
    private static BufferedImage copy(BufferedImage image) {
        return new BufferedImage(
                image.getColorModel(),
                image.copyData(image.getRaster().createCompatibleWritableRaster()),
                image.isAlphaPremultiplied(),
                null);
    }
}
