package dev.keyproof.oracle.reference;

import dev.keyproof.adapter.GltfScene;
import dev.keyproof.adapter.Pose;
import dev.keyproof.adapter.View;
import dev.keyproof.curve.VecArray;
import dev.keyproof.deform.Deformation;
import dev.keyproof.scene.Cameras;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Vertices;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.joml.Matrix4dc;

/** A reference scene, read through a chain's stages. */
public class ScenePose implements GltfScene {
    private final Scene scene;
    private final GltfChain chain;
    private final BiFunction<List<Scene>, View, BufferedImage> paint;
    private final List<Scene> shown = new ArrayList<>();
    private final List<ScenePose> attachments = new ArrayList<>();

    /** What has been worked out for the present pose. */
    private final Map<SceneNode, Matrix4dc> worlds = new HashMap<>();

    private final Map<List<Integer>, Vertices> deformed = new HashMap<>();
    private List<Playing> posed = List.of();

    ScenePose(Model model, GltfChain chain, BiFunction<List<Scene>, View, BufferedImage> paint) {
        this.scene = new Scene(model);
        this.chain = chain;
        this.paint = paint;
        shown.add(scene);
        chain.animate().pose(scene, GltfChain.NO_CLIP, 0);
    }

    public final Scene scene() {
        return scene;
    }

    /** This scene and those attached to it. */
    public final List<Scene> shown() {
        return List.copyOf(shown);
    }

    /** Hangs another model below a node. */
    public final Pose attach(int node, Path model) {
        ScenePose attached =
                new ScenePose(Refusals.orRefuse(() -> chain.decode().apply(model)), chain, paint);
        attached.scene.attachTo(scene.node(node));
        shown.add(attached.scene);
        attachments.add(attached);
        return attached;
    }

    @Override
    public void pose(int animation, double time) {
        Clip clip = scene.model().clips().get(animation);
        Refusals.orRefuse(clip::tracks);
        forgetPose();
        chain.animate().pose(scene, clip, time);
        posed = List.of(new Playing(clip, time, 1, false, node -> true));
    }

    @Override
    public GltfScene instantiate() {
        return new ScenePose(scene.model(), chain, paint);
    }

    /** What the pose is made of, in play order. */
    public List<Playing> playing() {
        return posed;
    }

    @Override
    public double[] translation(int node) {
        return scene.node(node).get(NodeProperty.TRANSLATION);
    }

    @Override
    public double[] rotation(int node) {
        return scene.node(node).get(NodeProperty.ROTATION);
    }

    @Override
    public double[] scale(int node) {
        return scene.node(node).get(NodeProperty.SCALE);
    }

    @Override
    public double[] weights(int node) {
        return scene.node(node).get(NodeProperty.WEIGHTS);
    }

    @Override
    public double[] worldMatrix(int node) {
        return worldOf(scene.node(node)).get(new double[16]);
    }

    @Override
    public double[] jointMatrices(int node) {
        return endToEnd(chain.palette().of(scene.node(node), this::worldOf));
    }

    @Override
    public double[] instanceMatrices(int node) {
        return endToEnd(Deformation.instanceMatrices(scene.node(node), worldOf(scene.node(node))));
    }

    private static double[] endToEnd(List<Matrix4dc> matrices) {
        return matrices.stream()
                .flatMapToDouble(matrix -> Arrays.stream(matrix.get(new double[16])))
                .toArray();
    }

    @Override
    public double[] viewMatrix(int node) {
        return Cameras.view(worldOf(scene.node(node))).get(new double[16]);
    }

    @Override
    public boolean isVisible(int node) {
        return chain.visible().test(scene.node(node));
    }

    @Override
    public double[] pointerValue(String pointer) {
        return scene.property(pointer).orElse(new double[0]);
    }

    @Override
    public double[] positions(int node, int primitive) {
        SceneNode holder = scene.node(node);
        if (holder.authored().instances().isEmpty()) {
            return vertices(node, primitive).positions().toArray();
        }
        Primitive part = scene.model().primitives(node).get(primitive);
        return Deformation.instanceMatrices(holder, chain.compose().apply(holder)).stream()
                .flatMapToDouble(world -> Arrays.stream(chain.deform()
                        .apply(holder, part, any -> world)
                        .positions()
                        .toArray()))
                .toArray();
    }

    @Override
    public double[] normals(int node, int primitive) {
        return numbers(vertices(node, primitive).normals());
    }

    @Override
    public double[] tangents(int node, int primitive) {
        return numbers(vertices(node, primitive).tangents());
    }

    @Override
    public double[] texCoords(int node, int primitive) {
        return numbers(vertices(node, primitive).texCoords());
    }

    @Override
    public double[] colors(int node, int primitive) {
        return numbers(vertices(node, primitive).colors());
    }

    private static double[] numbers(Optional<VecArray> attribute) {
        return attribute.map(VecArray::toArray).orElse(new double[0]);
    }

    private Vertices vertices(int node, int primitive) {
        return deformed.computeIfAbsent(
                List.of(node, primitive),
                unused -> chain.deform()
                        .apply(
                                scene.node(node),
                                Refusals.orRefuse(() -> scene.model().primitives(node))
                                        .get(primitive),
                                this::worldOf));
    }

    private Matrix4dc worldOf(SceneNode node) {
        return worlds.computeIfAbsent(node, chain.compose());
    }

    /** Must be called whenever the scene's local values change. */
    final void forgetPose() {
        worlds.clear();
        deformed.clear();
        attachments.forEach(ScenePose::forgetPose);
    }

    @Override
    public BufferedImage render(View view) {
        return paint.apply(shown(), view);
    }
}
