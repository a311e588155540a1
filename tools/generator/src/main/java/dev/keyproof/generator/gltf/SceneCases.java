package dev.keyproof.generator.gltf;

import static dev.keyproof.document.ClipBuilder.Mode.LINEAR;
import static dev.keyproof.generator.gltf.Models.TRIANGLE;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.oneChannel;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.SCALE;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.oracle.golden.Probe;
import java.util.List;

/** Scenes, and the cameras in them. */
final class SceneCases {
    private static final double[] WHEN = times(0.25, 0.5);

    private SceneCases() {}

    static void declare(GltfSheet s) {
        otherScenes(s);
        noScene(s);
        cameras(s);
    }

    private static void otherScenes(GltfSheet s) {
        s.rule(
                "other-scenes",
                REQUIRED,
                "A channel aimed at a node outside the shown scene moves nothing in it, and stops no other channel.",
                GltfSheet.SPEC + "Scenes",
                "A target that is not found must not fall back to the root or to node 0, nor shift the channels after it.");
        ModelBuilder elsewhere = new ModelBuilder();
        elsewhere.node("Shown").at(0, 1, 0).showing(elsewhere.mesh().flat(TRIANGLE));
        elsewhere.clip("Clip").linear(elsewhere.node("Backstage"), TRANSLATION, times(0, 1), alongX(0, 4));
        s.add(
                "scenes/only-channel-is-elsewhere",
                "The one channel drives a node of the second scene.",
                elsewhere.scenes(0, List.of(0), List.of(1)),
                WHEN,
                Probe.WORLD);
        ModelBuilder nowhere = new ModelBuilder();
        nowhere.clip("Clip")
                .linear(nowhere.node("Orphan"), SCALE, times(0, 1), 1, 1, 1, 3, 3, 3)
                .linear(nowhere.node("Shown"), TRANSLATION, times(0, 1), alongX(0, 4));
        s.add(
                "scenes/channel-in-no-scene",
                "The first channel drives a node that is in no scene, and the second one that is shown.",
                nowhere.scenes(0, List.of(1)),
                WHEN,
                Probe.WORLD);
        ModelBuilder twice = new ModelBuilder();
        NodeBuilder both = twice.node("InBoth");
        twice.node("Child").below(both).at(0, 1, 0);
        twice.node("Backstage");
        twice.clip("Clip").linear(both, TRANSLATION, times(0, 1), alongX(0, 4));
        s.add(
                "scenes/node-in-two-scenes",
                "The animated root is in the shown scene and in another.",
                twice.scenes(0, List.of(0), List.of(2, 0)),
                WHEN,
                Probe.WORLD);
    }

    private static void noScene(GltfSheet s) {
        s.rule(
                "no-scene",
                RECOMMENDED,
                "A file that names no scene shows its first, and the nodes of one that has none can still be animated.",
                GltfSheet.SPEC + "Scenes",
                "glTF lets an engine show nothing for these, but should not make it fail.");
        for (List<String> missing : List.of(List.of("scene"), List.of("scene", "scenes"))) {
            String name = missing.size() == 1 ? "scenes/none-is-named" : "scenes/none-at-all";
            ObjectNode json = (ObjectNode) Json.parse(
                            Models.visible(oneChannel(TRANSLATION, LINEAR, times(0, 1), alongX(0, 4)))
                                    .toGltf(),
                            name)
                    .node();
            s.add(
                    name,
                    "The file has no " + String.join(" and no ", missing) + " member.",
                    s.catalog.fixture(
                            name + ".gltf",
                            JsonWriter.pretty(json.remove(missing)).getBytes(UTF_8)),
                    WHEN,
                    Probe.WORLD);
        }
    }

    private static void cameras(GltfSheet s) {
        s.rule(
                "camera-view",
                REQUIRED,
                "A camera looks down the -z axis of its node, with +y up, and takes no scale from it.",
                GltfSheet.SPEC + "Cameras",
                "Invert the node's world matrix without its scale, in the frame in which the node moved.");
        ModelBuilder turning = new ModelBuilder();
        NodeBuilder camera = turning.node("Camera").at(1, 2, 3);
        Models.perspective(turning, camera);
        turning.clip("Clip").reaching(camera, ROTATION, Turns.y(0), Turns.y(90));
        s.add("camera/turns", "A quarter turn about y takes the view from -z to -x.", turning, times(0, 1), Probe.VIEW);
        ModelBuilder carried = new ModelBuilder();
        NodeBuilder crane = carried.node("Crane").turned(Turns.x(-30));
        Models.orthographic(carried, carried.node("Camera").below(crane).at(0, 0, 5));
        carried.clip("Clip").linear(crane, TRANSLATION, times(0, 1), alongX(0, 4));
        s.add(
                "camera/follows-its-parent",
                "An orthographic camera hangs from an animated node.",
                carried,
                WHEN,
                Probe.VIEW);
        ModelBuilder scaled = new ModelBuilder();
        Models.perspective(
                scaled,
                scaled.node("Camera")
                        .below(scaled.node("Rig").scaled(4, 4, 4))
                        .at(1, 0, 2)
                        .turned(Turns.y(30)));
        s.add(
                "camera/scale-is-ignored",
                "A parent's scale moves the camera, and does not shrink what it sees.",
                scaled,
                times(0),
                Probe.VIEW);
    }
}
