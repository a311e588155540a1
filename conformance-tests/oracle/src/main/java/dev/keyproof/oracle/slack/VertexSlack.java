package dev.keyproof.oracle.slack;

import dev.keyproof.adapter.Allowance;
import dev.keyproof.curve.VecArray;
import dev.keyproof.deform.Deformation;
import dev.keyproof.scene.Influences;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.SceneNode;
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
    private record Mover(
            SceneNode node,
            Matrix4dc inverseBind,
            Matrix4dc matrix,
            double bindGain,
            double gain,
            double directionSlack) {}

    /** A mover, and its weight in one vertex. */
    private record Share(Mover mover, double weight) {}

    private final SceneNode node;
    private final Primitive primitive;
    private final Vertices morphed;
    private final WorldSlack world;
    private final Freedoms freedoms;
    private final double[] morphWeights;
    private final double morphWeightSlack;
    private final double storedPosition;
    private final double skinWeightStep;

    /** By their places in the skin. */
    private final Map<Integer, Mover> movers = new HashMap<>();

    VertexSlack(SceneNode node, Primitive primitive, LocalSlack local, WorldSlack world, Freedoms freedoms) {
        this.node = node;
        this.primitive = primitive;
        this.freedoms = freedoms;
        morphed = Deformation.morphed(node, primitive);
        this.world = world;
        skinWeightStep = freedoms.unsignedStep(Allowance.SKIN_WEIGHT_BITS);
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

    /** How far a vertex may be from its place. Those of instances are numbered on from one to the next. */
    double position(int number) {
        int vertex = number % primitive.vertices().count();
        Vector3dc rest = new Vector3d(morphed.positions().get(vertex));
        double radius = storedPosition
                + ofMorphWeights(target -> Distance.length(target.positions().get(vertex)));
        if (!node.authored().instances().isEmpty() && !Deformation.isSkinned(node, primitive)) {
            return ofInstance(
                    node.authored()
                            .instances()
                            .get(number / primitive.vertices().count()),
                    rest,
                    radius);
        }
        List<Share> shares = shares(vertex);
        double carried = 0;
        for (Share share : shares) {
            Mover mover = share.mover();
            carried += heaviest(share, shares)
                    * world.point(
                            mover.node(),
                            mover.inverseBind().transformPosition(rest, new Vector3d()),
                            radius * mover.bindGain());
        }
        return carried + (weightError(shares) == 0 ? 0 : weightError(shares) * leverage(shares, rest));
    }

    /** An instance's own transform may be stored as keys are, and its rotation used as it is written. */
    private double ofInstance(Transform own, Vector3dc rest, double radius) {
        StoredKeys stored = new StoredKeys(freedoms);
        Matrix4dc matrix = own.toMatrix();
        Slack turn = Slack.ofQuaternion(stored.quaternionRadius())
                .plus(Slack.ofLength(Distance.length(own.rotation().toArray())));
        double size = rest.length() + radius;
        double off =
                stored.of(NodeProperty.TRANSLATION, own.translation().toArray()).distance()
                        + stored.of(NodeProperty.SCALE, own.scale().toArray()).distance() * size
                        + gain(matrix) * (radius + size * (turn.distance() + turn.stretch()));
        return world.point(node, matrix.transformPosition(rest, new Vector3d()), off);
    }

    /** Stored weights may no longer sum to 1, or one of them may take up what the others lost. */
    private static double leverage(List<Share> shares, Vector3dc rest) {
        List<Vector3d> places = shares.stream()
                .map(share -> share.mover().matrix().transformPosition(rest, new Vector3d()))
                .toList();
        return places.stream()
                .mapToDouble(
                        place -> places.stream().mapToDouble(place::distance).reduce(place.length(), Math::max))
                .sum();
    }

    /** For a normal or tangent, in radians. If a matrix M is off by E, the sine of the angle is at most |M⁻¹| |E|, for the inverse transpose too. */
    double direction(Function<Vertices, Optional<VecArray>> attribute, int vertex) {
        List<Share> shares = shares(vertex);
        Matrix3d blended = new Matrix3d().zero();
        double off = 0;
        for (Share share : shares) {
            Mover mover = share.mover();
            blended.add(new Matrix3d(mover.matrix()).scale(share.weight()));
            off += heaviest(share, shares) * mover.directionSlack() * mover.bindGain()
                    + 2 * weightError(shares) * mover.gain();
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
        return morphWeightSlack == 0
                ? 0
                : morphWeightSlack
                        * Distance.length(primitive.morphTargets().stream()
                                .mapToDouble(displacement)
                                .toArray());
    }

    /** A lone weight of 1 is stored exactly. Dividing the others by their sum enlarges their errors a little. */
    private double weightError(List<Share> shares) {
        return shares.size() == 1 ? 0 : skinWeightStep / (1 - shares.size() * skinWeightStep);
    }

    private double heaviest(Share share, List<Share> shares) {
        return share.weight() + shares.size() * weightError(shares);
    }

    private List<Share> shares(int vertex) {
        if (!Deformation.isSkinned(node, primitive)) {
            return List.of(new Share(movers.computeIfAbsent(0, unused -> mover(node, new Matrix4d())), 1));
        }
        Influences influences = primitive.influences().orElseThrow();
        double[] weights = influences.normalizedWeights(vertex);
        List<Share> shares = new ArrayList<>();
        for (int slot = 0; slot < weights.length; slot++) {
            if (weights[slot] != 0) {
                shares.add(
                        new Share(movers.computeIfAbsent(influences.joint(vertex, slot), this::joint), weights[slot]));
            }
        }
        return shares;
    }

    private Mover joint(int joint) {
        Skin skin = node.scene().model().skins().get(node.authored().skin());
        return mover(node.scene().node(skin.joints().get(joint)), skin.inverseBindMatrix(joint));
    }

    private Mover mover(SceneNode moving, Matrix4dc inverseBind) {
        Matrix4dc matrix = moving.world().mulAffine(inverseBind, new Matrix4d());
        return new Mover(moving, inverseBind, matrix, gain(inverseBind), gain(matrix), world.direction(moving));
    }

    private static double gain(Matrix4dc matrix) {
        return WorldSlack.gain(new Matrix3d(matrix));
    }

    private static double asin(double sine) {
        return sine < 1 ? StrictMath.asin(sine) : Double.POSITIVE_INFINITY;
    }
}
