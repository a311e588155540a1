package dev.keyproof.generator.mixer;

import static dev.keyproof.suite.cases.Level.REQUIRED;
import static dev.keyproof.suite.request.Step.Control.SEEK;
import static dev.keyproof.suite.request.Step.Control.TIME_SCALE;
import static dev.keyproof.suite.request.Step.Control.WEIGHT;
import static dev.keyproof.suite.request.Step.Verb.PAUSE;
import static dev.keyproof.suite.request.Step.Verb.RESUME;
import static dev.keyproof.suite.request.Step.Verb.STOP;

import dev.keyproof.adapter.LoopMode;
import dev.keyproof.oracle.golden.Script;
import java.util.stream.IntStream;

/** One action's clock. SLIDE's x is four times its clip time, so each value reads as a time. */
final class TimeCases {
    private TimeCases() {}

    static void declare(MixerSheet s) {
        commands(s);
        loops(s);
        robustness(s);
    }

    private static void commands(MixerSheet s) {
        s.rule(
                "play",
                REQUIRED,
                "A played action starts at time 0 and advances with each update; playing it again does not rewind it.",
                "Check that the first update counts in full, and that play on an active action changes nothing.");
        s.add(
                "play/advances",
                "Steps of 0, 0.25 and 0.5.",
                script -> script.play(Take.SLIDE).watch(0, 0.25, 0.5));
        s.add(
                "play/again",
                "A second play in the middle.",
                script -> script.play(Take.SLIDE).watch(0.5).play(Take.SLIDE).watch(0.25));
        s.add(
                "play/late-first-key",
                "The first key is at 1.5 seconds, and the clip still starts at 0.",
                script -> script.play(Take.LATE).watch(0.5, 1.5));
        s.add(
                "play/starts-at-its-own-zero",
                "The mixer has run for 0.75 seconds before the action is played.",
                script -> script.advance(0.75).play(Take.SLIDE).watch(0.25));

        s.rule(
                "stop",
                REQUIRED,
                "A stopped action is rewound and contributes nothing, so its properties return to rest.",
                "Restore the rest value when a property loses its last action.");
        s.add(
                "stop/returns-to-rest",
                "After a stop the body is at rest.",
                script -> script.play(Take.SLIDE)
                        .watch(0.5)
                        .command(STOP, Take.SLIDE)
                        .watch(0.25));
        s.add(
                "stop/before-the-first-update",
                "A rotation is played and stopped with no update between.",
                script -> script.play(Take.TURNED_70)
                        .command(STOP, Take.TURNED_70)
                        .watch(0.25));
        s.add(
                "stop/rewinds",
                "Stop and play start over.",
                script -> script.play(Take.SLIDE)
                        .watch(0.5)
                        .command(STOP, Take.SLIDE)
                        .play(Take.SLIDE)
                        .watch(0.25));
        s.add(
                "stop/then-another",
                "A translation stops and a scale plays, which must not inherit its pose.",
                script -> script.play(Take.SLIDE)
                        .watch(0.5)
                        .command(STOP, Take.SLIDE)
                        .play(Take.GROW)
                        .watch(0.5));

        s.rule(
                "pause-and-seek",
                REQUIRED,
                "A paused action holds its time and still shows; seek sets its time.",
                "Time must not pile up during a pause, and a seek must show even while paused.");
        s.add(
                "pause/holds",
                "A pause of one second, then a resume.",
                script -> script.play(Take.SLIDE)
                        .watch(0.5)
                        .command(PAUSE, Take.SLIDE)
                        .watch(1)
                        .command(RESUME, Take.SLIDE)
                        .watch(0.25));
        s.add(
                "pause/before-the-first-update",
                "An action that is paused at once shows its first frame.",
                script -> script.play(Take.SLIDE).command(PAUSE, Take.SLIDE).watch(0.25));
        s.add(
                "pause/still-blends",
                "One of two blended actions is paused.",
                script -> script.play(Take.SLIDE, 0.5)
                        .play(Take.LIFT, 0.5)
                        .advance(0.25)
                        .command(PAUSE, Take.SLIDE)
                        .watch(0.5));
        s.add(
                "seek/both-ways",
                "A seek forward and a seek back.",
                script -> script.play(Take.SLIDE)
                        .command(SEEK, Take.SLIDE, 1.5)
                        .watch(0, 0.25)
                        .command(SEEK, Take.SLIDE, 0.25)
                        .watch(0));
        s.add(
                "seek/while-paused",
                "A seek during a pause shows at once.",
                script -> script.play(Take.SLIDE)
                        .advance(0.25)
                        .command(PAUSE, Take.SLIDE)
                        .watch(0.5)
                        .command(SEEK, Take.SLIDE, 1.25)
                        .watch(0.5));
        s.add(
                "seek/to-exactly-the-end",
                "A seek to the duration of a paused, repeating action shows its start.",
                script -> script.play(Take.SLIDE)
                        .advance(0.5)
                        .command(PAUSE, Take.SLIDE)
                        .command(SEEK, Take.SLIDE, 2)
                        .watch(0.25));
        s.add(
                "seek/at-speed-zero",
                "A seek at time scale 0 shows, and stays.",
                script -> script.play(Take.SLIDE)
                        .command(TIME_SCALE, Take.SLIDE, 0)
                        .command(SEEK, Take.SLIDE, 0.5)
                        .watch(0.25, 0.25));
        s.add(
                "seek/past-the-end",
                "A seek to 5 seconds in a repeating clip of 2.",
                script -> script.play(Take.SLIDE).command(SEEK, Take.SLIDE, 5).watch(0));

        s.rule(
                "time-scale",
                REQUIRED,
                "An update moves an action by the step times its time scale times the mixer's.",
                "Scale each step, not the time so far, or a change of speed makes the pose jump.");
        s.add(
                "speed/action",
                "Time scale 2.",
                script -> script.command(TIME_SCALE, Take.SLIDE, 2)
                        .play(Take.SLIDE)
                        .watch(0.25, 0.5));
        s.add(
                "speed/both-multiply",
                "Time scale 3 under a mixer at 0.5.",
                script -> script.command(TIME_SCALE, Take.SLIDE, 3)
                        .mixerTimeScale(0.5)
                        .play(Take.SLIDE)
                        .watch(0.5));
        s.add(
                "speed/changes-smoothly",
                "The time scale goes from 1 to 0.25 and to 0.",
                script -> script.play(Take.SLIDE)
                        .watch(1)
                        .command(TIME_SCALE, Take.SLIDE, 0.25)
                        .watch(0, 1)
                        .command(TIME_SCALE, Take.SLIDE, 0)
                        .watch(1));
        s.add(
                "speed/reverses",
                "The time scale goes to -1 in the middle.",
                script -> script.play(Take.SLIDE)
                        .watch(1.5)
                        .command(TIME_SCALE, Take.SLIDE, -1)
                        .watch(0, 0.5));
    }

