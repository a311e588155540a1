package dev.keyproof.scene;

import dev.keyproof.curve.Vec;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Converts a model from glTF's Y-up axes to Z-up: (x, y, z) becomes (x, −z, y). Apply it once, after loading. */
public final class ZUp {
    /** A quarter turn about x, with exact zeros. */
    private static final Matrix4dc TURN = new Matrix4d(1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1);

    private ZUp() {}

    /** The converted model. Evaluating it gives what evaluating the original and converting the result would. */
    public static Model convert(Model model) {
        return model.mapNodes(ZUp::node)
                .mapMeshes(mesh -> mesh.map(ZUp::primitive))
                .mapSkins(skin ->
                        new Skin(skin.joints(), skin.inverseBindMatrices().map(ZUp::matrix)))
                .mapClips(clip ->
                        clip.withTracks(clip.tracks().stream().map(ZUp::track).toList()));
    }

    private static Transform transform(Transform parts) {
        return new Transform(
                Vec.of(vector(parts.translation().toArray())),
                Vec.of(vector(parts.rotation().toArray())),
                Vec.of(scale(parts.scale().toArray())));
    }

    private static ModelNode node(ModelNode node) {
        return new ModelNode(
                node.name(),
                node.parent(),
                transform(node.rest()),
                node.matrix().map(matrix -> Vec.of(matrix(matrix.toArray()))),
                node.weights(),
                node.mesh(),
                node.skin(),
                node.camera(),
                node.visible(),
                node.instances().stream().map(ZUp::transform).toList());
    }

    private static Track track(Track track) {
        return new Track(
                track.node(),
                track.property(),
                switch (track.property()) {
                    case TRANSLATION, ROTATION -> track.keyframes().map(ZUp::vector);
                    case SCALE -> track.keyframes().map(ZUp::scale);
                    case WEIGHTS -> track.keyframes();
                });
    }

    private static Primitive primitive(Primitive part) {
        return part.withVertices(
                vertices(part.vertices()),
                part.morphTargets().stream().map(ZUp::vertices).toList());
    }

    private static Vertices vertices(Vertices vertices) {
        return vertices.with(
                        vertices.positions().map(ZUp::vector),
                        vertices.normals().map(normals -> normals.map(ZUp::vector)))
                .withTangents(vertices.tangents().map(tangents -> tangents.map(ZUp::vector)));
    }

    /** A point, a direction, or a quaternion or tangent, whose axis turns and whose w stays. */
    private static double[] vector(double[] v) {
        double y = v[1];
        v[1] = -v[2];
        v[2] = y;
        return v;
    }

    /** Scale factors have no direction, so they swap without the sign. */
    private static double[] scale(double[] s) {
        return new double[] {s[0], s[2], s[1]};
    }

    private static double[] matrix(double[] columnMajor) {
        return new Matrix4d(TURN)
                .mul(new Matrix4d().set(columnMajor))
                .mul(TURN.transpose(new Matrix4d()))
                .get(columnMajor);
    }
}
