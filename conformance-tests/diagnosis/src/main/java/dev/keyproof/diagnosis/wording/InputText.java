package dev.keyproof.diagnosis.wording;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Value;
import dev.keyproof.document.Accessor;
import dev.keyproof.document.Data;
import dev.keyproof.features.specimen.CurveSpecimen;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.report.ScriptText;
import dev.keyproof.suite.request.OtherPoses;
import dev.keyproof.suite.request.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists what a small input holds, with its keys and vertices as numbers. */
final class InputText {
    private static final int MOST_ELEMENTS = 12;
    private static final int MOST_LINES = 40;
    private static final int TRIANGLES = 4;

    private final ModelSpecimen specimen;
    private final List<String> lines = new ArrayList<>();

    private InputText(ModelSpecimen specimen) {
        this.specimen = specimen;
    }

    /** One line for each node, list of vertices, skin and channel. */
    static String of(Specimen specimen) {
        if (!(specimen instanceof ModelSpecimen model)) {
            return ((CurveSpecimen) specimen).documents().map(JsonWriter::line).collect(Collectors.joining("\n"));
        }
        InputText text = new InputText(model);
        text.addNodes();
        text.addMeshes();
        text.addSkins();
        IntStream.range(0, model.json().path("animations").size()).forEach(text::addClip);
        text.addPoses();
        return text.lines.stream().limit(MOST_LINES).collect(Collectors.joining("\n"))
                + more(text.lines.size(), MOST_LINES, "\nand %d more lines");
    }

    private static String more(int count, int shown, String format) {
        return count > shown ? String.format(Locale.ROOT, format, count - shown) : "";
    }

    private void addNodes() {
        for (int index = 0; index < specimen.json().path("nodes").size(); index++) {
            ObjectNode node = specimen.node(index).deepCopy();
            JsonNode instances = node.at(ModelSpecimen.INSTANCING + "/attributes");
            if (instances.isObject()) {
                ModelSpecimen.removeExtension(node, ModelSpecimen.INSTANCING);
            }
            lines.add("node " + index + ": " + members(node));
            addAccessors("node " + index + ", instances' ", instances);
        }
    }

    private static String members(JsonNode holder) {
        return holder.isEmpty()
                ? "empty"
                : holder.properties().stream()
                        .map(member -> member.getKey() + " "
                                + (member.getValue().path(0).isNumber()
                                        ? Values.describe(Value.of(ModelSpecimen.numbers(member.getValue())))
                                        : JsonWriter.line(member.getValue())))
                        .collect(Collectors.joining("; "));
    }

    private void addMeshes() {
        List<ObjectNode> meshes = specimen.file().all("meshes");
        for (int mesh = 0; mesh < meshes.size(); mesh++) {
            ObjectNode own = meshes.get(mesh).deepCopy();
            JsonNode primitives = own.remove("primitives");
            if (!own.isEmpty()) {
                lines.add("mesh " + mesh + ": " + members(own));
            }
            for (int part = 0; part < primitives.size(); part++) {
                ObjectNode primitive = (ObjectNode) primitives.get(part);
                String start = "mesh " + mesh + (primitives.size() > 1 ? ", primitive " + part : "")
                        + (primitive.path("mode").asInt(TRIANGLES) != TRIANGLES
                                ? ", mode " + primitive.get("mode")
                                : "")
                        + ", ";
                addAccessors(start, primitive.path("attributes"));
                IntStream.range(0, primitive.path("targets").size())
                        .forEach(target -> addAccessors(
                                start + "morph target " + target + ", ",
                                primitive.path("targets").get(target)));
                addAccessors(start, primitive.retain("indices"));
            }
        }
    }

    private void addSkins() {
        List<ObjectNode> skins = specimen.file().all("skins");
        for (int skin = 0; skin < skins.size(); skin++) {
            lines.add("skin " + skin + ": " + members(skins.get(skin).deepCopy().without("inverseBindMatrices")));
            addAccessors("skin " + skin + ", ", skins.get(skin).deepCopy().retain("inverseBindMatrices"));
        }
    }

    private void addAccessors(String start, JsonNode byName) {
        Json.forEachMember(
                byName,
                (name, index) -> lines.add(start + name + ": "
                        + listed(specimen.file().accessor(index).rows(), InputText::describe, " ") + storage(index)));
    }

    private void addClip(int clip) {
        specimen.channels(clip)
                .forEach(channel ->
                        lines.add("animation " + clip + ", " + channel.mode() + " keys of " + channel.subject() + ": "
                                + listed(
                                        channel.keys(),
                                        key -> describe(key.value()) + " at " + Values.describe(key.time()) + " s"
                                                + (channel.isCubic()
                                                        ? " with the tangents " + describe(key.in()) + " in and "
                                                                + describe(key.out()) + " out"
                                                        : ""),
                                        "; ")
                                + storage(channel.sampler().path("output"))
                                + storage(channel.sampler().path("input")).replace("[", "[times: ")));
    }

    private void addPoses() {
        specimen.poses()
                .filter(poses -> poses.times().size() > 1
                        || specimen.json().path("animations").size() > 1
                        || !poses.others().equals(OtherPoses.NONE))
                .ifPresent(poses -> lines.add("asked: " + String.join(" ", ScriptText.poses(poses))));
    }

    private static String describe(double[] numbers) {
        return Values.describe(Value.of(numbers));
    }

    private static <T> String listed(List<T> items, Function<T, String> describe, String separator) {
        return items.stream().limit(MOST_ELEMENTS).map(describe).collect(Collectors.joining(separator))
                + more(items.size(), MOST_ELEMENTS, " and %d more");
    }

    /** Empty for floats that lie end to end. */
    private String storage(JsonNode index) {
        Accessor accessor = specimen.file().accessor(index);
        JsonNode json = accessor.json();
        String type = accessor.component().name().toLowerCase(Locale.ROOT).replace('_', ' ') + "s";
        String notes = Stream.of(
                        accessor.component() == Data.Component.FLOAT
                                ? ""
                                : (accessor.isNormalized() ? "normalised " : "") + type,
                        accessor.stride() > 0 ? "byteStride " + accessor.stride() : "",
                        accessor.offset() > 0 ? "byteOffset " + accessor.offset() : "",
                        json.has("bufferView") ? "" : "no bufferView",
                        json.has("sparse") ? "sparse at " + Values.describe(Value.of(accessor.sparseIndices())) : "")
                .filter(note -> !note.isEmpty())
                .collect(Collectors.joining(", "));
        return notes.isEmpty() ? "" : " [" + notes + "]";
    }
}
