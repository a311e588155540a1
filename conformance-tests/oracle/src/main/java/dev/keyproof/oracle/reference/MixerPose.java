package dev.keyproof.oracle.reference;

import dev.keyproof.adapter.LoopMode;
import dev.keyproof.adapter.Playback;
import dev.keyproof.adapter.View;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.VecArray;
import dev.keyproof.mixer.Action;
import dev.keyproof.mixer.Loop;
import dev.keyproof.mixer.Mask;
import dev.keyproof.mixer.Mixer;
import dev.keyproof.mixer.MixerListener;
import dev.keyproof.mixer.Mixing;
import dev.keyproof.mixer.UnderWeight;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.Transform;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** A reference scene under the reference mixer. With stages, the mixer only keeps the actions' clocks, and the stages make the pose. */
public final class MixerPose extends ScenePose implements Playback {
    private final Mixer mixer;
    private final UnderWeight convention;
    private final Optional<MixerStages> plainStages;
    private final Map<Action, Long> loops = new HashMap<>();
    private final Map<Action, Long> finishes = new HashMap<>();

    MixerPose(
            Model model,
            GltfChain chain,
            BiFunction<List<Scene>, View, BufferedImage> paint,
            UnderWeight convention,
            Optional<MixerStages> plainStages) {
        super(model, chain, paint);
        this.mixer = new Mixer(scene(), convention);
        this.convention = convention;
        this.plainStages = plainStages;
        mixer.setListener(new MixerListener() {
            @Override
            public void looped(Action action, long times) {
                loops.merge(action, times, Long::sum);
            }

            @Override
            public void finished(Action action) {
                finishes.merge(action, 1L, Long::sum);
            }
        });
    }

    /** A mixer that only keeps time, for clips of these lengths. */
    public static Playback ofClocks(List<Double> durations) {
        List<Clip> clips = durations.stream()
                .map(end -> new Clip(
                        "",
                        List.of(new Track(
                                0,
                                NodeProperty.TRANSLATION,
                                new Keyframes.Step(KeyTimes.of(end), VecArray.of(3, new double[3]))))))
                .toList();
        Model model = new Model(
                List.of(ModelNode.of("", ModelNode.NONE, Transform.IDENTITY)), List.of(), List.of(), clips, List.of(0));
        return new MixerPose(
                model,
                GltfChain.REFERENCE,
                (scenes, view) -> {
                    throw new UnsupportedOperationException("there is nothing to draw");
                },
                UnderWeight.NORMALIZE,
                Optional.empty());
    }

    private Action action(int clip) {
        return mixer.clipAction(scene().model().clips().get(clip));
    }

    @Override
    public List<Playing> playing() {
        return mixer.activeActions().stream()
                .filter(action -> action.effectiveWeight() > 0)
                .map(action -> new Playing(
                        action.clip(), action.time(), action.effectiveWeight(), action.isAdditive(), action::drives))
                .toList();
    }

    @Override
    public void update(double seconds) {
        forgetPose();
        mixer.update(seconds);
        plainStages.ifPresent(
                stages -> Mixing.pose(scene(), mixer.activeActions(), convention, stages.sample()::at, stages.blend()));
    }

    @Override
    public void play(int clip) {
        action(clip).play();
    }

    @Override
    public void stop(int clip) {
        action(clip).stop();
    }

    @Override
    public void setPaused(int clip, boolean paused) {
        if (paused) {
            action(clip).pause();
        } else {
            action(clip).resume();
        }
    }

    @Override
    public void seek(int clip, double seconds) {
        action(clip).seek(seconds);
    }

    @Override
    public void setTimeScale(int clip, double scale) {
        action(clip).setTimeScale(scale);
    }

    @Override
    public void setMixerTimeScale(double scale) {
        mixer.setTimeScale(scale);
    }

    @Override
    public void setLoop(int clip, LoopMode mode) {
        action(clip).setLoop(Loop.valueOf(mode.name()));
    }

    @Override
    public void setWeight(int clip, double weight) {
        action(clip).setWeight(weight);
    }

    @Override
    public void fadeIn(int clip, double seconds) {
        action(clip).fadeIn(seconds);
    }

    @Override
    public void fadeOut(int clip, double seconds) {
        action(clip).fadeOut(seconds);
    }

    @Override
    public void crossFade(int from, int to, double seconds) {
        action(from).crossFadeTo(action(to), seconds);
    }

    @Override
    public void setMask(int clip, Set<Integer> nodes) {
        action(clip).setMask(new Mask(nodes));
    }

    @Override
    public void setAdditive(int clip) {
        action(clip).setAdditive(true);
    }

    @Override
    public void setRepetitions(int clip, int count) {
        action(clip).setRepetitions(count);
    }

    @Override
    public double actionTime(int clip) {
        return action(clip).time();
    }

    @Override
    public double actionWeight(int clip) {
        return action(clip).effectiveWeight();
    }

    @Override
    public boolean isActionFinished(int clip) {
        return action(clip).isFinished();
    }

    @Override
    public long loopEvents(int clip) {
        return loops.getOrDefault(action(clip), 0L);
    }

    @Override
    public long finishEvents(int clip) {
        return finishes.getOrDefault(action(clip), 0L);
    }
}
