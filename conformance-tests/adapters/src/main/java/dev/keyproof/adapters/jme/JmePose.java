package dev.keyproof.adapters.jme;

import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.anim.tween.action.BlendableAction;
import com.jme3.math.Matrix3f;
import com.jme3.math.Matrix4f;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.CameraNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import dev.keyproof.adapter.GltfScene;
import dev.keyproof.adapter.RefusedException;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads a jME scene graph. Skinning is jME's software skinning. */
class JmePose implements GltfScene {
    final JmeModel model;
    private boolean skinned;

    JmePose(JmeModel model) {
        this.model = model;
        refresh(0);
    }

    /** The composer's own setTime would wrap the clip's end to 0, so the action is asked directly. */
    @Override
    public void pose(int animation, double time) {
        action(animation).ifPresent(action -> action.interpolate(time));
        refresh(0);
    }

    @Override
    public GltfScene instantiate() {
        return new JmePose(model.copy());
    }

    /** The clip's action, without the 0.4 s over which jME eases into a new one. */
    final Optional<BlendableAction> action(int clip) {
        Optional<BlendableAction> action = model.composerOf(clip).map(composer ->
                (BlendableAction) composer.action(model.clips().get(clip).name()));
        action.ifPresent(found -> found.setTransitionLength(0));
        return action;
    }

    /** One frame of jME's update loop. */
    final void refresh(float seconds) {
        model.root().updateLogicalState(seconds);
        model.root().updateGeometricState();
        skinned = false;
    }

    @Override
    public double[] translation(int node) {
        return numbers(model.node(node).getLocalTransform().getTranslation().toArray(null));
    }

    @Override
    public double[] rotation(int node) {
        Quaternion q = model.node(node).getLocalTransform().getRotation();
        return numbers(q.getX(), q.getY(), q.getZ(), q.getW());
    }

    @Override
    public double[] scale(int node) {
        return numbers(model.node(node).getLocalTransform().getScale().toArray(null));
    }

    @Override
    public double[] weights(int node) {
        return numbers(geometries(node).stream()
                .filter(geometry -> geometry.getMesh().hasMorphTargets())
                .findFirst()
                .map(Geometry::getMorphState)
                .orElse(new float[0]));
    }

    /** A joint's model space is that of the spatial which has its skinning control. */
    @Override
    public double[] worldMatrix(int node) {
        Matrix4f world = model.node(node) instanceof Joint joint
                ? worldOf(skinningOf(joint).map(SkinningControl::getSpatial).orElse(model.root()))
                        .mult(joint.getModelTransform().toTransformMatrix())
                : worldOf((Spatial) model.node(node));
        return columns(world);
    }

    @Override
    public double[] viewMatrix(int node) {
        if (model.node(node) instanceof CameraNode holder) {
            return columns(holder.getCamera().getViewMatrix());
        }
        throw new RefusedException("jME dropped the camera of node " + node);
    }

    private static double[] columns(Matrix4f matrix) {
        float[] columns = new float[16];
        matrix.get(columns, false);
        return numbers(columns);
    }

    /** The matrix that jME draws with. Its getLocalToWorldMatrix is another one, which scales after it rotates. */
    private static Matrix4f worldOf(Spatial spatial) {
        return spatial.getWorldTransform().toTransformMatrix();
    }

    final Optional<SkinningControl> skinningOf(Joint joint) {
        return model.controls(SkinningControl.class).stream()
                .filter(control -> control.getArmature().getJointList().contains(joint))
                .findFirst();
    }

    /** The shader applies a bone's matrix, and then the geometry's. Software skinning has no part in this. */
    @Override
    public double[] jointMatrices(int node) {
        Geometry geometry = geometry(node, 0);
        SkinningControl skinning = model.controls(SkinningControl.class).stream()
                .filter(control -> Arrays.asList(control.getTargets()).contains(geometry.getMesh()))
                .findFirst()
                .orElseThrow(() -> new RefusedException("jME does not skin the mesh of node " + node));
        return Arrays.stream(skinning.getArmature().computeSkinningMatrices())
                .flatMapToDouble(
                        bone -> Arrays.stream(columns(geometry.getWorldMatrix().mult(bone))))
                .toArray();
    }

    @Override
    public double[] positions(int node, int primitive) {
        Geometry geometry = skinnedGeometry(node, primitive);
        return vectors(geometry, VertexBuffer.Type.Position, geometry.getWorldMatrix()::mult);
    }

    @Override
    public double[] normals(int node, int primitive) {
        Geometry geometry = skinnedGeometry(node, primitive);
        return vectors(geometry, VertexBuffer.Type.Normal, normalMatrix(geometry)::mult);
    }

    /** PBRLighting.vert, the shader of glTF materials, treats a tangent as it does a normal, and passes w on. */
    @Override
    public double[] tangents(int node, int primitive) {
        Geometry geometry = skinnedGeometry(node, primitive);
        Matrix3f toWorld = normalMatrix(geometry);
        FloatBuffer tangents = geometry.getMesh().getFloatBuffer(VertexBuffer.Type.Tangent);
        return IntStream.iterate(0, at -> at < tangents.limit(), at -> at + 4)
                .mapToObj(at -> {
                    Vector3f world =
                            toWorld.mult(new Vector3f(tangents.get(at), tangents.get(at + 1), tangents.get(at + 2)));
                    return numbers(world.x, world.y, world.z, tangents.get(at + 3));
                })
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The WorldNormalMatrix that jME gives its shaders: the inverse transpose. */
    private static Matrix3f normalMatrix(Geometry geometry) {
        return geometry.getWorldMatrix().toRotationMatrix().invertLocal().transposeLocal();
    }

    private Geometry skinnedGeometry(int node, int primitive) {
        if (!skinned) {
            for (SkinningControl control : model.controls(SkinningControl.class)) {
                control.setHardwareSkinningPreferred(false);
                control.render(null, null);
            }
            skinned = true;
        }
        return geometry(node, primitive);
    }

    private Geometry geometry(int node, int primitive) {
        List<Geometry> geometries = geometries(node);
        if (primitive >= geometries.size()) {
            throw new RefusedException("jME dropped the mesh of node " + node);
        }
        return geometries.get(primitive);
    }

    /** The loader gives a node with a mesh a first child that holds one geometry for each primitive. */
    private List<Geometry> geometries(int node) {
        return model.node(node) instanceof Node holder
                        && holder.getQuantity() > 0
                        && holder.getChild(0) instanceof Node mesh
                ? mesh.getChildren().stream()
                        .filter(Geometry.class::isInstance)
                        .map(Geometry.class::cast)
                        .toList()
                : List.of();
    }

    private static double[] vectors(Geometry geometry, VertexBuffer.Type type, UnaryOperator<Vector3f> toWorld) {
        return Arrays.stream(BufferUtils.getVector3Array(geometry.getMesh().getFloatBuffer(type)))
                .map(toWorld)
                .flatMapToDouble(vector -> DoubleStream.of(vector.x, vector.y, vector.z))
                .toArray();
    }

    private static double[] numbers(float... floats) {
        return IntStream.range(0, floats.length).mapToDouble(i -> floats[i]).toArray();
    }
}
