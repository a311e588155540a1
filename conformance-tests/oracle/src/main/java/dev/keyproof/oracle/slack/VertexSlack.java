package dev.keyproof.oracle.slack;

import dev.keyproof.adapter.Allowance;
import dev.keyproof.curve.VecArray;
import dev.keyproof.deform.Deformation;
import dev.keyproof.scene.Influences;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Skin;
import dev.keyproof.scene.Vertices;
import dev.keyproof.suite.compare.Distance;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The slack of the deformed vertices of one primitive, at one moment. */
final class VertexSlack {
    /** Every engine may store normals in this many bits. */
    private static final int FREE_NORMAL_BITS = 16;

    /** In steps: the worst of three components (√3), a quaternion's four (4) and the octahedral two (√18). */
    private static final double NORMAL_RADIUS = Math.sqrt(18);

    /** A node that moves a vertex: a joint, or the mesh's own node. */
    private record Mover(SceneNode node, Matrix4dc inverseBind, double weight) {
        Matrix4d matrix() {
            return node.world().mulAffine(inverseBind, new Matrix4d());
        }
    }

    private final SceneNode node;
    private final Primitive primitive;
    private final Vertices morphed;
    private final WorldSlack world;
    private final Freedoms freedoms;
    private final double[] morphWeights;
    private final double morphWeightSlack;
    private final double storedPosition;

    VertexSlack(SceneNode node, Primitive primitive, LocalSlack local, Freedoms freedoms) {
        this.node = node;
        this.primitive = primitive;
        this.freedoms = freedoms;
        morphed = Deformation.morphed(node, primitive);
        world = new WorldSlack(local);
        morphWeights = node.get(NodeProperty.WEIGHTS);
        morphWeightSlack = local.of(node, NodeProperty.WEIGHTS).distance();
        storedPosition = storedPosition(freedoms.unsignedStep(Allowance.VERTEX_BITS));
    }

    /** The grid may be a cube around the whole mesh. Displacements may use that grid, or one of their own. */
    private double storedPosition(double step) {
        if (step == 0) {
            return 0;
        }
        double side = longestSide(node.scene().model().primitives(node.index()).stream()
                .map(part -> part.vertices().positions())
                .toList());
        double reach = primitive.morphTargets().stream()
                .flatMapToDouble(target -> Arrays.stream(target.positions().toArray()))
                .map(Math::abs)
                .max()
                .orElse(0);
        return Math.sqrt(3)
                * step
                * (side + Arrays.stream(morphWeights).map(Math::abs).sum() * Math.max(side, 2 * reach));
    }

