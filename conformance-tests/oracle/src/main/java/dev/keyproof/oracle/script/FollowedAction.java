package dev.keyproof.oracle.script;

import dev.keyproof.adapter.LoopMode;
import dev.keyproof.adapter.Playback;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.util.EnumSet;
import java.util.Set;

/** One action of a {@link ScriptWalk}. Its time is the reference mixer's; the rest is noted here, command by command. */
final class FollowedAction {
    private final int index;
    private final ClipOutline clip;
    private final Playback clocks;

    /** Counts of events stay open once they are. */
    private final Set<Target.State> openCounts = EnumSet.noneOf(Target.State.class);

    private boolean active;
    private boolean everPlayed;
    private boolean paused;
    private boolean additive;
    private boolean once;
    private boolean counted;
    private double timeScale = 1;
    private boolean fadesIn;
    private double fadeSeconds;
    private double fadeLeft;
    private boolean steppedBack;
    private boolean hadFinished;

    FollowedAction(int index, ClipOutline clip, Playback clocks) {
        this.index = index;
        this.clip = clip;
        this.clocks = clocks;
    }

    ClipOutline clip() {
        return clip;
    }

    boolean isAdditive() {
        return additive;
    }

    boolean isFading() {
        return fadeLeft > 0;
    }

    boolean isCounting() {
        return active && counted;
    }

    boolean hasUsedItsCount() {
        return counted && isFinished();
    }

    double timeScale() {
        return timeScale;
    }

    private boolean isFinished() {
        return clocks.isActionFinished(index);
    }

    private boolean isAtAnEnd() {
        return clocks.actionTime(index) == 0 || clocks.actionTime(index) == clip.duration();
    }

    ActionState state() {
        if (!active || paused) {
            return active ? ActionState.PAUSED : ActionState.STOPPED;
        }
        if (isFinished()) {
            return ActionState.FINISHED;
        }
        return !isFading() ? ActionState.PLAYING : fadesIn ? ActionState.FADING_IN : ActionState.FADING_OUT;
    }

    /** {@code speed} is the mixer's time scale. */
    boolean allows(Step.OnAction call, double speed) {
        if (call instanceof Step.Command command) {
            return switch (command.verb()) {
                case PLAY ->
                    !paused
                            && !(isFading() && !fadesIn)
                            && !isOpen(Target.State.FINISHED, speed)
                            && (!isFinished() || timeScale * speed > 0);
                case STOP -> !paused;
                case PAUSE -> active;
                case RESUME -> true;
                case ADDITIVE -> !everPlayed && !additive && clip.hidden().isEmpty();
            };
        }
        if (call instanceof Step.Setting setting) {
            double value = setting.value();
            return switch (setting.control()) {
                case SEEK -> active && !hasUsedItsCount();
                case TIME_SCALE -> !hasUsedItsCount() || Math.signum(value) == Math.signum(timeScale);
                case WEIGHT -> true;
                case REPETITIONS -> !active && !once && clip.duration() > 0;
                case FADE_IN -> active ? isFading() && (!fadesIn || value == fadeSeconds) : !paused;
                case FADE_OUT -> active && (!isFading() || fadesIn || value == fadeSeconds);
            };
        }
        if (call instanceof Step.Loop loop) {
            return !active && !(counted && loop.mode() == LoopMode.ONCE);
        }
        return !clip.leavesNodes();
    }

    /** Comes after the mixer has had the call. */
    void follow(Step.OnAction call) {
        if (call instanceof Step.Command command) {
            switch (command.verb()) {
                case PLAY -> start();
                case STOP -> end();
                case PAUSE, RESUME -> paused = command.verb() == Step.Verb.PAUSE;
                case ADDITIVE -> additive = true;
            }
        } else if (call instanceof Step.Setting setting) {
            switch (setting.control()) {
                case TIME_SCALE -> timeScale = setting.value();
                case REPETITIONS -> counted = true;
                case FADE_IN, FADE_OUT -> fade(setting.control() == Step.Control.FADE_IN, setting.value());
                case SEEK, WEIGHT -> {}
            }
            // Whether being put at the end is an arrival there is open.
            if (setting.control() == Step.Control.SEEK
                    && once
                    && isAtAnEnd()
                    && (isFinished() || setting.value() > 0)) {
                openCounts.add(Target.State.FINISHES);
            }
        } else if (call instanceof Step.Loop loop) {
            once = loop.mode() == LoopMode.ONCE;
        }
    }

    private void start() {
        active = true;
        everPlayed = true;
    }

    /** Whether that ends a pause is open, so it counts as paused until it is resumed. */
    private void end() {
        active = false;
        fadeLeft = 0;
        steppedBack = false;
        hadFinished = false;
    }

    private void fade(boolean in, double seconds) {
        if (!isFading() || fadesIn != in) {
            fadeLeft = seconds;
        }
        fadesIn = in;
        fadeSeconds = seconds;
        if (in) {
            start();
        } else if (seconds == 0) {
            end();
        }
    }

    /** Comes before the mixer's update, and returns what must come after it. */
    Runnable update(double seconds, double speed) {
        if (!active) {
            return () -> {};
        }
        double heading = timeScale * speed;
        double before = clocks.actionTime(index);
        boolean wasAtAnEnd = isAtAnEnd();
        return () -> {
            steppedBack = seconds < 0 || (seconds == 0 && steppedBack);
            if (!once && !paused && seconds * heading < 0 && (wasAtAnEnd || isAtAnEnd())) {
                openCounts.add(Target.State.LOOPS);
            }
            if (once
                    && (isAtAnEnd() || wasAtAnEnd)
                    && (steppedBack || heading == 0 || (before == 0 && heading < 0 && !hadFinished))) {
                openCounts.add(Target.State.FINISHES);
            }
            hadFinished = isFinished();
            if (isFading()) {
                fadeLeft -= Math.abs(seconds * speed);
                if (!isFading() && !fadesIn) {
                    end();
                    // Which events it fires in the step in which it fades out is open.
                    if (Math.abs(seconds * heading)
                            >= (once && seconds * heading > 0
                                    ? clip.duration() - before
                                    : Math.min(before, clip.duration() - before))) {
                        openCounts.addAll(Set.of(Target.State.LOOPS, Target.State.FINISHES));
                    }
                }
            }
        };
    }

    boolean isOpen(Target.State state, double speed) {
        return switch (state) {
            case TIME, WEIGHT -> false;
            case FINISHED ->
                active && once && (clip.duration() == 0 || (isAtAnEnd() && (steppedBack || timeScale * speed == 0)));
            case LOOPS, FINISHES -> clip.duration() == 0 || openCounts.contains(state);
        };
    }
}
