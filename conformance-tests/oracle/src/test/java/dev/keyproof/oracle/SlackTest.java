package dev.keyproof.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.oracle.slack.Freedoms;
import dev.keyproof.oracle.slack.Slacks;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.engine.AllowanceFormats;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each bound against a figure worked out by hand, on a turning arm with a hand 2 along x. */
class SlackTest {
    @TempDir
    Path folder;

    private final ModelBuilder model = new ModelBuilder();
    private final NodeBuilder arm = model.node("Arm");
    private final NodeBuilder hand = model.node("Hand").below(arm).at(2, 0, 0);

    private double slack(String allowances, double time, Target target, Metric metric) {
        Path file = folder.resolve("model.gltf");
        AtomicFiles.write(file, model.toGltf());
        Check check =
                new Check(0, target, target instanceof Target.OfVertices ? 0 : Check.WHOLE, metric, null, 0, null);
        Freedoms freedoms = new Freedoms(true, false, AllowanceFormats.parse(allowances, "test"));
        return Slacks.of(
                ReferenceModels.drawnBy(new Painter()),
                file,
                PoseRequest.of(0, new double[] {time}, List.of(target)),
                freedoms,
                List.of(check))[0];
    }

    private double ofRotation(String allowances, double time) {
        return slack(allowances, time, Target.of(0, Target.Part.ROTATION), Metric.ROTATION);
    }

    private double ofTranslation(String allowances, double time) {
        return slack(allowances, time, Target.of(0, Target.Part.TRANSLATION), Metric.DISTANCE);
    }

    private void turn(double degrees) {
        model.clip("Clip")
                .linear(arm, NodeProperty.ROTATION, new double[] {0, 1}, Turns.row(Turns.z(0), Turns.z(degrees)));
    }

    private void move(ClipBuilder.Mode mode, double... x) {
        model.clip("Clip")
                .add(
                        arm,
                        NodeProperty.TRANSLATION,
                        mode,
                        new double[] {0, 1, 2},
                        Arrays.stream(x)
                                .flatMap(each -> DoubleStream.of(each, 0, 0))
                                .toArray());
    }

    /** A quarter of the way to 120 degrees, nlerp is at 2 atan(√3 / 7) = 27.796 degrees. The hand's x axis ends 3 out. */
    @Test
    void nlerpsErrorIsCarriedToWhatHangsBelow() {
        turn(120);
        assertThat(ofRotation("none", 0.25)).isCloseTo(2.204, within(0.001));
        assertThat(slack("none", 0.25, Target.of(hand.index(), Target.Part.WORLD), Metric.MATRIX))
                .isCloseTo(3 * Math.toRadians(2.204), within(0.0001));
        assertThat(ofRotation("none", 0.5)).isLessThan(0.0001);
    }

    @Test
    void aHalfTurnIsOpenBetweenItsKeysOnly() {
        turn(180);
        assertThat(ofRotation("none", 0.25)).isInfinite();
        assertThat(ofRotation("none", 0)).isZero();
    }

    /** √6 steps of 1/32767, and a rotation turns twice as far as its quaternion. */
    @Test
    void aStoredRotationMayBeAStepOffInEachComponent() {
        turn(90);
        assertThat(ofRotation("rotationBits=16", 0)).isCloseTo(0.008566, within(0.000001));
    }

    /** Half floats from 4 to 8 are 1/256 apart. */
    @Test
    void aHalfFloatHoldsSomeKeysExactlyAndOthersNotAtAll() {
        move(ClipBuilder.Mode.STEP, 5, 5.1, 70000);
        assertThat(ofTranslation("keyBits=11", 0)).isZero();
        assertThat(ofTranslation("keyBits=11", 1)).isEqualTo(1 / 256.0);
        assertThat(ofTranslation("keyBits=11", 2)).isInfinite();
    }

    /** The slope goes from 4 to -4, and a frame may last 33/32 of 1/16 s: 8 times a quarter of that. */
    @Test
    void resamplingCutsCornersAndLeavesStraightLines() {
        move(ClipBuilder.Mode.LINEAR, 0, 4, 0);
        assertThat(ofTranslation("sampleRate=16", 1)).isCloseTo(33 / 256.0, within(0.00001));
        assertThat(ofTranslation("sampleRate=16", 0.5)).isLessThan(0.00001);
    }

    @Test
    void aResampledStepIsOpenNearItsJump() {
        move(ClipBuilder.Mode.STEP, 0, 4, 0);
        assertThat(ofTranslation("sampleRate=30", 0.99)).isInfinite();
        assertThat(ofTranslation("sampleRate=30", 0.9)).isZero();
    }

    /** The box is 4095 long, so a step is 1 on each axis. The arm's scale doubles that. */
    @Test
    void aStoredPositionMayBeAStepOffOnEachAxis() {
        move(ClipBuilder.Mode.STEP, 0, 0, 0);
        arm.scaled(2, 2, 2).showing(model.mesh().flat(0, 0, 0, 4095, 0, 0, 0, 1, 0));
        assertThat(slack(
                        "vertexBits=12",
                        0,
                        new Target.OfVertices(false, 0, 0, Target.Attribute.POSITIONS),
                        Metric.DISTANCE))
                .isCloseTo(2 * Math.sqrt(3), within(1e-9));
    }
}
