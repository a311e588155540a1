package dev.keyproof.generator.mixer;

import static dev.keyproof.suite.cases.Level.REQUIRED;

import dev.keyproof.adapter.LoopMode;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.util.Set;

/** What an action tells of itself, its repeat count, and its events. */
final class ActionCases {
    private static final Set<Target.State> TIME = Set.of(Target.State.TIME);
    private static final Set<Target.State> WEIGHT = Set.of(Target.State.WEIGHT);
    private static final Set<Target.State> FINISHED = Set.of(Target.State.FINISHED);
    private static final Set<Target.State> EVENTS = Set.of(Target.State.LOOPS, Target.State.FINISHES);

    private ActionCases() {}

    static void declare(MixerSheet s) {
        s.rule(
                "action-state",
                REQUIRED,
                "An action reports the clip time that it shows, its weight times its fade, and whether it has finished.",
                "Report what the last update used: the folded time, and the weight before any normalising.");
        states(s);
        s.rule(
                "repetitions",
                REQUIRED,
                "An action with a repeat count finishes when it has come to an end of its clip so many times, holds that frame, and counts anew when it starts over.",
                "Count every end that a step passes, in either direction, and reset the count in stop and play.");
        repetitions(s);
        s.rule(
                "events",
                REQUIRED,
                "Each end that an action reaches is announced once: as a finish if it stays there, and else as a loop.",
                "Count the ends that a step passes, in either direction, and announce a finish on arrival only.");
        loops(s);
        finishes(s);
    }

    private static void states(MixerSheet s) {
        s.add(
                "state/time-wraps",
                "The time of a repeating action at double speed stays within its clip.",
                TIME,
                script -> script.command(Step.Control.TIME_SCALE, Take.SLIDE, 2)
                        .play(Take.SLIDE)
                        .watch(0.25, 1, 2.5));
        s.add(
                "state/time-counts-from-zero",
                "The time of a clip whose first key is at 1.5 s is in seconds from 0.",
                TIME,
                script -> script.play(Take.LATE).watch(0.5, 1.5));
        s.add(
                "state/time-after-commands",
                "A seek, a pause and a stop.",
                TIME,
                script -> script.play(Take.SLIDE)
                        .advance(0.25)
                        .command(Step.Control.SEEK, Take.SLIDE, 1.25)
                        .watch(0.25)
                        .command(Step.Verb.PAUSE, Take.SLIDE)
                        .watch(0.25)
                        .command(Step.Verb.RESUME, Take.SLIDE)
                        .command(Step.Verb.STOP, Take.SLIDE)
                        .watch(0.25));
        s.add(
                "state/time-backward",
                "The time wraps below 0.",
                TIME,
                script -> script.play(Take.SLIDE)
                        .advance(0.5)
                        .command(Step.Control.TIME_SCALE, Take.SLIDE, -1)
                        .watch(0.25, 0.5));
        s.add(
                "state/time-of-once",
                "The time stops at the end.",
                TIME,
                script -> script.play(Take.LIFT, LoopMode.ONCE).watch(0.75, 0.75));
        s.add(
                "state/time-of-ping-pong",
                "The time falls on the way back.",
                TIME,
                script -> script.play(Take.LIFT, LoopMode.PING_PONG).watch(0.75, 0.5, 1));
        s.add(
                "state/weight-is-not-normalised",
                "Weights of 3 and 0.5 are reported as they are, and 0 after a stop.",
                WEIGHT,
                script -> script.play(Take.AT_X, 3)
                        .play(Take.AT_Y, 0.5)
                        .watch(0.25)
                        .command(Step.Verb.STOP, Take.AT_Y)
                        .watch(0.25));
        s.add(
                "state/weight-during-a-crossfade",
                "Each weight is its own times its fade.",
                WEIGHT,
                script -> script.play(Take.AT_X, 0.5)
                        .command(Step.Control.WEIGHT, Take.AT_Y, 2)
                        .crossFade(Take.AT_X, Take.AT_Y, 1)
                        .watch(0.25, 0.5, 0.5));
        s.add(
                "state/weight-while-held",
                "A paused action and a finished one keep their weights.",
                WEIGHT,
                script -> script.play(Take.SLIDE, 0.5)
                        .play(Take.LIFT, LoopMode.ONCE)
                        .advance(0.25)
                        .command(Step.Verb.PAUSE, Take.SLIDE)
                        .watch(1.5));
        s.add(
                "state/finished-on-landing",
                "An action has finished from the update in which it lands exactly on its end.",
                FINISHED,
                script -> script.play(Take.LIFT, LoopMode.ONCE).watch(0.5, 0.5, 0.5));
        s.add(
                "state/finished-backward",
                "An action that runs backward finishes at 0.",
                FINISHED,
                script -> script.play(Take.LIFT, LoopMode.ONCE)
                        .advance(0.5)
                        .command(Step.Control.TIME_SCALE, Take.LIFT, -1)
                        .watch(0.25, 0.5));
        s.add(
                "state/not-finished",
                "A looping action and a paused one have not finished.",
                FINISHED,
                script -> script.play(Take.LIFT)
                        .play(Take.SLIDE, LoopMode.ONCE)
                        .advance(0.5)
                        .command(Step.Verb.PAUSE, Take.SLIDE)
                        .watch(0.5, 2));
        s.add(
                "state/finished-until-stopped",
                "A stop ends the finish.",
                FINISHED,
                script -> script.play(Take.LIFT, LoopMode.ONCE)
                        .watch(1.5)
                        .command(Step.Verb.STOP, Take.LIFT)
                        .watch(0.25)
                        .play(Take.LIFT)
                        .watch(0.25));
    }

