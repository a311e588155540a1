package dev.keyproof.oracle.reference;

import dev.keyproof.curve.VecArray;
import dev.keyproof.deform.Deformation;
import dev.keyproof.deform.Skinning;
import dev.keyproof.scene.Influences;
import dev.keyproof.scene.Vertices;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** The ways in which engines transform normals and tangents, beside the reference's. glTF prescribes none. */
public final class NormalVariants {
    private NormalVariants() {}

    /** Engines that, between them, give every legitimate normal and tangent that the reference does not. */
    public static List<ReferenceModels> all(ReferenceModels models) {
        return List.of(
                plainNormals(models),
                tangentsAsNormals(models),
                tangentsAsNormals(normalsJointByJoint(models)),
                tangentsAsNormals(unitNormalsJointByJoint(models)));
    }

    /** Normals go by the same matrix as positions, not by its inverse transpose, as in most engines' skinning. */
    public static ReferenceModels plainNormals(ReferenceModels models) {
        GltfChain.Deform deform = models.chain().deform();
        return models.with(models.chain().withDeform((node, primitive, worldOf) -> {
            UnaryOperator<VecArray> move = points -> deform.apply(
                            node, primitive.withVertices(new Vertices(points, Optional.empty()), List.of()), worldOf)
                    .positions();
            Vertices exact = deform.apply(node, primitive, worldOf);
            return exact.with(
                    exact.positions(),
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

    /** Tangents go the way that normals do, and keep their w under a mirror, as in engines that turn a whole frame. */
    public static ReferenceModels tangentsAsNormals(ReferenceModels models) {
        GltfChain.Deform deform = models.chain().deform();
        return models.with(models.chain().withDeform((node, primitive, worldOf) -> {
            Vertices morphed = Deformation.morphed(node, primitive);
            return deform.apply(node, primitive, worldOf)
                    .withTangents(morphed.tangents().map(tangents -> {
                        VecArray axes = VecArray.of(
                                3,
                                IntStream.range(0, 3 * tangents.count())
                                        .mapToDouble(i -> tangents.get(i / 3, i % 3))
                                        .toArray());
                        VecArray turned = deform.apply(
                                        node,
                                        primitive.withVertices(
                                                new Vertices(morphed.positions(), Optional.of(axes)), List.of()),
                                        worldOf)
                                .normals()
                                .orElseThrow();
                        return VecArray.of(
                                4,
                                IntStream.range(0, 4 * tangents.count())
                                        .mapToDouble(i -> (i % 4 == 3 ? tangents : turned).get(i / 4, i % 4))
                                        .toArray());
                    }));
        }));
    }

    /** Each joint turns a skinned normal and makes it a unit vector before they are blended, as in Filament. */
    private static ReferenceModels unitNormalsJointByJoint(ReferenceModels models) {
        GltfChain.Deform deform = models.chain().deform();
        return models.with(models.chain().withDeform((node, primitive, worldOf) -> {
            Vertices exact = deform.apply(node, primitive, worldOf);
            if (!Deformation.isSkinned(node, primitive)) {
                return exact;
            }
            List<? extends Matrix4dc> joints =
                    node.scene().skeletons().get(node.authored().skin()).jointMatrices(worldOf);
            return exact.with(
                    exact.positions(),
                    Deformation.morphed(node, primitive)
                            .normals()
                            .map(normals ->
                                    blendedUnits(normals, primitive.influences().orElseThrow(), joints)));
        }));
    }

    private static VecArray blendedUnits(VecArray normals, Influences influences, List<? extends Matrix4dc> joints) {
        double[] blended = new double[3 * normals.count()];
        for (int vertex = 0; vertex < normals.count(); vertex++) {
            double[] weights = influences.normalizedWeights(vertex);
            for (int slot = 0; slot < weights.length; slot++) {
                if (weights[slot] != 0) {
                    Vector3d unit = joints.get(influences.joint(vertex, slot))
                            .normal(new Matrix3d())
                            .transform(new Vector3d(normals.get(vertex)))
                            .normalize();
                    for (int axis = 0; axis < 3; axis++) {
                        blended[3 * vertex + axis] += weights[slot] * unit.get(axis);
                    }
                }
            }
        }
        return VecArray.of(3, blended);
    }

    /** Skinned normals go by the weighted sum of each joint's inverse transpose, as in the Khronos sample renderer. */
    public static ReferenceModels normalsJointByJoint(ReferenceModels models) {
        GltfChain.Deform deform = models.chain().deform();
        return models.with(models.chain().withDeform((node, primitive, worldOf) -> {
            Vertices exact = deform.apply(node, primitive, worldOf);
            if (!Deformation.isSkinned(node, primitive)) {
                return exact;
            }
            List<Matrix4dc> inverseTransposes =
                    node.scene().skeletons().get(node.authored().skin()).jointMatrices(worldOf).stream()
                            .<Matrix4dc>map(joint -> new Matrix4d(joint.normal(new Matrix3d())))
                            .toList();
            return exact.with(
                    exact.positions(),
                    Deformation.morphed(node, primitive)
                            .normals()
                            .map(normals -> Skinning.skin(
                                            new Vertices(normals, Optional.empty()),
                                            primitive.influences().orElseThrow(),
                                            inverseTransposes)
                                    .positions()));
        }));
    }
}
