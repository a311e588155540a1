package dev.keyproof.oracle.script;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.adapter.Playback;
import dev.keyproof.io.Json;
import dev.keyproof.oracle.reference.MixerPose;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Follows a script step by step, and tells what the mixer profile leaves open: which steps may come next, and which values may
 * be checked now. It is the table "What no case asks" of docs/mixer.md, as code.
 */
public final class ScriptWalk {
    private final Playback clocks;
    private final List<FollowedAction> actions;
    private double speed = 1;
    private boolean updated;

    /** For the animations of this glTF document. */
    public ScriptWalk(JsonNode gltf) {
        List<ClipOutline> clips = Json.values(gltf.path("animations"))
                .map(clip -> ClipOutline.of(gltf, clip))
                .toList();
        clocks = MixerPose.ofClocks(clips.stream().map(ClipOutline::duration).toList());
        actions = IntStream.range(0, clips.size())
                .mapToObj(clip -> new FollowedAction(clip, clips.get(clip), clocks))
                .toList();
    }

    /** A script less the steps that are not defined where they stand. */
    public static List<Step> defined(JsonNode gltf, List<Step> script) {
        ScriptWalk walk = new ScriptWalk(gltf);
        return script.stream().filter(walk::take).toList();
    }

    /** The golden of a defined script, less the checks whose values are open. */
    public static Golden withoutOpenChecks(Golden golden, JsonNode gltf, PlaybackRequest request) {
        ScriptWalk walk = new ScriptWalk(gltf);
        List<Set<Target>> open = new ArrayList<>();
        for (Step step : request.script()) {
            walk.follow(step);
            if (step instanceof Step.Observe) {
                open.add(request.targets().stream().filter(walk::isOpen).collect(Collectors.toSet()));
            }
        }
        return golden.keeping(check -> !open.get(check.sample()).contains(check.target()));
    }

    public ActionState stateOf(int clip) {
        return actions.get(clip).state();
    }

    public boolean isFading(int clip) {
        return actions.get(clip).isFading();
    }

    public double timeOf(int clip) {
        return clocks.actionTime(clip);
    }

    public double durationOf(int clip) {
        return actions.get(clip).clip().duration();
    }

    /** Its time scale times the mixer's. */
    public double speedOf(int clip) {
        return actions.get(clip).timeScale() * speed;
    }

    /** Follows the step if it is defined here, and tells whether it was. */
    public boolean take(Step step) {
        boolean defined = allows(step);
        if (defined) {
            follow(step);
        }
        return defined;
    }

    private boolean allows(Step step) {
        if (step instanceof Step.Update update) {
            return update.seconds() >= 0 || actions.stream().noneMatch(FollowedAction::isCounting);
        }
        if (step instanceof Step.MixerTimeScale mixer) {
            return Math.signum(mixer.scale()) == Math.signum(speed)
                    || actions.stream().noneMatch(FollowedAction::hasUsedItsCount);
        }
        if (step instanceof Step.CrossFade fade) {
            return fade.clip() != fade.to() && halves(fade).allMatch(this::allows);
        }
        if (step instanceof Step.OnAction call) {
            return actions.get(call.clip()).allows(call, speed);
        }
        return updated || !(step instanceof Step.Observe);
    }

    /** Whether an additive action drives a rotation that this clip does. The order in which turns are added is open, and shows unless they have one axis. */
    public boolean sharesAnAddedTurn(int clip) {
        return actions.stream()
                .anyMatch(other -> other.isAdditive()
                        && !Collections.disjoint(
                                other.clip().turned(), actions.get(clip).clip().turned()));
    }

    private static Stream<Step.Setting> halves(Step.CrossFade fade) {
        return Stream.of(
                new Step.Setting(Step.Control.FADE_OUT, fade.clip(), fade.seconds()),
                new Step.Setting(Step.Control.FADE_IN, fade.to(), fade.seconds()));
    }

    /** Follows the step, defined or not. */
    public void follow(Step step) {
        updated = step instanceof Step.Update;
        if (step instanceof Step.Update update) {
            List<Runnable> afterwards = actions.stream()
                    .map(action -> action.update(update.seconds(), speed))
                    .toList();
            update.applyTo(clocks);
            afterwards.forEach(Runnable::run);
        } else if (step instanceof Step.MixerTimeScale mixer) {
            speed = mixer.scale();
            mixer.applyTo(clocks);
        } else if (step instanceof Step.CrossFade fade) {
            halves(fade).forEach(this::follow);
        } else if (step instanceof Step.OnAction call) {
            call.applyTo(clocks);
            actions.get(call.clip()).follow(call);
        }
    }

    private boolean isOpen(Target target) {
        if (target instanceof Target.OfAction action) {
            return actions.get(action.clip()).isOpen(action.state(), speed);
        }
        return Target.Part.VISIBLE.isOf(target) && blendsVisibility();
    }

    private boolean blendsVisibility() {
        Set<String> driven = new HashSet<>();
        return IntStream.range(0, actions.size())
                .filter(clip -> clocks.actionWeight(clip) > 0)
                .anyMatch(clip -> actions.get(clip).clip().hidden().stream()
                        .anyMatch(flag -> !driven.add(flag) || clocks.actionWeight(clip) < 1));
    }
}
