package dev.keyproof.features;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.Data;
import dev.keyproof.document.Turns;
import dev.keyproof.features.specimen.Channel;
import dev.keyproof.features.specimen.Hierarchy;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.scene.NodeProperty;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Skins, joints and influences. */
final class SkinFeatures {
    private static final double TINY = 0.02;

    private static final List<String> TRANSFORM = List.of("translation", "rotation", "scale", "matrix");

    private SkinFeatures() {}

    private static Stream<ObjectNode> skins(ModelSpecimen s) {
        return s.file().all("skins").stream();
    }

    private static Stream<Channel> moving(ModelSpecimen s, int node) {
        return s.channels().filter(channel -> channel.node() == node && !channel.drives(NodeProperty.WEIGHTS));
    }

    static List<Feature> all() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.SPECIFIC);
        list.each(
                "no-inverse-binds",
                "a skin without inverse bind matrices",
                s -> skins(s).filter(skin -> !skin.has("inverseBindMatrices")),
                (s, skin) -> skin.put(
                        "inverseBindMatrices",
                        s.file()
                                .add(Data.of(
                                        16,
                                        Turns.row(Collections.nCopies(
                                                        skin.path("joints").size(), Skins.identity())
                                                .toArray(double[][]::new))))));
        list.each(
                "spare-inverse-binds",
                "more inverse bind matrices than joints",
                s -> skins(s).filter(skin -> skin.has("inverseBindMatrices")
                        && s.file().accessor(skin.path("inverseBindMatrices")).count()
                                > skin.path("joints").size()),
                (s, skin) -> Skins.setJoints(s, skin, ModelSpecimen.joints(skin)));
        list.each(
                "skin-skeleton",
                "skin.skeleton",
                s -> skins(s).filter(skin -> skin.has("skeleton")),
                (s, skin) -> skin.remove("skeleton"));
        list.each(
                "influences-without-skin",
                "influences on a mesh without a skin",
                s -> s.nodes()
                        .filter(node -> !node.has("skin")
                                && s.meshOf(node).at("/primitives/0/attributes").has("JOINTS_0")),
                Skins::dropInfluences);
        list.each(
                "shared-skin",
                "nodes that share a skin",
                s -> skins(s).flatMap(skin -> Skins.nodesOf(s, skin).skip(1)),
                (s, node) -> node.put(
                        "skin",
                        s.file()
                                .add(
                                        "skins",
                                        s.json()
                                                .path("skins")
                                                .get(node.path("skin").asInt())
                                                .deepCopy())));
        arrangement(list);
        jointLists(list);
        influences(list);
        return list.all();
    }

    private static void addInfluences(
            FeatureList<ModelSpecimen> list,
            String id,
            String name,
            Predicate<List<Skins.Influence>> present,
            UnaryOperator<List<Skins.Influence>> change) {
        list.each(
                id,
                name,
                s -> s.file()
                        .primitives()
                        .filter(primitive ->
                                Skins.influences(s, primitive).stream().anyMatch(present)),
                (s, primitive) -> Skins.changeInfluences(s, primitive, change));
    }

    private static void arrangement(FeatureList<ModelSpecimen> list) {
        list.each(
                "skinned-node-transform",
                "a transform on or above a skinned node",
                s -> {
                    Hierarchy hierarchy = s.hierarchy();
                    Set<Integer> joints = Skins.joints(s);
                    return hierarchy
                            .nodes()
                            .filter(node -> s.node(node).has("skin")
                                    && !joints.contains(node)
                                    && hierarchy.lineage(node).stream()
                                            .anyMatch(
                                                    above -> TRANSFORM.stream().anyMatch(s.node(above)::has)
                                                            || moving(s, above)
                                                                    .findAny()
                                                                    .isPresent()));
                },
                (s, node) -> {
                    s.node(node).remove(TRANSFORM);
                    // The channel stays, so that its animation does.
                    moving(s, node).toList().forEach(channel -> channel.aimAt(s.addRoot()));
                    s.hierarchy().setParent(node, -1);
                });
        list.each(
                "shared-joint",
                "skinned meshes that share a joint",
                s -> {
                    Set<Integer> seen = new HashSet<>();
                    return s
                            .nodes()
                            .filter(node -> node.has("skin"))
                            .flatMap(node -> {
                                List<Integer> taken =
                                        ModelSpecimen.joints(s.json()
                                                        .path("skins")
                                                        .get(node.path("skin").asInt()))
                                                .stream()
                                                .filter(joint -> !seen.add(joint))
                                                .toList();
                                return taken.isEmpty() ? Stream.empty() : Stream.of(Map.entry(node, taken));
                            })
                            .toList()
                            .stream();
                },
                (s, node) -> Skins.giveOwnJoints(s, node.getKey(), node.getValue()));
        list.each(
                "scaled-inverse-binds",
                "inverse bind matrices that scale",
                s -> skins(s).filter(skin -> skin.has("inverseBindMatrices")
                        && s.file().accessor(skin.path("inverseBindMatrices")).rows().stream()
                                .anyMatch(row -> new Matrix4d()
                                                .set(row)
                                                .getScale(new Vector3d())
                                                .distance(1, 1, 1)
                                        > TINY)),
                (s, skin) -> Skins.changeInverseBinds(s, skin, matrix -> matrix.normalize3x3()));
    }

    private static void jointLists(FeatureList<ModelSpecimen> list) {

        list.each(
                "non-joint-ancestor",
                "plain nodes above or between joints",
                s -> skins(s).filter(skin ->
                        withAncestors(s, ModelSpecimen.joints(skin)).size()
                                > skin.path("joints").size()),
                (s, skin) -> Skins.setJoints(s, skin, withAncestors(s, ModelSpecimen.joints(skin))));
        list.each(
                "joint-order",
                "joints that are not listed in the order of their nodes",
                s -> skins(s).filter(skin ->
                        !ModelSpecimen.joints(skin).stream().sorted().toList().equals(ModelSpecimen.joints(skin))),
                (s, skin) -> Skins.setJoints(
                        s, skin, ModelSpecimen.joints(skin).stream().sorted().toList()));
        list.whole(
                "joint-numbering",
                "joints whose node index is not their place in the skin",
                s -> s.json().path("skins").size() == 1
                        && Collections.max(Skins.joints(s)) >= Skins.joints(s).size(),
                s -> s.keepNodes(Stream.concat(
                                ModelSpecimen.joints(s.json().at("/skins/0")).stream(),
                                s.hierarchy().nodes())
                        .distinct()
                        .toList()));
        list.whole(
                "rigid-child-of-joint",
                "an unskinned node below a joint",
                s -> {
                    Hierarchy hierarchy = s.hierarchy();
                    Set<Integer> joints = Skins.joints(s);
                    return s.subjects().stream()
                            .allMatch(node -> !s.node(node).has("skin")
                                    && !joints.contains(node)
                                    && hierarchy.lineage(node).stream().anyMatch(joints::contains));
                },
                s -> s.nodes().filter(node -> node.has("skin")).toList().forEach(node -> Skins.unskin(s, node)));
    }

    /** These nodes and all above them, in the order of their indices. */
    static List<Integer> withAncestors(ModelSpecimen s, List<Integer> nodes) {
        Hierarchy hierarchy = s.hierarchy();
        return nodes.stream()
                .flatMap(node -> hierarchy.lineage(node).stream())
                .sorted()
                .distinct()
                .toList();
    }

    private static void influences(FeatureList<ModelSpecimen> list) {
        addInfluences(
                list,
                "influence-gap",
                "unused slots before used ones",
                all -> IntStream.range(1, all.size())
                        .anyMatch(slot ->
                                all.get(slot - 1).weight() == 0 && all.get(slot).weight() != 0),
                all -> Skins.heaviest(all, all.size()));
        addInfluences(
                list,
                "tiny-skin-weights",
                "tiny skin weights",
                all -> all.stream().anyMatch(one -> one.weight() > 0 && one.weight() < TINY),
                all -> all.stream()
                        .map(one ->
                                one.weight() > 0 && one.weight() < TINY ? new Skins.Influence(one.joint(), 0.25) : one)
                        .toList());
        addInfluences(
                list,
                "more-than-four-influences",
                "more than four influences",
                all -> all.size() > 4,
                all -> Skins.heaviest(all, 4));
        addInfluences(
                list,
                "three-or-four-influences",
                "three or four influences",
                all -> Skins.heaviest(all, 3).size() > 2,
                all -> Skins.heaviest(all, 2));
        addInfluences(
                list,
                "blended-joints",
                "vertices that blend joints",
                all -> Skins.heaviest(all, 2).size() > 1,
                all -> Skins.heaviest(all, 1));
    }
}
