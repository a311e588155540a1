package dev.keyproof.generator.mixer;

import static dev.keyproof.suite.cases.Level.REQUIRED;

import dev.keyproof.generator.catalog.Catalog;
import dev.keyproof.generator.catalog.Workshop;
import dev.keyproof.generator.figure.Bone;
import dev.keyproof.generator.figure.Figure;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.golden.Script;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.request.Target;
import java.util.List;

/** The {@code mixer} profile. */
public final class MixerCorpus {
    private MixerCorpus() {}

    public static Catalog catalog(Workshop workshop) {
        MixerSheet sheet = new MixerSheet(new Catalog("mixer", workshop));
        TimeCases.declare(sheet);
        BlendCases.declare(sheet);
        FadeCases.declare(sheet);
        KeptStateCases.declare(sheet);
        LimitCases.declare(sheet);
        ActionCases.declare(sheet);
        PointerTrackCases.declare(sheet);
        characters(sheet);
        PointerTrackCases.everyKind(sheet);
        CoincidenceCases.declare(sheet);
        return sheet.catalog;
    }

    private static Script<Integer> script() {
        return new Script<>(clip -> clip);
    }

    private static void characters(MixerSheet s) {
        Input figure = s.catalog.fixture("character.glb", Figure.build().toGlb());
        Input armed = Catalog.together(
                figure, s.catalog.fixture("sword.glb", Figure.sword().toGlb()));
        s.rule(
                "attachment",
                REQUIRED,
                "A bone is an ordinary node: whatever is added below it follows it, in the same update.",
                "The attachment is a frame late, or uses the bone's skinning matrix in place of its world matrix.");
        List<Target> sword = List.of(new Target.OfNode(true, 0, Target.Part.WORLD));
        s.add(
                "attach/sword-in-hand",
                "A sword in the right hand follows a walk.",
                armed,
                script().attach(Bone.RIGHT_HAND.node, "sword.glb")
                        .play(Figure.WALK)
                        .watch(0, 0.25, 0.5)
                        .request(sword));
        s.add(
                "attach/while-playing",
                "The sword is added in the middle of a wave.",
                armed,
                script().play(Figure.WAVE)
                        .advance(0.375)
                        .attach(Bone.RIGHT_HAND.node, "sword.glb")
                        .watch(0, 0.1875)
                        .request(sword));

        s.rule(
                "whole-characters",
                REQUIRED,
                "On whole characters, playback and blends reach the right joints and vertices.",
                "Mend the failures of the small cases first; they isolate the causes.");
        s.add(
                "character/walk-loops",
                "The character walks past the end of its clip.",
                figure,
                script().play(Figure.WALK).watch(0.28125, 0.5, 0.5),
                Probe.WORLD);
        s.add(
                "character/walk-and-run",
                "A walk at 0.75 and a run at 0.25.",
                figure,
                script().play(Figure.WALK, 0.75).play(Figure.RUN, 0.25).watch(0.1875, 0.4375),
                Probe.POSITIONS);
        s.add(
                "character/walk-into-run",
                "A walk crossfades into a run over half a second.",
                figure,
                script().play(Figure.WALK)
                        .advance(0.25)
                        .crossFade(Figure.WALK, Figure.RUN, 0.5)
                        .watch(0.125, 0.125, 0.5),
                Probe.WORLD);
        s.add(
                "character/idle-and-wave",
                "Idle and wave blend on some joints and on the face, and leave others to each.",
                figure,
                script().play(Figure.IDLE, 0.5).play(Figure.WAVE, 0.5).watch(0.375, 0.625),
                Probe.ANIMATED);
        List<Integer> lowerBody = Bone.HIPS.subtree().stream()
                .filter(node -> !Bone.SPINE.subtree().contains(node))
                .toList();
        s.add(
                "character/wave-while-walking",
                "The upper body waves while the lower body walks.",
                figure,
                script().mask(Figure.WALK, lowerBody)
                        .mask(Figure.WAVE, Bone.SPINE.subtree())
                        .play(Figure.WALK)
                        .play(Figure.WAVE)
                        .watch(0.1875, 0.5625),
                Probe.WORLD);
        s.catalog.ifAvailable("fox", () -> s.catalog.workshop().asset("khronos/Fox/glTF-Binary/Fox.glb"), fox -> {
            s.add(
                    "fox/run-loops",
                    "The Fox runs through several loops.",
                    fox,
                    script().play(2).watch(0.25, 1, 2),
                    Probe.WORLD);
            s.add(
                    "fox/walk-and-run",
                    "The Fox's walk and run at equal weights.",
                    fox,
                    script().play(1, 0.5).play(2, 0.5).watch(0.25, 0.625),
                    Probe.POSITIONS);
            s.add(
                    "fox/survey-into-walk",
                    "The Fox crossfades from surveying into a walk.",
                    fox,
                    script().play(0).advance(1).crossFade(0, 1, 0.5).watch(0.125, 0.25, 0.25),
                    Probe.WORLD);
        });
    }
}
