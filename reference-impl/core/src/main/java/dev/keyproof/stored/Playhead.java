package dev.keyproof.stored;

import dev.keyproof.mixer.Loop;

/** A player's clock, and what the commands do to it. */
final class Playhead {
    private double time;
    private double speed = 1;
    private Loop mode = Loop.REPEAT;
    private double windowStart;
    private double windowEnd = Double.POSITIVE_INFINITY;

    void apply(Command command) {
        if (command instanceof Command.Play) {
            speed = speed == 0 ? 1 : speed;
        } else if (command instanceof Command.Pause) {
            speed = 0;
        } else if (command instanceof Command.Stop) {
            speed = 0;
            time = windowStart;
        } else if (command instanceof Command.SetSpeed set) {
            speed = set.speed();
        } else if (command instanceof Command.Seek seek) {
            time = seek.time();
        } else if (command instanceof Command.SetLoopMode set) {
            mode = set.mode();
        } else if (command instanceof Command.SetWindow window) {
            windowStart = Math.max(window.start(), 0);
            windowEnd = Math.max(window.end(), windowStart);
            clampToWindow();
        }
    }

    void advance(double seconds) {
        time += seconds * speed;
        if (mode == Loop.ONCE) {
            clampToWindow();
        }
    }

    double clipTime(InstanceSettings instance, double duration) {
        return mode.clipTime(time * instance.timeScale() + instance.offset(), duration);
    }

    private void clampToWindow() {
        time = Math.max(windowStart, Math.min(time, windowEnd));
    }
}
