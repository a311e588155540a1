package dev.keyproof.generator.gltf;

import static dev.keyproof.document.ClipBuilder.Mode.CUBICSPLINE;
import static dev.keyproof.document.ClipBuilder.Mode.LINEAR;
import static dev.keyproof.document.ClipBuilder.Mode.STEP;
import static dev.keyproof.document.Data.Component.UNSIGNED_BYTE;
import static dev.keyproof.document.Data.Component.UNSIGNED_SHORT;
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

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.Data;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.cases.Input;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/** Data that a file uses twice, and a loader may therefore convert twice or once too few. */
final class SharingCases {
    private static final double[] WHEN = times(0.75, 1.5);

    private SharingCases() {}

    static void declare(GltfSheet s) {
        s.rule(
                "shared-data",
                REQUIRED,
                "An accessor means the same to each of its users, however many there are.",
                GltfSheet.SPEC + "Accessors",
                "Look for a conversion in place, or for a cache whose key leaves out how the data is used.");
        keyTimes(s);
        keyValues(s);
        meshes(s);
        s.resume("z-up");
        ModelBuilder model = new ModelBuilder();
        shareOutput(model, Data.of(3, 1, 2, 3, 5, 8, 7), TRANSLATION, TRANSLATION, SCALE);
        Input input = s.fixture("z-up/shared-keys", model);
        s.add(
                "z-up/shared-keys",
                "One output drives two translations and a scale, and is converted once for each.",
                input,
                s.request(input, 0, WHEN, Probe.ANIMATED).withZUp(true));
    }

    private static void keyTimes(GltfSheet s) {
        for (boolean acrossClips : new boolean[] {false, true}) {
            ModelBuilder model = new ModelBuilder();
            int times = model.file().add(Data.of(1, 0.5, 1, 3));
            ClipBuilder clip = model.clip("Clip1");
            for (int user = 1; user <= 3; user++) {
                clip = acrossClips && user > 1 ? model.clip("Clip" + user) : clip;
                clip.channel(
                        model.node("Node" + user),
                        TRANSLATION,
                        clip.sampler(LINEAR, times, model.file().add(Data.of(3, alongX(0, 2 * user, 10 * user)))));
            }
            s.add(
                    acrossClips ? "shared/key-times-across-clips" : "shared/key-times",
                    "Three " + (acrossClips ? "animations" : "samplers") + " share their key times.",
                    model,
                    WHEN);
        }
        ModelBuilder cubic = new ModelBuilder();
        ClipBuilder clip = cubic.clip("Clip");
        int tangents = cubic.file().add(Data.of(3, alongX(0, 0, 4, -2, 1, 0)));
        for (double end : new double[] {2, 2, 4}) {
            clip.channel(
                    cubic.node("Node" + cubic.json().path("nodes").size()),
                    TRANSLATION,
                    clip.sampler(CUBICSPLINE, cubic.file().add(Data.of(1, 0, end)), tangents));
        }
        s.add(
                "shared/cubic-tangents",
                "Three samplers share cubic keys, and each scales the tangents by its own interval.",
                cubic,
                WHEN);
        ModelBuilder same = new ModelBuilder();
        int both = same.file().add(Data.of(1, 0, 0.25, 0.5, 1));
        // The Khronos validator refuses one accessor in both roles, so a twin lies over the same bytes.
        ArrayNode accessors = same.json().withArray("accessors");
        int twin = accessors.add(accessors.get(both).<JsonNode>deepCopy()).size() - 1;
        clip = same.clip("Clip");
        clip.channel(
                morphing(same, "Node", 2),
                WEIGHTS,
                clip.sampler(LINEAR, same.file().add(Data.of(1, 0, 2)), both));
        clip.channel(
                same.node("Other"),
                TRANSLATION,
                clip.sampler(LINEAR, twin, same.file().add(Data.of(3, alongX(0, 4, 6, 7)))));
        s.add(
                "shared/times-are-also-weights",
                "One buffer view holds one sampler's weights and another's key times.",
                same,
                WHEN);
    }

    /** Each property is on a node of its own, with a sampler of its own over this one output. */
    private static ModelBuilder shareOutput(ModelBuilder model, Data values, NodeProperty... properties) {
        int output = model.file().add(values);
        ClipBuilder clip = model.clip("Clip");
        for (NodeProperty property : properties) {
            String name = "Node" + model.json().path("nodes").size();
            clip.channel(
                    property == WEIGHTS ? morphing(model, name, 2) : model.node(name),
                    property,
                    clip.sampler(LINEAR, model.file().add(Data.of(1, 0, 2)), output));
        }
        return model;
    }

