package dev.keyproof.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.Accessor;
import dev.keyproof.document.GltfFile;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.io.Json;
import dev.keyproof.suite.request.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** Edits to skins and to the influences that refer to them. */
final class Skins {
    private static final int SLOTS = 4;

    /** One joint's hold on a vertex. */
    record Influence(int joint, double weight) {}

    private Skins() {}

    /** For each vertex, every slot of every set. */
    static List<List<Influence>> influences(ModelSpecimen s, JsonNode primitive) {
        JsonNode attributes = primitive.path("attributes");
        List<List<Influence>> vertices = new ArrayList<>();
        for (int set = 0; attributes.has("JOINTS_" + set); set++) {
            double[] joints =
                    s.file().accessor(attributes.path("JOINTS_" + set)).values();
            double[] weights =
                    s.file().accessor(attributes.path("WEIGHTS_" + set)).values();
            for (int slot = 0; slot < joints.length; slot++) {
                if (slot / SLOTS == vertices.size()) {
                    vertices.add(new ArrayList<>());
                }
                vertices.get(slot / SLOTS).add(new Influence((int) joints[slot], weights[slot]));
            }
        }
        return vertices;
    }

    /** Changes each vertex's influences. Their weights are divided by their sum, and unused slots name joint 0. */
    static void changeInfluences(ModelSpecimen s, ObjectNode primitive, UnaryOperator<List<Influence>> change) {
        List<List<Influence>> vertices =
                influences(s, primitive).stream().map(change).toList();
        ObjectNode attributes = primitive.withObject("/attributes");
        int slots = vertices.stream().mapToInt(List::size).max().orElse(0);
        for (int set = 0; attributes.has("JOINTS_" + set); set++) {
            double[] joints = new double[SLOTS * vertices.size()];
            double[] weights = new double[joints.length];
            for (int slot = 0; slot < joints.length; slot++) {
                List<Influence> all = vertices.get(slot / SLOTS);
                Influence one = set * SLOTS + slot % SLOTS < all.size()
                        ? all.get(set * SLOTS + slot % SLOTS)
                        : new Influence(0, 0);
                joints[slot] = one.weight() == 0 ? 0 : one.joint();
                weights[slot] = one.weight() == 0
                        ? 0
                        : one.weight()
                                / all.stream().mapToDouble(Influence::weight).sum();
            }
            Accessor oldJoints = s.file().accessor(attributes.remove("JOINTS_" + set));
            Accessor oldWeights = s.file().accessor(attributes.remove("WEIGHTS_" + set));
            if (set * SLOTS < slots) {
                attributes
                        .put("JOINTS_" + set, oldJoints.withValues(joints))
                        .put("WEIGHTS_" + set, oldWeights.withValues(weights));
            }
        }
    }

    /** The heaviest influences, at most so many, in their order. */
    static List<Influence> heaviest(List<Influence> all, int most) {
        List<Influence> kept = all.stream()
                .filter(one -> one.weight() != 0)
                .sorted(Comparator.comparingDouble(one -> -one.weight()))
                .limit(most)
                .toList();
        return all.stream().filter(kept::contains).toList();
    }

    @SuppressWarnings("ReferenceEquality")
    static Stream<ObjectNode> nodesOf(ModelSpecimen s, JsonNode skin) {
        return s.nodes()
                .filter(node -> node.has("skin")
                        && s.json().path("skins").get(node.path("skin").asInt()) == skin);
    }

    /** The places in a skin's list of the joints that move any vertex. */
    static List<Integer> usedJoints(ModelSpecimen s, JsonNode skin) {
        return nodesOf(s, skin)
                .flatMap(node -> Json.values(s.meshOf(node).path("primitives")))
                .flatMap(primitive -> influences(s, primitive).stream())
                .flatMap(List::stream)
                .filter(one -> one.weight() != 0)
                .map(Influence::joint)
                .sorted()
                .distinct()
                .toList();
    }