    private static double longestSide(List<VecArray> points) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> points.stream()
                        .flatMapToDouble(
                                some -> IntStream.range(0, some.count()).mapToDouble(index -> some.get(index, axis)))
                        .summaryStatistics())
                .mapToDouble(range -> range.getMax() - range.getMin())
                .max()
                .orElseThrow();
    }

    /** How far a vertex may be from its place. */
    double position(int vertex) {
        Vector3dc rest = new Vector3d(morphed.positions().get(vertex));
        double radius = storedPosition
                + ofMorphWeights(target -> Distance.length(target.positions().get(vertex)));
        List<Mover> movers = movers(vertex);
        double carried = movers.stream()
                .mapToDouble(mover -> heaviest(mover, movers)
                        * world.point(
                                mover.node(),
                                mover.inverseBind().transformPosition(rest, new Vector3d()),
                                radius * gain(mover.inverseBind())))
                .sum();
        // Stored weights may no longer sum to 1, or one of them may take up what the others lost.
        List<Vector3d> places = movers.stream()
                .map(mover -> mover.matrix().transformPosition(rest, new Vector3d()))
                .toList();
        return carried
                + skinWeightStep(movers)
                        * places.stream()
                                .mapToDouble(place -> places.stream()
                                        .mapToDouble(place::distance)
                                        .reduce(place.length(), Math::max))
                                .sum();
    }

    /** For a normal or tangent, in radians. If a matrix M is off by E, the sine of the angle is at most |M⁻¹| |E|, for the inverse transpose too. */
    double direction(Function<Vertices, Optional<VecArray>> attribute, int vertex) {
        List<Mover> movers = movers(vertex);
        Matrix3d blended = new Matrix3d().zero();
        double off = 0;
        for (Mover mover : movers) {
            blended.add(new Matrix3d(mover.matrix()).scale(mover.weight()));
            off += heaviest(mover, movers) * world.direction(mover.node()) * gain(mover.inverseBind())
                    + 2 * skinWeightStep(movers) * gain(mover.matrix());
        }
        double shrink = WorldSlack.gain(blended.invert(new Matrix3d()));
        return asin(shrink * off)
                + asin(shrink
                        * WorldSlack.gain(blended)
                        * storedDirection(attribute, vertex)
                        / length(attribute.apply(morphed), vertex));
    }

    /** For an attribute that is morphed and not transformed. */
    double morphed(Function<Vertices, Optional<VecArray>> attribute, int vertex) {
        return ofMorphWeights(target -> attribute
                .apply(target)
                .map(values -> Distance.length(values.get(vertex)))
                .orElse(0.0));
    }

    /** Of a normal or tangent, without the tangent's w. */
    private static double length(Optional<VecArray> directions, int vertex) {
        return directions
                .map(all -> Distance.length(Arrays.copyOf(all.get(vertex), 3)))
                .orElse(0.0);
    }

    private double storedDirection(Function<Vertices, Optional<VecArray>> attribute, int vertex) {
        double radius =
                NORMAL_RADIUS * Math.max(freedoms.step(Allowance.NORMAL_BITS), Freedoms.signedStep(FREE_NORMAL_BITS));
        ToDoubleFunction<Vertices> size = target -> length(attribute.apply(target), vertex);
        // A target may be stored as a whole normal, whose difference from the base has the errors of both.
        double ofTargets = IntStream.range(0, primitive.morphTargets().size())
                .filter(target ->
                        attribute.apply(primitive.morphTargets().get(target)).isPresent())
                .mapToDouble(target -> Math.abs(morphWeights[target])
                        * (2 + size.applyAsDouble(primitive.morphTargets().get(target))))
                .sum();
        // A normal that is not quite unit, as one in bytes is, may be packed as it is written.
        double length = size.applyAsDouble(primitive.vertices());
        return radius * (1 + ofTargets) + Math.abs(length * length - 1) + ofMorphWeights(size);
    }

    /** By the Cauchy–Schwarz inequality, since the weights' slack is Euclidean. */
    private double ofMorphWeights(ToDoubleFunction<Vertices> displacement) {
        return morphWeightSlack
                * Distance.length(primitive.morphTargets().stream()
                        .mapToDouble(displacement)
                        .toArray());
    }

    /** A lone weight of 1 is stored exactly. Dividing the others by their sum enlarges their errors a little. */
    private double skinWeightStep(List<Mover> movers) {
        double step = freedoms.unsignedStep(Allowance.SKIN_WEIGHT_BITS);
        return movers.size() == 1 ? 0 : step / (1 - movers.size() * step);
    }

    private double heaviest(Mover mover, List<Mover> movers) {
        return mover.weight() + movers.size() * skinWeightStep(movers);
    }

    private List<Mover> movers(int vertex) {
        if (!Deformation.isSkinned(node, primitive)) {
            return List.of(new Mover(node, new Matrix4d(), 1));
        }
        Skin skin = node.scene().model().skins().get(node.authored().skin());
        Influences influences = primitive.influences().orElseThrow();
        double[] weights = influences.normalizedWeights(vertex);
        return IntStream.range(0, weights.length)
                .filter(slot -> weights[slot] != 0)
                .mapToObj(slot -> {
                    int joint = influences.joint(vertex, slot);
                    return new Mover(
                            node.scene().node(skin.joints().get(joint)), skin.inverseBindMatrix(joint), weights[slot]);
                })
                .toList();
    }

    private static double gain(Matrix4dc matrix) {
        return WorldSlack.gain(new Matrix3d(matrix));
    }

    private static double asin(double sine) {
        return sine < 1 ? StrictMath.asin(sine) : Double.POSITIVE_INFINITY;
    }
}
