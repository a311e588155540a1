package dev.keyproof.generator.gltf;

import static dev.keyproof.document.ClipBuilder.Mode.CUBICSPLINE;
import static dev.keyproof.document.ClipBuilder.Mode.LINEAR;
import static dev.keyproof.document.ClipBuilder.Mode.STEP;
import static dev.keyproof.document.Data.Component.UNSIGNED_BYTE;
import static dev.keyproof.document.Data.Component.UNSIGNED_SHORT;
import static dev.keyproof.document.Turns.negated;
import static dev.keyproof.document.Turns.row;
import static dev.keyproof.generator.gltf.Models.TRIANGLE;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.morphing;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.SCALE;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.scene.NodeProperty.WEIGHTS;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.Data;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.io.Json;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.cases.Input;

/** KHR_animation_pointer. */
final class PointerCases {
    static final String POINTER = "KHR_animation_pointer";

    private static final String PBR = "/materials/0/pbrMetallicRoughness/";
    private static final String TRANSFORM = "KHR_texture_transform";
    private static final String LIGHTS = "KHR_lights_punctual";
    private static final String WHITE_PIXEL =
            "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4//8/AAX+Av4N70a4AAAAAElFTkSuQmCC";
    private static final double[] WHEN = times(0.25, 0.5);

    private PointerCases() {}

    static void declare(GltfSheet s) {
        pointers(s);
        partsOfNodes(s);
        s.rule(
                "pointer-values",
                REQUIRED,
                "A pointer drives the property of a camera, light, material or texture transform that it names, and no other; integers become numbers before they are interpolated.",
                POINTER,
                "Look the object up by its index in the file, sample as for a translation, and convert units only when applying the value.");
        materials(s);
        storage(s);
        textures(s);
        camerasAndLights(s);
    }

    private static ModelBuilder pointing(NodeProperty property, ClipBuilder.Mode mode, double... values) {
        ModelBuilder model = new ModelBuilder().using(POINTER, false);
        NodeBuilder node = property == WEIGHTS ? morphing(model, "Node", 2).weights(0, 0) : model.node("Node");
        model.node("Child").below(node).at(2, 0, 0);
        model.clip("Clip").add(node, property, mode, times(0, 1), values).throughPointer();
        return model;
    }

    private static void pointers(GltfSheet s) {
        s.rule(
                "animation-pointer",
                REQUIRED,
                "A pointer to a node's translation, rotation, scale or weights acts as the core channel does; one may also drive a single weight, or the translation of a node that has a matrix.",
                POINTER + ", and the Asset Object Model",
                "Route node pointers to the same code as core channels, with slerp for rotations.");
        s.add(
                "pointer/translation",
                "A pointer to /nodes/0/translation.",
                pointing(TRANSLATION, LINEAR, 0, 0, 0, 4, 8, -12),
                times(0.25, 0.5, 1));
        s.add(
                "pointer/rotation",
                "A pointer to /nodes/0/rotation takes the short arc, and the child follows.",
                pointing(ROTATION, LINEAR, row(Turns.z(0), negated(Turns.z(90)))),
                times(0.5),
                Probe.ANIMATED,
                Probe.WORLD);
        s.add(
                "pointer/cubic-scale",
                "A cubic pointer to /nodes/0/scale.",
                pointing(SCALE, CUBICSPLINE, 0, 0, 0, 1, 1, 1, 2, 0, 0, 0, 4, 0, 2, 3, 4, 0, 0, 0),
                times(0.25, 0.5));
        s.add(
                "pointer/weights",
                "A pointer to /nodes/0/weights.",
                pointing(WEIGHTS, LINEAR, 0, 1, 1, 0.5),
                times(0.25));
        ModelBuilder mixed = new ModelBuilder().using(POINTER, false);
        NodeBuilder node =
                mixed.node("Node").showing(mixed.mesh().flat(TRIANGLE).set("material", mixed.material(1, 1, 1)));
        mixed.clip("Clip")
                .add(node, WEIGHTS, LINEAR, times(0, 1), 0, 1)
                .throughPointer("/materials/0/pbrMetallicRoughness/roughnessFactor")
                .linear(node, TRANSLATION, times(0, 1), alongX(0, 4));
        s.add(
                "pointer/beside-a-material",
                "A pointer to a material does not disturb the core channel after it.",
                mixed,
                times(0.5),
                Probe.LOCAL);
    }

