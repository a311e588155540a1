package dev.keyproof.generator.gltf;

import static dev.keyproof.document.ClipBuilder.Mode.LINEAR;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.oneChannel;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.Container;
import dev.keyproof.document.Data;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.generator.catalog.Catalog;
import dev.keyproof.io.InputFiles;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.suite.cases.Input;
import java.util.Arrays;
import java.util.List;

/** Containers, URIs, scenes, and content that a reader must pass over. */
final class FileCases {
    /** Its letters have one form in Unicode, so no file system changes it. */
    private static final String OUTSIDE_ASCII = "ключи-鍵.bin";

    private FileCases() {}

    private static ModelBuilder slide() {
        return Models.visible(oneChannel(TRANSLATION, LINEAR, times(0, 1), 1, 2, 3, 5, 10, -1));
    }

    private static void spellings(GltfSheet s) {
        Catalog files = s.catalog;
        Input keys = files.fixture("file/" + OUTSIDE_ASCII, slide().binary());
        s.add(
                "file/non-ascii-uri",
                "The buffer's name is in Cyrillic and Japanese, written as it is.",
                Catalog.together(files.fixture("file/non-ascii-uri.gltf", slide().toGltf(OUTSIDE_ASCII)), keys),
                times(0.25),
                Probe.ANIMATED);
        s.add(
                "file/non-ascii-uri-encoded",
                "The same name, with its UTF-8 bytes percent-encoded.",
                Catalog.together(
                        files.fixture(
                                "file/non-ascii-uri-encoded.gltf",
                                slide().toGltf(InputFiles.percentEncoded(OUTSIDE_ASCII))),
                        keys),
                times(0.25),
                Probe.ANIMATED);
        String reserved = "walk+run #2, 100%25 & more.bin";
        s.add(
                "file/reserved-characters",
                "The buffer's name has +, #, %, & and a comma, each percent-encoded once.",
                Catalog.together(
                        files.fixture(
                                "file/reserved-characters.gltf", slide().toGltf(InputFiles.percentEncoded(reserved))),
                        files.fixture("file/" + reserved, slide().binary())),
                times(0.25),
                Probe.ANIMATED);
        ModelBuilder split = new ModelBuilder();
        NodeBuilder node = split.node("Node").showing(split.mesh().primitive(Data.of(3, Models.TRIANGLE)));
        split.file().startBuffer();
        split.clip("Clip").linear(node, TRANSLATION, times(0, 1), 1, 2, 3, 5, 10, -1);
        s.add(
                "file/glb-external-buffer",
                "A .glb file whose keys are in a file beside it.",
                Catalog.together(
                        files.fixture("file/glb-external-buffer.glb", split.toGlb("beside.bin")),
                        files.fixture("file/beside.bin", split.file().buffers().get(1))),
                times(0.25),
                Probe.ANIMATED);

        s.rule(
                "unencoded-plus",
                RECOMMENDED,
                "A + that a URI leaves unencoded stands for itself.",
                "Keyproof; glTF makes a file write it as %2B",
                "Decode only the percent signs; a decoder for web forms makes a space of a +.");
        s.add(
                "file/plus-in-uri",
                "A + in a URI is no space.",
                Catalog.together(
                        files.fixture("file/plus-in-uri.gltf", slide().toGltf("walk+run.bin")),
                        files.fixture("file/walk+run.bin", slide().binary())),
                times(0.25),
                Probe.ANIMATED);

        s.rule(
                "json-integers",
                REQUIRED,
                "An index, count or offset may be written with a fraction of 0, as 3.0.",
                GltfSheet.SPEC + "JSON Encoding",
                "Read every integer as a number, and then check that it is whole.");
        ModelBuilder second = new ModelBuilder();
        second.node("Still");
        second.clip("Clip").linear(second.node("Node"), TRANSLATION, times(0, 1), 1, 2, 3, 5, 10, -1);
        s.add(
                "file/integers-as-decimals",
                "Every whole number in the file ends in .0.",
                files.fixture(
                        "file/integers-as-decimals.gltf",
                        Container.withDecimalIntegers(Models.visible(second).toGltf())),
                times(0.25),
                Probe.LOCAL);
    }

