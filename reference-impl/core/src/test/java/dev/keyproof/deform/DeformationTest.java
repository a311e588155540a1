package dev.keyproof.deform;

import static dev.keyproof.Expect.ROOT_HALF;
import static dev.keyproof.Expect.aboutZ;
import static dev.keyproof.Expect.near;

import dev.keyproof.curve.Vec;
import dev.keyproof.curve.VecArray;
import dev.keyproof.scene.Influences;
import dev.keyproof.scene.Mesh;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Rigs;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.Skin;
import dev.keyproof.scene.Transform;
import dev.keyproof.scene.Vertices;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.junit.jupiter.api.Test;

class DeformationTest {
    private static final Vertices POINT = vertices(1, 0, 0, 0.6, 0.8, 0);

    private static Vertices vertices(double... positionAndNormal) {
        return new Vertices(
                VecArray.of(3, Arrays.copyOf(positionAndNormal, 3)),
                Optional.of(VecArray.of(3, Arrays.copyOfRange(positionAndNormal, 3, 6))));
    }

    private static double[] normal(Vertices vertices) {
        return vertices.normals().orElseThrow().toArray();
    }

    private static Vertices skinned(double... weights) {
        List<Matrix4dc> joints = IntStream.range(0, weights.length)
                .<Matrix4dc>mapToObj(joint -> new Matrix4d().translation(0, 10 * (joint + 1), 0))
                .toList();
        return Skinning.skin(
                POINT,
                new Influences(
                        VecArray.of(
                                weights.length,
                                IntStream.range(0, weights.length)
                                        .asDoubleStream()
                                        .toArray()),
                        VecArray.of(weights.length, weights)),
                joints);
    }

    @Test
    void morphingAddsWeightedDisplacements() {
        Vertices morphed = Morphing.morph(
                POINT,
                List.of(vertices(1, 2, 3, 0, 0, 1), new Vertices(VecArray.of(3, 0, 4, 0), Optional.empty())),
                new double[] {2, -0.5});
        near(morphed.positions().toArray(), 3, 2, 6);
        near(normal(morphed), 0.6, 0.8, 2);
    }

    @Test
    void anyNumberOfInfluencesIsSummed() {
        near(skinned(0.5, 0, 0, 0, 0, 0, 0, 0, 0.25, 0.25).positions().toArray(), 1, 5 + 22.5 + 25, 0);
    }

    @Test
    void weightsAreDividedByTheirSumAndAllZeroFollowsTheFirstJoint() {
        near(skinned(0.1, 0.3).positions().toArray(), 1, 17.5, 0);
        near(skinned(0, 0).positions().toArray(), 1, 10, 0);
    }

    @Test
    void normalsGoByTheInverseTranspose() {
        near(normal(Skinning.transform(POINT, vertex -> new Matrix4d().scaling(0.6, 0.8, 1))), ROOT_HALF, ROOT_HALF, 0);
        near(normal(Skinning.transform(POINT, vertex -> new Matrix4d().scaling(-1, 1, 1))), -0.6, 0.8, 0);
        near(normal(Skinning.transform(POINT, vertex -> new Matrix4d().scaling(0, 1, 1))), 1, 0, 0);
        near(normal(Skinning.transform(POINT, vertex -> new Matrix4d().scaling(0))), 0, 0, 0);
    }

    @Test
    void everyVertexGetsItsOwnMatrix() {
        Vertices two = new Vertices(VecArray.of(3, 1, 2, 3, 4, 5, 6), Optional.empty());
        near(
                Skinning.transform(two, vertex -> new Matrix4d().scaling(vertex + 2))
                        .positions()
                        .toArray(),
                2,
                4,
                6,
                12,
                15,
                18);
    }

    @Test
    void morphingComesFirstAndASkinnedNodesOwnTransformIsIgnored() {
        Primitive primitive = new Primitive(
                POINT,
                List.of(vertices(2, 0, 0, 0, 0, 0)),
                Optional.of(new Influences(VecArray.of(1, 0), VecArray.of(1, 1))),
                Primitive.Topology.POINTS,
                Optional.empty(),
                Vec.of(1, 1, 1, 1));
        Scene scene = new Scene(new Model(
                List.of(
                        ModelNode.of("Joint", -1, new Transform(Vec.of(0, 0, 0), Vec.of(aboutZ(90)), Vec.of(1, 1, 1))),
                        new ModelNode("Skinned", -1, Rigs.at(0, 0, 9), Optional.empty(), Vec.of(0.5), 0, 0),
                        new ModelNode("Rigid", -1, Rigs.at(0, 0, 9), Optional.empty(), Vec.of(1), 0, -1)),
                List.of(Mesh.of(List.of(primitive))),
                List.of(Skin.withoutInverseBindMatrices(List.of(0))),
                List.of(),
                List.of()));
        near(Deformation.worldVertices(scene.node(1), primitive).positions().toArray(), 0, 2, 0);
        near(normal(Deformation.worldVertices(scene.node(1), primitive)), -0.8, 0.6, 0);
        near(Deformation.worldVertices(scene.node(2), primitive).positions().toArray(), 3, 0, 9);
    }
}
