package dev.keyproof.generator.mixer;

import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;
import static dev.keyproof.suite.request.Step.Control.WEIGHT;
import static dev.keyproof.suite.request.Step.Verb.ADDITIVE;

import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.oracle.golden.Probe;
import java.util.List;

/** Weights, masks and additive actions. */
final class BlendCases {
    private BlendCases() {}

    static void declare(MixerSheet s) {
        means(s);
        rotations(s);
        layers(s);
    }

    private static void means(MixerSheet s) {
        s.rule(
                "weighted-mean",
                REQUIRED,
                "Translation, scale and morph weights blend as the sum of w v over the sum of w.",
                "Divide by the total weight; a running lerp must use w / (weight so far).");
        s.add(
                "blend/two-translations",
                "Weights of 0.75 and 0.25.",
                script -> script.play(Take.AT_X, 0.75).play(Take.AT_Y, 0.25).watch(0.25));
        s.add(
                "blend/three-translations",
                "Weights of 0.5, 0.125 and 0.375.",
                script -> script.play(Take.AT_X, 0.5)
                        .play(Take.AT_Y, 0.125)
                        .play(Take.AT_Z, 0.375)
                        .watch(0.25));
        s.add(
                "blend/total-above-one",
                "Two actions at their default weight of 1.",
                script -> script.play(Take.AT_X).play(Take.AT_Y).watch(0.25));
        s.add(
                "blend/weights-above-one",
                "Weights of 6 and 2.",
                script -> script.play(Take.AT_X, 6).play(Take.AT_Y, 2).watch(0.25));
        s.add(
                "blend/scales",
                "Scales blend arithmetically.",
                script -> script.play(Take.GROW, 0.5).play(Take.SMALL, 0.5).watch(0.5));
        s.add(
                "blend/morph-weights",
                "Morph weights blend as transforms do.",
                script -> script.play(Take.SMILE, 0.75).play(Take.FROWN, 0.25).watch(0.5));
        s.add(
                "blend/own-clocks",
                "Clips of 2 and 1 seconds each keep their own time.",
                script -> script.play(Take.SLIDE, 0.5).play(Take.LIFT, 0.5).watch(0.75, 0.5));
        s.add(
                "blend/zero-weight-still-advances",
                "An action at weight 0 is left out, and its time goes on.",
                script -> script.play(Take.AT_Y, 1)
                        .play(Take.SLIDE, 0)
                        .watch(0.5)
                        .command(WEIGHT, Take.SLIDE, 1)
                        .watch(0.25));

        s.rule(
                "per-property",
                REQUIRED,
                "Each property blends only the actions that have a track for it, and rests if there are none.",
                "A missing track is not zero, and not the rest value at that action's weight.");
        s.add(
                "blend/missing-tracks-rest",
                "Two translation clips leave rotation and scale as authored.",
                Probe.LOCAL,
                script -> script.play(Take.AT_X, 0.5).play(Take.AT_Y, 0.5).watch(0.25));
        s.add(
                "blend/separate-properties",
                "A translation clip and a scale clip each play in full.",
                script -> script.play(Take.SLIDE).play(Take.GROW).watch(0.5));
        s.add(
                "blend/all-weights-zero",
                "A lone action goes to weight 0.",
                script -> script.play(Take.AT_X)
                        .watch(0.25)
                        .command(WEIGHT, Take.AT_X, 0)
                        .watch(0.25));

        s.rule(
                "under-weight",
                REQUIRED,
                "Weights that sum to less than 1 follow the engine's declared convention: normalize, or fill-rest.",
                "Check that the adapter declares the convention that the engine has, and that it holds for every kind of property.");
        s.add(
                "under-weight/translation",
                "A lone action at weight 0.5.",
                script -> script.play(Take.AT_X, 0.5).watch(0.25));
        s.add(
                "under-weight/two-actions",
                "Weights of 0.25 and 0.125.",
                script -> script.play(Take.AT_X, 0.25).play(Take.AT_Y, 0.125).watch(0.25));
        s.add(
                "under-weight/rotation",
                "A lone rotation at weight 0.5.",
                script -> script.play(Take.TURNED_70, 0.5).watch(0.25));
        s.add(
                "under-weight/scale",
                "A lone scale at weight 0.25.",
                script -> script.play(Take.SMALL, 0.25).watch(0.25));
        s.add(
                "under-weight/morph-weights",
                "Lone morph weights at weight 0.5.",
                script -> script.play(Take.FROWN, 0.5).watch(0.25));
    }

