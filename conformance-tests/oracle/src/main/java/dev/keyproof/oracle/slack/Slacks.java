package dev.keyproof.oracle.slack;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.oracle.reference.ScenePose;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Pointer;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Skin;
import dev.keyproof.scene.Transform;
import dev.keyproof.scene.Vertices;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.Target;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** How far an engine with some {@link Freedoms} may be off in each check of a case. docs/tolerances.md has the reasoning. */
public final class Slacks {
    private final ModelRequest request;
    private final ScenePose own;
    private final ScenePose attached;
    private final Freedoms freedoms;
    private final LocalSlack local;
    private final WorldSlack world;
    private final Map<Target, VertexSlack> vertices = new HashMap<>();

    private Slacks(
            ModelRequest request, ScenePose own, ScenePose attached, WeightConvention convention, Freedoms freedoms) {
        this.request = request;
        this.own = own;
        this.attached = attached;
        this.freedoms = freedoms;
        this.local = new LocalSlack(own, convention, freedoms);
        this.world = new WorldSlack(local);
    }

    /** One bound for each check, in its own metric; infinite where the freedoms leave the value open. */
    public static double[] of(
            ReferenceModels reference, Path input, ModelRequest request, Freedoms freedoms, List<Check> checks) {
        Map<Integer, List<Integer>> bySample = IntStream.range(0, checks.size())
                .boxed()
                .collect(Collectors.groupingBy(index -> checks.get(index).sample()));
        double[] bounds = new double[checks.size()];
        AtomicInteger sample = new AtomicInteger();
        reference.visit(input, request, (own, attached) -> {
            Slacks moment = new Slacks(request, own, attached, reference.underWeight(), freedoms);
            for (int index : bySample.getOrDefault(sample.getAndIncrement(), List.of())) {
                double bound = moment.of(checks.get(index));
                bounds[index] = Double.isNaN(bound) ? Double.POSITIVE_INFINITY : bound;
            }
        });
        return bounds;
    }

    private double of(Check check) {
        if (check.target() instanceof Target.Pointed pointed) {
            return local.of(new Pointer.Property(pointed.pointer())).distance();
        }
        if (check.target() instanceof Target.OfAction) {
            return 0;
        }
        if (!(check.target() instanceof Target.InModel target)) {
            boolean steady = own.shown().stream()
                    .allMatch(scene -> ImageSlack.isSteady(scene, request.view().orElseThrow(), local, freedoms));
            return steady ? 0 : Double.POSITIVE_INFINITY;
        }
        SceneNode node = (target.attached() ? attached : own).scene().node(target.node());
        if (target instanceof Target.OfVertices part) {
            VertexSlack slack = vertices.computeIfAbsent(
                    part,
                    unused -> new VertexSlack(
                            node,
                            node.scene().model().primitives(node.index()).get(part.primitive()),
                            local,
                            world,
                            freedoms));
            int vertex = part.vertexAt(check.offset());
            return switch (part.attribute()) {
                case POSITIONS -> slack.position(vertex);
                case NORMALS -> Math.toDegrees(slack.direction(Vertices::normals, vertex));
                case TANGENTS -> {
                    double turn = Math.toDegrees(slack.direction(Vertices::tangents, vertex));
                    // A matrix that may be flat may be a mirror or not, which leaves w open.
                    yield check.metric() == Metric.DIRECTION || !Double.isFinite(turn) ? turn : 0;
                }
                case TEXCOORDS -> slack.morphed(Vertices::texCoords, vertex);
                case COLORS -> slack.morphed(Vertices::colors, vertex);
            };
        }
        return switch (((Target.OfNode) target).part()) {
            case TRANSLATION -> local.of(node, NodeProperty.TRANSLATION).distance();
            case WEIGHTS -> local.of(node, NodeProperty.WEIGHTS).distance();
            case SCALE -> isOpen(node, scale -> scale < 0) ? Double.POSITIVE_INFINITY : scale(node);
            case ROTATION ->
                isOpen(node, scale -> scale <= 0) ? Double.POSITIVE_INFINITY : rotation(node, check.metric());
            case WORLD -> world.matrix(node, new Matrix4d());
            case JOINTS -> joint(node, check.offset() / 16);
            case INSTANCES -> instance(node, check.offset() / 16);
            case VIEW -> view(node);
            case VISIBLE ->
                Stream.iterate(node, Objects::nonNull, above -> above.parent().orElse(null))
                                .mapToDouble(above -> local.of(new Pointer.Visibility(above.index()))
                                        .distance())
                                .anyMatch(off -> off > 0.5)
                        ? Double.POSITIVE_INFINITY
                        : 0;
        };
    }

    /** A matrix does not say which axis holds a mirror, nor how a collapsed axis was turned. */
    private boolean isOpen(SceneNode node, DoublePredicate ambiguous) {
        return freedoms.splitsMatrices()
                && Arrays.stream(node.get(NodeProperty.SCALE)).anyMatch(ambiguous);
    }

    /** Parts that are recovered from a matrix take up the stretch that a quaternion gave it; its angle takes half at most. */
    private double recovered(SceneNode node) {
        return freedoms.splitsMatrices() ? local.of(node, NodeProperty.ROTATION).stretch() : 0;
    }

    private double scale(SceneNode node) {
        return local.of(node, NodeProperty.SCALE).distance()
                + recovered(node) * Distance.length(node.get(NodeProperty.SCALE));
    }

    private double rotation(SceneNode node, Metric metric) {
        Slack slack = local.of(node, NodeProperty.ROTATION);
        // A length that is off by d has a stretch of at least 2d.
        return metric == Metric.LENGTH && Double.isFinite(slack.distance())
                ? slack.stretch() / 2
                : Math.toDegrees(slack.distance() + recovered(node) / 2);
    }

    /** An instance's rotation, which may be in bytes or shorts, may be used as it is written. */
    private double instance(SceneNode node, int instance) {
        Transform own = node.authored().instances().get(instance);
        double stretch =
                Slack.ofLength(Distance.length(own.rotation().toArray())).stretch();
        return world.matrix(node, own.toMatrix())
                + stretch * WorldSlack.gain(new Matrix3d(node.world())) * WorldSlack.gain(new Matrix3d(own.toMatrix()));
    }

    /** Scaling an axis to unit length at most doubles its relative error. Under shear or a mirror glTF defines no view. */
    private double view(SceneNode node) {
        Matrix3d axes = node.world().normalize3x3(new Matrix3d());
        if (!axes.mul(axes.transpose(new Matrix3d()), new Matrix3d()).equals(new Matrix3d(), Float32.STAGE)
                || !(axes.determinant() > 0)) {
            return Double.POSITIVE_INFINITY;
        }

        Vector3d scale = node.world().getScale(new Vector3d());
        double turn = 2 * Math.sqrt(3) * world.direction(node) / scale.get(scale.minComponent());
        return world.point(node, new Vector3d(), 0) * (1 + turn)
                + turn * (1 + node.world().getTranslation(new Vector3d()).length());
    }

    private double joint(SceneNode skinned, int joint) {
        Skin skin = skinned.scene().model().skins().get(skinned.authored().skin());
        return world.matrix(skinned.scene().node(skin.joints().get(joint)), skin.inverseBindMatrix(joint));
    }
}
