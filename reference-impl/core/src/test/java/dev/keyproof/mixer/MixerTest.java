package dev.keyproof.mixer;

import static dev.keyproof.Expect.aboutZ;
import static dev.keyproof.Expect.near;
import static dev.keyproof.Expect.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyproof.scene.Clip;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Rigs;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.Transform;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MixerTest {
    /** x equals the clip time, for two seconds. */
    private static final Clip CLOCK =
            new Clip("", List.of(Rigs.linear(0, NodeProperty.TRANSLATION, new double[] {0, 2}, 0, 0, 0, 2, 0, 0)));

    private final Scene scene = new Scene(Rigs.of(
            List.of(
                    ModelNode.of("Body", -1, Rigs.at(100, 0, 0)),
                    ModelNode.of("Arm", 0, Transform.IDENTITY),
                    ModelNode.of("Hand", 1, Transform.IDENTITY)),
            List.of()));
    private Mixer mixer = new Mixer(scene);

    private Action holding(NodeProperty property, double... value) {
        return mixer.clipAction(new Clip("", List.of(Rigs.linear(0, property, new double[] {0}, value))));
    }

    private Action at(double x) {
        return holding(NodeProperty.TRANSLATION, x, 0, 0);
    }

    /** The body's x after each of these steps. */
    private double[] x(double... steps) {
        return Arrays.stream(steps)
                .map(step -> {
                    mixer.update(step);
                    return scene.node(0).get(NodeProperty.TRANSLATION)[0];
                })
                .toArray();
    }

    @Test
    void repeatShowsTheStartAtTheEndAndWrapsBothWays() {
        mixer.clipAction(CLOCK).play();
        near(x(1.5, 0.5, 6.25, -0.5), 1.5, 0, 0.25, 1.75);
    }

    @Test
    void pingPongTurnsRoundAndReversesWithoutAJump() {
        Action action = mixer.clipAction(CLOCK).setLoop(Loop.PING_PONG).play();
        near(x(2.5, 8), 1.5, 1.5);
        action.setTimeScale(-1);
        near(x(0, 0.25), 1.5, 1.75);
        action.setLoop(Loop.REPEAT);
        near(x(0), 1.75);
    }

    @Test
    void onceHoldsTheEndThatItTravelsToward() {
        Action action = mixer.clipAction(CLOCK).setLoop(Loop.ONCE);
        assertThat(action.setTimeScale(-1).isFinished()).isFalse();
        assertThat(action.setTimeScale(1).play().isFinished()).isFalse();
        near(x(5), 2);
        assertThat(action.isFinished()).isTrue();
        assertThat(action.setTimeScale(0).isFinished()).isFalse();
        assertThat(action.setTimeScale(-1).isFinished()).isFalse();
        near(x(0.5, 9), 1.5, 0);
        assertThat(action.isFinished()).isTrue();
        action.play();
        near(x(0.5), 1.5);
    }

    @Test
    void playRewindsOnlyAFinishedOrStoppedAction() {
        Action action = mixer.clipAction(CLOCK).setLoop(Loop.ONCE).play();
        near(x(0.5), 0.5);
        assertThat(mixer.clipAction(CLOCK).play()).isSameAs(action);
        near(x(0.5, 5), 1, 2);
        action.play();
        near(x(0.25), 0.25);
        assertThat(action.pause().stop().isActive()).isFalse();
        near(x(0.25), 100);
        action.play();
        near(x(0.25), 0.25);
    }

    @Test
    void pauseSeekAndBothTimeScales() {
        Action action = mixer.clipAction(CLOCK).play().seek(5).pause();
        near(x(1), 1);
        action.resume().setTimeScale(3);
        mixer.setTimeScale(0.5);
        near(x(0.5), 1.75);
    }

    @Test
    void daysOfUptimeCostNoPrecision() {
        mixer.clipAction(CLOCK).play();
        assertThat(x(0x1p40, 1e-9)).containsExactly(0, 1e-9);
    }

    @Test
    void badNumbersAreRefusedAndChangeNothing() {
        Action action = mixer.clipAction(CLOCK).play();
        Action fast = at(0).setWeight(0).setTimeScale(1e300).play();
        assertThat(List.<Runnable>of(
                        () -> mixer.update(Double.NaN),
                        () -> mixer.update(1e300),
                        () -> action.setWeight(-1),
                        () -> action.setWeight(Double.POSITIVE_INFINITY),
                        () -> action.seek(Double.NaN),
                        () -> action.crossFadeTo(fast, -1),
                        () -> action.fadeIn(-1),
                        () -> mixer.setTimeScale(Double.NaN)))
                .allSatisfy(command -> assertThatThrownBy(command::run).isInstanceOf(IllegalArgumentException.class));
        near(x(0.5), 0.5);
        assertThatThrownBy(() -> mixer.clipAction(
                        new Clip("", List.of(Rigs.linear(3, NodeProperty.SCALE, new double[] {0}, 1, 1, 1)))))
                .hasMessageContaining("does not fit this scene");
    }

    @Test
    void weightsAreNormalisedOrFilledWithTheRestValue() {
        at(8).setWeight(0.125).play();
        at(16).setWeight(0.375).play();
        near(x(0), 14);
        mixer = new Mixer(scene, UnderWeight.FILL_REST);
        Action light = at(8).setWeight(0.25).play();
        near(x(0), 77);
        light.setWeight(3);
        near(x(0), 8);
    }

    @Test
    void rotationsBlendByARunningSlerp() {
        holding(NodeProperty.ROTATION, aboutZ(10)).play();
        holding(NodeProperty.ROTATION, aboutZ(70 + 360)).play();
        holding(NodeProperty.ROTATION, aboutZ(130)).setWeight(4).play();
        near(x(0), 100);
        near(scene.node(0).get(NodeProperty.ROTATION), aboutZ(100));
    }

    @Test
    void aCrossfadeIsLinearInMixerTimeAndStopsTheOldAction() {
        Action old = at(0).play().pause();
        assertThat(old.crossFadeTo(at(8).setTimeScale(5), 2).effectiveWeight()).isZero();
        mixer.setTimeScale(-2);
        near(x(0, 0.25, 0.5), 0, 2, 6);
        assertThat(old.effectiveWeight()).isEqualTo(0.25);
        near(x(0.25), 8);
        assertThat(mixer.activeActions()).hasSize(1).doesNotContain(old);
        assertThat(old.effectiveWeight()).isZero();
        assertThat(old.play().effectiveWeight()).isEqualTo(1);
    }

    @Test
    void anInterruptedFadeGoesOnFromWhereItIsAndARepeatedOneDoesNotRestart() {
        Action first = at(0).play();
        Action second = first.crossFadeTo(at(8), 1);
        near(x(0.25), 2);
        first.crossFadeTo(second, 1);
        near(x(0.25), 4);
        second.crossFadeTo(first, 1);
        near(x(0, 0.5), 4, 2);
        first.crossFadeTo(second, 0);
        assertThat(first.isActive()).isFalse();
        near(x(0), 8);
    }

    @Test
    void tenStepsOfATenthEndAFadeOfOneSecond() {
        Action action = at(0).play().fadeOut(1);
        IntStream.range(0, 10).forEach(step -> mixer.update(0.1));
        assertThat(action.isActive()).isFalse();
    }

    @Test
    void fadingInAStoppedActionStartsItAtZero() {
        mixer.clipAction(CLOCK).seek(1).fadeIn(1);
        near(x(0.25), 0.25);
    }

    @Test
    void aMaskLimitsAnActionToASubtree() {
        Action action = mixer.clipAction(new Clip(
                        "",
                        IntStream.range(0, 3)
                                .mapToObj(
                                        node -> Rigs.linear(node, NodeProperty.TRANSLATION, new double[] {0}, 1, 0, 0))
                                .toList()))
                .setMask(Mask.below(scene.node(1)))
                .play();
        near(x(0), 100);
        assertThat(scene.node(2).world().m30()).isEqualTo(102);
        action.setMask(null);
        near(x(0), 1);
    }

    @Test
    void additiveActionsAddTheirChangeSinceTimeZeroAfterTheBlend() {
        mixer.clipAction(new Clip(
                        "",
                        List.of(
                                Rigs.linear(0, NodeProperty.TRANSLATION, new double[] {0, 2}, 50, 0, 0, 58, 0, 0),
                                Rigs.linear(
                                        0, NodeProperty.ROTATION, new double[] {0, 2}, row(aboutZ(20), aboutZ(140))))))
                .setAdditive(true)
                .setWeight(1.5)
                .play();
        near(x(0.5), 103);
        at(8).play();
        holding(NodeProperty.ROTATION, 1, 0, 0, 0).play();
        near(x(0.5), 14);
        // A half turn about x, then 90 degrees about its own z.
        near(scene.node(0).get(NodeProperty.ROTATION), Math.sqrt(0.5), -Math.sqrt(0.5), 0, 0);
    }

    @Test
    void aPropertyThatNothingDrivesIsLeftToOtherCode() {
        Action action = at(8).play();
        near(x(0), 8);
        action.stop();
        near(x(0), 100);
        scene.node(0).set(NodeProperty.TRANSLATION, 7, 0, 0);
        near(x(0), 7);
    }
}
