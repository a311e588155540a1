package dev.keyproof.mixer;

import static dev.keyproof.Expect.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.keyproof.Expect;
import dev.keyproof.curve.Looping;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Scene;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Repeat counts, loops and finishes, on a clip of one second. */
class EventsTest {
    private final List<String> heard = new ArrayList<>();
    private final Scene scene =
            new Scene(new GltfReader().read(Expect.inCheckout("fixtures/mixer/inputs/events/each-loop.gltf")));
    private final Mixer mixer = new Mixer(scene);
    private final Action action = mixer.clipAction(scene.model().clips().get(0));

    EventsTest() {
        mixer.setListener(new MixerListener() {
            @Override
            public void looped(Action looping, long times) {
                heard.add(times + " at " + looping.time());
            }

            @Override
            public void finished(Action ended) {
                heard.add("finish at " + ended.time());
            }
        });
    }

    private List<String> after(double... steps) {
        Arrays.stream(steps).forEach(mixer::update);
        return heard;
    }

    @Test
    void eachLoopIsAnnouncedOnceWithTheTimeUpToDate() {
        action.play();
        assertThat(after(0, 0.75, 0.25, 0, 0.5, 3.25)).containsExactly("1 at 0.0", "3 at 0.75");
    }

    @Test
    void backwardAnEndCountsOnArrivalAndNotOnLeaving() {
        action.setTimeScale(-1).play();
        assertThat(after(0.25, 0.75, 2.5)).containsExactly("1 at 0.0", "2 at 0.5");
    }

    @Test
    void aFinishIsAnnouncedOnceForEachArrival() {
        action.setLoop(Loop.ONCE).play();
        after(0.875, 0.25, 0.25);
        action.setTimeScale(0);
        after(1);
        action.setTimeScale(1);
        after(1);
        action.setTimeScale(-1);
        assertThat(after(0.5, 2, 1)).containsExactly("finish at 1.0", "finish at 0.0");
    }

    @ParameterizedTest
    @CsvSource({
        "REPEAT, 1, 3, 1.0",
        "REPEAT, -1, 3, 0.0",
        "PING_PONG, 1, 2, 0.0",
        "PING_PONG, 1, 3, 1.0",
        "PING_PONG, -1, 2, 0.0",
        "PING_PONG, -1, 3, 1.0"
    })
    void aCountEndsWhereItsLastPassDoesEveryTimeThatItIsPlayed(Loop loop, double speed, int count, double end) {
        action.setLoop(loop).setTimeScale(speed).setRepetitions(count);
        for (int play = 0; play < 2; play++) {
            heard.clear();
            action.play();
            assertThat(after(9.5, 1)).containsExactly(count - 1 + " at " + end, "finish at " + end);
            near(scene.node(0).get(NodeProperty.TRANSLATION), 0, 4 * end, 0);
        }
    }

    @Test
    void anActionThatFadesOutReachesNoEndAfterThat() {
        action.play().fadeOut(1.5);
        assertThat(after(9)).containsExactly("1 at 0.0");
    }

    @Test
    void aListenerMayPlayTheActionAgain() {
        mixer.setListener(new MixerListener() {
            @Override
            public void finished(Action ended) {
                heard.add("finish");
                ended.stop().play();
            }
        });
        action.setLoop(Loop.ONCE).play();
        assertThat(after(1, 0.5, 0.5, 0.5)).containsExactly("finish", "finish");
    }

    @Test
    void aCountBelowOneIsRefused() {
        assertThatThrownBy(() -> action.setRepetitions(0)).isInstanceOf(IllegalArgumentException.class);
    }

    @Property(seed = "1")
    void oneLargeStepReachesAsManyEndsAsManySmallOnes(
            @ForAll @IntRange(min = -64, max = 64) int start,
            @ForAll @IntRange(min = -9, max = 9) int step,
            @ForAll @IntRange(min = 1, max = 40) int steps) {
        double sum = IntStream.range(0, steps)
                .mapToDouble(done ->
                        Looping.endsReached((start + done * step) / 8.0, (start + (done + 1) * step) / 8.0, 0.75))
                .sum();
        long byCounting = IntStream.rangeClosed(1, Math.abs(step) * steps)
                .filter(eighths -> (start + Integer.signum(step) * eighths) % 6 == 0)
                .count();

        assertThat(new double[] {sum, Looping.endsReached(start / 8.0, (start + steps * step) / 8.0, 0.75)})
                .containsOnly(new double[] {(double) byCounting}, within(0.0));
    }

    @Test
    void singleWeightsOfTwoClipsDoNotDiluteEachOtherAndPointedValuesBlend() {
        Scene face = new Scene(new GltfReader().read(Expect.inCheckout("fixtures/mixer/inputs/pointer/clips.gltf")));
        Mixer own = new Mixer(face);
        face.model().clips().forEach(clip -> own.clipAction(clip).play());
        own.update(0.25);

        near(face.node(0).get(NodeProperty.WEIGHTS), 0.25, 0.75);
        near(face.property("/materials/0/pbrMetallicRoughness/roughnessFactor").orElseThrow(), (0.0625 + 0.75) / 2);
    }
}
