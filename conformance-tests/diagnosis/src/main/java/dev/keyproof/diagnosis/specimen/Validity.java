package dev.keyproof.diagnosis.specimen;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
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
        return !specimen.request().targets().isEmpty()
                && specimen.request().targets().stream().allMatch(target -> exists(specimen, target))
                && specimen.file().all("skins").stream().allMatch(skin -> hasOneRoot(skin, hierarchy))
                && specimen.nodes().allMatch(node -> fitsItsMesh(specimen, node))
                && specimen.channels().filter(Channel::drivesNode).allMatch(channel -> isValid(specimen, channel))
                && specimen.file()
                        .primitives()
                        .flatMap(part -> part.path("targets").valueStream())
                        .noneMatch(JsonNode::isEmpty)
                && isDefined(specimen.script());
    }

    private static boolean exists(ModelSpecimen specimen, Target target) {
        if (!(target instanceof Target.InModel inModel)) {
            return true;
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
                    .has(part.attribute() == Target.Attribute.NORMALS ? "NORMAL" : "POSITION");
        }
        return switch (((Target.OfNode) target).part()) {
            case WEIGHTS -> specimen.targetCount(node) > 0;
            case JOINTS -> node.has("skin");
            case WORLD -> !node.has("skin");
            case TRANSLATION, ROTATION, SCALE -> !node.has("matrix");
        };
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
        return (!node.has("weights") || node.path("weights").size() == specimen.targetCount(node))
                && (!node.has("skin")
                        || (node.has("mesh")
                                && specimen.meshOf(node)
                                        .path("primitives")
                                        .valueStream()
                                        .allMatch(
                                                part -> part.path("attributes").has("JOINTS_0"))));
    }

    private static boolean isValid(ModelSpecimen specimen, Channel channel) {
        ObjectNode node = specimen.node(channel.node());
        double[] times = channel.times();
        return (channel.drives(NodeProperty.WEIGHTS) ? specimen.targetCount(node) > 0 : !node.has("matrix"))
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
            };
        }
        return !active.contains(clip);
    }
}
