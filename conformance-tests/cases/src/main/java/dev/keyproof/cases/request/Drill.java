package dev.keyproof.cases.request;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.adapter.LoopMode;
import dev.keyproof.cases.choice.Choices;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.oracle.script.ActionState;
import dev.keyproof.oracle.script.ScriptWalk;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Two commands in a row to one action, which is in this state before the first. */
public record Drill(ActionState state, Command first, Command second) {
    private static final int DRILLS_IN_A_LESSON = 8;

    /** Is worked out when first needed. */
    private static final class Defined {
        static final Map<Drill, Level> LEVELS = levels();
        static final List<List<Drill>> LESSONS = divide();
    }

    /** Every drill that the mixer profile defines, in blocks of one level that need much the same capabilities. */
    public static List<List<Drill>> lessons() {
        return Defined.LESSONS;
    }

    /** Recommended if it interrupts a fade. */
    public Level level() {
        return Defined.LEVELS.getOrDefault(this, Level.REQUIRED);
    }

    /** The ids of the choices that it takes, of those that need a capability. */
    public List<String> choices() {
        String ofState = switch (state) {
            case FINISHED -> "loop-once";
            case FADING_IN, FADING_OUT -> "fade";
            case STOPPED, PLAYING, PAUSED -> "replay";
        };
        return Stream.of(
                        ofState,
                        first.choice(),
                        second.choice(),
                        level() == Level.REQUIRED ? "replay" : "interrupted-fade")
                .filter(id -> !Choices.withId(id).needs().isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    /** The steps that bring a stopped action, which runs forward, into a state. */
    static List<Step> reaching(ActionState state, int clip, double secondsToItsEnd) {
        Step play = Command.PLAY.plain(clip, clip);
        Step moment = new Step.Update(0x1p-5);
        return switch (state) {
            case STOPPED -> List.of();
            case PLAYING -> List.of(play, moment);
            case PAUSED -> List.of(play, moment, Command.PAUSE.plain(clip, clip));
            case FINISHED ->
                List.of(new Step.Loop(clip, LoopMode.ONCE), play, new Step.Update(secondsToItsEnd + 0x1p-3));
            case FADING_IN -> List.of(Command.FADE_IN.plain(clip, clip), moment);
            case FADING_OUT -> List.of(play, Command.FADE_OUT.plain(clip, clip), moment);
        };
    }

    private static Map<Drill, Level> levels() {
        ModelBuilder model = new ModelBuilder();
        NodeBuilder node = model.node("Node");
        Stream.of("One", "Other")
                .forEach(name ->
                        model.clip(name).reaching(node, NodeProperty.TRANSLATION, new double[3], new double[3]));
        Map<Drill, Level> levels = new LinkedHashMap<>();
        for (ActionState state : ActionState.values()) {
            for (Command first : Command.values()) {
                for (Command second : Command.values()) {
                    Drill drill = new Drill(state, first, second);
                    drill.tryOn(new ScriptWalk(model.json())).ifPresent(level -> levels.put(drill, level));
                }
            }
        }
        return levels;
    }

    private Optional<Level> tryOn(ScriptWalk walk) {
        reaching(state, 0, walk.durationOf(0)).forEach(walk::follow);
        boolean interrupts = false;
        for (Command command : List.of(first, second)) {
            interrupts |= interruptsAFade(walk, command.plain(0, 1));
            if (!walk.take(command.plain(0, 1))) {
                return Optional.empty();
            }
        }
        return Optional.of(interrupts ? Level.RECOMMENDED : Level.REQUIRED);
    }

    static boolean interruptsAFade(ScriptWalk walk, Step step) {
        return Command.of(step)
                        .filter(command -> command.choice().equals("fade"))
                        .isPresent()
                && step.clips().stream().anyMatch(walk::isFading);
    }

    private static List<List<Drill>> divide() {
        List<List<Drill>> lessons = new ArrayList<>();
        for (Level level : Level.values()) {
            List<Drill> drills = Defined.LEVELS.keySet().stream()
                    .filter(drill -> drill.level() == level)
                    .sorted(Comparator.comparing(drill -> drill.choices().toString()))
                    .toList();
            for (int start = 0; start < drills.size(); start += DRILLS_IN_A_LESSON) {
                lessons.add(drills.subList(start, Math.min(drills.size(), start + DRILLS_IN_A_LESSON)));
            }
        }
        return lessons;
    }

    /** Those that a script goes through. A command to the mixer counts for every action. */
    public static Set<Drill> in(JsonNode gltf, PlaybackRequest request) {
        ScriptWalk walk = new ScriptWalk(gltf);
        Map<Integer, Map.Entry<ActionState, Command>> last = new HashMap<>();
        Set<Drill> found = new HashSet<>();
        for (Step step : request.script()) {
            Command.of(step).ifPresent(command -> {
                for (int clip : step instanceof Step.OnAction call ? List.of(call.clip()) : request.clips()) {
                    Optional.ofNullable(last.put(clip, Map.entry(walk.stateOf(clip), command)))
                            .ifPresent(before -> found.add(new Drill(before.getKey(), before.getValue(), command)));
                }
            });
            walk.follow(step);
        }
        return found;
    }
}
