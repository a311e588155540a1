package dev.keyproof.mixer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.Rigs;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.Skeleton;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class MixerPropertiesTest {
    private static final Model CHARACTER = Rigs.character();

    /** One character and its mixer. */
    private record Actor(Scene scene, Mixer mixer) {
        static Actor of(UnderWeight convention) {
            Scene scene = new Scene(CHARACTER);
            return new Actor(scene, new Mixer(scene, convention));
        }

        Action action(int clip) {
            return mixer.clipAction(CHARACTER.clips().get(clip));
        }

        float[] after(double... steps) {
            Arrays.stream(steps).forEach(mixer::update);
            return scene.skeletons().get(0).boneMatrices().clone();
        }
    }

    @Property(seed = "1")
    void oneLargeStepEqualsManySmallOnes(
            @ForAll Loop loop,
            @ForAll @DoubleRange(min = -9, max = 9) double seconds,
            @ForAll @IntRange(min = 2, max = 20) int pieces) {
        Supplier<Actor> started = () -> {
            Actor actor = Actor.of(UnderWeight.NORMALIZE);
            actor.action(1)
                    .setLoop(loop)
                    .play()
                    .seek(0.3)
                    .crossFadeTo(actor.action(2).setLoop(loop), 4.005);
            return actor;
        };
        assertThat(started.get()
                        .after(DoubleStream.generate(() -> seconds / pieces)
                                .limit(pieces)
                                .toArray()))
                .containsExactly(started.get().after(seconds), within(1e-5f));
    }

    @Property(seed = "1")
    void earlierSeeksLeaveNoTrace(@ForAll @Size(min = 1, max = 6) List<@DoubleRange(min = 0, max = 2) Double> times) {
        Actor wanderer = Actor.of(UnderWeight.NORMALIZE);
        for (double time : times) {
            Actor fresh = Actor.of(UnderWeight.NORMALIZE);
            List.of(wanderer, fresh).forEach(actor -> actor.action(0).play().seek(time));
            assertThat(wanderer.after(0)).containsExactly(fresh.after(0));
        }
    }

    @Property(seed = "1")
    void underNormalizeScalingAllWeightsChangesNothing(
            @ForAll @Size(4) List<@DoubleRange(min = 0, max = 2) Double> weights,
            @ForAll @DoubleRange(min = 0.01, max = 50) double factor) {
        DoubleFunction<float[]> posed = scale -> {
            Actor actor = Actor.of(UnderWeight.NORMALIZE);
            IntStream.range(0, 4)
                    .forEach(clip -> actor.action(clip)
                            .setWeight(scale * weights.get(clip))
                            .play());
            return actor.after(0.4);
        };
        assertThat(posed.apply(factor)).containsExactly(posed.apply(1), within(1e-5f));
    }

    /** Walk and run drive the same properties, so under normalize the walk covers for the fading run. */
    @Property(seed = "1")
    void posesAreContinuousThroughFades(
            @ForAll UnderWeight convention,
            @ForAll @Size(min = 1, max = 8) List<@IntRange(min = -20, max = 20) Integer> commands) {
        Actor actor = Actor.of(convention);
        if (convention == UnderWeight.NORMALIZE) {
            actor.action(1).play();
        }
        float[] before = actor.after(0);
        for (int command : commands) {
            Action faded = actor.action(convention == UnderWeight.NORMALIZE ? 2 : Math.abs(command) % 4);
            assertThat(command < 0 ? faded.fadeOut(0.25) : faded.fadeIn(0.25)).isSameAs(faded);
            for (int step = 0; step < 5 * Math.abs(command); step++) {
                float[] now = actor.after(0.003125);
                // No joint matrix moves faster than about 30 units a second, and a jump is ten times this limit.
                float[] last = before;
                assertThat(IntStream.range(0, now.length)
                                .mapToDouble(i -> Math.abs(now[i] - last[i]))
                                .max()
                                .orElseThrow())
                        .isLessThanOrEqualTo(0.12);
                before = now;
            }
        }
    }

    @Test
    void charactersThatShareAModelUpdateOnDifferentThreads() {
        Supplier<float[]> walk = () -> {
            Actor actor = Actor.of(UnderWeight.NORMALIZE);
            actor.action(1).play().crossFadeTo(actor.action(2), 9);
            return actor.after(DoubleStream.generate(() -> 0.003).limit(2000).toArray());
        };
        float[] alone = walk.get();
        List<CompletableFuture<float[]>> together = Stream.generate(
                        () -> CompletableFuture.supplyAsync(walk, work -> new Thread(work).start()))
                .limit(4)
                .toList();
        assertThat(together).allSatisfy(result -> assertThat(result.get()).containsExactly(alone));
    }

    @Test
    void updatingAllocatesNothingEvenAsFadesStartAndEnd() {
        Actor actor = Actor.of(UnderWeight.FILL_REST);
        Action walk = actor.action(1).setLoop(Loop.PING_PONG).play();
        Action run = actor.action(2).setRepetitions(1);
        long[] events = new long[1];
        actor.mixer().setListener(new MixerListener() {
            @Override
            public void looped(Action action, long times) {
                events[0] += times;
            }
        });
        actor.action(0).setAdditive(true).play();
        actor.action(3).setMask(Mask.below(actor.scene().node(1))).play();
        Skeleton skeleton = actor.scene().skeletons().get(0);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] allocated = new long[8];
        for (int round = 0; round < allocated.length; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            walk.crossFadeTo(run, 0.5);
            for (int frame = 0; frame < 200; frame++) {
                if (frame == 100) {
                    run.crossFadeTo(walk, 0.5);
                }
                actor.mixer().update(0.01);
                skeleton.boneMatrices();
            }
            allocated[round] = threads.getCurrentThreadAllocatedBytes() - before;
        }
        // Loading and compiling classes allocates on this thread now and then; update would do so in every round.
        assertThat(allocated).contains(0);
        assertThat(events[0]).isPositive();
    }
}
