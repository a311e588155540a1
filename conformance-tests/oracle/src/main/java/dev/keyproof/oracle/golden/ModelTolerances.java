package dev.keyproof.oracle.golden;

import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.VecArray;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Influences;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Pointer;
import dev.keyproof.scene.PointerTrack;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Skin;
import dev.keyproof.scene.Transform;
import dev.keyproof.scene.Vertices;
import dev.keyproof.suite.compare.Distance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** The float32 tolerances for one model, from how large its values get and how deep its hierarchy is. */
final class ModelTolerances {
    /** Beyond this ratio of largest to smallest scale, a normal's direction is too ill-conditioned to judge. */
    private static final double MOST_STRETCH = 100;

    /**
     * Bounds on a node's world matrix over the clips in use.
     *
     * @param reach how far its origin gets from the world's
     * @param gain how much it can lengthen a vector
     * @param stretch the ratio of its largest scale to its smallest
     */
    private record Bounds(int depth, double reach, double gain, double stretch) {
        static final Bounds WORLD = new Bounds(0, 0, 1, 1);

        double tolerance(double localSize, int furtherStages) {
            return (depth + furtherStages) * Float32.stage(reach + gain * localSize);
        }
    }

    private final Model model;
    private final Map<List<Object>, List<double[]>> keyValues = new HashMap<>();
    private final Map<String, Double> propertySizes = new HashMap<>();
    private final Map<Integer, Double> largestWeights = new HashMap<>();
    private final Bounds[] bounds;

    ModelTolerances(Model model, List<Clip> clips) {
        this(model, clips, Bounds.WORLD);
    }

    private ModelTolerances(Model model, List<Clip> clips, Bounds above) {
        this.model = model;
        clips.stream()
                .flatMap(clip -> clip.tracks().stream())
                .forEach(track -> values(track.node(), track.property()).addAll(extremes(track.keyframes())));
        clips.stream().flatMap(clip -> clip.pointerTracks().stream()).forEach(this::include);
        bounds = new Bounds[model.nodes().size()];
        for (int node : model.parentsFirst()) {
            int parentIndex = model.nodes().get(node).parent();
            Bounds parent = parentIndex == ModelNode.NONE ? above : bounds[parentIndex];
            bounds[node] = new Bounds(
                    parent.depth() + 1,
                    parent.reach() + parent.gain() * largest(node, NodeProperty.TRANSLATION, Distance::length),
                    parent.gain() * largest(node, NodeProperty.SCALE, ModelTolerances::largestComponent),
                    parent.stretch()
                            * largest(
                                    node,
                                    NodeProperty.SCALE,
                                    scale -> largestComponent(scale)
                                            / Arrays.stream(scale)
                                                    .map(Math::abs)
                                                    .min()
                                                    .orElseThrow()));
        }
    }

    /** A single weight may be at its largest while all the others are. */
    private void include(PointerTrack track) {
        double size = extremes(track.keyframes()).stream()
                .mapToDouble(Distance::length)
                .max()
                .orElseThrow();
        if (track.target() instanceof Pointer.Weight weight) {
            List<double[]> weights = values(weight.node(), NodeProperty.WEIGHTS);
            double[] larger = weights.get(weights.size() - 1).clone();
            larger[weight.target()] = Math.max(size, Math.abs(larger[weight.target()]));
            weights.add(larger);
        } else {
            propertySizes.merge(track.target().toString(), size, Math::max);
        }
    }

    /** The tolerances for another model that hangs below one of this model's nodes. */
    ModelTolerances below(int node, Model attached) {
        return new ModelTolerances(attached, List.of(), bounds[node]);
    }

    /** The key values, and for a cubic spline the Bézier control points too, which enclose all that it passes through. */
    private static List<double[]> extremes(Keyframes keys) {
        List<double[]> points = new ArrayList<>();
        for (int key = 0; key < keys.times().count(); key++) {
            points.add(keys.values().get(key));
            if (key > 0 && keys instanceof Keyframes.CubicSpline spline) {
                double third = keys.times().interval(key - 1) / 3;
                points.add(
                        stepped(keys.values().get(key - 1), spline.outTangents().get(key - 1), third));
                points.add(stepped(keys.values().get(key), spline.inTangents().get(key), -third));
            }
        }
        return points;
    }

    private static double[] stepped(double[] value, double[] tangent, double seconds) {
        return IntStream.range(0, value.length)
                .mapToDouble(i -> value[i] + seconds * tangent[i])
                .toArray();
    }

    private List<double[]> values(int node, NodeProperty property) {
        return keyValues.computeIfAbsent(
                List.of(node, property),
                unused -> new ArrayList<>(
                        List.of(model.nodes().get(node).restValue(property).toArray())));
    }

    private double largest(int node, NodeProperty property, ToDoubleFunction<double[]> measure) {
        return values(node, property).stream().mapToDouble(measure).max().orElseThrow();
    }

    private static double largestComponent(double[] vector) {
        return Arrays.stream(vector).map(Math::abs).max().orElse(0);
    }

