package dev.keyproof.suite.request;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.LoopMode;
import dev.keyproof.adapter.Playback;
import dev.keyproof.io.Json;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** One step of a playback script. A clip is an animation's index; docs/mixer.md has the meanings. */
public sealed interface Step {
    ObjectNode toJson();

    /** The clips that the step names. */
    default List<Integer> clips() {
        return this instanceof OnAction named ? List.of(named.clip()) : List.of();
    }

    /** A step that is one call of the engine. */
    sealed interface Call extends Step {
        void applyTo(Playback playback);
    }

    /** A call on one action. */
    sealed interface OnAction extends Call {
        int clip();
    }

    /** What an action can be told to do. {@link #toString()} gives the protocol's word. */
    enum Verb {
        PLAY,
        STOP,
        PAUSE,
        RESUME,
        ADDITIVE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What an action can be given a number for. {@link #toString()} gives the protocol's word. */
    enum Control {
        SEEK("seek"),
        TIME_SCALE("timeScale"),
        WEIGHT("weight"),
        FADE_IN("fadeIn"),
        FADE_OUT("fadeOut"),
        REPETITIONS("repetitions");

        private final String word;

        Control(String word) {
            this.word = word;
        }

        @Override
        public String toString() {
            return word;
        }
    }

    /** Takes a sample. */
    record Observe() implements Step {
        @Override
        public ObjectNode toJson() {
            return op("observe");
        }
    }

    /** Hangs the model in {@code file}, which lies beside the input, below a node. */
    record Attach(int node, String file) implements Step {
        @Override
        public ObjectNode toJson() {
            return op("attach").put("node", node).put("file", file);
        }
    }

    /** Advances the mixer. */
    record Update(double seconds) implements Call {
        @Override
        public void applyTo(Playback playback) {
            playback.update(seconds);
        }

        @Override
        public ObjectNode toJson() {
            return op("update").put("value", seconds);
        }
    }

    /** Sets the speed of the whole mixer. */
    record MixerTimeScale(double scale) implements Call {
        @Override
        public void applyTo(Playback playback) {
            playback.setMixerTimeScale(scale);
        }

        @Override
        public ObjectNode toJson() {
            return op("mixerTimeScale").put("value", scale);
        }
    }

    /** A command that takes no number. */
    record Command(Verb verb, int clip) implements OnAction {
        @Override
        public void applyTo(Playback playback) {
            switch (verb) {
                case PLAY -> playback.play(clip);
                case STOP -> playback.stop(clip);
                case PAUSE, RESUME -> playback.setPaused(clip, verb == Verb.PAUSE);
                case ADDITIVE -> playback.setAdditive(clip);
            }
        }

        @Override
        public ObjectNode toJson() {
            return op(verb).put("clip", clip);
        }
    }

    /** A command that takes a number. */
    record Setting(Control control, int clip, double value) implements OnAction {
        @Override
        public void applyTo(Playback playback) {
            switch (control) {
                case SEEK -> playback.seek(clip, value);
                case TIME_SCALE -> playback.setTimeScale(clip, value);
                case WEIGHT -> playback.setWeight(clip, value);
                case FADE_IN -> playback.fadeIn(clip, value);
                case FADE_OUT -> playback.fadeOut(clip, value);
                case REPETITIONS -> playback.setRepetitions(clip, (int) value);
            }
        }

        @Override
        public ObjectNode toJson() {
            return op(control).put("clip", clip).put("value", value);
        }
    }

    /** Fades {@code clip} out and {@code to} in. */
    record CrossFade(int clip, int to, double seconds) implements OnAction {
        @Override
        public void applyTo(Playback playback) {
            playback.crossFade(clip, to, seconds);
        }

        @Override
        public List<Integer> clips() {
            return List.of(clip, to);
        }

        @Override
        public ObjectNode toJson() {
            return op("crossFade").put("clip", clip).put("to", to).put("value", seconds);
        }
    }

    /** Sets the loop mode. */
    record Loop(int clip, LoopMode mode) implements OnAction {
        @Override
        public void applyTo(Playback playback) {
            playback.setLoop(clip, mode);
        }

        @Override
        public ObjectNode toJson() {
            return op("loop").put("clip", clip).put("mode", mode.toString());
        }
    }

    /** Limits an action to these nodes. */
    record Mask(int clip, Set<Integer> nodes) implements OnAction {
        @Override
        public void applyTo(Playback playback) {
            playback.setMask(clip, nodes);
        }

        @Override
        public ObjectNode toJson() {
            ObjectNode json = op("mask").put("clip", clip);
            nodes.stream().sorted().forEach(json.putArray("nodes")::add);
            return json;
        }
    }

    /** A call with a number that the engine must refuse or ignore. */
    record Invalid(Call call) implements Call {
        @Override
        public void applyTo(Playback playback) {
            try {
                call.applyTo(playback);
            } catch (RuntimeException refusal) {
                // Any exception is a refusal.
            }
        }

        @Override
        public List<Integer> clips() {
            return call.clips();
        }

        @Override
        public ObjectNode toJson() {
            return call.toJson().put("invalid", true);
        }
    }

    private static ObjectNode op(Object word) {
        return Json.object().put("op", word.toString());
    }
}
