package dev.keyproof.oracle.reference;

import dev.keyproof.curve.KeyCursor;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.Vec;
import dev.keyproof.curve.VecArray;
import dev.keyproof.deform.Deformation;
import dev.keyproof.scene.Mesh;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.TrackSampler;
import dev.keyproof.scene.Transform;
import dev.keyproof.scene.Vertices;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Legitimate ways to differ from the reference. Required tolerances cover the distance to them. */
public final class Variants {
    /** The origin of the stored profile stops solving an easing when it is this near in x. */
    public static final double SOLVER_SLACK = 1e-6;

    private Variants() {}

    /** Short-arc nlerp wherever the reference has slerp, in sampling and in blending. */
    public static ReferenceModels nlerp(ReferenceModels models) {
        return models.withSample(joiningRotationsBy(Quaternions::nlerp, models.sample()))
                .withBlend(all -> all.blendedBy(Quaternions::nlerp));
    }

    /** Samples LINEAR rotations between keys by {@code arc} on the keys as authored, and all else by {@code otherwise}. */
    public static GltfChain.Sample joiningRotationsBy(MixerStages.Arc arc, GltfChain.Sample otherwise) {
        return (track, time) -> {
            Keyframes keys = track.keyframes();
            KeyCursor at = cursorAt(keys, time);
            if (track.property() != NodeProperty.ROTATION
                    || !(keys instanceof Keyframes.Linear)
                    || !at.isBetweenKeys()) {
                return otherwise.at(track, time);
            }
            double[] value = new double[4];
            arc.join(keys.values().get(at.key()), keys.values().get(at.key() + 1), at.progress(), value);
            return value;
        };
    }

    /** Rotations that are not quite unit, at rest and in STEP and LINEAR keys, are used as they are written. */
    public static ReferenceModels unnormalized(ReferenceModels models) {
        return models.with(models.chain().withAnimate((scene, clip, time) -> {
            scene.pose(clip, time);
            Map<Integer, Track> rotations = new HashMap<>();
            clip.tracks().stream()
                    .filter(track -> track.property() == NodeProperty.ROTATION)
                    .forEach(track -> rotations.put(track.node(), track));
            for (SceneNode node : scene.nodes()) {
                Track track = rotations.get(node.index());
                if (track != null) {
                    node.set(NodeProperty.ROTATION, asWritten(track, time));
                } else if (node.authored().matrix().isEmpty()) {
                    node.set(
                            NodeProperty.ROTATION,
                            node.authored().rest().rotation().toArray());
                }
            }
        }));
    }

    /** The place of a time among keys. */
    public static KeyCursor cursorAt(Keyframes keys, double time) {
        KeyCursor cursor = new KeyCursor(keys.times());
        cursor.moveTo(time);
        return cursor;
    }

    /** A rotation by Appendix C's formulas, taken literally. */
    public static double[] asWritten(Track track, double time) {
        Keyframes keys = track.keyframes();
        KeyCursor at = cursorAt(keys, time);
        if (!at.isBetweenKeys() || keys instanceof Keyframes.Step) {
            return keys.values().get(at.key());
        }
        if (keys instanceof Keyframes.CubicSpline) {
            return TrackSampler.sample(track, time);
        }
        double[] from = keys.values().get(at.key());
        double[] to = keys.values().get(at.key() + 1);
        double u = at.progress();
        double dot = Quaternions.dot(from, to);
        double angle = StrictMath.acos(Math.min(Math.abs(dot), 1));
        DoubleUnaryOperator weight =
                share -> angle == 0 ? share : StrictMath.sin(share * angle) / StrictMath.sin(angle);
        return IntStream.range(0, 4)
                .mapToDouble(i ->
                        weight.applyAsDouble(1 - u) * from[i] + Math.copySign(weight.applyAsDouble(u), dot) * to[i])
                .toArray();
    }

    /** Normals go by the same matrix as positions, not by its inverse transpose, as in most engines' skinning. */
    public static ReferenceModels plainNormals(ReferenceModels models) {
        GltfChain.Deform deform = models.chain().deform();
        return models.with(models.chain().withDeform((node, primitive, worldOf) -> {
            UnaryOperator<VecArray> move = points -> deform.apply(
                            node,
                            new Primitive(
                                    new Vertices(points, Optional.empty()),
                                    List.of(),
                                    primitive.influences(),
                                    primitive.topology(),
                                    primitive.indices(),
                                    primitive.color()),
                            worldOf)
                    .positions();
            return new Vertices(
                    deform.apply(node, primitive, worldOf).positions(),
                    Deformation.morphed(node, primitive).normals().map(normals -> {
                        // A direction moves as the point at its tip does, less the move of the origin.
                        double[] tips = move.apply(normals).toArray();
                        double[] origins =
                                move.apply(normals.map(normal -> new double[3])).toArray();
                        return VecArray.of(
                                3,
                                IntStream.range(0, tips.length)
                                        .mapToDouble(i -> tips[i] - origins[i])
                                        .toArray());
                    }));
        }));
    }

    /** Images show the vertices that the chain's compose and deform stages give, so that replacing either one shows. */
    public static ReferenceModels drawingDeformedVertices(ReferenceModels models) {
        return models.withPaint((scenes, view) -> models.paint()
                .apply(
                        scenes.stream()
                                .map(scene -> frozen(scene, models.chain()))
                                .toList(),
                        view));
    }

    private static Scene frozen(Scene scene, GltfChain chain) {
        Model model = scene.model();
        List<Primitive> deformed = model.subtrees(model.sceneRoots()).stream()
                .flatMap(node -> model.primitives(node).stream()
                        .map(part -> new Primitive(
                                chain.deform().apply(scene.node(node), part, chain.compose()),
                                List.of(),
                                Optional.empty(),
                                part.topology(),
                                part.indices(),
                                part.color())))
                .toList();
        ModelNode holder =
                new ModelNode("", ModelNode.NONE, Transform.IDENTITY, Optional.empty(), Vec.of(), 0, ModelNode.NONE);
        return new Scene(new Model(List.of(holder), List.of(Mesh.of(deformed)), List.of(), List.of(), List.of(0)));
    }
}
