package dev.keyproof.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.VecArray;
import dev.keyproof.document.Accessor;
import dev.keyproof.document.Container;
import dev.keyproof.document.Data;
import dev.keyproof.document.GltfFile;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.io.Json;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Skin;
import dev.keyproof.scene.Track;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Mistakes that the importers of outside engines make.  */
final class ImportFaults {
    private static final int FLOAT = 5126;

    private ImportFaults() {}

    static List<Fault> all() {
        return Stream.concat(ofData().stream(), ofBinding().stream()).toList();
    }

    private static List<Fault> ofData() {
        return List.of(
                Fault.of(
                        "gltf/least-integer-not-clamped",
                        "the normalised integers -128 and -32768 come out below -1",
                        "Take the larger of the quotient and -1.",
                        Alteration.ofChain(chain -> chain.withDecode(file ->
                                unclamped(file).orElseGet(() -> chain.decode().apply(file))))),
                Fault.of(
                        "gltf/sparse-needs-a-view",
                        "a sparse accessor without a buffer view is left all zeros",
                        "Start from zeros, and apply the sparse values all the same.",
                        Alteration.ofObjectsWith(
                                "sparse", accessor -> accessor.remove(accessor.has("bufferView") ? "" : "sparse"))),
                Fault.of(
                        "gltf/integer-outputs-dropped",
                        "a channel whose output is not of floats is dropped",
                        "Decode normalised integers to floats.",
                        droppingChannels((document, channel) -> document.path("accessors")
                                        .path(channel.output())
                                        .path("componentType")
                                        .asInt()
                                != FLOAT)),
                Fault.of(
                        "gltf/missing-target-taken-as-base",
                        "a morph target without POSITION displaces each vertex by its own position",
                        "Take a missing attribute as zeros.",
                        Alteration.ofObjectsWith(
                                "targets",
                                primitive -> primitive
                                        .path("targets")
                                        .forEach(target -> ((ObjectNode) target)
                                                .putIfAbsent("POSITION", primitive.at("/attributes/POSITION"))))),
                Fault.of(
                        "gltf/cubic-padded-with-tangents",
                        "a cubic channel is padded to the clip's length with copies of its end keys, tangents included",
                        "Clamp the time to the channel's own keys, or pad with zero tangents.",
                        Edits.clips((model, clip) -> clip.tracks().stream()
                                .map(track -> track.keyframes() instanceof Keyframes.CubicSpline spline
                                        ? new Track(track.node(), track.property(), padded(spline, clip.duration()))
                                        : track))));
    }

    private static List<Fault> ofBinding() {
        return List.of(
                Fault.of(
                        "gltf/weights-need-defaults",
                        "a weights channel is dropped if neither its node nor its mesh has default weights",
                        "Take the defaults as zeros.",
                        droppingChannels((document, channel) -> {
                            JsonNode node = document.path("nodes")
                                    .path(channel.target().path("node").asInt());
                            return channel.target().path("path").asText().equals("weights")
                                    && !node.has("weights")
                                    && !document.path("meshes")
                                            .path(node.path("mesh").asInt())
                                            .has("weights");
                        })),
                Fault.of(
                        "gltf/single-target-lost",
                        "a weights channel is dropped if the mesh has one morph target",
                        "Keep a list of one weight a list.",
                        Edits.clips((model, clip) -> clip.tracks().stream().filter(track -> track.width() > 1))),
                Fault.of(
                        "gltf/weights-reach-children",
                        "a weights channel also drives the meshes below its node",
                        "Apply it to the node's own mesh alone.",
                        Edits.clips((model, clip) -> clip.tracks().stream()
                                .flatMap(track -> Stream.concat(
                                        Stream.of(track),
                                        Stream.of(track)
                                                .filter(own -> own.property() == NodeProperty.WEIGHTS)
                                                .flatMap(own -> model.subtrees(List.of(own.node())).stream())
                                                .filter(node -> model.nodes()
                                                                        .get(node)
                                                                        .weights()
                                                                        .size()
                                                                == track.width()
                                                        && clip.tracks().stream()
                                                                .noneMatch(other -> other.node() == node
                                                                        && other.property() == NodeProperty.WEIGHTS))
                                                .map(node -> new Track(node, track.property(), track.keyframes())))))),
                Fault.of(
                        "gltf/joints-found-by-name",
                        "a joint is taken to be the first node with its name",
                        "Find joints by node index.",
                        Edits.skins((model, skin) -> {
                            List<String> names =
                                    model.nodes().stream().map(ModelNode::name).toList();
                            return new Skin(
                                    skin.joints().stream()
                                            .map(joint -> names.get(joint).isEmpty()
                                                    ? joint
                                                    : names.indexOf(names.get(joint)))
                                            .toList(),
                                    skin.inverseBindMatrices());
                        })));
    }

    private record Bound(ObjectNode target, int output) {}

    /** A channel without a node drives nothing. */
    private static Alteration droppingChannels(BiPredicate<JsonNode, Bound> dropped) {
        return Alteration.ofJson(document -> document.path("animations")
                .forEach(clip -> Json.values(clip.path("channels"))
                        .map(channel -> new Bound(
                                (ObjectNode) channel.path("target"),
                                clip.path("samplers")
                                        .path(channel.path("sampler").asInt())
                                        .path("output")
                                        .asInt()))
                        .filter(channel -> dropped.test(document, channel))
                        .forEach(channel -> channel.target().remove("node"))));
    }

    private static Keyframes padded(Keyframes.CubicSpline spline, double duration) {
        KeyTimes times = spline.times();
        int before = times.get(0) > 0 ? 1 : 0;
        int count = before + times.count() + (times.last() < duration ? 1 : 0);
        IntUnaryOperator source = key -> Math.max(0, Math.min(key - before, times.count() - 1));
        UnaryOperator<VecArray> pad = all -> VecArray.of(
                all.width(),
                IntStream.range(0, count)
                        .map(source)
                        .mapToObj(all::get)
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        return new Keyframes.CubicSpline(
                KeyTimes.of(IntStream.range(0, count)
                        .mapToDouble(key ->
                                key < before ? 0 : key - before < times.count() ? times.get(key - before) : duration)
                        .toArray()),
                pad.apply(spline.inTangents()),
                pad.apply(spline.values()),
                pad.apply(spline.outTangents()));
    }

    /** The model with such outputs divided and no more; none if it has none. */
    private static Optional<Model> unclamped(Path file) {
        if (GltfDocument.read(file).json().node().findValue("normalized") == null) {
            return Optional.empty();
        }
        return GltfChain.openForEditing(file).flatMap(opened -> {
            boolean changed = false;
            for (GltfFile.Use use :
                    opened.uses().filter(each -> each.member().equals("output")).toList()) {
                Accessor output = opened.accessor(use.index());
                int largest = output.component() == Data.Component.BYTE ? Byte.MAX_VALUE : Short.MAX_VALUE;
                if (output.isNormalized() && Arrays.stream(output.stored()).anyMatch(number -> number < -largest)) {
                    use.holder()
                            .put(
                                    "output",
                                    opened.add(Data.of(
                                            output.width(),
                                            Arrays.stream(output.stored())
                                                    .map(number -> number / largest)
                                                    .toArray())));
                    changed = true;
                }
            }
            opened.all("buffers").forEach(buffer -> buffer.put("uri", Container.EMBEDDED));
            opened.setContainer(Container.PLAIN);
            return changed
                    ? Optional.of(GltfChain.READER.decode(GltfDocument.of(
                            file, Objects.requireNonNull(opened.toFiles("model").get("model.gltf")))))
                    : Optional.empty();
        });
    }
}