    private static void keyValues(GltfSheet s) {
        s.add(
                "shared/translation-and-scale",
                "One output drives two translations and a scale.",
                shareOutput(new ModelBuilder(), Data.of(3, 1, 2, 3, 5, 8, 7), TRANSLATION, SCALE, TRANSLATION),
                WHEN);
        s.add(
                "shared/rotations",
                "One output drives two rotations.",
                shareOutput(
                        new ModelBuilder(),
                        Data.of(4, row(Turns.about(1, 2, 3, 20), Turns.about(1, 2, 3, 60))),
                        ROTATION,
                        ROTATION),
                WHEN);
        s.add(
                "shared/normalised-weights",
                "One output of normalised bytes drives two nodes' weights.",
                shareOutput(
                        new ModelBuilder(), Data.of(1, 0, 255, 204, 51).normalized(UNSIGNED_BYTE), WEIGHTS, WEIGHTS),
                WHEN);
        ModelBuilder modes = new ModelBuilder();
        int times = modes.file().add(Data.of(1, 0, 1, 2));
        int values = modes.file().add(Data.of(3, alongX(1, 5, 3)));
        ClipBuilder clip = modes.clip("Clip");
        clip.channel(modes.node("Smooth"), TRANSLATION, clip.sampler(LINEAR, times, values))
                .channel(modes.node("Stepped"), TRANSLATION, clip.sampler(STEP, times, values));
        s.add("shared/two-modes", "Two samplers differ only in their interpolation.", modes, WHEN);
        ModelBuilder rest = new ModelBuilder();
        clip = rest.clip("Clip");
        int sampler = clip.sampler(
                LINEAR, rest.file().add(Data.of(1, 0, 2)), rest.file().add(Data.of(3, 1, 2, 3, 5, 8, 7)));
        clip.channel(rest.node("Moved").at(9, 0, 0), TRANSLATION, sampler)
                .channel(rest.node("Scaled").at(0, 9, 0), SCALE, sampler);
        s.add(
                "shared/sampler-of-two-properties",
                "One sampler drives one node's translation and another's scale.",
                rest,
                WHEN,
                Probe.LOCAL);
    }

    private static void meshes(GltfSheet s) {
        ModelBuilder morphs = new ModelBuilder();
        int triangle = morphs.file().add(Data.of(3, TRIANGLE));
        int shift = morphs.file().add(Data.of(3, alongX(1, 2, 3)));
        for (double weight : new double[] {0.5, 0.25}) {
            morphs.node("Node" + morphs.json().path("nodes").size())
                    .showing(morphs.mesh()
                            .primitive()
                            .attribute("POSITION", triangle)
                            .target(null, null)
                            .displacing("POSITION", shift)
                            .target(null, null)
                            .displacing("POSITION", triangle)
                            .weights(weight, 1));
        }
        s.add(
                "shared/morph-targets",
                "Two meshes share their positions and their targets, of which one is those positions again.",
                morphs,
                times(0),
                Probe.POSITIONS);
        ModelBuilder bases = new ModelBuilder();
        int base = bases.file().add(Data.of(3, TRIANGLE));
        MeshBuilder mesh = bases.mesh().weights(0.5, 0.25);
        IntStream.of(1, 4)
                .forEach(far -> mesh.primitive()
                        .attribute("POSITION", base)
                        .target(alongX(far, 0, 1))
                        .target(TRIANGLE));
        bases.node("Node").showing(mesh);
        s.add(
                "shared/positions-with-other-targets",
                "Two primitives have the same attributes and different targets.",
                bases,
                times(0),
                Probe.POSITIONS);

        ModelBuilder skins = new ModelBuilder();
        NodeBuilder root = skins.node("Root");
        NodeBuilder tip = skins.node("Tip").below(root).at(0, 1, 0);
        skins.clip("Clip").reaching(tip, ROTATION, Turns.x(0), Turns.x(90));
        double[] bind = new Matrix4d().translation(1, -1, 2).get(new double[16]);
        int binds = skins.file().add(Data.of(16, row(bind, bind)));
        int positions = skins.file().add(Data.of(3, TRIANGLE));
        int normals = skins.file().add(Models.normals(3));
        int joints =
                skins.file().add(Data.of(4, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0).as(UNSIGNED_SHORT));
        int weights = skins.file()
                .add(Data.of(4, 255, 0, 0, 0, 255, 0, 0, 0, 204, 51, 0, 0).normalized(UNSIGNED_BYTE));
        for (List<NodeBuilder> order : List.of(List.of(root, tip), List.of(tip, root))) {
            int skin = skins.skin(null, order);
            skins.json().withObject("/skins/" + skin).put("inverseBindMatrices", binds);
            skins.node("Skinned" + skin)
                    .skinnedBy(skin)
                    .showing(skins.mesh()
                            .primitive()
                            .attribute("POSITION", positions)
                            .attribute("NORMAL", normals)
                            .attribute("JOINTS_0", joints)
                            .attribute("WEIGHTS_0", weights));
        }
        s.addSkinned(
                "shared/skin-data",
                "Two skins list their joints in opposite orders, and share their bind matrices, vertices and influences.",
                skins,
                times(1));
    }
}