    /** Gives a skin these nodes as its joints, which must hold all that are used. No vertex moves. */
    static void setJoints(ModelSpecimen s, ObjectNode skin, List<Integer> joints) {
        List<Integer> old = ModelSpecimen.joints(skin);
        if (skin.has("inverseBindMatrices")) {
            Accessor matrices = s.file().accessor(skin.path("inverseBindMatrices"));
            List<double[]> rows = matrices.rows();
            skin.put(
                    "inverseBindMatrices",
                    matrices.withValues(joints.stream()
                            .map(node -> old.contains(node) ? rows.get(old.indexOf(node)) : identity())
                            .flatMapToDouble(Arrays::stream)
                            .toArray()));
        }
        joints.forEach(skin.putArray("joints")::add);
        if (joints.size() < old.size() || !joints.subList(0, old.size()).equals(old)) {
            nodesOf(s, skin)
                    .toList()
                    .forEach(node -> GltfFile.objects(s.ownMesh(node).path("primitives"))
                            .forEach(primitive -> changeInfluences(
                                    s,
                                    primitive,
                                    all -> all.stream()
                                            .map(one -> one.weight() == 0
                                                    ? one
                                                    : new Influence(joints.indexOf(old.get(one.joint())), one.weight()))
                                            .toList())));
        }
    }

    static double[] identity() {
        return new Matrix4d().get(new double[16]);
    }

    /** Makes a skinned node's mesh rigid. */
    static void unskin(ModelSpecimen s, ObjectNode node) {
        node.remove("skin");
        dropInfluences(s, node);
    }

    /** Makes every mesh rigid. Nodes that share one go on sharing it. */
    static void removeAll(ModelSpecimen s) {
        s.nodes().forEach(node -> node.remove("skin"));
        s.observeInstead(Target.Part.JOINTS, Target.Part.WORLD);
        s.file().primitives().forEach(Skins::dropInfluences);
    }

    static void dropInfluences(ModelSpecimen s, ObjectNode node) {
        s.ownMesh(node).path("primitives").forEach(Skins::dropInfluences);
    }

    private static void dropInfluences(JsonNode primitive) {
        primitive
                .path("attributes")
                .properties()
                .removeIf(attribute -> attribute.getKey().matches("(JOINTS|WEIGHTS)_.*"));
    }

    /** Takes a node out of each skin that has other joints. Its vertices go to the first of those. */
    static void dropJoint(ModelSpecimen s, int node) {
        for (ObjectNode skin : s.file().all("skins")) {
            List<Integer> joints = ModelSpecimen.joints(skin);
            int place = joints.indexOf(node);
            if (place >= 0 && joints.size() > 1) {
                nodesOf(s, skin)
                        .toList()
                        .forEach(skinned -> GltfFile.objects(s.ownMesh(skinned).path("primitives"))
                                .forEach(primitive -> changeInfluences(s, primitive, all -> {
                                    List<Influence> left = all.stream()
                                            .filter(one -> one.joint() != place && one.weight() != 0)
                                            .toList();
                                    return left.isEmpty() ? List.of(new Influence(place == 0 ? 1 : 0, 1)) : left;
                                })));
                setJoints(
                        s, skin, joints.stream().filter(joint -> joint != node).toList());
            }
        }
    }

    /** The nodes that are a joint of any skin, in order. */
    static Set<Integer> joints(ModelSpecimen s) {
        return s.file().all("skins").stream()
                .flatMap(skin -> ModelSpecimen.joints(skin).stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    static void changeInverseBinds(ModelSpecimen s, ObjectNode skin, UnaryOperator<Matrix4d> change) {
        Accessor matrices = s.file().accessor(skin.path("inverseBindMatrices"));
        skin.put(
                "inverseBindMatrices",
                matrices.withValues(matrices.rows().stream()
                        .flatMapToDouble(row -> Arrays.stream(
                                change.apply(new Matrix4d().set(row)).get(new double[16])))
                        .toArray()));
    }

    /** Gives a node a skin of its own, in which a child with no transform stands in for each of these joints. No vertex moves. */
    static void giveOwnJoints(ModelSpecimen s, ObjectNode node, List<Integer> shared) {
        ObjectNode skin = s.json().path("skins").get(node.path("skin").asInt()).deepCopy();
        node.put("skin", s.file().add("skins", skin));
        List<Integer> joints = ModelSpecimen.joints(skin);
        ArrayNode own = skin.putArray("joints");
        for (int joint : joints) {
            int standIn = shared.contains(joint) ? s.addRoot() : joint;
            if (standIn != joint) {
                s.hierarchy().setParent(standIn, joint);
            }
            own.add(standIn);
        }
    }
}
