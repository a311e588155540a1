package dev.keyproof.cases.request;

import dev.keyproof.adapter.Capability;
import dev.keyproof.cases.choice.Dice;
import dev.keyproof.cases.model.CrowdedModel;
import dev.keyproof.oracle.script.ActionState;
import dev.keyproof.oracle.script.ScriptWalk;
import dev.keyproof.suite.request.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes a script of the mixer profile. {@link ScriptWalk} turns away each step that the profile leaves open. */
public final class ScriptMaker {
    /** The file of an attached model. */
    public static final String PROP = "prop.gltf";

    private static final int TRIES = 6;
    private static final List<Command> PREPARATIONS =
            List.of(Command.LOOP, Command.REPETITIONS, Command.TIME_SCALE, Command.WEIGHT, Command.MASK);

    private final Dice dice;
    private final CrowdedModel model;
    private final ScriptWalk walk;
    private final StepMaker numbers;
    private final List<Integer> clips;
    private final List<Step> steps = new ArrayList<>();

    private ScriptMaker(Dice dice, CrowdedModel model) {
        this.dice = dice;
        this.model = model;
        walk = new ScriptWalk(model.file().json());
        numbers = new StepMaker(dice, walk, model);
        int count = dice.has("3-actions")
                ? model.clips().size()
                : dice.has("2-actions") || dice.allows(Capability.BLENDING) ? 2 : 1;
        clips = dice.shuffled(model.clips()).subList(0, count);
    }

    /** One that goes through these drills, or if there are none, through random commands in twos and threes. */
    public static List<Step> make(Dice dice, CrowdedModel model, List<Drill> drills) {
        ScriptMaker maker = new ScriptMaker(dice, model);
        maker.begin();
        drills.forEach(maker::run);
        for (int round = drills.isEmpty() ? dice.from(6, 10) : 0; round > 0; round--) {
            maker.improvise();
        }
        return maker.steps;
    }

    private void begin() {
        if (dice.has("attached-model")) {
            take(new Step.Attach(dice.pick(model.nodes()), PROP));
        }
        int additive = dice.has("second-additive-action") ? 2 : dice.has("additive-action") ? 1 : 0;
        for (int clip : dice.shuffled(clips)) {
            if (additive > 0 && !walk.sharesAnAddedTurn(clip) && take(new Step.Command(Step.Verb.ADDITIVE, clip))) {
                additive--;
            }
            PREPARATIONS.stream()
                    .filter(command ->
                            dice.has(command.choice(), 0.6) || (command == Command.LOOP && dice.has("loop-ping-pong")))
                    .forEach(command -> give(command, clip));
        }
        clips.stream()
                .filter(clip -> clip.equals(clips.get(0)) || dice.odds(0.6))
                .forEach(clip -> give(Command.PLAY, clip));
        look(clips.get(0));
    }

    private void improvise() {
        int clip = dice.pick(clips);
        if (walk.stateOf(clip) == ActionState.STOPPED && dice.coin()) {
            give(dice.has("fade", 0.4) ? Command.FADE_IN : Command.PLAY, clip);
        }
        List<Command> known = Arrays.stream(Command.values())
                .filter(command -> command == Command.PLAY || dice.isOn(command.choice()))
                .toList();
        for (int left = dice.from(1, 3), tries = 0; left > 0 && tries < TRIES; tries++) {
            left -= give(dice.pick(known), clip) ? 1 : 0;
            if (dice.odds(0.2)) {
                look(clip);
            }
        }
        numbers.invalid(clip).ifPresent(this::take);
        look(clip);
    }

    private void run(Drill drill) {
        int clip = dice.pick(clips);
        reach(drill.state(), clip);
        give(drill.first(), clip);
        if (dice.coin()) {
            look(clip);
        }
        give(drill.second(), clip);
        look(clip);
        // Some commands show only in what the action does next.
        if (walk.stateOf(clip) == ActionState.STOPPED || walk.stateOf(clip) == ActionState.PAUSED) {
            give(walk.stateOf(clip) == ActionState.PAUSED ? Command.RESUME : Command.PLAY, clip);
        }
        look(clip);
    }

    private void reach(ActionState state, int clip) {
        if (state == ActionState.PLAYING && walk.stateOf(clip) == state) {
            return;
        }
        stop(clip);
        if (walk.speedOf(clip) <= 0) {
            take(new Step.MixerTimeScale(1));
            take(new Step.Setting(Step.Control.TIME_SCALE, clip, 1));
        }
        Drill.reaching(state, clip, Math.ceil(walk.durationOf(clip) / Math.max(walk.speedOf(clip), 0.25)))
                .forEach(this::take);
    }

    private void stop(int clip) {
        Step stop = Command.STOP.plain(clip, clip);
        if (walk.stateOf(clip) != ActionState.STOPPED && !take(stop)) {
            take(Command.RESUME.plain(clip, clip));
            take(stop);
        }
    }

    /** Tries a few numbers, and tells whether the command was given. */
    private boolean give(Command command, int clip) {
        for (int tries = 0; tries < TRIES; tries++) {
            if (take(numbers.of(command, clip))) {
                return true;
            }
        }
        return false;
    }

    private boolean take(Step step) {
        if (Drill.interruptsAFade(walk, step) && !dice.isOn("interrupted-fade")) {
            return false;
        }
        if (step instanceof Step.Command play && play.verb() == Step.Verb.PLAY && !dice.allows(Capability.BLENDING)) {
            clips.stream().filter(other -> other != play.clip()).forEach(this::stop);
        }
        return walk.take(step) && steps.add(step);
    }

    /** Updates and observes. */
    private void look(int clip) {
        numbers.seconds(clip).forEach(seconds -> {
            if (!take(new Step.Update(seconds))) {
                take(new Step.Update(-seconds));
            }
        });
        take(new Step.Observe());
    }
}