    /** In degrees for a rotation. */
    double local(int node, NodeProperty property) {
        double size = largest(node, property, Distance::length);
        return property == NodeProperty.ROTATION ? Float32.ROTATION_DEGREES * Math.max(1, size) : Float32.stage(size);
    }

    /** Sampling is one stage, and each level of the hierarchy another. */
    double world(int node) {
        return bounds[node].tolerance(1, 1);
    }

    /** For a property outside nodes. One whose rest value is infinite is judged by its keys. */
    double property(String pointer) {
        double rest =
                Distance.length(new Pointer.Property(pointer).restValue(model).toArray());
        return Float32.stage(Math.max(Double.isFinite(rest) ? rest : 0, propertySizes.getOrDefault(pointer, 0.0)));
    }

    /** Inverting turns the error of the axes into one that grows with the camera's distance from the origin. */
    double view(int node) {
        Bounds camera = bounds[node];
        return camera.stretch() <= MOST_STRETCH
                ? world(node) + (camera.depth() + 2) * camera.stretch() * Float32.stage(1 + camera.reach())
                : Double.POSITIVE_INFINITY;
    }

    /** The instance's own matrix is a further stage. */
    double instance(int node, Transform own) {
        return bound(bounds[node], own.toMatrix(), 1);
    }

    /** The inverse bind matrix is a further stage. */
    double joint(int node, Skin skin, int joint) {
        return Math.max(cancelling(node), bound(bounds[skin.joints().get(joint)], skin.inverseBindMatrix(joint), 1));
    }

    /** An engine may multiply by a skinned node's matrix and by its inverse, which rounds at the node's distance from the origin. */
    private double cancelling(int node) {
        return model.nodes().get(node).skin() == ModelNode.NONE ? 0 : 2 * Float32.stage(bounds[node].reach());
    }

    private static double bound(Bounds mover, Matrix4dc inverseBind, double size) {
        return mover.tolerance(
                inverseBind.getTranslation(new Vector3d()).length() + largestScale(inverseBind) * size, 2);
    }

    /** Morphing and skinning are a further stage. A skinned vertex is as uncertain as its worst joint makes it. */
    double position(int node, Primitive primitive, int vertex) {
        int count = primitive.vertices().count();
        double size = morphedSize(node, primitive, vertices -> Optional.of(vertices.positions()), vertex % count);
        List<Transform> instances = model.nodes().get(node).instances();
        return instances.isEmpty()
                ? Math.max(
                        cancelling(node),
                        worstMover(node, primitive, vertex, (mover, inverseBind) -> bound(mover, inverseBind, size)))
                : bound(bounds[node], instances.get(vertex / count).toMatrix(), size);
    }

    /** For an attribute that is morphed and not transformed. Sampling the weights is one stage, and the sum another. */
    double morphed(int node, Primitive primitive, Function<Vertices, Optional<VecArray>> attribute, int vertex) {
        return 2 * Float32.stage(morphedSize(node, primitive, attribute, vertex));
    }

    private double morphedSize(
            int node, Primitive primitive, Function<Vertices, Optional<VecArray>> attribute, int vertex) {
        ToDoubleFunction<Vertices> size = vertices -> attribute
                .apply(vertices)
                .map(values -> Distance.length(values.get(vertex)))
                .orElse(0.0);
        return size.applyAsDouble(primitive.vertices())
                + largestWeights.computeIfAbsent(
                                node, unused -> largest(node, NodeProperty.WEIGHTS, ModelTolerances::largestComponent))
                        * primitive.morphTargets().stream().mapToDouble(size).sum();
    }

    /** In degrees; infinite where a scale collapses the normal. */
    double normal(int node, Primitive primitive, int vertex) {
        return worstMover(
                node,
                primitive,
                vertex,
                (mover, inverseBind) -> mover.stretch() <= MOST_STRETCH
                        ? (mover.depth() + 2) * Float32.ROTATION_DEGREES * mover.stretch()
                        : Double.POSITIVE_INFINITY);
    }

    private static double largestScale(Matrix4dc matrix) {
        Vector3d scale = matrix.getScale(new Vector3d());
        return scale.get(scale.maxComponent());
    }

    private double worstMover(
            int node, Primitive primitive, int vertex, BiFunction<Bounds, Matrix4dc, Double> tolerance) {
        int skinIndex = model.nodes().get(node).skin();
        if (skinIndex == ModelNode.NONE || primitive.influences().isEmpty()) {
            return tolerance.apply(bounds[node], new Matrix4d());
        }
        Skin skin = model.skins().get(skinIndex);
        Influences influences = primitive.influences().get();
        double[] weights = influences.normalizedWeights(vertex);
        return IntStream.range(0, weights.length)
                .filter(slot -> weights[slot] != 0)
                .map(slot -> influences.joint(vertex, slot))
                .mapToDouble(joint -> tolerance.apply(bounds[skin.joints().get(joint)], skin.inverseBindMatrix(joint)))
                .max()
                .orElseThrow();
    }
}
