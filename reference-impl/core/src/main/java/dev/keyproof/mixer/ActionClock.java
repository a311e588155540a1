package dev.keyproof.mixer;

import dev.keyproof.curve.Looping;

/** Where an action is in its clip, how many passes it has left, and which ends it has yet to announce. */
final class ActionClock {
    static final long UNLIMITED = Long.MAX_VALUE;

    private final double duration;
    private Loop loop = Loop.REPEAT;
    private long repetitions = UNLIMITED;
    private long passesLeft = UNLIMITED;

    /** With no passes left, it is the clip time that is held. */
    private double phase;

    private long unannouncedLoops;
    private boolean finishAnnounced;

    ActionClock(double duration) {
        this.duration = duration;
    }

    double phase() {
        return phase;
    }

    double time() {
        return passesLeft == 0 ? phase : loop.clipTime(phase, duration);
    }

    /** {@code direction} has the sign of the action's speed. */
    boolean isFinished(double direction) {
        return loop == Loop.ONCE ? (direction < 0 ? phase == 0 : direction > 0 && phase == duration) : passesLeft == 0;
    }

    void rewind() {
        startAt(0);
    }

    /** For a finished action. One that plays once goes back to the end that it came from. */
    void startOver() {
        startAt(loop == Loop.ONCE ? duration - phase : 0);
    }

    private void startAt(double start) {
        phase = start;
        passesLeft = repetitions;
        finishAnnounced = false;
    }

    /** An action that has used up its passes gets its last one back. */
    void seek(double seconds) {
        passesLeft = Math.max(passesLeft, 1);
        moveTo(seconds);
    }

    void setLoop(Loop newLoop) {
        if (newLoop != loop) {
            double time = time();
            loop = newLoop;
            seek(time);
        }
    }

    void setRepetitions(long count) {
        seek(phase);
        repetitions = count;
        passesLeft = count;
    }

    void advance(double travel) {
        if (loop == Loop.ONCE) {
            moveTo(phase + travel);
        } else if (passesLeft > 0 && travel != 0) {
            double ends = Looping.endsReached(phase, phase + travel, duration);
            if (repetitions != UNLIMITED && (ends >= passesLeft || duration == 0)) {
                finishLastPass(travel > 0);
            } else {
                unannouncedLoops += (long) ends;
                passesLeft -= repetitions == UNLIMITED ? 0 : (long) ends;
                moveTo(phase + travel);
            }
        }
    }

    private void finishLastPass(boolean forward) {
        // Every other end of a ping-pong is the start, and its phase says which comes next.
        boolean nextIsEnd = forward ? phase < duration : phase > duration || phase == 0;
        boolean atEnd = loop == Loop.REPEAT ? forward : nextIsEnd == (passesLeft % 2 == 1);
        unannouncedLoops += duration == 0 ? 0 : passesLeft - 1;
        passesLeft = 0;
        phase = atEnd ? duration : 0;
        finishAnnounced = false;
    }

    private void moveTo(double newPhase) {
        double reduced = loop.reduce(newPhase, duration);
        finishAnnounced &= reduced == phase;
        phase = reduced;
    }

    /** The loops since this was last asked. */
    long takeLoops() {
        long loops = unannouncedLoops;
        unannouncedLoops = 0;
        return loops;
    }

    /** For a finished action: true only the first time that this is asked since it came to its end. */
    boolean takeFinish() {
        boolean isNews = !finishAnnounced;
        finishAnnounced = true;
        return isNews;
    }
}
