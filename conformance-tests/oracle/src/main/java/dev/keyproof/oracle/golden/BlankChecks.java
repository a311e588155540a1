package dev.keyproof.oracle.golden;

import dev.keyproof.adapter.Value;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Skin;
import dev.keyproof.scene.Transform;
import dev.keyproof.scene.Vertices;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A request's checks with their float32 tolerances, and as yet only a placeholder of the right size for each value. */
final class BlankChecks {
    private final ReferenceModels reference;
    private final Path input;
    private final ModelRequest request;
    private final boolean unitRotations;
    private final int mostOfEach;
    private final int samples;
    private final boolean thorough;
    private final List<Check> checks = new ArrayList<>();

    /** At most {@code most} vertices, joints or instances are checked in each sample, spread over the targets. If {@code thorough}, every joint, instance and witness is checked as well. */
    BlankChecks(
            ReferenceModels reference,
            Path input,
            ModelRequest request,
            boolean unitRotations,
            int most,
            boolean thorough) {
        this.thorough = thorough;
        this.reference = reference;
        this.input = input;
        this.request = request;
        this.unitRotations = unitRotations;
        this.samples = request.times().size();
        long lists = request.targets().stream()
                .filter(target -> target instanceof Target.OfVertices
                        || Target.Part.JOINTS.isOf(target)
                        || Target.Part.INSTANCES.isOf(target))
                .count();
        this.mostOfEach = Math.max(2, most / (int) Math.max(1, lists));
    }

    List<Check> all() {
        Model model = reference.chain().decode().apply(input);
        ModelTolerances tolerances = new ModelTolerances(model, Requests.clips(model, request));
        for (Target target : request.targets()) {
            if (target instanceof Target.Pointed pointed) {
                add(target, Check.WHOLE, Metric.DISTANCE, 0, tolerances.property(pointed.pointer()));
            } else if (target instanceof Target.OfAction action) {
                addAction(action, model.clips().get(action.clip()));
            } else if (((Target.InModel) target).attached()) {
                Step.Attach attach = ((PlaybackRequest) request).attachment().orElseThrow();
                Model attached = reference.chain().decode().apply(input.resolveSibling(attach.file()));
                addInModel((Target.InModel) target, attached, tolerances.below(attach.node(), attached));
            } else {
                addInModel((Target.InModel) target, model, tolerances);
            }
        }
        return checks;
    }

    /** A time is as uncertain as the largest that a float clock has held, and a weight as the largest that it was given. */
    private void addAction(Target.OfAction action, Clip clip) {
        Function<Step.Control, Double> largest = control -> ((PlaybackRequest) request)
                .script().stream()
                        .mapToDouble(step -> step instanceof Step.Setting setting && setting.control() == control
                                ? Math.abs(setting.value())
                                : 1)
                        .max()
                        .orElse(1);
        switch (action.state()) {
            case TIME ->
                add(
                        action,
                        Check.WHOLE,
                        Metric.DISTANCE,
                        0,
                        Float32.stage(clip.duration()
                                + largest.apply(Step.Control.TIME_SCALE) * Collections.max(request.times())));
            case WEIGHT ->
                add(action, Check.WHOLE, Metric.DISTANCE, 0, Float32.stage(largest.apply(Step.Control.WEIGHT)));
            case FINISHED, LOOPS, FINISHES -> add(action, Check.WHOLE, Metric.EXACT, 0, 0);
        }
    }

    private void addInModel(Target.InModel target, Model model, ModelTolerances tolerances) {
        int node = target.node();
        if (target instanceof Target.OfVertices part) {
            Primitive primitive = model.primitives(node).get(part.primitive());
            List<Integer> used = InUse.vertices(primitive);
            List<Integer> ofEveryInstance = IntStream.range(
                            0, Math.max(1, model.nodes().get(node).instances().size()))
                    .boxed()
                    .flatMap(instance -> used.stream()
                            .map(vertex -> instance * primitive.vertices().count() + vertex))
                    .toList();
            Stream.concat(
                            Probe.spread(ofEveryInstance, mostOfEach).stream(),
                            thorough ? Witnesses.of(primitive).stream() : Stream.empty())
                    .distinct()
                    .sorted()
                    .forEach(vertex -> addVertex(part, primitive, vertex, tolerances));
            return;
        }
        Target.Part part = ((Target.OfNode) target).part();
        int mostMatrices = thorough ? Integer.MAX_VALUE : mostOfEach;
        switch (part) {
            case JOINTS -> {
                Skin skin = model.skins().get(model.nodes().get(node).skin());
                Probe.spread(InUse.joints(model, node), mostMatrices)
                        .forEach(joint ->
                                add(target, 16 * joint, Metric.MATRIX, 16, tolerances.joint(node, skin, joint)));
            }
            case INSTANCES -> {
                List<Transform> instances = model.nodes().get(node).instances();
                Probe.spread(IntStream.range(0, instances.size()).boxed().toList(), mostMatrices)
                        .forEach(instance -> add(
                                target,
                                16 * instance,
                                Metric.MATRIX,
                                16,
                                tolerances.instance(node, instances.get(instance))));
            }
            case WORLD -> add(target, Check.WHOLE, Metric.MATRIX, 0, tolerances.world(node));
            case VIEW -> add(target, Check.WHOLE, Metric.MATRIX, 0, tolerances.view(node));
            case VISIBLE -> add(target, Check.WHOLE, Metric.EXACT, 0, 0);
            case TRANSLATION, SCALE, WEIGHTS ->
                add(target, Check.WHOLE, Metric.DISTANCE, 0, tolerances.local(node, NodeProperty.valueOf(part.name())));
            case ROTATION -> {
                add(target, Check.WHOLE, Metric.ROTATION, 0, tolerances.local(node, NodeProperty.ROTATION));
                if (unitRotations) {
                    add(target, Check.WHOLE, Metric.LENGTH, 0, Float32.STAGE);
                }
            }
        }
    }

    private void addVertex(Target.OfVertices target, Primitive primitive, int vertex, ModelTolerances tolerances) {
        int node = target.node();
        int width = target.attribute().width();
        switch (target.attribute()) {
            case POSITIONS ->
                add(target, width * vertex, Metric.DISTANCE, width, tolerances.position(node, primitive, vertex));
            case NORMALS ->
                add(target, width * vertex, Metric.DIRECTION, width, tolerances.normal(node, primitive, vertex));
            case TANGENTS -> {
                add(target, width * vertex, Metric.DIRECTION, 3, tolerances.normal(node, primitive, vertex));
                add(target, width * vertex + 3, Metric.DISTANCE, 1, Float32.STAGE);
            }
            case TEXCOORDS ->
                add(
                        target,
                        width * vertex,
                        Metric.DISTANCE,
                        width,
                        tolerances.morphed(node, primitive, Vertices::texCoords, vertex));
            case COLORS ->
                add(
                        target,
                        width * vertex,
                        Metric.DISTANCE,
                        width,
                        tolerances.morphed(node, primitive, Vertices::colors, vertex));
        }
    }

    /** One check at each time. {@code size} counts only beside an offset. */
    private void add(Target target, int offset, Metric metric, int size, double tolerance) {
        IntStream.range(0, samples)
                .forEach(sample -> checks.add(
                        new Check(sample, target, offset, metric, Value.of(new double[size]), tolerance, null)));
    }
}
