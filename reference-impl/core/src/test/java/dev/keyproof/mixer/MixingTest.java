package dev.keyproof.mixer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Vec;
import dev.keyproof.curve.VecArray;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.TrackSampler;
import dev.keyproof.scene.Transform;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** The plain formulas, held against values worked out by hand. The suite holds the fast path against them. */
class MixingTest {
    private static final double[] QUARTER_TURN = {0, 0, Math.sqrt(0.5), Math.sqrt(0.5)};

    private final Scene scene = new Scene(new Model(
            List.of(
                    ModelNode.of("Parent", ModelNode.NONE, Transform.IDENTITY),
                    ModelNode.of("Child", 0, new Transform(Vec.of(2, 0, 0), Vec.of(0, 0, 0, 1), Vec.of(1, 1, 1)))),
            List.of(),
            List.of(),
            List.of(),
            List.of(0)));
    private final Mixer mixer = new Mixer(scene);

    private void play(double weight, NodeProperty property, double... fromAndTo) {
        mixer.clipAction(new Clip(
                        "",
                        List.of(new Track(
                                0,
                                property,
                                new Keyframes.Linear(
                                        KeyTimes.of(0, 1), VecArray.of(fromAndTo.length / 2, fromAndTo))))))
                .setWeight(weight)
                .play();
    }

    @Test
    void aChildFollowsTheBlendOfItsParent() {
        // Halfway, the slides are at x = 4 and x = 8, and the turn is at 45 degrees.
        play(3, NodeProperty.TRANSLATION, 0, 0, 0, 8, 0, 0);
        play(1, NodeProperty.TRANSLATION, 0, 0, 0, 16, 0, 0);
        play(1, NodeProperty.ROTATION, 0, 0, 0, 1, QUARTER_TURN[0], QUARTER_TURN[1], QUARTER_TURN[2], QUARTER_TURN[3]);
        mixer.update(0.5);
        scene.node(1).set(NodeProperty.TRANSLATION, 9, 9, 9);

        Mixing.pose(
                scene,
                mixer.activeActions(),
                UnderWeight.NORMALIZE,
                TrackSampler::sample,
                Mixing.Contributions::blended);

        assertThat(scene.node(1)
                        .composeWorld()
                        .getTranslation(new Vector3d())
                        .distance(5 + Math.sqrt(2), Math.sqrt(2), 0))
                .isLessThan(1e-14);
    }
}