    private static void rotations(MixerSheet s) {
        s.rule(
                "rotation-blend",
                REQUIRED,
                "Rotations blend by a running slerp along the short arc, in play order.",
                "Flip one quaternion when their dot product is negative, and use w / (weight so far). Nlerp and a normalised sum pass.");
        s.add(
                "blend/two-rotations",
                "10 and 70 degrees at weights 0.75 and 0.25.",
                script -> script.play(Take.TURNED_10, 0.75)
                        .play(Take.TURNED_70, 0.25)
                        .watch(0.25));
        s.add(
                "blend/opposite-signs",
                "10 degrees, and 70 with its quaternion negated.",
                script -> script.play(Take.TURNED_10, 0.5)
                        .play(Take.TURNED_70_NEGATED, 0.5)
                        .watch(0.25));
        s.add(
                "blend/different-axes",
                "70 degrees about z and 90 about x, equally.",
                Probe.WORLD,
                script ->
                        script.play(Take.TURNED_70, 0.5).play(Take.TILTED, 0.5).watch(0.25));
        s.add(
                "blend/three-rotations",
                "10, 70 and 130 degrees about one axis.",
                script -> script.play(Take.TURNED_10, 0.25)
                        .play(Take.TURNED_70, 0.25)
                        .play(Take.TURNED_130, 0.5)
                        .watch(0.25));
        s.add(
                "blend/three-rotations-reordered",
                "The same three, played in the opposite order.",
                script -> script.play(Take.TURNED_130, 0.5)
                        .play(Take.TURNED_70, 0.25)
                        .play(Take.TURNED_10, 0.25)
                        .watch(0.25));

        s.rule(
                "exact-rotation-blend",
                RECOMMENDED,
                "The running slerp is exact, and follows play order also about different axes.",
                "An approximation or another order is legitimate; the error shows how far the pose differs.",
                ModelOracle.Strictness.EXACT_SLERP);
        s.add(
                "blend/exact-slerp",
                "10 and 130 degrees at weights 0.75 and 0.25.",
                script -> script.play(Take.TURNED_10, 0.75)
                        .play(Take.TURNED_130, 0.25)
                        .watch(0.25));
        s.add(
                "blend/three-axes",
                "Three rotations about different axes.",
                script -> script.play(Take.TURNED_70, 0.375)
                        .play(Take.TILTED, 0.5)
                        .play(Take.SPIN, 0.125)
                        .watch(0.5));
    }

    private static void layers(MixerSheet s) {
        s.rule(
                "mask",
                REQUIRED,
                "An action drives only the nodes in its mask.",
                "A masked-out node gets nothing from the action, not even a share of the weight.");
        s.add(
                "mask/others-rest",
                "Only the arm and the hand are in the mask.",
                script -> script.mask(Take.SWING, List.of(Take.ARM, Take.HAND))
                        .play(Take.SWING)
                        .watch(0.5));
        s.add(
                "mask/is-a-set-of-nodes",
                "The arm is in the mask and its hand is not.",
                script -> script.mask(Take.SWING, List.of(Take.ARM))
                        .play(Take.SWING)
                        .watch(0.5));
        s.add(
                "mask/two-halves",
                "The arm waves while the leg swings.",
                script -> script.mask(Take.SWING, List.of(Take.LEG))
                        .mask(Take.WAVE, List.of(Take.ARM, Take.HAND))
                        .play(Take.SWING)
                        .play(Take.WAVE)
                        .watch(0.5));
        s.add(
                "mask/blends-inside-only",
                "A masked action blends on the arm, and takes no weight from the leg.",
                script -> script.mask(Take.WAVE, List.of(Take.ARM))
                        .play(Take.SWING)
                        .play(Take.WAVE)
                        .watch(0.5));

        s.rule(
                "additive",
                REQUIRED,
                "An additive action applies after the blend: v += w (v(t) - v(0)), and q = q slerp(identity, q(0)^-1 q(t), w).",
                "Subtract the clip's value at time 0, apply every action's own weight, and multiply the turn on the right.");
        s.add(
                "additive/translation",
                "A slide on top of a held position.",
                script -> script.play(Take.AT_Y)
                        .command(ADDITIVE, Take.SLIDE)
                        .play(Take.SLIDE)
                        .watch(0, 0.5));
        s.add(
                "additive/on-the-rest-pose",
                "With nothing else playing, the change is added to the rest value.",
                script -> script.command(ADDITIVE, Take.LATE).play(Take.LATE).watch(2));
        s.add(
                "additive/two-weights",
                "Two additive translations at weights 0.25 and 0.5.",
                script -> script.play(Take.AT_Z)
                        .command(ADDITIVE, Take.SLIDE)
                        .command(ADDITIVE, Take.LIFT)
                        .play(Take.SLIDE, 0.25)
                        .play(Take.LIFT, 0.5)
                        .watch(0.5));
        s.add(
                "additive/played-first",
                "The additive action is played before the one that it adds to.",
                script -> script.command(ADDITIVE, Take.SLIDE)
                        .play(Take.SLIDE)
                        .play(Take.AT_Y)
                        .watch(0.5));
        s.add(
                "additive/rotation",
                "A turn about y on top of 90 degrees about x, at weights 0, 0.5 and 1.",
                script -> script.play(Take.TILTED)
                        .command(ADDITIVE, Take.SPIN)
                        .play(Take.SPIN, 0)
                        .watch(0.5)
                        .command(WEIGHT, Take.SPIN, 0.5)
                        .watch(0)
                        .command(WEIGHT, Take.SPIN, 1)
                        .watch(0));
        s.add(
                "additive/scale",
                "A change of scale is added, not multiplied.",
                script -> script.play(Take.SMALL)
                        .command(ADDITIVE, Take.GROW)
                        .play(Take.GROW, 0.5)
                        .watch(0.5));
        s.add(
                "additive/morph-weights",
                "A change of morph weights.",
                script -> script.play(Take.FROWN)
                        .command(ADDITIVE, Take.SMILE)
                        .play(Take.SMILE)
                        .watch(0.5));
        s.add(
                "additive/cubic",
                "A cubic clip is relative to its first value, not its first tangent.",
                script -> script.play(Take.AT_Y)
                        .command(ADDITIVE, Take.CURVE)
                        .play(Take.CURVE)
                        .watch(0, 0.25));
    }
}
