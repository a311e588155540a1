package dev.keyproof.generator.mixer;

import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;
import static dev.keyproof.suite.request.Step.Control.FADE_IN;
import static dev.keyproof.suite.request.Step.Control.FADE_OUT;
import static dev.keyproof.suite.request.Step.Control.TIME_SCALE;
import static dev.keyproof.suite.request.Step.Control.WEIGHT;
import static dev.keyproof.suite.request.Step.Verb.PAUSE;
import static dev.keyproof.suite.request.Step.Verb.STOP;

/** Fades and crossfades. */
final class FadeCases {
    private FadeCases() {}

    static void declare(MixerSheet s) {
        s.rule(
                "fade",
                REQUIRED,
                "A fade moves the factor on the weight linearly to 1 or 0; an action that fades in from a stop starts at time 0, and one that has faded out stops.",
                "The effective weight is weight times fade, and a fade must end exactly at its target.");
        s.add(
                "fade/in",
                "One action fades in over a second, beside another.",
                script -> script.play(Take.AT_X).command(FADE_IN, Take.AT_Y, 1).watch(0, 0.25, 0.25, 1));
        s.add(
                "fade/out",
                "One of two actions fades out over a second.",
                script -> script.play(Take.AT_X)
                        .play(Take.AT_Y)
                        .command(FADE_OUT, Take.AT_Y, 1)
                        .watch(0.25, 0.5, 0.5));
        s.add(
                "fade/in-alone",
                "A lone action fades in; the conventions differ.",
                script -> script.command(FADE_IN, Take.SLIDE, 1).watch(0.25, 0.5));
        s.add(
                "fade/out-alone",
                "A lone action fades out, and the body ends at rest.",
                script -> script.play(Take.AT_X).command(FADE_OUT, Take.AT_X, 1).watch(0.5, 0.75));
        s.add(
                "fade/times-the-weight",
                "An action of weight 0.5 fades in.",
                script -> script.play(Take.AT_X)
                        .command(WEIGHT, Take.AT_Y, 0.5)
                        .command(FADE_IN, Take.AT_Y, 1)
                        .watch(0.5, 1));
        s.add(
                "fade/out-stops-and-rewinds",
                "After fading out, play starts over at full weight.",
                script -> script.play(Take.AT_Y)
                        .play(Take.SLIDE)
                        .command(FADE_OUT, Take.SLIDE, 0.5)
                        .advance(0.75)
                        .play(Take.SLIDE)
                        .watch(0.25));
        s.add(
                "fade/stop-resets-it",
                "A stop in the middle of a fade out, then play.",
                script -> script.play(Take.AT_Y)
                        .play(Take.AT_X)
                        .command(FADE_OUT, Take.AT_X, 1)
                        .advance(0.5)
                        .command(STOP, Take.AT_X)
                        .play(Take.AT_X)
                        .watch(0.25));

        s.rule(
                "fade-clock",
                REQUIRED,
                "A fade runs on the mixer's clock, always forward, whatever the action's own pause and time scale.",
                "Advance fades by the absolute value of the step times the mixer's time scale.");
        s.add(
                "fade/ignores-action-speed",
                "The fading action has time scale 4.",
                script -> script.play(Take.AT_X)
                        .command(TIME_SCALE, Take.AT_Y, 4)
                        .command(FADE_IN, Take.AT_Y, 1)
                        .watch(0.125));
        s.add(
                "fade/goes-on-while-paused",
                "The fading action is paused.",
                script -> script.play(Take.AT_X)
                        .play(Take.AT_Y)
                        .command(PAUSE, Take.AT_Y)
                        .command(FADE_OUT, Take.AT_Y, 1)
                        .watch(0.5));
        s.add(
                "fade/follows-mixer-speed",
                "The mixer has time scale 0.5.",
                script -> script.mixerTimeScale(0.5)
                        .play(Take.AT_X)
                        .crossFade(Take.AT_X, Take.AT_Y, 1)
                        .watch(0.5));
        s.add(
                "fade/forward-in-reverse",
                "The mixer has time scale -1.",
                script -> script.mixerTimeScale(-1)
                        .play(Take.AT_X)
                        .crossFade(Take.AT_X, Take.AT_Y, 1)
                        .watch(0.25));

        s.rule(
                "crossfade",
                REQUIRED,
                "A crossfade fades one action out and the other in while both play on; a duration of 0 switches at once.",
                "The outgoing action must keep advancing, and a duration of 0 must not be divided by.");
        s.add(
                "crossfade/positions",
                "From one held position to another over a second.",
                script -> script.play(Take.AT_X)
                        .crossFade(Take.AT_X, Take.AT_Y, 1)
                        .watch(0, 0.25, 0.5, 0.25, 0.25));
        s.add(
                "crossfade/both-keep-moving",
                "From a slide to a lift, which starts at its own 0.",
                script -> script.play(Take.SLIDE)
                        .advance(0.75)
                        .crossFade(Take.SLIDE, Take.LIFT, 1)
                        .watch(0.25, 0.5));
        s.add(
                "crossfade/rotations",
                "From 10 to 70 degrees.",
                script -> script.play(Take.TURNED_10)
                        .crossFade(Take.TURNED_10, Take.TURNED_70, 1)
                        .watch(0.25, 0.25));
        s.add(
                "crossfade/one-large-step",
                "One step passes the whole fade.",
                script -> script.play(Take.AT_Y)
                        .crossFade(Take.AT_Y, Take.SLIDE, 0.5)
                        .watch(1.5));
        s.add(
                "crossfade/zero-duration",
                "A duration of 0.",
                script -> script.play(Take.AT_X)
                        .advance(0.25)
                        .crossFade(Take.AT_X, Take.AT_Y, 0)
                        .watch(0, 0.25));
        s.add(
                "crossfade/zero-after-timed",
                "A timed crossfade, then one of duration 0 back.",
                script -> script.play(Take.AT_X)
                        .crossFade(Take.AT_X, Take.AT_Y, 1)
                        .watch(0.5)
                        .crossFade(Take.AT_Y, Take.AT_X, 0)
                        .watch(0, 0.25));
        s.add(
                "crossfade/and-back-later",
                "After a crossfade, the first clip comes back from its start at its own speed.",
                script -> script.play(Take.LIFT)
                        .crossFade(Take.LIFT, Take.SLIDE, 0.5)
                        .advance(0.75)
                        .crossFade(Take.SLIDE, Take.LIFT, 0.5)
                        .watch(0.25, 0.5));

        s.rule(
                "interrupted-fade",
                RECOMMENDED,
                "A new fade starts from the present fade value and takes its whole duration; asking again for the fade under way does not restart it.",
                "Start from the current value, not from 0 or 1.");
        s.add(
                "interrupt/fade-back",
                "Halfway from one position to another, a crossfade back.",
                script -> script.play(Take.AT_X)
                        .crossFade(Take.AT_X, Take.AT_Y, 1)
                        .watch(0.5)
                        .crossFade(Take.AT_Y, Take.AT_X, 1)
                        .watch(0, 0.5, 0.5));
        s.add(
                "interrupt/third-action",
                "A quarter of the way, a crossfade on to a third.",
                script -> script.play(Take.AT_X)
                        .crossFade(Take.AT_X, Take.AT_Y, 1)
                        .watch(0.25)
                        .crossFade(Take.AT_Y, Take.AT_Z, 1)
                        .watch(0, 0.5));
        s.add(
                "interrupt/asked-again",
                "The same crossfade is asked for on every frame.",
                script -> script.play(Take.AT_X)
                        .crossFade(Take.AT_X, Take.AT_Y, 1)
                        .watch(0.25)
                        .crossFade(Take.AT_X, Take.AT_Y, 1)
                        .watch(0.25)
                        .crossFade(Take.AT_X, Take.AT_Y, 1)
                        .watch(0.25));
    }
}