    private static void partsOfNodes(GltfSheet s) {
        ModelBuilder one = new ModelBuilder().using(POINTER, false);
        one.node("Node").showing(Models.morphTargets(one, 3).weights(0.25, 0, 0.75));
        one.clip("Clip").pointer("/nodes/0/weights/1", LINEAR, times(0, 1), Data.of(1, 0, 1));
        Input input = s.fixture("pointer/one-weight", one);
        s.add(
                "pointer/one-weight",
                "A pointer to /nodes/0/weights/1 leaves the other two at their defaults.",
                input,
                WHEN,
                Probe.ANIMATED);
        s.add("pointer/one-weight-deforms", "That weight moves the vertices.", input, WHEN, Probe.POSITIONS);
        ModelBuilder own = new ModelBuilder().using(POINTER, false);
        own.node("Node").showing(Models.morphTargets(own, 3)).weights(0.25, 0, 0.75);
        own.clip("Clip").pointer("/nodes/0/weights/1", LINEAR, times(0, 1), Data.of(1, 0, 1));
        s.add("pointer/one-of-the-nodes-own-weights", "The defaults are the node's, and not its mesh's.", own, WHEN);

        ModelBuilder two = new ModelBuilder().using(POINTER, false);
        morphing(two, "Node", 12);
        two.clip("Clip")
                .pointer("/nodes/0/weights/11", STEP, times(0, 0.375, 1), Data.of(1, 0.5, 1, 0))
                .pointer("/nodes/0/weights/0", CUBICSPLINE, times(0, 2), Data.of(1, 0, 0, 1, 0, 1, 0));
        s.add("pointer/two-single-weights", "Weights 11 and 0 have their own keys and modes.", two, WHEN);
        ModelBuilder matrix = new ModelBuilder().using(POINTER, false);
        matrix.clip("Clip")
                .linear(
                        matrix.node("Node").matrix(2, 0, 0, 0, 0, 0, 3, 0, 0, -4, 0, 0, 7, 8, 9, 1),
                        TRANSLATION,
                        times(0, 1),
                        alongX(0, 4))
                .throughPointer();
        s.add(
                "pointer/translation-of-a-matrix",
                "A pointer replaces the translation of a node that has a matrix, and keeps the rest of it.",
                matrix,
                WHEN,
                Probe.WORLD);
    }

    /** Each material is on a triangle of its own. */
    private static ModelBuilder painted(int materials) {
        ModelBuilder model = new ModelBuilder().using(POINTER, false);
        for (int material = 0; material < materials; material++) {
            model.node("Node" + material)
                    .showing(model.mesh()
                            .flat(TRIANGLE)
                            .attribute("TEXCOORD_0", Data.of(2, 0, 0, 1, 0, 0, 1))
                            .set("material", model.material(0.25, 0.5, 0.75)));
        }
        return model;
    }

    private static ModelBuilder driving(ModelBuilder model, String pointer, double... fromAndTo) {
        model.clip("Clip").pointer(pointer, LINEAR, times(0, 1), Data.of(fromAndTo.length / 2, fromAndTo));
        return model;
    }

    private static void materials(GltfSheet s) {
        s.addPointed(
                "pointer/base-color",
                "A colour of four numbers is no rotation, and its alpha moves too.",
                driving(painted(1), PBR + "baseColorFactor", 1, 0, 0, 1, 0, 0.5, 1, 0.5),
                WHEN);
        s.addPointed(
                "pointer/defaulted-property",
                "The roughness is not written out, and has a default.",
                driving(painted(1), PBR + "roughnessFactor", 0, 1),
                WHEN,
                PBR + "metallicFactor");
        s.addPointed(
                "pointer/second-material",
                "Of two equal materials, only the second is animated.",
                driving(painted(2), "/materials/1/emissiveFactor", 0, 0, 0, 1, 0.5, 0.25),
                WHEN,
                "/materials/0/emissiveFactor");
        ModelBuilder glowing = painted(1).using("KHR_materials_emissive_strength", false);
        glowing.json().withObject("/materials/0").set("emissiveFactor", Json.numbers(1, 1, 1));
        glowing.json()
                .withObject("/materials/0/extensions/KHR_materials_emissive_strength")
                .put("emissiveStrength", 2);
        s.addPointed(
                "pointer/material-extension",
                "A property inside an extension of a material goes above 1.",
                driving(glowing, "/materials/0/extensions/KHR_materials_emissive_strength/emissiveStrength", 1, 9),
                WHEN);
        ModelBuilder shiny = painted(1).using("KHR_materials_specular", false);
        String specular = "/materials/0/extensions/KHR_materials_specular";
        shiny.json().withObject(specular).put("specularFactor", 0.5);
        s.addPointed(
                "pointer/color-above-one",
                "A specular colour has no upper limit.",
                driving(shiny, specular + "/specularColorFactor", 1, 0, 2, 9, 8, 4),
                WHEN);
        ModelBuilder modes = painted(1);
        modes.clip("Clip")
                .pointer(PBR + "metallicFactor", STEP, times(0, 0.375, 2), Data.of(1, 0.25, 0.75, 1))
                .pointer(PBR + "roughnessFactor", CUBICSPLINE, times(0, 2), Data.of(1, 0, 0, 1, 0, 0.5, 0));
        s.addPointed("pointer/step-and-cubic", "One property steps, and another follows a cubic spline.", modes, WHEN);
    }

