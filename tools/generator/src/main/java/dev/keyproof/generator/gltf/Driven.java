package dev.keyproof.generator.gltf;

import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.Data;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.io.Json;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.request.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Each kind of thing that a clip can move, other than a plain transform. Whatever keeps state about a pose (a switch of
 * clips, a copy, a mixer) must keep it for all of them, so cases cross each such mechanism with each kind.
 */
public enum Driven {
    SINGLE_WEIGHTS("two of a node's three weights"),
    VISIBILITY("a node's visibility"),
    MATERIAL("two factors of a material"),
    INNER_TEXTURE("the transform of a texture inside a material's extension"),
    LIGHT("a light's intensity and colour"),
    LENS("a camera's field of view and near plane"),
    VIEW("the place of a camera"),
    INSTANCES("the place of a node with instances");

    private static final String PBR = "/materials/0/pbrMetallicRoughness/";
    private static final String CLEARCOAT = "/materials/0/extensions/KHR_materials_clearcoat";
    private static final String TRANSFORM = CLEARCOAT + "/clearcoatTexture/extensions/KHR_texture_transform";
    private static final String BULB = "/extensions/KHR_lights_punctual/lights/0";
    private static final double[] KEYS = {0, 1, 2};

    /** What moves, to end a sentence with. */
    public final String words;

    Driven(String words) {
        this.words = words;
    }

    /** Its name in a case's id. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it belongs to node 0, and so to a mask. */
    public boolean isOfANode() {
        return this == SINGLE_WEIGHTS || this == VISIBILITY || this == VIEW || this == INSTANCES;
    }

    /** Clip 0 takes it away from its rest value within a second and holds it for another; clip 1 moves only node 1. */
    public ModelBuilder model() {
        ModelBuilder model = new ModelBuilder();
        NodeBuilder node = model.node("Node");
        NodeBuilder other = model.node("Other").showing(model.mesh().flat(Models.TRIANGLE));
        ClipBuilder clip = model.clip("Clip");
        model.clip("Other").reaching(other, NodeProperty.TRANSLATION, Models.alongX(0), Models.alongX(4));
        if (this != VIEW && this != INSTANCES) {
            model.using(PointerCases.POINTER, false);
        }
        switch (this) {
            case SINGLE_WEIGHTS -> {
                node.showing(Models.morphTargets(model, 3)).weights(0.25, 0.5, 0.125);
                reach(reach(clip, "/nodes/0/weights/0", 0, 0.625), "/nodes/0/weights/2", 0.25, 0.75);
            }
            case VISIBILITY -> {
                node.showing(model.using("KHR_node_visibility", false).mesh().flat(Models.TRIANGLE))
                        .visible(true);
                clip.visibility(node, KEYS, 1, 0, 0);
            }
            case MATERIAL -> {
                paint(model, node);
                model.json().withObject("/materials/0/pbrMetallicRoughness").put("roughnessFactor", 0.25);
                reach(reach(clip, PBR + "roughnessFactor", 0.125, 0.5), PBR + "metallicFactor", 0.25, 0.75);
            }
            case INNER_TEXTURE -> {
                paint(PointerCases.withTexture(model.using("KHR_materials_clearcoat", false)), node);
                model.json()
                        .withObject(CLEARCOAT)
                        .put("clearcoatFactor", 1)
                        .putObject("clearcoatTexture")
                        .put("index", 0);
                model.json().withObject(TRANSFORM).set("scale", Json.numbers(2, 2));
                reach(clip, TRANSFORM + "/offset", 0, 1, 1, -2);
            }
            case LIGHT -> {
                model.using("KHR_lights_punctual", false)
                        .json()
                        .withArray("/extensions/KHR_lights_punctual/lights")
                        .addObject()
                        .put("type", "point")
                        .put("intensity", 3)
                        .set("color", Json.numbers(0.5, 0.5, 0.5));
                node.extension("KHR_lights_punctual").put("light", 0);
                reach(reach(clip, BULB + "/intensity", 1, 9), BULB + "/color", 0.5, 0.25, 0, 0.25, 0.5, 0.25);
            }
            case LENS -> {
                Models.perspective(model, node);
                reach(reach(clip, "/cameras/0/perspective/yfov", 0.5, 1.5), "/cameras/0/perspective/znear", 1, 5);
            }
            case VIEW -> {
                Models.perspective(model, node);
                clip.reaching(node, NodeProperty.TRANSLATION, Models.alongX(1), Models.alongX(5));
            }
            case INSTANCES -> {
                node.showing(model.using("EXT_mesh_gpu_instancing", false)
                                .mesh()
                                .flat(Models.TRIANGLE))
                        .instanced("TRANSLATION", model.file().add(Data.of(3, 5, 0, 0, 0, 6, 0)));
                clip.reaching(node, NodeProperty.TRANSLATION, Models.alongX(1), Models.alongX(5));
            }
        }
        return model;
    }

    /** Where it is seen. */
    public List<Target> targets() {
        return switch (this) {
            case SINGLE_WEIGHTS -> List.of(Target.of(0, Target.Part.WEIGHTS));
            case VISIBILITY -> List.of(Target.of(0, Target.Part.VISIBLE));
            case MATERIAL -> pointed(PBR + "roughnessFactor", PBR + "metallicFactor");
            case INNER_TEXTURE -> pointed(TRANSFORM + "/offset");
            case LIGHT -> pointed(BULB + "/intensity", BULB + "/color");
            case LENS -> pointed("/cameras/0/perspective/yfov", "/cameras/0/perspective/znear");
            case VIEW -> List.of(Target.of(0, Target.Part.VIEW));
            case INSTANCES -> List.of(Target.of(0, Target.Part.INSTANCES));
        };
    }

    private static List<Target> pointed(String... pointers) {
        return Arrays.stream(pointers).<Target>map(Target.Pointed::new).toList();
    }

    private static void paint(ModelBuilder model, NodeBuilder node) {
        node.showing(model.mesh()
                .flat(Models.TRIANGLE)
                .attribute("TEXCOORD_0", Data.of(2, 0, 0, 1, 0, 0, 1))
                .set("material", model.material(1, 1, 1)));
    }

    private static ClipBuilder reach(ClipBuilder clip, String pointer, double... fromAndTo) {
        int width = fromAndTo.length / 2;
        return clip.pointer(
                pointer,
                ClipBuilder.Mode.LINEAR,
                KEYS,
                Data.of(width, Turns.row(fromAndTo, Arrays.copyOfRange(fromAndTo, width, 2 * width))));
    }
}
