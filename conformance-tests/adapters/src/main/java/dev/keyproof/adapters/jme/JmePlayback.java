package dev.keyproof.adapters.jme;

import com.jme3.anim.AnimComposer;
import com.jme3.anim.AnimLayer;
import com.jme3.anim.AnimationMask;
import com.jme3.anim.Joint;
import com.jme3.anim.tween.Tweens;
import com.jme3.anim.tween.action.Action;
import com.jme3.anim.tween.action.BaseAction;
import com.jme3.scene.Node;
import dev.keyproof.adapter.LoopMode;
import dev.keyproof.adapter.Playback;
import dev.keyproof.adapter.Pose;
import dev.keyproof.adapter.RefusedException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Playback by jME's composer, with one layer for each clip. A pause is speed 0, which is how jME does it. */
final class JmePlayback extends JmePose implements Playback {
    private final JmeLoader loader;
    private final Map<Integer, Double> timeScales = new HashMap<>();
    private final Map<Integer, AnimationMask> masks = new HashMap<>();
    private final Map<Integer, Action> counted = new HashMap<>();
    private final Set<Integer> started = new HashSet<>();
    private final Set<Integer> paused = new HashSet<>();
    private final Set<Integer> playedOnce = new HashSet<>();

    JmePlayback(JmeModel model, JmeLoader loader) {
        super(model);
        this.loader = loader;
    }

    private AnimLayer layer(int clip) {
        AnimComposer composer =
                model.composerOf(clip).orElseThrow(() -> new RefusedException("jME dropped animation " + clip));
        String name = "clip " + clip;
        if (!composer.getLayerNames().contains(name)) {
            // The layer asks its mask on every frame, so it follows one that is set later.
            composer.makeLayer(
                    name, target -> masks.getOrDefault(clip, any -> true).contains(target));
        }
        return composer.getLayer(name);
    }

    /** What the clip's layer plays. */
    private Optional<Action> played(int clip) {
        return Optional.ofNullable(counted.get(clip)).or(() -> action(clip));
    }

    @Override
    public void update(double seconds) {
        refresh((float) seconds);
    }

    @Override
    public void play(int clip) {
        started.add(clip);
        if (layer(clip).getCurrentAction() == null) {
            layer(clip)
                    .setCurrentAction(
                            model.clips().get(clip).name(), played(clip).orElseThrow(), !playedOnce.contains(clip));
        }
    }

    @Override
    public void stop(int clip) {
        started.remove(clip);
        layer(clip).setCurrentAction(null);
        setPaused(clip, false);
    }

    @Override
    public void setPaused(int clip, boolean pause) {
        if (pause) {
            paused.add(clip);
        } else {
            paused.remove(clip);
        }
        setTimeScale(clip, timeScales.getOrDefault(clip, 1.0));
    }

    /** A layer that has finished has no action left, and so no time to set. */
    @Override
    public void seek(int clip, double seconds) {
        if (layer(clip).getCurrentAction() != null) {
            layer(clip).setTime(seconds);
        }
    }

    @Override
    public void setTimeScale(int clip, double scale) {
        timeScales.put(clip, scale);
        played(clip).ifPresent(action -> action.setSpeed(paused.contains(clip) ? 0 : scale));
    }

    @Override
    public void setMixerTimeScale(double scale) {
        model.controls(AnimComposer.class).forEach(composer -> composer.setGlobalSpeed((float) scale));
    }

    @Override
    public void setLoop(int clip, LoopMode mode) {
        if (mode == LoopMode.ONCE) {
            playedOnce.add(clip);
        }
    }

    /** jME makes the passes into one longer action. */
    @Override
    public void setRepetitions(int clip, int count) {
        Action pass = action(clip).orElseThrow();
        Action passes = new BaseAction(Tweens.loopCount(count, pass));
        passes.setSpeed(pass.getSpeed());
        counted.put(clip, passes);
        playedOnce.add(clip);
    }

    @Override
    public double actionTime(int clip) {
        return layer(clip).getTime();
    }

    /** A layer shows that its action has finished by dropping it. */
    @Override
    public boolean isActionFinished(int clip) {
        return started.contains(clip) && layer(clip).getCurrentAction() == null;
    }

    @Override
    public void setMask(int clip, Set<Integer> nodes) {
        masks.put(clip, nodes.stream().map(model::node).collect(Collectors.toSet())::contains);
    }

    @Override
    public Pose attach(int node, Path file) throws IOException {
        JmePose attached = new JmePose(loader.load(file));
        Node holder = model.node(node) instanceof Joint joint
                ? skinningOf(joint).orElseThrow().getAttachmentsNode(joint.getName())
                : (Node) model.node(node);
        holder.attachChild(attached.model.root());
        return attached;
    }
}
