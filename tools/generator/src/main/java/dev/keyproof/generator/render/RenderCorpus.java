package dev.keyproof.generator.render;

import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import dev.keyproof.adapter.View.Coloring;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.generator.catalog.Catalog;
import dev.keyproof.generator.catalog.Workshop;
import dev.keyproof.generator.figure.Bone;
import dev.keyproof.generator.figure.Figure;
import dev.keyproof.generator.figure.Surface;
import dev.keyproof.generator.render.RenderSheet.Shot;
import dev.keyproof.generator.render.Shapes.Rig;
import dev.keyproof.oracle.golden.Script;
import dev.keyproof.suite.cases.Input;

/** The {@code render} profile. */
public final class RenderCorpus {
    private static final Shot POSED = Shot.at(0, 1);
    private static final Shot AT_REST = Shot.at(-1, 0);
    private static final int TRIANGLES = 4;
    private static final int STRIP = 5;
    private static final int FAN = 6;
    private static final String MORPHED_NORMALS = "morph-normals";

    private RenderCorpus() {}

    public static Catalog catalog(Workshop workshop) {
        RenderSheet s = new RenderSheet(new Catalog("render", workshop));
        Input figure = s.fixture("character", Figure.build());
        rigid(s);
        skinning(s);
        morphing(s);
        character(s, figure);
        samples(s);
        beyond(s, figure);
        DrawingCases.declare(s);
        return s.catalog;
    }

    private static void add(RenderSheet s, String name, String description, ModelBuilder model) {
        s.add(name, description, s.fixture(name, model), POSED, Coloring.POSITION);
    }

    private static void inBothColorings(RenderSheet s, String name, String description, ModelBuilder model, Shot shot) {
        Input input = s.fixture(name, model);
        s.add(name + "-position", description, input, shot, Coloring.POSITION);
        s.add(name + "-normal", description, input, shot, Coloring.NORMAL);
    }

    private static void rigid(RenderSheet s) {
        s.rule(
                "picture",
                REQUIRED,
                "An image is unlit and unconverted, with the depth test on, no culling, and its first row at the top.",
                "If every image fails, look at the set-up: colour space, tone mapping, antialiasing, row order, or the camera's matrices.");
        ModelBuilder instances = new ModelBuilder();
        MeshBuilder beads = Shapes.beads(3).addTo(instances.mesh());
        instances.node("Front").showing(beads).at(0.3, 0, 0.8).turned(Turns.z(35));
        instances.node("Back").showing(beads).scaled(1.25, 1.25, 1.25);
        inBothColorings(
                s, "rigid/instances", "Two nodes show one mesh, the nearer one drawn first.", instances, AT_REST);
        ModelBuilder mirrored = new ModelBuilder();
        mirrored.node("Tube")
                .below(mirrored.node("Mirror").scaled(-1, 1, 1))
                .turned(Turns.z(40))
                .showing(Shapes.beads(2).addTo(mirrored.mesh()));
        Input mirror = s.fixture("rigid/mirrored", mirrored);
        String aboutMirror = "A turned mesh below a node of scale (-1, 1, 1), whose triangles wind the other way.";
        s.add("rigid/mirrored-position", aboutMirror, mirror, AT_REST, Coloring.POSITION);
        s.add(
                "rigid/back-faces",
                "A sheet from behind: it is not culled, and its normals are not flipped.",
                s.fixture("rigid/back-faces", Shapes.sheet(STRIP, 0, 1, 2, 3, 4, 5)),
                AT_REST.from(0.3, 0.2, -1),
                Coloring.NORMAL);

        s.rule(
                "mirrored-normals",
                RECOMMENDED,
                "Under a mirror, a normal stays on its side of the surface.",
                "Transform normals by the inverse transpose of the world matrix; glTF gives no formula.");
        s.add("rigid/mirrored-normal", aboutMirror, mirror, AT_REST, Coloring.NORMAL);

        s.rule(
                "topology",
                REQUIRED,
                "Triangles, strips and fans are drawn, with or without indices.",
                "Check the primitive's mode, and the path for primitives that have no indices.");
        add(
                s,
                "topology/unindexed-triangles",
                "Skinned triangles without indices.",
                Shapes.unindexedSheet(TRIANGLES, 0, 1, 2, 2, 1, 3, 2, 3, 4));
        add(s, "topology/strip", "A skinned strip with indices.", Shapes.sheet(STRIP, 1, 0, 3, 2, 5, 4));
        add(
                s,
                "topology/unindexed-strip",
                "A skinned strip without indices.",
                Shapes.unindexedSheet(STRIP, 0, 1, 2, 3, 4, 5));
        add(s, "topology/fan", "A skinned fan with indices.", Shapes.sheet(FAN, 3, 5, 4, 2, 0, 1));
        add(
                s,
                "topology/unindexed-fan",
                "A skinned fan without indices.",
                Shapes.unindexedSheet(FAN, 2, 0, 1, 3, 5, 4));
    }

