package dev.keyproof.suite.request;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.LoopMode;
import dev.keyproof.adapter.Players;
import dev.keyproof.io.Json;
import java.util.Locale;

/** One step of a script for a StoredAnimation engine; docs/stored.md has the meanings. */
public sealed interface PlayerStep {
    ObjectNode toJson();

    /** An input to the next update. */
    sealed interface Call extends PlayerStep {
        int player();

        void applyTo(Players players);
    }

    /** What a player can be told to do. {@link #toString()} gives the protocol's word. */
    enum Verb {
        PLAY,
        PAUSE,
        STOP;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Advances every player, and takes a sample. */
    record Update(double seconds) implements PlayerStep {
        @Override
        public ObjectNode toJson() {
            return Json.object().put("op", "update").put("value", seconds);
        }
    }

    /** Has a player play an animation. */
    record AddInstance(int player, int animation, Players.Settings settings) implements Call {
        @Override
        public void applyTo(Players players) {
            players.addInstance(player, animation, settings);
        }

        @Override
        public ObjectNode toJson() {
            return with(settings, op("addInstance", player).put("animation", animation));
        }
    }

    /** Replaces an instance's settings. */
    record UpdateInstance(int player, int instance, Players.Settings settings) implements Call {
        @Override
        public void applyTo(Players players) {
            players.updateInstance(player, instance, settings);
        }

        @Override
        public ObjectNode toJson() {
            return with(settings, op("updateInstance", player).put("instance", instance));
        }
    }

    /** A command that takes no number. */
    record Command(Verb verb, int player) implements Call {
        @Override
        public void applyTo(Players players) {
            switch (verb) {
                case PLAY -> players.play(player);
                case PAUSE -> players.pause(player);
                case STOP -> players.stop(player);
            }
        }

        @Override
        public ObjectNode toJson() {
            return op(verb, player);
        }
    }

    /** Sets a player's speed. */
    record Speed(int player, double speed) implements Call {
        @Override
        public void applyTo(Players players) {
            players.setSpeed(player, speed);
        }

        @Override
        public ObjectNode toJson() {
            return op("speed", player).put("value", speed);
        }
    }

    /** Sets a player's time. */
    record Seek(int player, double time) implements Call {
        @Override
        public void applyTo(Players players) {
            players.seek(player, time);
        }

        @Override
        public ObjectNode toJson() {
            return op("seek", player).put("value", time);
        }
    }

    /** Sets a player's loop mode. */
    record Loop(int player, LoopMode mode) implements Call {
        @Override
        public void applyTo(Players players) {
            players.setLoopMode(player, mode);
        }

        @Override
        public ObjectNode toJson() {
            return op("loop", player).put("mode", mode.toString());
        }
    }

    /** Sets a player's window; an infinite {@code end} means none. */
    record Window(int player, double start, double end) implements Call {
        @Override
        public void applyTo(Players players) {
            players.setWindow(player, start, end);
        }

        @Override
        public ObjectNode toJson() {
            ObjectNode json = op("window", player).put("start", start);
            return Double.isFinite(end) ? json.put("end", end) : json;
        }
    }

    private static ObjectNode op(Object word, int player) {
        return Json.object().put("op", word.toString()).put("player", player);
    }

    private static ObjectNode with(Players.Settings settings, ObjectNode step) {
        return step.put("weight", settings.weight())
                .put("timeScale", settings.timeScale())
                .put("offset", settings.offset())
                .put("enabled", settings.enabled());
    }
}