    private static void repetitions(MixerSheet s) {
        s.add(
                "count/two-passes",
                "Two passes, and then the last frame.",
                script -> script.play(Take.LIFT, LoopMode.REPEAT, 2).watch(0.75, 0.5, 0.5, 0.75, 1));
        s.add(
                "count/one-pass",
                "One pass does not wrap.",
                script -> script.play(Take.LIFT, LoopMode.REPEAT, 1).watch(0.75, 0.5));
        s.add(
                "count/lands-exactly",
                "The last pass ends exactly with a step, and shows the end and not the start.",
                script -> script.play(Take.LIFT, LoopMode.REPEAT, 2).watch(1, 1, 0.25));
        s.add(
                "count/one-large-step",
                "One step covers three of five passes, and the next the rest.",
                script -> script.play(Take.LIFT, LoopMode.REPEAT, 5).watch(3.25, 1.5, 4.5));
        s.add(
                "count/300-passes",
                "More passes than a byte counts.",
                script -> script.play(Take.LIFT, LoopMode.REPEAT, 300).watch(299.25, 1));
        s.add(
                "count/backward",
                "From the middle, an action runs back to the start, makes one more pass, and holds the first frame.",
                script -> script.play(Take.LIFT, LoopMode.REPEAT, 2)
                        .advance(0.5)
                        .command(Step.Control.TIME_SCALE, Take.LIFT, -1)
                        .watch(0.75, 0.5, 0.5));
        s.add(
                "count/ping-pong-even",
                "Two passes of a ping-pong end at the start.",
                script -> script.play(Take.LIFT, LoopMode.PING_PONG, 2).watch(0.75, 0.5, 1, 0.5));
        s.add(
                "count/ping-pong-odd",
                "Three passes of a ping-pong, in one step, end at the end.",
                script -> script.play(Take.LIFT, LoopMode.PING_PONG, 3).watch(4.25, 0.5));
        s.add(
                "count/anew-after-stop",
                "A stop in the second of two passes gives both back.",
                script -> script.play(Take.LIFT, LoopMode.REPEAT, 2)
                        .advance(1.5)
                        .command(Step.Verb.STOP, Take.LIFT)
                        .play(Take.LIFT)
                        .watch(1.25, 1));
        s.add(
                "count/anew-when-played-again",
                "A finished action makes both passes again.",
                script -> script.play(Take.LIFT, LoopMode.REPEAT, 2)
                        .advance(2.5)
                        .play(Take.LIFT)
                        .watch(0.25, 1, 1));
        s.add(
                "count/seek-keeps-the-count",
                "A seek in the second of two passes gives none back.",
                script -> script.play(Take.LIFT, LoopMode.REPEAT, 2)
                        .advance(1.5)
                        .command(Step.Control.SEEK, Take.LIFT, 0.25)
                        .watch(0.5, 0.5));
        s.add(
                "count/finished",
                "An action has finished after its last pass, and not before.",
                Set.of(Target.State.FINISHED, Target.State.TIME),
                script -> script.play(Take.LIFT, LoopMode.REPEAT, 2).watch(1, 0.5, 0.75));
    }

