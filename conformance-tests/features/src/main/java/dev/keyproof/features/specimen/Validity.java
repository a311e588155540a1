package dev.keyproof.features.specimen;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What an edit could break and the reference would forgive. An engine that failed on such an input would prove nothing. */
final class Validity {
    private static final Pattern OWNER = Pattern.compile("/(material|camera|light)s/(\\d+)/");

    private Validity() {}

    static boolean holds(ModelSpecimen specimen) {
        Hierarchy hierarchy = specimen.hierarchy();
        return texturesHaveCoordinates(specimen)
                && !specimen.request().targets().isEmpty()
                && specimen.file().all("skins").stream().allMatch(skin -> hasOneRoot(skin, hierarchy))
                && specimen.nodes().allMatch(node -> fitsItsMesh(specimen, node))
                && specimen.channels().filter(Channel::drivesNode).allMatch(channel -> isValid(specimen, channel))
                && specimen.channels().allMatch(channel -> leadsSomewhere(specimen, channel))
                && specimen.file()
                        .primitives()
                        .flatMap(part -> Json.values(part.path("targets")))
                        .noneMatch(JsonNode::isEmpty)
                && (specimen.request() instanceof PoseRequest
                        || specimen.script().contains(new Step.Observe()));
    }

    /** Whether there is such a thing to observe. */
    static boolean exists(ModelSpecimen specimen, Target target) {
        if (target instanceof Target.Pointed pointed) {
            return specimen.json()
                            .at(pointed.pointer().substring(0, pointed.pointer().lastIndexOf('/')))
                            .isObject()
                    && isInUse(specimen, pointed.pointer());
        }
        if (target instanceof Target.OfAction action) {
            return specimen.script().stream().anyMatch(step -> step.clips().contains(action.clip()));
        }
        if (!(target instanceof Target.InModel inModel)) {
            return specimen.request().view().orElseThrow().cameraNode().stream()
                    .allMatch(node -> specimen.node(node).has("camera"));
        }
        if (inModel.attached()) {
            return specimen.script().stream().anyMatch(Step.Attach.class::isInstance);
        }
        ObjectNode node = specimen.node(inModel.node());
        if (target instanceof Target.OfVertices part) {
            return specimen.meshOf(node)
                            .path("primitives")
                            .path(part.primitive())
                            .path("attributes")
                            .has("POSITION")
                    && reports(specimen.meshOf(node).path("primitives").path(part.primitive()), part.attribute())
                    && (part.attribute() == Target.Attribute.POSITIONS
                            || !node.at(ModelSpecimen.INSTANCING).isObject());
        }
        return switch (((Target.OfNode) target).part()) {
            case WEIGHTS -> specimen.targetCount(node) > 0;
            case JOINTS -> node.has("skin");
            case WORLD -> !node.has("skin");
            case TRANSLATION -> true;
            case ROTATION, SCALE -> !node.has("matrix");
            case VISIBLE -> node.has("mesh");
            case INSTANCES -> node.at(ModelSpecimen.INSTANCING).isObject();
            case VIEW -> node.has("camera");
        };
    }

    /** An engine need not load a material, a camera or a light that no node has. */
    private static boolean isInUse(ModelSpecimen specimen, String pointer) {
        Matcher owner = OWNER.matcher(pointer);
        return !owner.find()
                || specimen.nodes()
                        .flatMap(node -> Stream.of(node, specimen.meshOf(node)))
                        .flatMap(holder -> holder.findValues(owner.group(1)).stream())
                        .anyMatch(index -> index.asInt(-1) == Integer.parseInt(owner.group(2)));
    }

    private static boolean reports(JsonNode primitive, Target.Attribute attribute) {
        JsonNode attributes = primitive.path("attributes");
        return switch (attribute) {
            case POSITIONS -> true;
            case NORMALS -> attributes.has("NORMAL");
            case TANGENTS -> attributes.has("NORMAL") && attributes.has("TANGENT");
            case TEXCOORDS -> primitive.path("targets").findValue("TEXCOORD_0") != null;
            case COLORS -> primitive.path("targets").findValue("COLOR_0") != null;
        };
    }

    /** For a pointer to one weight or to a visibility flag. */
    private static boolean leadsSomewhere(ModelSpecimen specimen, Channel channel) {
        if (channel.singleWeight().isPresent()) {
            return channel.singleWeight().getAsInt() < specimen.targetCount(specimen.node(channel.node()));
        }
        return !channel.drivesVisibility()
                || specimen.node(channel.node()).at(ModelSpecimen.VISIBILITY).isObject();
    }

    private static boolean hasOneRoot(JsonNode skin, Hierarchy hierarchy) {
        List<List<Integer>> lines =
                ModelSpecimen.joints(skin).stream().map(hierarchy::lineage).toList();
        return lines.stream().map(line -> line.get(line.size() - 1)).distinct().count() == 1
                && (!skin.has("skeleton")
                        || lines.stream()
                                .allMatch(line ->
                                        line.contains(skin.path("skeleton").asInt())));
    }

    private static boolean fitsItsMesh(ModelSpecimen specimen, JsonNode node) {
        return (node.has("mesh") || !node.at(ModelSpecimen.INSTANCING).isObject())
                && (!node.has("weights") || node.path("weights").size() == specimen.targetCount(node))
                && (!node.has("skin")
                        || (node.has("mesh")
                                && Json.values(specimen.meshOf(node).path("primitives"))
                                        .allMatch(
                                                part -> part.path("attributes").has("JOINTS_0"))));
    }

    private static boolean isValid(ModelSpecimen specimen, Channel channel) {
        ObjectNode node = specimen.node(channel.node());
        double[] times = channel.times();
        return (channel.drives(NodeProperty.WEIGHTS)
                        ? specimen.targetCount(node) > 0
                        : !node.has("matrix") || (channel.isPointer() && channel.drives(NodeProperty.TRANSLATION)))
                && (!channel.isCubic() || times.length > 1)
                && IntStream.range(1, times.length).allMatch(key -> times[key] > times[key - 1]);
    }

    private static boolean texturesHaveCoordinates(ModelSpecimen specimen) {
        return specimen.file()
                .primitives()
                .allMatch(primitive -> primitive.path("attributes").has("TEXCOORD_0")
                        || specimen.json()
                                        .path("materials")
                                        .path(primitive.path("material").asInt(-1))
                                        .findValue("index")
                                == null);
    }
}
