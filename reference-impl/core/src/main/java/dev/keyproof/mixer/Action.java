package dev.keyproof.mixer;

import dev.keyproof.scene.Clip;
import org.jspecify.annotations.Nullable;

/**
 * The playback of one clip in one {@link Mixer}. Commands take effect on the scene at the next {@link Mixer#update}.
 * A command with a bad number throws {@link IllegalArgumentException} and changes nothing.
 */
public final class Action {
    private final Mixer mixer;
    private final Clip clip;
    private final ClipBinding binding;
    private final ActionClock clock;
    private final Fade fade = new Fade();

    private @Nullable Mask mask;
    private double weight = 1;
    private double timeScale = 1;

    private boolean active;
    private boolean paused;
    private boolean additive;
    private long loopsDue;
    private boolean finishDue;

    Action(Mixer mixer, Clip clip, ClipBinding binding) {
        this.mixer = mixer;
        this.clip = clip;
        this.binding = binding;
        this.clock = new ActionClock(clip.duration());
    }

    /** Makes the action active. It goes on from where it is, unless it has finished, when it starts over. */
    public Action play() {
        if (isFinished()) {
            clock.startOver();
        }
        activate();
        return this;
    }

    /** Makes the action inactive, rewinds it, and ends any pause or fade. */
    public Action stop() {
        active = false;
        paused = false;
        clock.rewind();
        fade.jumpTo(1);
        mixer.deactivate(this);
        return this;
    }

    /** Holds the time. The action still blends and still fades. */
    public Action pause() {
        paused = true;
        return this;
    }

    /** Ends a pause. */
    public Action resume() {
        paused = false;
        return this;
    }

    /** Sets the phase, in seconds of travel from the start, which the loop mode folds into the clip. */
    public Action seek(double seconds) {
        clock.seek(Mixer.requireFinite(seconds, "time"));
        return this;
    }

    /** Fades to full weight over {@code seconds} of mixer time. A stopped action starts at time 0 and fade 0. */
    public Action fadeIn(double seconds) {
        Mixer.requireNotNegative(seconds, "fade duration");
        if (!active) {
            clock.rewind();
            fade.jumpTo(0);
            activate();
        }
        fade.moveTo(1, seconds);
        return this;
    }

    /** Fades to nothing over {@code seconds} of mixer time, and then stops. */
    public Action fadeOut(double seconds) {
        Mixer.requireNotNegative(seconds, "fade duration");
        if (active) {
            fade.moveTo(0, seconds);
        }
        return fade.hasFadedOut() ? stop() : this;
    }

    /** Fades this action out and {@code next} in, and returns {@code next}. */
    public Action crossFadeTo(Action next, double seconds) {
        if (next != this) {
            fadeOut(seconds);
        }
        return next.fadeIn(seconds);
    }

    /** Sets the weight, from 0 up; 1 at first. */
    public Action setWeight(double newWeight) {
        weight = Mixer.requireNotNegative(newWeight, "weight");
        return this;
    }

    /** Sets the speed, which may be 0 or negative; 1 at first. */
    public Action setTimeScale(double newScale) {
        timeScale = Mixer.requireFinite(newScale, "time scale");
        return this;
    }

    /** Sets the loop mode, keeping the clip time; {@link Loop#REPEAT} at first. */
    public Action setLoop(Loop newLoop) {
        clock.setLoop(newLoop);
        return this;
    }

    /**
     * Has a {@link Loop#REPEAT} or {@link Loop#PING_PONG} action finish when it has come to an end of its clip so many
     * times, from 1 up, counted from now and anew whenever it starts over. At first there is no limit.
     */
    public Action setRepetitions(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("an action makes at least 1 pass, not " + count);
        }
        clock.setRepetitions(count);
        return this;
    }

    /** Lifts the limit of {@link #setRepetitions}. */
    public Action repeatForever() {
        clock.setRepetitions(ActionClock.UNLIMITED);
        return this;
    }

    /** Limits the action to some nodes; null lifts the limit. */
    public Action setMask(@Nullable Mask mask) {
        this.mask = mask;
        binding.keepOnly(this::drives);
        return this;
    }

    /** An additive action stays out of the blend, and afterwards adds how its clip has changed since time 0. */
    public Action setAdditive(boolean isAdditive) {
        additive = isAdditive;
        return this;
    }

    /** What this action plays. */
    public Clip clip() {
        return clip;
    }

    /** The clip time being shown, from 0 to the clip's duration. */
    public double time() {
        return clock.time();
    }

    /** Weight × fade while active, else 0. */
    public double effectiveWeight() {
        return active ? weight * fade.value() : 0;
    }

    /** True from {@link #play} or {@link #fadeIn} until {@link #stop} or the end of a fade out. */
    public boolean isActive() {
        return active;
    }

    /** Whether the action's mask, if it has one, holds the node with this index. */
    public boolean drives(int node) {
        return mask == null || mask.nodes().contains(node);
    }

    /** Whether the action is additive. */
    public boolean isAdditive() {
        return additive;
    }

    /** Whether an active {@link Loop#ONCE} action is at the end that it travels toward, or another has made its passes. It still blends. */
    public boolean isFinished() {
        return active && clock.isFinished(timeScale * mixer.timeScale());
    }

    private void activate() {
        if (!active) {
            active = true;
            mixer.activate(this);
        }
    }

    double phaseAfter(double mixerSeconds) {
        return clock.phase() + (paused ? 0 : mixerSeconds * timeScale);
    }

    void advance(double mixerSeconds) {
        if (!paused) {
            // An action that fades out within the step reaches no end after that.
            clock.advance(
                    Math.copySign(Math.min(Math.abs(mixerSeconds), fade.secondsUntilOut()), mixerSeconds) * timeScale);
            loopsDue = clock.takeLoops();
            finishDue = isFinished() && clock.takeFinish();
        }
        fade.advance(Math.abs(mixerSeconds));
        if (fade.hasFadedOut()) {
            stop();
        }
    }

    /** Tells of the ends that the last {@link #advance} reached, and forgets them. */
    void announceTo(MixerListener listener) {
        long loops = loopsDue;
        boolean finished = finishDue;
        loopsDue = 0;
        finishDue = false;
        if (loops > 0) {
            listener.looped(this, loops);
        }
        if (finished) {
            listener.finished(this);
        }
    }

    ClipBinding binding() {
        return binding;
    }
}
