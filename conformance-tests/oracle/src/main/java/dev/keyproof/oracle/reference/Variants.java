package dev.keyproof.oracle.reference;

import dev.keyproof.curve.KeyCursor;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.Vec;
import dev.keyproof.deform.Deformation;
import dev.keyproof.deform.Skinning;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Legitimate ways to differ from the reference. Required tolerances cover the distance to them. */
public final class Variants {
    /** The origin of the stored profile stops solving an easing when it is this near in x. */
    public static final double SOLVER_SLACK = 1e-6;

    private Variants() {}

    /** Short-arc nlerp wherever the reference has slerp, in sampling and in blending. */
    public static ReferenceModels nlerp(ReferenceModels models) {
        return models.withSample(joiningRotationsBy(Quaternions::nlerp, models.sample()))
                .withBlend(all -> MixerStages.blendedBy(all, Quaternions::nlerp));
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

    /** Images show the vertices that the chain's compose and deform stages give, so that replacing either one shows. */
    public static ReferenceModels drawingDeformedVertices(ReferenceModels models) {
        return drawingDeformedVertices(models, true);
    }

    /** Without {@code keepsMirrors}, the renderer cannot tell that a mesh is mirrored. */
    public static ReferenceModels drawingDeformedVertices(ReferenceModels models, boolean keepsMirrors) {
        return models.withPaint((scenes, view) -> models.paint()
                .apply(
                        scenes.stream()
                                .map(scene -> frozen(scene, models.chain(), keepsMirrors))
                                .toList(),
                        view));
    }

    /** Each node keeps its index and its world matrix, which cameras and winding need, and shows nothing itself. */
    private static Scene frozen(Scene scene, GltfChain chain, boolean keepsMirrors) {
        List<ModelNode> nodes = new ArrayList<>();
        scene.nodes()
                .forEach(node -> nodes.add(
                        placed(node.world(), ModelNode.NONE, node.authored().camera())));
        List<Mesh> meshes = new ArrayList<>();
        for (SceneNode node : scene.shownNodes()) {
            for (Primitive part : scene.model().primitives(node.index())) {
                boolean skinned = Deformation.isSkinned(node, part);
                for (Matrix4dc world :
                        Deformation.instanceMatrices(node, chain.compose().apply(node))) {
                    // A mirror is taken out of the vertices and left on their node.
                    Matrix4dc mirror =
                            new Matrix4d().scaling(keepsMirrors && !skinned && world.determinant3x3() < 0 ? -1 : 1);
                    Vertices deformed = chain.deform().apply(node, part, skinned ? chain.compose() : any -> world);
                    nodes.add(placed(mirror, meshes.size(), ModelNode.NONE));
                    meshes.add(Mesh.of(
                            List.of(part.withVertices(Skinning.transform(deformed, vertex -> mirror), List.of())
                                    .withInfluences(Optional.empty()))));
                }
            }
        }
        Map<String, Vec> properties = scene.model().properties().keySet().stream()
                .collect(Collectors.toMap(
                        path -> path, path -> Vec.of(scene.property(path).orElseThrow())));
        return new Scene(new Model(
                nodes,
                meshes,
                List.of(),
                List.of(),
                IntStream.range(0, nodes.size()).boxed().toList(),
                properties));
    }

    private static ModelNode placed(Matrix4dc world, int mesh, int camera) {
        return new ModelNode(
                "",
                ModelNode.NONE,
                Transform.IDENTITY,
                Optional.of(Vec.of(world.get(new double[16]))),
                Vec.of(),
                mesh,
                ModelNode.NONE,
                camera,
                true,
                List.of());
    }
}
