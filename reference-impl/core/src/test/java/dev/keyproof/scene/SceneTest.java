package dev.keyproof.scene;

import static dev.keyproof.Expect.aboutZ;
import static dev.keyproof.Expect.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyproof.Expect;
import dev.keyproof.curve.Vec;
import dev.keyproof.curve.VecArray;
import dev.keyproof.deform.Deformation;
import dev.keyproof.gltf.GltfReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;

class SceneTest {
    /** Hand is below Arm, which is below Root, and is listed first. The skin leaves Arm out. */
    private final Scene scene = new Scene(Rigs.of(
            List.of(
                    ModelNode.of("Hand", 2, Rigs.at(1, 0, 0)),
                    ModelNode.of("Root", -1, Rigs.at(0, 5, 0)),
                    ModelNode.of("Arm", 1, Rigs.at(2, 0, 0)),
                    ModelNode.of("Leg", 1, Rigs.at(0, -1, 0))),
            List.of(new Skin(
                    List.of(0, 1),
                    VecArray.of(
                            16,
                            Expect.row(
                                    new Matrix4d().translation(-3, -5, 0).get(new double[16]),
                                    new Matrix4d().get(new double[16])))))));

    private static double[] origin(SceneNode node) {
        return new double[] {
            node.world().m30(), node.world().m31(), node.world().m32()
        };
    }

    @Test
    void aWorldMatrixIsTheParentsTimesTranslationRotationScale() {
        SceneNode arm = scene.find("Arm").orElseThrow();
        arm.set(NodeProperty.ROTATION, aboutZ(90));
        arm.set(NodeProperty.SCALE, 2, 3, 4);
        near(scene.node(0).world().get(new double[16]), 0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 2, 7, 0, 1);
    }

    @Test
    void onlyDirtySubtreesAreRecomputed() {
        assertThat(scene.update()).isEqualTo(4);
        assertThat(scene.update()).isZero();
        scene.node(2).set(NodeProperty.TRANSLATION, 3, 0, 0);
        assertThat(scene.update()).isEqualTo(2);
        scene.node(1).set(NodeProperty.WEIGHTS);
        assertThat(scene.update()).isZero();
    }

    @Test
    void aChildAddedToABoneFollowsIt() {
        SceneNode sword = scene.skeletons().get(0).find("Hand").orElseThrow().addChild("Sword", Rigs.at(0, 1, 0));
        scene.node(2).set(NodeProperty.ROTATION, aboutZ(90));
        near(origin(sword), 1, 6, 0);
        assertThat(scene.nodes().get(sword.index())).isSameAs(sword);
    }

    @Test
    void anAttachedSceneFollowsItsHolderUntilItIsDetached() {
        Scene sword = new Scene(Rigs.of(List.of(ModelNode.of("Sword", -1, Rigs.at(0, 1, 0))), List.of()));
        sword.attachTo(scene.node(0));
        near(origin(sword.node(0)), 3, 6, 0);
        scene.node(1).set(NodeProperty.TRANSLATION, 0, 0, 7);
        near(origin(sword.node(0)), 3, 1, 7);
        assertThatThrownBy(() -> scene.attachTo(sword.node(0))).hasMessageContaining("below itself");
        sword.attachTo(null);
        near(origin(sword.node(0)), 0, 1, 0);
    }

    @Test
    void boneMatricesAreOneArrayThatFollowsThePose() {
        Skeleton skeleton = scene.skeletons().get(0);
        float[] matrices = skeleton.boneMatrices();
        scene.node(2).set(NodeProperty.TRANSLATION, 2, 0, 4);
        assertThat(skeleton.boneMatrices())
                .isSameAs(matrices)
                .containsExactly(
                        1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 4, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 5, 0, 1);
        assertThat(List.of(
                        skeleton.size(),
                        skeleton.parent(0),
                        skeleton.parent(1),
                        skeleton.bone(1).index()))
                .containsExactly(2, 1, ModelNode.NONE, 1);
    }

