package dev.keyproof.diagnosis.search;

import dev.keyproof.adapter.LoopMode;
import dev.keyproof.oracle.golden.Script;
import dev.keyproof.suite.request.Step;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Turns a sketch's steps into a script, leaving out those whose outcome the mixer profile does not require. */
final class SketchScript {
    private final Script<Integer> script = new Script<>(clip -> clip);

    private final Set<Integer> active = new HashSet<>();
    private final Set<Integer> paused = new HashSet<>();
    private final Map<Integer, LoopMode> loops = new HashMap<>();
    private boolean fading;

    private SketchScript() {}

    /** The first clip plays from the start.  */
    static Script<Integer> of(List<Sketch.Step> steps, int clipCount) {
        SketchScript built = new SketchScript();
        steps.stream()
                .filter(step -> step.op().equals("once") || step.op().equals("ping-pong"))
                .forEach(step -> built.loops.put(
                        clipOf(step, clipCount), step.op().equals("once") ? LoopMode.ONCE : LoopMode.PING_PONG));
        built.play(0);
        steps.forEach(step -> built.take(step, clipOf(step, clipCount), clipCount));
        return built.script.watch(0.25);
    }

    private static int clipOf(Sketch.Step step, int clipCount) {
        return step.onSecondClip() ? clipCount - 1 : 0;
    }

    private void play(int clip) {
        LoopMode mode = loops.get(clip);
        if (mode == null || active.contains(clip)) {
            script.play(clip);
        } else {
            script.play(clip, mode);
        }
        active.add(clip);
    }

    private void take(Sketch.Step step, int clip, int clipCount) {
        String op = step.op();
        double amount = step.amount() / 4.0;
        boolean running = active.contains(clip) && !paused.contains(clip);
        if (op.equals("update")) {
            script.watch(Math.abs(amount));
            return;
        }
        boolean allowed = !fading
                && switch (op) {
                    case "play" -> !paused.contains(clip);
                    case "stop", "pause" -> running;
                    case "resume" -> paused.contains(clip);
                    case "seek" -> active.contains(clip);
                    case "timeScale" -> amount > 0 || loops.get(clip) != LoopMode.ONCE;
                    case "weight" -> true;
                    case "crossFade" -> clipCount > 1 && active.equals(Set.of(0)) && !loops.containsKey(1);
                    default -> false;
                };
        if (allowed) {

            command(op, clip, amount);
        }
    }

    private void command(String op, int clip, double amount) {
        switch (op) {
            case "play" -> play(clip);
            case "stop", "pause", "resume" -> {
                script.command(Step.Verb.valueOf(op.toUpperCase(Locale.ROOT)), clip);
                active.removeIf(each -> each == clip && op.equals("stop"));
                paused.remove(clip);
                if (op.equals("pause")) {
                    paused.add(clip);
                }
            }
            case "crossFade" -> {
                script.crossFade(0, 1, Math.abs(amount));
                fading = true;
            }
            case "timeScale" -> script.command(Step.Control.TIME_SCALE, clip, amount);
            default ->
                script.command(op.equals("seek") ? Step.Control.SEEK : Step.Control.WEIGHT, clip, Math.abs(amount));
        }
    }
}
