package dev.keyproof.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Looping;
import dev.keyproof.curve.VecArray;
import dev.keyproof.deform.Deformation;
import dev.keyproof.mixer.Mixing;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.scene.Influences;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Skin;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.TrackSampler;
import dev.keyproof.scene.Vertices;
import dev.keyproof.stored.Easing;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;

/** An engine that computes in floats at every stage, written as a game engine would write it. */
final class SinglePrecision {
    private SinglePrecision() {}

    /** Splines, tangent curves and the lesser vertex attributes have their results rounded; all else is float arithmetic too. */
    static Alteration throughout() {
        return Alteration.ofStages(
                        models -> models.withSample(SinglePrecision::sample).withBlend(SinglePrecision::blend))
                .and(Alteration.ofChain(chain ->
                        chain.withCompose(node -> new Matrix4d(world(node))).withDeform(SinglePrecision::deform)))
                .and(Alteration.ofJson(document -> {
                    if (!document.has("asset")) {
                        roundNumbers(document);
                    }
                }))
                .and(StoredFaults.easedBy((easing, progress) -> bisect(easing, progress.floatValue(), 32)));
    }

    private static JsonNode roundNumbers(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.properties().forEach(member -> member.setValue(roundNumbers(member.getValue())));
        } else if (node instanceof ArrayNode array) {
            IntStream.range(0, array.size()).forEach(index -> array.set(index, roundNumbers(array.get(index))));
        }
        return node.isFloatingPointNumber()
                ? JsonNodeFactory.instance.numberNode(Float32.round(node.asDouble()))
                : node;
    }

    /** An easing solved by this many steps of bisection. */
    static double bisect(Easing.CubicBezier easing, float progress, int steps) {
        float low = 0;
        float high = 1;
        for (int step = 0; step < steps; step++) {
            float middle = (low + high) / 2;
            if (bezier(
                            (float) Looping.once(easing.out().x(), 1),
                            (float) Looping.once(easing.in().x(), 1),
                            middle)
                    < progress) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return bezier((float) easing.out().y(), (float) easing.in().y(), (low + high) / 2);
    }

    private static float bezier(float first, float second, float s) {
        return 3 * (1 - s) * (1 - s) * s * first + 3 * (1 - s) * s * s * second + s * s * s;
    }

    private static double[] sample(Track track, double time) {
        Keyframes keys = track.keyframes();
        int key = keys.times().keyAt((float) time);
        if (key < 0 || key == keys.times().count() - 1 || keys instanceof Keyframes.Step) {
            return Arrays.stream(TrackSampler.sample(track, (float) time))
                    .map(Float32::round)
                    .toArray();
        }
        float interval =
                (float) keys.times().get(key + 1) - (float) keys.times().get(key);
        float u = ((float) time - (float) keys.times().get(key)) / interval;
        double[] from = keys.values().get(key);
        double[] to = keys.values().get(key + 1);
        boolean rotation = track.property() == NodeProperty.ROTATION;
        if (!(keys instanceof Keyframes.CubicSpline spline)) {
            return mix(from, to, u, rotation);
        }
        double[] value = new double[from.length];
        for (int i = 0; i < value.length; i++) {
            value[i] = (2 * u * u * u - 3 * u * u + 1) * (float) from[i]
                    + interval
                            * (u * u * u - 2 * u * u + u)
                            * (float) spline.outTangents().get(key, i)
                    + (3 * u * u - 2 * u * u * u) * (float) to[i]
                    + interval
                            * (u * u * u - u * u)
                            * (float) spline.inTangents().get(key + 1, i);
        }
        return rotation ? numbers(quaternion(value).normalize()) : value;
    }

    private static double[] mix(double[] from, double[] to, float u, boolean rotation) {
        return rotation
                ? numbers(quaternion(from)
                        .normalize()
                        .slerp(quaternion(to).normalize(), u)
                        .normalize())
                : IntStream.range(0, from.length)
                        .mapToDouble(i -> (1 - u) * (float) from[i] + u * (float) to[i])
                        .toArray();
    }

    private static double[] blend(Mixing.Contributions all) {
        double[] value = all.rest().toArray();
        float total = 0;
        for (Mixing.Share share : all.blending()) {
            total += (float) share.weight();
            value = mix(value, share.value(), (float) share.weight() / total, all.property() == NodeProperty.ROTATION);
        }
        List<Mixing.Share> mean = total == 0 ? List.of() : List.of(new Mixing.Share(value, value, total));
        return Arrays.stream(all.with(mean, all.additive()).blended())
                .map(Float32::round)
                .toArray();
    }

    private static Matrix4f world(SceneNode node) {
        Matrix4f world = new Matrix4f();
        for (SceneNode step : DeformFaults.lineage(node)) {
            world.mul(
                    step.authored().matrix().isPresent()
                            ? new Matrix4f().set(DeformFaults.local(step))
                            : new Matrix4f()
                                    .translationRotateScale(
                                            vector(step.get(NodeProperty.TRANSLATION)),
                                            quaternion(step.get(NodeProperty.ROTATION)),
                                            vector(step.get(NodeProperty.SCALE))));
        }
        return world;
    }

    private static Vertices deform(SceneNode node, Primitive primitive, Function<SceneNode, Matrix4dc> worldOf) {
        IntFunction<Matrix4f> matrixOf = matrices(node, primitive, worldOf);
        Vertices exact = GltfChain.REFERENCE.deform().apply(node, primitive, worldOf);
        return exact.with(
                morphed(
                        node,
                        primitive,
                        vertices -> Optional.of(vertices.positions()),
                        (vertex, position) -> matrixOf.apply(vertex).transformPosition(position)),
                primitive
                        .vertices()
                        .normals()
                        .map(unused -> morphed(
                                node,
                                primitive,
                                Vertices::normals,
                                (vertex, normal) -> matrixOf.apply(vertex)
                                        .normal(new Matrix3f())
                                        .transform(normal))));
    }

    private static IntFunction<Matrix4f> matrices(
            SceneNode node, Primitive primitive, Function<SceneNode, Matrix4dc> worldOf) {
        if (!Deformation.isSkinned(node, primitive)) {
            Matrix4f world = new Matrix4f().set(worldOf.apply(node));
            return vertex -> world;
        }
        Skin skin = node.scene().model().skins().get(node.authored().skin());
        List<Matrix4f> joints = IntStream.range(0, skin.joints().size())
                .mapToObj(joint -> new Matrix4f()
                        .set(worldOf.apply(node.scene().node(skin.joints().get(joint))))
                        .mul(new Matrix4f().set(skin.inverseBindMatrix(joint))))
                .toList();
        Influences influences = primitive.influences().orElseThrow();
        return vertex -> {
            Matrix4f sum = new Matrix4f().zero();
            IntStream.range(0, influences.perVertex())
                    .forEach(slot -> sum.fma4x3(joints.get(influences.joint(vertex, slot)), (float)
                            influences.weights().get(vertex, slot)));
            return sum;
        };
    }

    private static VecArray morphed(
            SceneNode node,
            Primitive primitive,
            Function<Vertices, Optional<VecArray>> attribute,
            BiFunction<Integer, Vector3f, Vector3f> toWorld) {
        double[] weights = node.get(NodeProperty.WEIGHTS);
        return VecArray.of(
                3,
                IntStream.range(0, primitive.vertices().count())
                        .mapToObj(vertex -> {
                            Vector3f value = vector(attribute
                                    .apply(primitive.vertices())
                                    .orElseThrow()
                                    .get(vertex));
                            IntStream.range(0, primitive.morphTargets().size())
                                    .forEach(target -> attribute
                                            .apply(primitive.morphTargets().get(target))
                                            .ifPresent(deltas ->
                                                    value.fma((float) weights[target], vector(deltas.get(vertex)))));
                            return toWorld.apply(vertex, value);
                        })
                        .flatMapToDouble(value -> DoubleStream.of(value.x, value.y, value.z))
                        .toArray());
    }

    private static Vector3f vector(double[] v) {
        return new Vector3f((float) v[0], (float) v[1], (float) v[2]);
    }

    private static Quaternionf quaternion(double[] q) {
        return new Quaternionf(q[0], q[1], q[2], q[3]);
    }

    private static double[] numbers(Quaternionf q) {
        return new double[] {q.x, q.y, q.z, q.w};
    }
}
