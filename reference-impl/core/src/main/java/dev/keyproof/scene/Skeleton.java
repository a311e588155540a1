package dev.keyproof.scene;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** A skin in a {@link Scene}: a flat array of bones, which are ordinary nodes, and the matrices that skin with them. */
public final class Skeleton {
    private final Scene scene;
    private final SceneNode[] bones;
    private final int[] parents;
    private final int[] nodes;
    private final Skin skin;
    private final float[] boneMatrices;

    Skeleton(Scene scene, Skin skin) {
        this.scene = scene;
        bones = skin.joints().stream().map(scene::node).toArray(SceneNode[]::new);
        parents = parentBones(scene.model(), skin.joints());
        nodes = skin.joints().stream().mapToInt(Integer::intValue).toArray();
        this.skin = skin;
        boneMatrices = new float[16 * bones.length];
        for (int bone = 0; bone < bones.length; bone++) {
            boneMatrices[16 * bone + 15] = 1;
        }
    }

    private static int[] parentBones(Model model, List<Integer> joints) {
        Map<Integer, Integer> boneOfNode = new HashMap<>();
        for (int bone = 0; bone < joints.size(); bone++) {
            boneOfNode.put(joints.get(bone), bone);
        }
        int[] parents = new int[joints.size()];
        for (int bone = 0; bone < parents.length; bone++) {
            int above = model.nodes().get(joints.get(bone)).parent();
            while (above != ModelNode.NONE && !boneOfNode.containsKey(above)) {
                above = model.nodes().get(above).parent();
            }
            parents[bone] = boneOfNode.getOrDefault(above, ModelNode.NONE);
        }
        return parents;
    }

    /** The number of bones. */
    public int size() {
        return bones.length;
    }

    /** A bone by its place in the skin's joint list. */
    public SceneNode bone(int bone) {
        return bones[bone];
    }

    /** The first bone with this name, if there is one. */
    public Optional<SceneNode> find(String name) {
        return Arrays.stream(bones).filter(bone -> bone.name().equals(name)).findFirst();
    }

    /** The nearest bone above this one, or {@link ModelNode#NONE}. */
    public int parent(int bone) {
        return parents[bone];
    }

    /** Each bone's joint matrix in double precision; {@code worldOf} is normally {@link SceneNode#world}. */
    public List<Matrix4dc> jointMatrices(Function<SceneNode, Matrix4dc> worldOf) {
        return IntStream.range(0, bones.length)
                .<Matrix4dc>mapToObj(bone -> jointMatrix(bone, worldOf.apply(bones[bone])))
                .toList();
    }

    /**
     * The up-to-date joint matrices end to end, 16 column-major floats for each bone, ready to upload. Every call
     * returns the same array; do not write to it.
     */
    public float[] boneMatrices() {
        scene.update();
        return boneMatrices;
    }

    /** Joint matrix = the joint's world matrix · its inverse bind matrix. The skinned node plays no part. */
    private Matrix4d jointMatrix(int bone, Matrix4dc world) {
        return world.mulAffine(skin.inverseBindMatrix(bone), new Matrix4d());
    }

    /** The fast equivalent of {@link #jointMatrix}, for the bones whose nodes have moved. */
    void refresh(double[] worlds, boolean[] moved) {
        for (int bone = 0; bone < nodes.length; bone++) {
            if (moved[nodes[bone]]) {
                FlatMatrices.multiply(
                        worlds, FlatMatrices.SIZE * nodes[bone], skin.inverseBindMatrices(), bone, boneMatrices);
            }
        }
    }
}