    private static void skinning(RenderSheet s) {
        s.rule(
                "skinning",
                REQUIRED,
                "The vertex shader skins positions and normals with the weighted sum of up to four joint matrices.",
                "If the gltf skin cases pass, compare the shader and the upload of the matrices with the CPU's code.");
        add(
                s,
                "skin/elbow",
                "A tube bends by 80 degrees over two joints.",
                Rig.chain(2, 80).wearing(Shapes.tubeAlong(2)));
        add(
                s,
                "skin/four-influences",
                "Every vertex has four influences.",
                Rig.chain(4, 120).wearing(Shapes.tubeSharedBy(4)));
        inBothColorings(
                s,
                "skin/beads",
                "Four beads, each wholly on one joint of a curled chain.",
                Rig.chain(4, 130).wearing(Shapes.beads(4)),
                POSED);
        Rig moved = Rig.chain(3, 90);
        moved.skin(Shapes.tubeAlong(3).addSkinnedTo(moved.model().mesh()))
                .at(0.5, 0, 0)
                .turned(Turns.y(60));
        add(
                s,
                "skin/node-transform-ignored",
                "The skinned node is moved and turned, which must not show.",
                moved.model());
        Rig holding = Rig.chain(3, 90);
        holding.model()
                .node("Held")
                .below(holding.joints().get(2))
                .at(0, 0.75, 0)
                .turned(Turns.z(-90))
                .scaled(0.5, 0.5, 0.5)
                .showing(Shapes.beads(2).addTo(holding.model().mesh()));
        add(
                s,
                "skin/rigid-child",
                "An unskinned mesh hangs from the last joint.",
                holding.wearing(Shapes.tubeAlong(3)));
        add(
                s,
                "skin/128-joints",
                "The most joints that fit the uniform buffer.",
                Rig.chain(128, 200).wearing(Shapes.tubeAlong(128)));
    }

    private static void morphing(RenderSheet s) {
        s.rule(
                "morphing",
                REQUIRED,
                "The vertex shader morphs positions, and does so before it skins.",
                "Add the displacements in the mesh's own space, then apply the skin matrix.");
        Input bulges = s.fixture("morph/three-targets", Shapes.morphing(3));
        s.add(
                "morph/three-targets-position",
                "Three bulges, one with a negative weight.",
                bulges,
                POSED,
                Coloring.POSITION);
        Rig rig = Rig.chain(2, 100);
        Surface tube = Shapes.tube(height -> Surface.between(0, 1, 8 * height - 2));
        rig.skin(Shapes.bulging(tube, tube.addSkinnedTo(rig.model().mesh()), 2, 0.6)
                .weights(0, 1));
        add(s, "morph/before-skin", "A bulge lies on the part of a tube that turns by 100 degrees.", rig.model());

        s.rule(
                MORPHED_NORMALS,
                RECOMMENDED,
                "The vertex shader morphs normals too.",
                "Add the weighted normal displacements; glTF says that an engine should.");
        s.add(
                "morph/three-targets-normal",
                "Three bulges, one with a negative weight.",
                bulges,
                POSED,
                Coloring.NORMAL);
    }

