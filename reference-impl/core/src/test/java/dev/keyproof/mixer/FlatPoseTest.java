package dev.keyproof.mixer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Vec;
import dev.keyproof.curve.VecArray;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Skeleton;
import dev.keyproof.scene.Skin;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.TrackSampler;
import dev.keyproof.scene.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector4d;

/** Holds the mixer's flat arrays to the plain formulas: {@link Mixing} and {@link SceneNode#composeWorld}. */
class FlatPoseTest {
    private static final List<NodeProperty> PARTS =
            List.of(NodeProperty.TRANSLATION, NodeProperty.ROTATION, NodeProperty.SCALE);
    private static final int NODES = 6;

    /** Each fast slerp is within 1e-10, and three additive actions take nine. */
    private static final double NINE_SLERPS = 9e-10;

    private static VecArray vectors(Random random, int width, int count) {
        return VecArray.of(width, random.doubles((long) width * count, -2, 2).toArray());
    }

    /** Some properties have no track, and the others have any mode and one of three sets of key times. */
    private static Clip clip(Random random) {
        List<KeyTimes> sets = List.of(KeyTimes.of(0.5), KeyTimes.of(0, 0.25, 1), KeyTimes.of(0.25, 0.5, 0.5, 0.75));
        List<Track> tracks = new ArrayList<>();
        for (int node = 0; node < NODES; node++) {
            for (NodeProperty part :
                    PARTS.stream().filter(any -> random.nextInt(4) > 0).toList()) {
                KeyTimes times = sets.get(random.nextInt(sets.size()));
                Supplier<VecArray> keys = () -> vectors(random, part == NodeProperty.ROTATION ? 4 : 3, times.count());
                tracks.add(new Track(
                        node,
                        part,
                        switch (random.nextInt(5)) {
                            case 0 -> new Keyframes.Step(times, keys.get());
                            case 1 -> new Keyframes.CubicSpline(times, keys.get(), keys.get(), keys.get());
                            default -> new Keyframes.Linear(times, keys.get());
                        }));
            }
        }
        Collections.shuffle(tracks, random);
        return new Clip("", tracks);
    }

    /** Each node's parent comes later in the list. */
    private static Scene scene(Random random) {
        List<ModelNode> nodes = IntStream.range(0, NODES)
                .mapToObj(node -> ModelNode.of(
                        "",
                        node == NODES - 1 ? ModelNode.NONE : random.nextInt(node + 1, NODES),
                        new Transform(Vec.of(1, 2, node), Vec.of(0, 0.6, 0, 0.8), Vec.of(1, -2, 0.5))))
                .toList();
        VecArray binds = vectors(random, 16, 3)
                .map(matrix -> new Matrix4d()
                        .set(matrix)
                        .setRow(3, new Vector4d(0, 0, 0, 1))
                        .get(matrix));
        return new Scene(
                new Model(nodes, List.of(), List.of(new Skin(List.of(4, 0, 2), binds)), List.of(), List.of(NODES - 1)));
    }

    @Property(seed = "1")
    void theMixerGivesWhatTheFormulasGive(@ForAll long seed, @ForAll UnderWeight convention) {
        Random random = new Random(seed);
        Scene scene = scene(random);
        Mixer mixer = new Mixer(scene, convention);
        List<Action> actions = Stream.generate(
                        () -> mixer.clipAction(clip(random)).play())
                .limit(3)
                .toList();
        Mixer neighbour = new Mixer(scene(random));
        neighbour.clipAction(clip(random)).play();

        for (int frame = 0; frame < 4; frame++) {
            // The two share the blend of this thread.
            neighbour.update(0.125);
            actions.forEach(action -> action.setWeight(random.nextInt(4) / 4.0)
                    .setAdditive(random.nextInt(4) == 0)
                    .setMask(random.nextBoolean() ? null : Mask.below(scene.node(random.nextInt(NODES)))));
            mixer.update(random.nextInt(-8, 8) / 8.0);

            Scene plain = new Scene(scene.model());
            Mixing.pose(plain, mixer.activeActions(), convention, TrackSampler::sample, Mixing.Contributions::blended);
            for (SceneNode node : scene.nodes()) {
                PARTS.forEach(part -> assertThat(node.get(part))
                        .containsExactly(
                                plain.node(node.index()).get(part),
                                within(part == NodeProperty.ROTATION ? NINE_SLERPS : 1e-12)));
                assertThat(node.world().get(new double[16]))
                        .containsExactly(node.composeWorld().get(new double[16]), within(1e-9));
            }
            assertBones(scene.skeletons().get(0));
        }
    }

    private static void assertBones(Skeleton skeleton) {
        List<Matrix4dc> joints = skeleton.jointMatrices(SceneNode::composeWorld);
        for (int bone = 0; bone < joints.size(); bone++) {
            assertThat(Arrays.copyOfRange(skeleton.boneMatrices(), 16 * bone, 16 * bone + 16))
                    .containsExactly(joints.get(bone).get(new float[16]), within(1e-3f));
        }
    }
}
