package dev.keyproof.cases;

import dev.keyproof.adapter.LoopMode;
import dev.keyproof.oracle.golden.Script;
import dev.keyproof.suite.request.Step;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a sketch's steps into a script, leaving out those whose outcome the mixer profile does not require. */
final class SketchScript {
    private static final double TINY = 0x1p-14;

    /** What is set once, before an action is first played. */
    private static final Set<String> PREPARATIONS = Set.of("once", "ping-pong", "repetitions", "mask");

    private final Script<Integer> script = new Script<>(clip -> clip);
    private final int clipCount;
    private final Set<Integer> active = new HashSet<>();
    private final Set<Integer> paused = new HashSet<>();
    private final Set<Integer> finite = new HashSet<>();
    private final Set<Integer> counted = new HashSet<>();
    private final Set<Integer> additive = new HashSet<>();
    private double fadeLeft;
    private boolean onlyForward = true;

    /** The first clip plays from the start, and so do the others if they are additive. */
    SketchScript(List<Sketch.Step> steps, int clipCount) {
        this.clipCount = clipCount;
        steps.stream()
                .filter(step -> PREPARATIONS.contains(step.op()))
                .collect(Collectors.groupingBy(step -> step.clip() % clipCount, TreeMap::new, Collectors.toList()))
                .forEach(this::prepare);
        command("play", 0, 0);
        if (steps.stream().anyMatch(step -> step.op().equals("additive") && step.amount() % 2 == 0)) {
            IntStream.range(1, clipCount).forEach(clip -> {
                script.command(Step.Verb.ADDITIVE, clip);
                additive.add(clip);
                command("play", clip, 0);
            });
        }
        steps.forEach(step -> take(step.op(), step.clip() % clipCount, step.amount() / 4.0));
        script.watch(0.25);
    }

    Script<Integer> script() {
        return script;
    }

    /** Whether nothing seeks, reverses or fades, around which engines count events in different ways. */
    boolean runsOnlyForward() {
        return onlyForward;
    }

    private void prepare(int clip, List<Sketch.Step> steps) {
        Function<String, Optional<Sketch.Step>> first =
                op -> steps.stream().filter(step -> step.op().equals(op)).findFirst();
        if (first.apply("once").isPresent()) {
            script.loop(clip, LoopMode.ONCE);
            finite.add(clip);
        } else {
            first.apply("ping-pong").ifPresent(any -> script.loop(clip, LoopMode.PING_PONG));
            first.apply("repetitions").ifPresent(step -> {
                script.command(Step.Control.REPETITIONS, clip, 1 + Math.floorMod(step.amount(), 4));
                finite.add(clip);
                counted.add(clip);
            });
        }
        first.apply("mask").ifPresent(step -> script.mask(clip, List.of(0)));
    }

    private void take(String op, int clip, double amount) {
        if (op.equals("update") || op.equals("tinyUpdate")) {
            double seconds = op.equals("update") ? Math.abs(amount) : TINY;
            script.watch(seconds);
            fadeLeft -= seconds;
            return;
        }
        boolean running = active.contains(clip) && !paused.contains(clip);
        boolean allowed = fadeLeft <= 0
                && switch (op) {
                    case "play" -> !paused.contains(clip);
                    case "stop", "pause" -> running;
                    case "resume" -> paused.contains(clip);
                    case "seek" -> active.contains(clip) && !counted.contains(clip);
                    case "timeScale" -> amount > 0 || !finite.contains(clip);
                    case "weight", "tinyWeight" -> true;
                    case "crossFade" ->
                        running
                                && !active.contains(next(clip))
                                && !additive.contains(clip)
                                && !additive.contains(next(clip));
                    default -> false;
                };
        if (allowed) {
            command(op, clip, amount);
        }
    }

    private int next(int clip) {
        return (clip + 1) % clipCount;
    }

    private void command(String op, int clip, double amount) {
        onlyForward &= !op.equals("seek") && !op.equals("crossFade") && !(op.equals("timeScale") && amount < 0);
        switch (op) {
            case "play" -> {
                script.play(clip);
                active.add(clip);
            }
            case "stop" -> {
                script.command(Step.Verb.STOP, clip);
                active.remove(clip);
            }
            case "pause" -> {
                script.command(Step.Verb.PAUSE, clip);
                paused.add(clip);
            }
            case "resume" -> {
                script.command(Step.Verb.RESUME, clip);
                paused.remove(clip);
            }
            case "crossFade" -> {
                script.crossFade(clip, next(clip), Math.abs(amount));
                // No command comes until the fade is over, and then a little longer.
                fadeLeft = Math.abs(amount) + 2 * TINY;
                active.remove(clip);
                active.add(next(clip));
            }
            case "timeScale" -> script.command(Step.Control.TIME_SCALE, clip, amount);
            case "seek" -> script.command(Step.Control.SEEK, clip, Math.abs(amount));
            case "tinyWeight" -> script.command(Step.Control.WEIGHT, clip, Math.abs(amount) / 512);
            default -> script.command(Step.Control.WEIGHT, clip, Math.abs(amount));
        }
    }
}
