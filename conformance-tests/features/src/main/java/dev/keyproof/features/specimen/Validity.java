package dev.keyproof.features.specimen;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** What an edit could break and the reference would forgive. An engine that failed on such an input would prove nothing. */
final class Validity {
    private Validity() {}

    static boolean holds(ModelSpecimen specimen) {
        Hierarchy hierarchy = specimen.hierarchy();
        return texturesHaveCoordinates(specimen)
                && !specimen.request().targets().isEmpty()
                && specimen.request().targets().stream().allMatch(target -> exists(specimen, target))
                && specimen.file().all("skins").stream().allMatch(skin -> hasOneRoot(skin, hierarchy))
                && specimen.nodes().allMatch(node -> fitsItsMesh(specimen, node))
                && specimen.channels().filter(Channel::drivesNode).allMatch(channel -> isValid(specimen, channel))
                && specimen.channels().allMatch(channel -> leadsSomewhere(specimen, channel))
                && specimen.file()
                        .primitives()
                        .flatMap(part -> Json.values(part.path("targets")))
                        .noneMatch(JsonNode::isEmpty)
                && isDefined(specimen.script());
    }

    private static boolean exists(ModelSpecimen specimen, Target target) {
        if (target instanceof Target.Pointed pointed) {
            return specimen.json()
                    .at(pointed.pointer().substring(0, pointed.pointer().lastIndexOf('/')))
                    .isObject();
        }
        if (target instanceof Target.OfAction action) {
            return specimen.script().stream().anyMatch(step -> step.clips().contains(action.clip()))
                    && (action.state() != Target.State.LOOPS || !mayLeaveAnEndBackward(specimen.script()));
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
                    && !node.at(ModelSpecimen.INSTANCING).isObject();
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

    /** Engines differ on whether wrapping backward from a clip's start is a loop. */
    private static boolean mayLeaveAnEndBackward(List<Step> script) {
        return script.stream()
                        .noneMatch(step -> step instanceof Step.Setting seek && seek.control() == Step.Control.SEEK)
                && script.stream()
                        .anyMatch(step -> (step instanceof Step.Update update && update.seconds() < 0)
                                || (step instanceof Step.Setting speed && speed.value() < 0)
                                || (step instanceof Step.MixerTimeScale mixer && mixer.scale() < 0));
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

    /** Whether a script keeps to what the mixer profile requires an answer to. */
    private static boolean isDefined(List<Step> script) {
        Set<Integer> active = new HashSet<>();
        Set<Integer> paused = new HashSet<>();
        for (int index = 0; index < script.size(); index++) {
            Step step = script.get(index);
            boolean defined = step instanceof Step.Observe
                    ? index > 0 && script.get(index - 1) instanceof Step.Update
                    : !(step instanceof Step.OnAction call) || follow(call, active, paused);
            if (!defined) {
                return false;
            }
        }
        return script.isEmpty() || script.contains(new Step.Observe());
    }

    /** Notes what a call does to its action, and tells whether it may be made now. */
    private static boolean follow(Step.OnAction call, Set<Integer> active, Set<Integer> paused) {
        int clip = call.clip();
        if (call instanceof Step.Command command) {
            return switch (command.verb()) {
                case PLAY -> {
                    active.add(clip);
                    yield !paused.contains(clip);
                }
                case STOP -> active.remove(clip) && !paused.contains(clip);
                case PAUSE -> active.contains(clip) && paused.add(clip);
                case RESUME -> paused.remove(clip);
                case ADDITIVE -> !active.contains(clip);
            };
        }
        if (call instanceof Step.CrossFade fade) {
            active.add(fade.to());
            return active.contains(clip);
        }
        if (call instanceof Step.Setting setting) {
            return switch (setting.control()) {
                case FADE_IN -> {
                    active.add(clip);
                    yield true;
                }
                case SEEK, FADE_OUT -> active.contains(clip);
                case TIME_SCALE, WEIGHT -> true;
                case REPETITIONS -> !active.contains(clip);
            };
        }
        return !active.contains(clip);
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