    private static void storage(GltfSheet s) {
        ModelBuilder fractions = painted(1);
        fractions
                .clip("Clip")
                .pointer(
                        PBR + "baseColorFactor",
                        LINEAR,
                        times(0, 1),
                        Data.of(4, 255, 0, 51, 255, 0, 204, 51, 255).normalized(UNSIGNED_BYTE));
        s.addPointed("pointer/normalised-bytes", "A colour's keys are normalised bytes.", fractions, WHEN);
        ModelBuilder whole = painted(1);
        whole.clip("Clip")
                .pointer(
                        PBR + "roughnessFactor",
                        LINEAR,
                        times(0, 1),
                        Data.of(1, 0, 1).as(UNSIGNED_SHORT));
        s.addPointed(
                "pointer/plain-integers",
                "The keys are the integers 0 and 1, and what lies between them is not rounded.",
                whole,
                WHEN);
    }

    /** Adds texture 0, of one white pixel, and declares texture transforms. */
    static ModelBuilder withTexture(ModelBuilder model) {
        model.json().putArray("images").addObject().put("uri", WHITE_PIXEL);
        model.json().putArray("textures").addObject().put("source", 0);
        return model.using(TRANSFORM, false);
    }

    private static ModelBuilder textured(String... slots) {
        ModelBuilder model = withTexture(painted(1));
        for (String slot : slots) {
            model.json()
                    .withObject(slot)
                    .put("index", 0)
                    .putObject("extensions")
                    .putObject(TRANSFORM)
                    .set("scale", Json.numbers(2, 2));
        }
        return model;
    }

    private static void textures(GltfSheet s) {
        String base = PBR + "baseColorTexture";
        String emissive = "/materials/0/emissiveTexture";
        String inside = "/extensions/" + TRANSFORM + "/";
        s.addPointed(
                "pointer/texture-offset",
                "Only the offset is animated, and the scale stays.",
                driving(textured(base), base + inside + "offset", 0, 0, 1, -2),
                WHEN,
                base + inside + "scale");
        s.addPointed(
                "pointer/texture-rotation",
                "A texture's rotation is a plain number, and takes no short way round.",
                driving(textured(base), base + inside + "rotation", 0, 6),
                WHEN);
        s.addPointed(
                "pointer/other-texture-slot",
                "Two slots share a texture, and the transform of only the emissive one is animated.",
                driving(textured(base, emissive), emissive + inside + "scale", 1, 1, 5, 9),
                WHEN,
                base + inside + "scale");
    }

    private static void camerasAndLights(GltfSheet s) {
        ModelBuilder lens = new ModelBuilder().using(POINTER, false);
        Models.perspective(lens, lens.node("Still"));
        Models.perspective(lens, lens.node("Zooming"));
        lens.clip("Clip")
                .pointer("/cameras/1/perspective/yfov", LINEAR, times(0, 1), Data.of(1, 0.5, 1.5))
                .pointer("/cameras/1/perspective/znear", LINEAR, times(0, 1), Data.of(1, 1, 5));
        s.addPointed(
                "pointer/perspective",
                "The second camera's field of view, in radians, and its near plane.",
                lens,
                WHEN,
                "/cameras/0/perspective/yfov");
        ModelBuilder flat = new ModelBuilder().using(POINTER, false);
        Models.orthographic(flat, flat.node("Camera"));
        s.addPointed(
                "pointer/orthographic",
                "Half of the height of an orthographic camera.",
                driving(flat, "/cameras/0/orthographic/ymag", 1, 5),
                WHEN);
        ModelBuilder lit = new ModelBuilder().using(POINTER, false).using(LIGHTS, false);
        ArrayNode lights = lit.json().withArray("/extensions/" + LIGHTS + "/lights");
        lights.addObject().put("type", "point").put("intensity", 3);
        lights.addObject().put("type", "spot").putObject("spot");
        lit.node("Spot").extension(LIGHTS).put("light", 1);
        lit.node("Bulb").extension(LIGHTS).put("light", 0);
        String light = "/extensions/" + LIGHTS + "/lights/";
        lit.clip("Clip")
                .pointer(light + "1/intensity", LINEAR, times(0, 1), Data.of(1, 0, 40))
                .pointer(light + "0/color", LINEAR, times(0, 1), Data.of(3, 1, 0, 0, 0, 0.5, 1))
                .pointer(light + "1/spot/outerConeAngle", LINEAR, times(0, 1), Data.of(1, 0.25, 1.25));
        s.addPointed(
                "pointer/lights",
                "A spot's intensity and cone, and a point light's colour; nodes list the lights the other way round.",
                lit,
                WHEN,
                light + "0/intensity");
    }
}