    private static void loops(MixerSheet s) {
        s.rule(
                "repeat",
                REQUIRED,
                "A repeating action shows its phase mod the clip's latest key time, in either direction.",
                "Keep the overshoot when wrapping, use a true modulo for negative times, and wrap as often as the step needs.");
        s.add(
                "repeat/keeps-the-overshoot",
                "1.5 and then 0.75 seconds in a clip of 2.",
                script -> script.play(Take.SLIDE).watch(1.5, 0.75, 0.25));
        s.add(
                "repeat/end-shows-the-start",
                "Exactly the duration.",
                script -> script.play(Take.SLIDE).watch(2));
        s.add(
                "repeat/one-large-step",
                "3.25 seconds at once in a clip of 1.",
                script -> script.play(Take.LIFT).watch(3.25));
        s.add(
                "repeat/one-large-step-back",
                "3.25 seconds at once, at time scale -1.",
                script -> script.command(TIME_SCALE, Take.LIFT, -1)
                        .play(Take.LIFT)
                        .watch(3.25, 0.25));
        s.add(
                "repeat/negative-step",
                "A step of -0.5 from the start.",
                script -> script.play(Take.SLIDE).watch(-0.5));
        s.add(
                "repeat/whole-clip-not-each-track",
                "A track of 1 second holds until the track of 4 ends.",
                script -> script.play(Take.UNEVEN).watch(1.5, 1, 2));
        s.add(
                "repeat/duration-counts-from-zero",
                "Keys at 1.5 and 2.5 make a loop of 2.5 seconds.",
                script -> script.play(Take.LATE).watch(2.25, 0.5, 1.75));
        s.add(
                "repeat/step-keys",
                "A STEP clip loops.",
                script -> script.play(Take.STEPS).watch(1.5, 1));

        s.rule(
                "once",
                REQUIRED,
                "A once action holds the frame at the end that it reaches, keeps its weight, and starts over when played again.",
                "Clamp the stored time itself, and keep sampling the action after it finishes.");
        s.add(
                "once/holds-the-last-frame",
                "Three steps of 0.625 in a clip of 1.",
                script -> script.play(Take.LIFT, LoopMode.ONCE).watch(0.625, 0.625, 0.625));
        s.add(
                "once/exactly-at-the-end",
                "Exactly the duration.",
                script -> script.play(Take.LIFT, LoopMode.ONCE).watch(1));
        s.add(
                "once/backward-holds-the-first",
                "From 0.5 at time scale -1.",
                script -> script.play(Take.SLIDE, LoopMode.ONCE)
                        .advance(0.5)
                        .command(TIME_SCALE, Take.SLIDE, -1)
                        .watch(0.25, 1));
        s.add(
                "once/reverses-from-the-end",
                "After overrunning by 3 seconds, reversing moves at once.",
                script -> script.play(Take.SLIDE, LoopMode.ONCE)
                        .advance(5)
                        .command(TIME_SCALE, Take.SLIDE, -1)
                        .watch(0.5, 3));
        s.add(
                "once/plays-again",
                "Play on a finished action.",
                script -> script.play(Take.SLIDE, LoopMode.ONCE)
                        .advance(3)
                        .play(Take.SLIDE)
                        .watch(0.5));
        s.add(
                "once/keeps-its-weight",
                "A finished action still blends with another.",
                script -> script.play(Take.LIFT, LoopMode.ONCE).play(Take.AT_X).watch(1.5, 0.25));

        s.rule(
                "ping-pong",
                REQUIRED,
                "A ping-pong action shows D - |(phase mod 2D) - D|, and reversing it is continuous.",
                "Fold the phase by twice the duration; a direction flag misses steps that bounce twice.");
        s.add(
                "ping-pong/turns-round",
                "There, back and there again in a clip of 2.",
                script -> script.play(Take.SLIDE, LoopMode.PING_PONG).watch(1.5, 1, 1, 1));
        s.add(
                "ping-pong/on-the-turns",
                "Exactly at each end.",
                script -> script.play(Take.SLIDE, LoopMode.PING_PONG).watch(2, 2));
        s.add(
                "ping-pong/one-large-step",
                "5.25 seconds at once in a clip of 1 give 0.75.",
                script -> script.play(Take.LIFT, LoopMode.PING_PONG).watch(5.25));
        s.add(
                "ping-pong/reversed-on-the-way-out",
                "One second in, then time scale -1.",
                script -> script.play(Take.SLIDE, LoopMode.PING_PONG)
                        .watch(1)
                        .command(TIME_SCALE, Take.SLIDE, -1)
                        .watch(0.125, 1.25));
        s.add(
                "ping-pong/paused-on-the-way-back",
                "A pause and a reversal on the return pass.",
                script -> script.play(Take.SLIDE, LoopMode.PING_PONG)
                        .watch(2.5)
                        .command(PAUSE, Take.SLIDE)
                        .watch(1)
                        .command(RESUME, Take.SLIDE)
                        .command(TIME_SCALE, Take.SLIDE, -1)
                        .watch(0.25));
    }

