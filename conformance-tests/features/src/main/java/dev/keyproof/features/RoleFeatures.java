package dev.keyproof.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.features.specimen.Subjects;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Nodes that are several things at once, and things that several nodes share. */
final class RoleFeatures {
    private static final String LIGHT = "/extensions/KHR_lights_punctual";

    private RoleFeatures() {}

    /** These are in an optional extension, and so come before the feature that removes all of those. */
    static List<Feature> lights() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.SPECIFIC);
        list.each(
                "lights", "lights", s -> s.nodes().filter(node -> node.at(LIGHT).isObject()), (s, node) -> {
                    ModelSpecimen.removeExtension(node, LIGHT);
                    ModelSpecimen.removeExtension(s.json(), LIGHT);
                    ExtensionFeatures.dropPointersInto(s, LIGHT);
                });
        return list.all();
    }

    static List<Feature> all() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.SPECIFIC);
        list.each(
                "mesh-on-joint",
                "a mesh on a joint",
                s -> Skins.joints(s).stream().filter(joint -> s.node(joint).has("mesh")),
                RoleFeatures::moveMeshDown);
        list.each(
                "scaled-camera",
                "a scale on or above a camera",
                s -> s.hierarchy()
                        .nodes()
                        .filter(node -> s.node(node).has("camera")
                                && s.hierarchy().lineage(node).stream().anyMatch(above -> isScaled(s, above))),
                (s, node) -> {
                    int holder = moveCameraDown(s, node);
                    s.hierarchy().setParent(holder, -1);
                });
        list.each(
                "camera-on-joint",
                "a camera on a joint",
                s -> Skins.joints(s).stream().filter(joint -> s.node(joint).has("camera")),
                RoleFeatures::moveCameraDown);
        list.each(
                "camera-with-mesh",
                "a camera and a mesh on one node",
                s -> having(s, "camera", "mesh"),
                RoleFeatures::moveCameraDown);
        list.each(
                "camera-on-parent",
                "a camera on a node with children",
                s -> having(s, "camera", "children"),
                RoleFeatures::moveCameraDown);
        list.each(
                "mesh-on-parent",
                "a mesh on a node with children",
                s -> having(s, "mesh", "children"),
                RoleFeatures::moveMeshDown);
        list.each(
                "shared-camera",
                "nodes that share a camera",
                s -> repeating(s.nodes(), "camera"),
                (s, node) -> unshare(s, node, "camera", "cameras"));
        list.each(
                "shared-material",
                "primitives that share a material",
                s -> repeating(s.file().primitives(), "material"),
                (s, part) -> unshare(s, part, "material", "materials"));
        return list.all();
    }

    private static Stream<Integer> having(ModelSpecimen s, String one, String other) {
        return s.hierarchy()
                .nodes()
                .filter(node -> s.node(node).has(one) && s.node(node).has(other));
    }

    /** Those whose member has the value of an earlier one's. */
    static Stream<ObjectNode> repeating(Stream<ObjectNode> holders, String member) {
        Set<JsonNode> seen = new HashSet<>();
        return holders.filter(holder -> holder.has(member) && !seen.add(holder.path(member))).toList().stream();
    }

    private static void unshare(ModelSpecimen s, ObjectNode holder, String member, String array) {
        holder.put(
                member,
                s.file()
                        .add(
                                array,
                                s.json()
                                        .path(array)
                                        .get(holder.path(member).asInt())
                                        .deepCopy()));
    }

    private static int addChild(ModelSpecimen s, int parent, List<String> takingOver) {
        int child = s.addRoot();
        s.hierarchy().setParent(child, parent);
        takingOver.stream()
                .filter(s.node(parent)::has)
                .forEach(member -> s.node(child).set(member, s.node(parent).remove(member)));
        return child;
    }

    private static boolean isScaled(ModelSpecimen s, int node) {
        return s.node(node).has("scale")
                || s.node(node).has("matrix")
                || s.channels().anyMatch(channel -> channel.node() == node && channel.drives(NodeProperty.SCALE));
    }

    /** Returns the node that has it now. */
    private static int moveCameraDown(ModelSpecimen s, int node) {
        int child = addChild(s, node, List.of("camera"));
        s.retarget(target ->
                target.equals(Target.of(node, Target.Part.VIEW)) ? Target.of(child, Target.Part.VIEW) : target);
        return child;
    }

    /** The mesh takes its skin, its instances, its weights and their channels along. */
    private static void moveMeshDown(ModelSpecimen s, int node) {
        int child = addChild(s, node, List.of("mesh", "skin", "weights"));
        JsonNode instancing = s.node(node).at(ModelSpecimen.INSTANCING);
        if (instancing.isObject()) {
            s.node(child).withObject(ModelSpecimen.INSTANCING).setAll((ObjectNode) instancing);
            ModelSpecimen.removeExtension(s.node(node), ModelSpecimen.INSTANCING);
        }
        s.channels()
                .filter(channel -> channel.node() == node && channel.drivesMorphing())
                .toList()
                .forEach(channel -> channel.aimAt(child));
        s.retarget(target -> {
            if (!(target instanceof Target.InModel own) || own.attached() || own.node() != node) {
                return target;
            }
            if (own instanceof Target.OfVertices part) {
                return new Target.OfVertices(false, child, part.primitive(), part.attribute());
            }
            Target.Part part = ((Target.OfNode) own).part();
            return Subjects.isOfAMesh(own) ? Target.of(child, part) : target;
        });
        if (!s.script().isEmpty()) {
            s.setScript(s.script().stream()
                    .map(step -> step instanceof Step.Mask mask && mask.nodes().contains(node)
                            ? new Step.Mask(
                                    mask.clip(),
                                    Stream.concat(mask.nodes().stream(), Stream.of(child))
                                            .collect(Collectors.toSet()))
                            : step)
                    .toList());
        }
    }
}