    private static void character(RenderSheet s, Input figure) {
        s.rule(
                "character",
                REQUIRED,
                "The project's character looks right in each clip, in a blend, and holding an attachment.",
                "Mend the failures of the small render cases, and of the gltf and mixer profiles, first.");
        s.add("character/idle", "Idle, with the head turned.", figure, Shot.at(Figure.IDLE, 0.5), Coloring.POSITION);
        s.add("character/walk", "In full stride.", figure, Shot.at(Figure.WALK, 0.25), Coloring.POSITION);
        s.add(
                "character/walk-between-keys",
                "From the side, between two keys.",
                figure,
                Shot.at(Figure.WALK, 0.65625).from(1, 0.2, 0.2),
                Coloring.POSITION);
        s.add(
                "character/run",
                "Running, from the side.",
                figure,
                Shot.at(Figure.RUN, 0.1875).from(1, 0.2, 0.4),
                Coloring.POSITION);
        s.add(
                "character/run-from-behind",
                "Running, from behind.",
                figure,
                Shot.at(Figure.RUN, 0.5625).from(-0.5, 0.3, -1),
                Coloring.POSITION);
        s.add("character/wave", "Waving.", figure, Shot.at(Figure.WAVE, 0.1875), Coloring.POSITION);
        s.resume(MORPHED_NORMALS);
        int face = Bone.values().length + 1;
        s.add(
                "character/blink",
                "The face in the middle of a blink.",
                figure,
                Shot.at(Figure.IDLE, 1).from(0.1, 0.1, 1).framing(face),
                Coloring.NORMAL);
        s.add(
                "character/smile",
                "The face with a smile and an open mouth.",
                figure,
                Shot.at(Figure.WAVE, 0.75).from(0.1, 0.1, 1).framing(face),
                Coloring.NORMAL);
        s.resume("character");
        s.add(
                "character/mid-crossfade",
                "Halfway from a walk into a run.",
                figure,
                Shot.after(script().play(Figure.WALK)
                                .crossFade(Figure.WALK, Figure.RUN, 0.375)
                                .advance(0.1875))
                        .from(1, 0.2, 0.5),
                Coloring.POSITION);
        s.add(
                "character/holding-a-sword",
                "Walking with a sword attached to the right hand.",
                Catalog.together(figure, s.fixture("sword", Figure.sword())),
                Shot.after(script().attach(Bone.RIGHT_HAND.node, "sword.glb")
                                .play(Figure.WALK)
                                .advance(0.25))
                        .from(-1, 0.2, 0.6),
                Coloring.POSITION);
    }

    private static Script<Integer> script() {
        return new Script<>(clip -> clip);
    }

    private static void sample(RenderSheet s, String name, String path, Shot shot, Coloring coloring) {
        Workshop workshop = s.catalog.workshop();
        s.catalog.ifAvailable(
                "khronos/" + name,
                () -> workshop.asset("khronos/" + path),
                input -> s.add(
                        "khronos/" + name,
                        path + " by " + workshop.describe(input).credit() + " ("
                                + workshop.describe(input).licence() + ").",
                        input,
                        shot,
                        coloring));
    }