    private static void robustness(MixerSheet s) {
        s.rule(
                "zero-duration",
                REQUIRED,
                "A clip of duration 0 shows its one pose in every loop mode.",
                "Guard the modulo: x mod 0 is NaN.");
        for (LoopMode mode : LoopMode.values()) {
            s.add(
                    "zero-duration/" + mode,
                    "One key at time 0, over two updates.",
                    script -> script.play(Take.STILL, mode).watch(0.25, 0.25));
        }

        s.rule(
                "uptime",
                REQUIRED,
                "One large step equals many small ones, and days of playing cost no precision.",
                "Keep the phase folded, or in double precision; a float32 total drops small steps after a few days.");
        s.add(
                "uptime/three-days",
                "2^18 seconds, then 40 steps of 1/128.",
                script -> steps(script.play(Take.LIFT).advance(0x1p18), 40, 0x1p-7)
                        .watch(0));
        s.add(
                "uptime/many-small-steps",
                "52 steps of 1/16 in a clip of 1.",
                script -> steps(script.play(Take.LIFT), 52, 0.0625).watch(0));

        s.rule(
                "bad-numbers",
                REQUIRED,
                "A step that is not finite, or a weight that is negative or not finite, is refused and changes nothing.",
                "Check the number before storing it; one NaN in a clock never leaves.");
        s.add(
                "bad/nan-step",
                "A step of NaN between two good ones.",
                script -> script.play(Take.SLIDE)
                        .watch(0.5)
                        .advance(Double.NaN)
                        .invalid()
                        .watch(0.25));
        s.add(
                "bad/infinite-step",
                "An infinite step between two good ones.",
                script -> script.play(Take.SLIDE)
                        .watch(0.5)
                        .advance(Double.POSITIVE_INFINITY)
                        .invalid()
                        .watch(0.25));
        s.add(
                "bad/nan-step-then-crossfade",
                "A crossfade still works after a step of NaN.",
                script -> script.play(Take.AT_X)
                        .advance(Double.NaN)
                        .invalid()
                        .crossFade(Take.AT_X, Take.AT_Y, 1)
                        .watch(0.25, 1));
        s.add(
                "bad/negative-weight",
                "A weight of -1 leaves the weight at 0.5.",
                script -> script.play(Take.AT_X, 0.5)
                        .play(Take.AT_Y, 0.5)
                        .command(WEIGHT, Take.AT_Y, -1)
                        .invalid()
                        .watch(0.25));
        s.add(
                "bad/nan-weight",
                "A weight of NaN leaves the weight at 0.5.",
                script -> script.play(Take.AT_X, 0.5)
                        .play(Take.AT_Y, 0.5)
                        .command(WEIGHT, Take.AT_X, Double.NaN)
                        .invalid()
                        .watch(0.25));
    }

    private static Script<Take> steps(Script<Take> script, int count, double seconds) {
        IntStream.range(0, count).forEach(unused -> script.advance(seconds));
        return script;
    }
}
