package dev.keyproof.cases.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Capability;
import dev.keyproof.cases.choice.Dice;
import dev.keyproof.document.Container;
import dev.keyproof.document.GltfFile;
import dev.keyproof.io.Json;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides the container, the buffers and their URIs, and adds content that a reader must pass over. */
final class PackageMaker {
    private static final String QUANTIZATION = "KHR_mesh_quantization";
    private static final String UNKNOWN = "VENDOR_unknown";
    private static final List<String> EXTENSIONS = List.of(
            "KHR_animation_pointer", "KHR_node_visibility", "KHR_lights_punctual", "EXT_mesh_gpu_instancing", UNKNOWN);

    /** Four bytes of the type XTRA. */
    private static final byte[] UNKNOWN_CHUNK = {4, 0, 0, 0, 'X', 'T', 'R', 'A', 1, 2, 3, 4};

    private PackageMaker() {}

    static void applyTo(Draft draft) {
        Dice dice = draft.dice();
        GltfFile file = draft.file();
        if (dice.has("optional-content")) {
            // It looks like something that matters, in case a reader merges it with what does.
            ObjectNode node = draft.json(dice.pick(draft.nodes()));
            node.withObject(dice.coin() ? "/extras" : "/extensions/" + UNKNOWN)
                    .put("name", "Other")
                    .set("translation", Json.numbers(9, 9, 9));
        }
        // No other extension is required, so that an engine without it still gets the file. Tidying drops those that
        // are not used.
        draft.json().set("extensionsUsed", Json.strings(EXTENSIONS));
        if (dice.allows(Capability.MESH_QUANTIZATION)) {
            Stream.of("extensionsUsed", "extensionsRequired")
                    .forEach(list -> draft.json().withArray(list).add(QUANTIZATION));
        }
        int buffers = dice.has("several-buffers") ? dice.from(2, 3) : 1;
        IntStream.range(1, buffers)
                .forEach(unused -> file.add("buffers", Json.object().put("byteLength", 0)));
        file.all("bufferViews").forEach(view -> view.put("buffer", dice.below(buffers)));
        file.tidy();
        boolean binary = dice.has("glb", 0.6) || dice.has("unknown-chunk", 0.2);
        List<ObjectNode> all = file.all("buffers");
        IntStream.range(0, all.size()).forEach(index -> all.get(index).put("uri", uri(dice, index)));
        if (binary) {
            all.get(0).remove("uri");
        }
        file.setContainer(new Container(
                binary,
                binary && dice.has("unknown-chunk", 0.6) ? UNKNOWN_CHUNK : new byte[0],
                dice.has("long-buffer-file"),
                !binary && dice.has("decimal-integer", 0.4)));
    }

    private static String uri(Dice dice, int index) {
        if (!dice.has("external-buffers")) {
            return dice.has("gltf-buffer-uri", 0.6) ? "data:application/gltf-buffer;base64," : Container.EMBEDDED;
        }
        return (dice.has("buffers-in-subfolder", 0.6) ? "data/" : "") + "buffer"
                + (dice.has("percent-encoded-uri", 0.6) ? dice.pick(List.of("%20", "%2B", "%2520")) : "") + index
                + ".bin";
    }
}