    private static void samples(RenderSheet s) {
        s.rule(
                "public-samples",
                REQUIRED,
                "The Khronos skinned and morphed samples look right.",
                "Mend the failures of the small render cases, and of the gltf profile, first.");
        sample(s, "cesium-man-early", "CesiumMan/glTF-Binary/CesiumMan.glb", Shot.at(0, 0.25), Coloring.POSITION);
        sample(
                s,
                "cesium-man-late",
                "CesiumMan/glTF-Binary/CesiumMan.glb",
                Shot.at(0, 1.125).from(1, 0.2, 0.3),
                Coloring.POSITION);
        sample(s, "fox-survey", "Fox/glTF-Binary/Fox.glb", Shot.at(0, 1), Coloring.POSITION);
        sample(s, "fox-walk", "Fox/glTF-Binary/Fox.glb", Shot.at(1, 0.25).from(1, 0.2, 0.3), Coloring.POSITION);
        sample(s, "fox-run", "Fox/glTF-Binary/Fox.glb", Shot.at(2, 0.5).from(1, 0.2, 0.3), Coloring.POSITION);
        sample(s, "rigged-figure", "RiggedFigure/glTF-Binary/RiggedFigure.glb", Shot.at(0, 0), Coloring.POSITION);
        sample(s, "rigged-simple", "RiggedSimple/glTF-Binary/RiggedSimple.glb", Shot.at(0, 1), Coloring.POSITION);
        sample(s, "simple-skin", "SimpleSkin/glTF/SimpleSkin.gltf", Shot.at(0, 1), Coloring.POSITION);
        sample(s, "simple-morph", "SimpleMorph/glTF-Embedded/SimpleMorph.gltf", Shot.at(0, 1.5), Coloring.POSITION);
        sample(
                s,
                "morph-cube-position",
                "AnimatedMorphCube/glTF-Binary/AnimatedMorphCube.glb",
                Shot.at(0, 2),
                Coloring.POSITION);

        sample(
                s,
                "morph-cube-quantized",
                "AnimatedMorphCube/glTF-Quantized/AnimatedMorphCube.gltf",
                Shot.at(0, 1),
                Coloring.POSITION);
        sample(
                s,
                "morph-sphere-position",
                "AnimatedMorphSphere/glTF-Binary/AnimatedMorphSphere.glb",
                Shot.at(0, 2),
                Coloring.POSITION);

        sample(
                s,
                "morph-primitives",
                "MorphPrimitivesTest/glTF-Binary/MorphPrimitivesTest.glb",
                AT_REST.from(0.5, 0.8, 1),
                Coloring.POSITION);
        sample(s, "negative-scale", "NegativeScaleTest/glTF-Binary/NegativeScaleTest.glb", AT_REST, Coloring.POSITION);
        sample(
                s,
                "recursive-skeletons",
                "RecursiveSkeletons/glTF-Binary/RecursiveSkeletons.glb",
                Shot.at(0, 1),
                Coloring.POSITION);
        sample(s, "box-animated", "BoxAnimated/glTF-Binary/BoxAnimated.glb", Shot.at(0, 1.25), Coloring.NORMAL);
        s.resume(MORPHED_NORMALS);
        sample(
                s,
                "morph-cube-normal",
                "AnimatedMorphCube/glTF-Binary/AnimatedMorphCube.glb",
                Shot.at(0, 3),
                Coloring.NORMAL);
        sample(
                s,
                "morph-sphere-normal",
                "AnimatedMorphSphere/glTF-Binary/AnimatedMorphSphere.glb",
                Shot.at(0, 5),
                Coloring.NORMAL);
    }

    private static void beyond(RenderSheet s, Input figure) {
        s.rule(
                "beyond-limits",
                RECOMMENDED,
                "Eight influences, more than 128 joints and more than eight morphed attributes are drawn rightly too.",
                "Keep large skeletons and morph targets in textures, and read the second set of influences.");
        add(
                s,
                "skin/eight-influences",
                "Every vertex has eight influences.",
                Rig.chain(8, 150).wearing(Shapes.tubeSharedBy(8)));
        add(
                s,
                "skin/129-joints",
                "One joint more than fits the uniform buffer.",
                Rig.chain(129, 200).wearing(Shapes.tubeAlong(129)));
        add(
                s,
                "skin/300-joints",
                "More joints than a byte can index.",
                Rig.chain(300, 240).wearing(Shapes.tubeAlong(300)));
        add(s, "morph/twelve-targets", "Twelve targets with normals, all in use.", Shapes.morphing(12));
        sample(s, "morph-stress", "MorphStressTest/glTF-Binary/MorphStressTest.glb", Shot.at(1, 1), Coloring.POSITION);

        s.rule(
                "blended-normals",
                RECOMMENDED,
                "Where joints blend, a normal goes by the inverse transpose of the blended matrix.",
                "Most engines use the blended matrix itself, which tilts normals at bends; glTF allows that.");
        s.add(
                "skin/elbow-normals",
                "The normals of a tube that bends by 110 degrees.",
                s.fixture("skin/elbow-normals", Rig.chain(2, 110).wearing(Shapes.tubeAlong(2))),
                POSED,
                Coloring.NORMAL);
        s.add(
                "character/run-normals",
                "The normals of the character running.",
                figure,
                Shot.at(Figure.RUN, 0.1875).from(1, 0.2, 0.4),
                Coloring.NORMAL);
        sample(s, "cesium-man-normals", "CesiumMan/glTF-Binary/CesiumMan.glb", Shot.at(0, 0.25), Coloring.NORMAL);
    }
}
