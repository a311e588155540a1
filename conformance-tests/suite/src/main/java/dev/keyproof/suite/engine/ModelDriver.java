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
import dev.keyproof.suite.request.OtherPoses;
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
import java.util.Optional;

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
            Optional<OtherPoses.Twin> twin = request.others().twin();
            if (twin.isEmpty()) {
                return sample(scene, request, () -> {}, sampler);
            }
            try (GltfScene copy = scene.instantiate()) {
                GltfScene other = twin.get().isOriginal() ? scene : copy;
                OtherPoses.Moment shown = twin.get().shown();
                return sample(
                        twin.get().isOriginal() ? copy : scene,
                        request,
                        () -> other.pose(shown.animation(), shown.time()),
                        sampler);
            }
        }
    }

    private static <T> List<T> sample(GltfScene observed, PoseRequest request, Runnable poseTwin, Sampler<T> sampler) {
        request.others().before().forEach(moment -> observed.pose(moment.animation(), moment.time()));
        List<T> samples = new ArrayList<>();
        for (double time : request.times()) {
            request.animation().ifPresent(animation -> observed.pose(animation, time));
            poseTwin.run();
            samples.add(sampler.sample(observed, observed));
        }
        return samples;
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
                sample.put(target, read(inModel.attached() ? attached : pose, inModel));
            } else if (target instanceof Target.Pointed pointed) {
                sample.put(target, numbers(pose.pointerValue(pointed.pointer()), target));
            } else if (target instanceof Target.OfAction action) {
                sample.put(target, read((Playback) pose, action));
            } else {
                View view = request.view().orElseThrow(() -> new IllegalArgumentException("an image needs a view"));
                sample.put(target, new Value.Image(copy(pose.render(copy(view)))));
            }
        }
        return sample;
    }

    private static Value read(Pose pose, Target.InModel target) {
        int node = target.node();
        if (target instanceof Target.OfVertices vertices) {
            return numbers(
                    switch (vertices.attribute()) {
                        case POSITIONS -> pose.positions(node, vertices.primitive());
                        case NORMALS -> pose.normals(node, vertices.primitive());
                        case TANGENTS -> pose.tangents(node, vertices.primitive());
                        case TEXCOORDS -> pose.texCoords(node, vertices.primitive());
                        case COLORS -> pose.colors(node, vertices.primitive());
                    },
                    target);
        }
        return switch (((Target.OfNode) target).part()) {
            case TRANSLATION -> numbers(pose.translation(node), target);
            case ROTATION -> numbers(pose.rotation(node), target);
            case SCALE -> numbers(pose.scale(node), target);
            case WEIGHTS -> numbers(pose.weights(node), target);
            case WORLD -> numbers(pose.worldMatrix(node), target);
            case JOINTS -> numbers(pose.jointMatrices(node), target);
            case INSTANCES -> numbers(pose.instanceMatrices(node), target);
            case VIEW -> numbers(pose.viewMatrix(node), target);
            case VISIBLE -> Value.of(pose.isVisible(node));
        };
    }

    private static Value read(Playback playback, Target.OfAction action) {
        return switch (action.state()) {
            case TIME -> Value.of(playback.actionTime(action.clip()));
            case WEIGHT -> Value.of(playback.actionWeight(action.clip()));
            case FINISHED -> Value.of(playback.isActionFinished(action.clip()));
            case LOOPS -> Value.of((double) playback.loopEvents(action.clip()));
            case FINISHES -> Value.of((double) playback.finishEvents(action.clip()));
        };
    }

    private static Value numbers(double[] reported, Target target) {
        return Value.of(Objects.requireNonNull(reported, () -> "the adapter returned null for " + target));
    }

    /** An adapter may write to the arrays that it is given. */
    private static View copy(View view) {
        return new View(
                view.size(),
                view.viewMatrix().clone(),
                view.projectionMatrix().clone(),
                view.coloring(),
                view.boxMin().clone(),
                view.boxMax().clone(),
                view.culling(),
                view.cameraNode());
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