    static void declare(GltfSheet s) {
        s.rule(
                "containers",
                REQUIRED,
                "Buffers may be embedded, in a file at a percent-encoded relative URI, or in the BIN chunk of a .glb file.",
                GltfSheet.SPEC + "URIs, Buffers, GLB File Format",
                "Decode the URI before opening it, read only byteLength bytes, and skip GLB chunks of unknown type.");
        Catalog files = s.catalog;
        double[] when = times(0.25);
        s.add("file/glb", "A .glb file.", files.fixture("file/glb.glb", slide().toGlb()), when, Probe.ANIMATED);
        s.add(
                "file/glb-unknown-chunk",
                "A .glb file with a third chunk, of an unknown type.",
                files.fixture("file/glb-unknown-chunk.glb", slide().toGlb("\4\0\0\0KEYPdata".getBytes(UTF_8))),
                when,
                Probe.ANIMATED);
        ModelBuilder twoBuffers = new ModelBuilder();
        NodeBuilder shown = twoBuffers.node("Node").showing(twoBuffers.mesh().primitive(Data.of(3, Models.TRIANGLE)));
        twoBuffers.file().startBuffer();
        twoBuffers.clip("Clip").linear(shown, TRANSLATION, times(0, 1), 1, 2, 3, 5, 10, -1);
        s.add(
                "file/glb-second-buffer",
                "A .glb file whose keys are in a second buffer, which has a URI.",
                files.fixture("file/glb-second-buffer.glb", twoBuffers.toGlb()),
                when,
                Probe.ANIMATED);
        s.add(
                "file/external-buffer",
                "The buffer is in a subfolder, and is longer than its byteLength.",
                Catalog.together(
                        files.fixture("file/external-buffer.gltf", slide().toGltf("data/longer.bin")),
                        files.fixture(
                                "file/data/longer.bin", Arrays.copyOf(slide().binary(), slide().binary().length + 8))),
                when,
                Probe.ANIMATED);
        s.add(
                "file/percent-encoded-uri",
                "The buffer's name has a space, written %20.",
                Catalog.together(
                        files.fixture("file/percent-encoded-uri.gltf", slide().toGltf("two%20words.bin")),
                        files.fixture("file/two words.bin", slide().binary())),
                when,
                Probe.ANIMATED);
        s.add(
                "file/gltf-buffer-media-type",
                "The data URI's media type is application/gltf-buffer.",
                files.fixture(
                        "file/gltf-buffer-media-type.gltf", slide().toGltf("data:application/gltf-buffer;base64,")),
                when,
                Probe.ANIMATED);

        spellings(s);

        s.rule(
                "optional-content",
                REQUIRED,
                "Extras, and extensions that are not required, do not change an animation.",
                GltfSheet.SPEC + "Specifying Extensions",
                "Pass over what is not understood.");
        ModelBuilder extended = slide().using("VENDOR_unknown", false);
        for (String place :
                List.of("/nodes/0", "/animations/0", "/animations/0/samplers/0", "/animations/0/channels/0/target")) {
            ObjectNode object = (ObjectNode) extended.json().at(place);
            object.putObject("extensions").putObject("VENDOR_unknown").put("node", 7);
            object.putObject("extras").put("speed", 2);
        }
        s.add(
                "file/unknown-extension",
                "An unknown optional extension and extras sit on the node and all over the animation.",
                extended,
                when);
        s.rule(
                "default-scene",
                RECOMMENDED,
                "The scene that the file names is the one that is shown.",
                GltfSheet.SPEC + "Scenes",
                "Read the file's scene member; the first scene need not be the default.");
        ModelBuilder scenes = new ModelBuilder();
        scenes.node("Backstage");
        scenes.clip("Clip").linear(scenes.node("Shown"), TRANSLATION, times(0, 1), alongX(0, 4));
        scenes.scenes(1, List.of(0), List.of(1));
        s.add(
                "file/second-scene",
                "The default scene is the second of two.",
                scenes,
                when,
                Probe.ANIMATED,
                Probe.WORLD);
    }
}