    @Test
    void posingStartsFromRest() {
        scene.node(3).set(NodeProperty.SCALE, 9, 9, 9);
        Clip clip =
                new Clip("", List.of(Rigs.linear(1, NodeProperty.TRANSLATION, new double[] {1, 3}, 0, 0, 0, 8, 0, 0)));
        scene.pose(clip, 1.5);
        near(scene.node(3).world().get(new double[16]), 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 2, -1, 0, 1);
        assertThat(clip.duration()).isEqualTo(3);
    }

    @Test
    void anAuthoredMatrixIsKeptWholeUntilAPartIsSet() {
        Vec sheared = Vec.of(1, 0, 0, 0, 0.5, 1, 0, 0, 0, 0, 1, 0, 1, 2, 3, 1);
        SceneNode node = new Scene(Rigs.of(
                        List.of(new ModelNode("", -1, Transform.IDENTITY, Optional.of(sheared), Vec.of(), -1, -1)),
                        List.of()))
                .node(0);
        near(node.world().get(new double[16]), sheared.toArray());
        node.set(NodeProperty.TRANSLATION, 7, 0, 0);
        near(node.world().get(new double[16]), 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 7, 0, 0, 1);
    }

    @Test
    void aMirrorDecomposesOntoTheXAxis() {
        Transform parts = Transform.decompose(Vec.of(0, -2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 5, 6, 7, 1));
        near(parts.translation().toArray(), 5, 6, 7);
        near(parts.scale().toArray(), -2, 3, 4);
        Expect.sameRotation(parts.rotation().toArray(), aboutZ(90), 1e-12);
    }

    @Test
    void aChainOfTenThousandNodesNeedsNoDeepStack() {
        Scene chain = new Scene(Rigs.of(
                IntStream.range(0, 10_000)
                        .mapToObj(index -> ModelNode.of("", index - 1, Rigs.at(1, 0, 0)))
                        .toList(),
                List.of()));
        near(origin(chain.node(9_999)), 10_000, 0, 0);
    }

    @Property(seed = "1", tries = 24)
    void convertingToZUpCommutesWithEvaluating(
            @ForAll("files") String file, @ForAll @DoubleRange(min = 0, max = 2) double time) {
        Path path = Expect.inCheckout("fixtures/gltf/inputs/" + file);
        Scene plain = posed(new GltfReader().read(path), time);
        Scene converted = posed(new GltfReader().withZUp().read(path), time);
        UnaryOperator<double[]> turn = v -> new double[] {v[0], -v[2], v[1]};
        for (SceneNode node : plain.nodes()) {
            for (int index = 0; index < plain.model().primitives(node.index()).size(); index++) {
                Vertices before = Deformation.worldVertices(
                        node, plain.model().primitives(node.index()).get(index));
                Vertices after = Deformation.worldVertices(
                        converted.node(node.index()),
                        converted.model().primitives(node.index()).get(index));
                near(after.positions().toArray(), before.positions().map(turn).toArray());
                before.normals()
                        .ifPresent(normals -> near(
                                after.normals().orElseThrow().toArray(),
                                normals.map(turn).toArray()));
            }
        }
    }

    @Provide
    Arbitrary<String> files() {
        return Arbitraries.of(
                "character.glb",
                "z-up/cubic-tangents.gltf",
                "z-up/scale-keys.gltf",
                "z-up/rest-values.gltf",
                "transform/matrix.gltf",
                "morph/before-skinning.gltf");
    }

    private static Scene posed(Model model, double time) {
        Scene posed = new Scene(model);
        model.clips().forEach(clip -> posed.pose(clip, time));
        return posed;
    }

    @Test
    void aBoneIsFoundByNameAndKnowsItsParent() {
        Scene scene = new Scene(Rigs.character());
        SceneNode spine = scene.skeletons().get(0).find("Spine").orElseThrow();
        assertThat(spine.parent().orElseThrow().name()).isEqualTo("Hips");
    }

    @Test
    void returningToRestMovesTheWorldMatrixBack() {
        Scene scene = new Scene(Rigs.of(List.of(ModelNode.of("", ModelNode.NONE, Rigs.at(1, 0, 0))), List.of()));
        scene.node(0).set(NodeProperty.TRANSLATION, 5, 0, 0);
        assertThat(scene.node(0).world().m30()).isEqualTo(5);
        scene.resetToRest();
        assertThat(scene.node(0).world().m30()).isEqualTo(1);
    }
}