    private static void loops(MixerSheet s) {
        s.add(
                "events/each-loop",
                "One loop for each pass.",
                EVENTS,
                script -> script.play(Take.LIFT).watch(0, 0.75, 0.5, 0.5, 0.5));
        s.add(
                "events/loop-on-the-end",
                "Landing exactly on the end is one loop, and going on from there is none.",
                EVENTS,
                script -> script.play(Take.LIFT).watch(1, 0, 0.5));
        s.add(
                "events/loops-in-one-step",
                "One step of 3.25 passes is three loops, and one of 300 is 300 more.",
                EVENTS,
                script -> script.play(Take.LIFT).watch(3.25, 300));
        s.add(
                "events/loops-backward",
                "Loops count at a negative speed too, also several in a step.",
                EVENTS,
                script -> script.play(Take.LIFT)
                        .command(Step.Control.SEEK, Take.LIFT, 0.5)
                        .command(Step.Control.TIME_SCALE, Take.LIFT, -1)
                        .watch(0.25, 0.5, 3));
        s.add(
                "events/loop-and-back",
                "A negative step back over the end is another loop.",
                EVENTS,
                script -> script.play(Take.LIFT)
                        .command(Step.Control.SEEK, Take.LIFT, 0.5)
                        .watch(0.75, -0.5));
        s.add(
                "events/ping-pong",
                "Each turn of a ping-pong is a loop.",
                EVENTS,
                script -> script.play(Take.LIFT, LoopMode.PING_PONG).watch(0.75, 0.5, 1, 2));
        s.add(
                "events/commands-are-silent",
                "A seek back, a seek on and a stop announce nothing.",
                EVENTS,
                script -> script.play(Take.SLIDE)
                        .advance(1.5)
                        .command(Step.Control.SEEK, Take.SLIDE, 0.25)
                        .watch(0.25)
                        .command(Step.Control.SEEK, Take.SLIDE, 1.75)
                        .watch(0.125)
                        .command(Step.Verb.STOP, Take.SLIDE)
                        .watch(0.25));
        s.add(
                "events/each-action-its-own",
                "Two actions loop in one update, and one has weight 0.",
                EVENTS,
                script -> script.play(Take.LIFT).play(Take.SLIDE, 0).watch(1.25, 1));
    }

    private static void finishes(MixerSheet s) {
        s.add(
                "events/finish-once",
                "An action that holds its last frame finishes once, and does not loop.",
                EVENTS,
                script -> script.play(Take.LIFT, LoopMode.ONCE).watch(0.875, 0.25, 0.25, 0, 3));
        s.add(
                "events/finish-on-landing",
                "Landing exactly on the end is the finish.",
                EVENTS,
                script -> script.play(Take.LIFT, LoopMode.ONCE).watch(0.5, 0.5, 0.5));
        s.add(
                "events/finish-backward",
                "An action that runs backward finishes at 0.",
                EVENTS,
                script -> script.play(Take.LIFT, LoopMode.ONCE)
                        .advance(0.5)
                        .command(Step.Control.TIME_SCALE, Take.LIFT, -1)
                        .watch(0.25, 0.5, 0.25));
        s.add(
                "events/finish-again",
                "An action that is played again finishes again.",
                EVENTS,
                script -> script.play(Take.LIFT, LoopMode.ONCE)
                        .watch(3.5)
                        .play(Take.LIFT)
                        .watch(0.5, 1));
        s.add(
                "events/two-finish-at-once",
                "Two actions finish in one update.",
                EVENTS,
                script -> script.play(Take.LIFT, LoopMode.ONCE)
                        .play(Take.SLIDE, LoopMode.ONCE)
                        .watch(2.5, 0.25));
        s.add(
                "events/last-pass-is-a-finish",
                "Three passes are two loops and a finish.",
                EVENTS,
                script -> script.play(Take.LIFT, LoopMode.REPEAT, 3).watch(1.25, 1, 1, 1));
        s.add(
                "events/all-passes-in-one-step",
                "The same in one step.",
                EVENTS,
                script -> script.play(Take.LIFT, LoopMode.REPEAT, 3).watch(7.5, 1));
        s.add(
                "events/fade-out-is-no-finish",
                "An action that fades out before its end announces nothing.",
                EVENTS,
                script -> script.play(Take.SLIDE, LoopMode.ONCE)
                        .command(Step.Control.FADE_OUT, Take.SLIDE, 0.5)
                        .watch(0.25, 0.5, 3));
    }
}
