package dev.keyproof.generator.gltf;

import static dev.keyproof.document.ClipBuilder.Mode.LINEAR;
import static dev.keyproof.document.Turns.row;
import static dev.keyproof.generator.gltf.Models.TRIANGLE;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.numbers;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.Data;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.io.Json;
import dev.keyproof.oracle.golden.Probe;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Two things that differ in one member alone, for each member in turn: a cache whose key omits it takes them for one. */
final class NearTwinCases {
    private static final int KEYS = 9;
    private static final String INSTANCING = "EXT_mesh_gpu_instancing";

    private NearTwinCases() {}

    static void declare(GltfSheet s) {
        s.resume("shared-data");
        accessors(s);
        channels(s);
        skins(s);
        nodes(s);
    }

    /** Two meshes read one view, by accessors of which the second is changed. */
    private static void accessorTwin(GltfSheet s, String member, Consumer<ObjectNode> change) {
        ModelBuilder model = new ModelBuilder().using("KHR_mesh_quantization", true);
        int first = model.file()
                .add(Data.of(3, 100, 0, 0, 0, 200, 0, 50, 50, 150, 25, 75, 125)
                        .as(Data.Component.UNSIGNED_BYTE)
                        .strided(4));
        ObjectNode accessor = model.json().withObject("/accessors/" + first).put("count", 3);
        accessor.set("min", Json.numbers(0, 0, 0));
        accessor.set("max", Json.numbers(100, 200, 150));
        ObjectNode twin = accessor.deepCopy();
        change.accept(twin);
        model.json().withArrayProperty("accessors").add(twin);
        model.node("First").showing(model.mesh().primitive().attribute("POSITION", first));
        model.node("Second").showing(model.mesh().primitive().attribute("POSITION", first + 1));
        s.add(
                "twins/accessor-" + member,
                "Two accessors over one view differ only in their " + member.replace('-', ' ') + ".",
                model,
                times(0),
                Probe.POSITIONS);
    }

    private static void accessors(GltfSheet s) {
        accessorTwin(s, "normalising", twin -> twin.put("normalized", true));
        accessorTwin(s, "component-type", twin -> {
            twin.put("componentType", 5120).set("min", Json.numbers(0, -56, -106));
            twin.set("max", Json.numbers(100, 50, 0));
        });
        accessorTwin(
                s,
                "offset",
                twin -> twin.put("byteOffset", 4)
                        .set("min", Json.numbers(0, 50, 0))
                        .withArrayProperty("max")
                        .removeAll()
                        .add(50)
                        .add(200)
                        .add(150));
        ModelBuilder counts = new ModelBuilder();
        int input = counts.file().add(Data.of(1, 0, 1, 2));
        int output = counts.file().add(Data.of(3, alongX(0, 4, 2)));
        ArrayNode accessors = counts.json().withArrayProperty("accessors");
        accessors.add(
                ((ObjectNode) accessors.get(input)).deepCopy().put("count", 2).set("max", Json.numbers(1)));
        accessors.add(((ObjectNode) accessors.get(output)).deepCopy().put("count", 2));
        ClipBuilder clip = counts.clip("Clip");
        clip.channel(counts.node("Short"), TRANSLATION, clip.sampler(LINEAR, input + 2, output + 2));
        clip.channel(counts.node("Long"), TRANSLATION, clip.sampler(LINEAR, input, output));
        s.add(
                "twins/accessor-count",
                "One channel's accessors are the first two keys of another's.",
                counts,
                times(0.5, 1.5));
    }

    private static void channels(GltfSheet s) {
        ModelBuilder times = new ModelBuilder();
        ModelBuilder values = new ModelBuilder();
        ClipBuilder timed = times.clip("Clip");
        ClipBuilder valued = values.clip("Clip");
        for (int odd = 0; odd < KEYS; odd++) {
            int changed = odd;
            timed.linear(
                    times.node("Node" + odd),
                    TRANSLATION,
                    numbers(KEYS, key -> key == changed && key > 0 && key < KEYS - 1 ? key + 0.5 : key),
                    alongX(numbers(KEYS, key -> key * key)));
            valued.linear(
                    values.node("Node" + odd),
                    TRANSLATION,
                    numbers(KEYS, key -> key),
                    alongX(numbers(KEYS, key -> key == changed && key > 0 && key < KEYS - 1 ? key + 0.5 : key)));
        }
        double[] between = numbers(KEYS - 1, key -> key + 0.25);
        s.add("twins/key-times", "Channels with even key times differ in one inner time each.", times, between);
        s.add("twins/key-values", "Channels on a straight line differ in one inner value each.", values, between);
    }

    private static void skins(GltfSheet s) {
        ModelBuilder model = new ModelBuilder();
        NodeBuilder root = model.node("Root");
        NodeBuilder tip = model.node("Tip").below(root).at(0, 1, 0);
        NodeBuilder side = model.node("Side").below(root).at(2, 0, 0);
        model.clip("Clip").reaching(tip, TRANSLATION, new double[] {0, 1, 0}, new double[] {0, 3, 0});
        for (List<NodeBuilder> joints :
                List.of(List.of(root, tip, side), List.of(root, side, tip), List.of(root, tip))) {
            int skin = model.skinAtOrigin(joints);
            model.node("Skinned" + skin)
                    .showing(model.mesh().flat(TRIANGLE).boundTo(0, 1, joints.size() - 1))
                    .skinnedBy(skin);
        }
        s.addSkinned(
                "twins/skins", "Three skins differ only in the order or the number of their joints.", model, times(1));
    }

    private static void nodes(GltfSheet s) {
        s.resume("camera-view");
        ModelBuilder cameras = new ModelBuilder();
        NodeBuilder first = cameras.node("First").at(0, 0, 3);
        Models.perspective(cameras, first);
        cameras.node("Second").at(0, 2, 0).json().put("camera", 0);
        cameras.clip("Clip").reaching(first, ROTATION, Turns.y(0), Turns.y(90));
        s.add("twins/camera-nodes", "Two nodes have one camera, and each its own view.", cameras, times(1), Probe.VIEW);
        s.resume("gpu-instancing");
        ModelBuilder model = new ModelBuilder().using(INSTANCING, false);
        MeshBuilder mesh = model.mesh().flat(TRIANGLE);
        List<String> attributes = List.of("TRANSLATION", "ROTATION", "SCALE");
        int[] shared = IntStream.range(0, 3)
                .map(attribute -> model.file().add(instances(attribute, 1)))
                .toArray();
        for (int own = -1; own < 3; own++) {
            NodeBuilder node = model.node("Node" + (own + 1)).showing(mesh);
            for (int attribute = 0; attribute < 3; attribute++) {
                node.instanced(
                        attributes.get(attribute),
                        attribute == own ? model.file().add(instances(attribute, 2)) : shared[attribute]);
            }
        }
        s.add(
                "twins/instances",
                "Each of three nodes shares all but one instance attribute with the first.",
                model,
                times(0),
                Probe.INSTANCES);
    }

    /** The translations, rotations or scales of two instances. */
    private static Data instances(int attribute, int amount) {
        return attribute == 1
                ? Data.of(4, row(Turns.z(30 * amount), Turns.x(45 * amount)))
                : Data.of(3, amount, 2, 3, 1, 3 * amount, 2);
    }
}
