package dev.keyproof.features;

import dev.keyproof.curve.KeyTimes;
import dev.keyproof.features.specimen.Channel;
import dev.keyproof.features.specimen.Hierarchy;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.features.specimen.Subjects;
import dev.keyproof.io.Json;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.TrackSampler;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** What most models have, and what surrounds the observed node without bearing on it. */
final class BasicFeatures {
    private BasicFeatures() {}

    /** By the specification, removing any of these changes nothing that is observed. */
    static List<Feature> surroundings() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.SPECIFIC);
        list.whole(
                "other-animations",
                "other animations in the file",
                s -> s.json().path("animations").size() > s.request().clips().size(),
                s -> s.keepClips(s.request().clips().stream().sorted().toList()));
        list.each(
                "other-skinned-meshes",
                "other skinned meshes in the file",
                s -> {
                    Set<Integer> subjects = s.subjects();
                    return s.hierarchy()
                            .nodes()
                            .filter(node -> s.node(node).has("skin")
                                    && !subjects.contains(node)
                                    && (s.json().path("skins").size() > 1
                                            || subjects.stream()
                                                    .anyMatch(subject ->
                                                            s.node(subject).has("skin"))));
                },
                BasicFeatures::dropMesh);
        list.each(
                "other-channels",
                "other channels in the animation",
                s -> s.poses().isEmpty() ? Stream.empty() : irrelevantChannels(s),
                (s, channel) -> channel.remove());
        list.whole(
                "other-nodes",
                "other nodes in the file",
                s -> needed(s).size() < s.json().path("nodes").size(),
                s -> s.keepNodes(needed(s)));
        return list.all();
    }

    static void dropMesh(ModelSpecimen s, int node) {
        s.channels()
                .filter(channel -> channel.node() == node && channel.drivesMorphing())
                .toList()
                .forEach(Channel::remove);
        ModelSpecimen.removeExtension(
                s.node(node).remove(List.of("mesh", "skin", "weights")), ModelSpecimen.INSTANCING);
    }

    /** The relevant nodes; and those of each skin and each played channel, which other features remove. */
    static List<Integer> needed(ModelSpecimen s) {
        Hierarchy hierarchy = s.hierarchy();
        Stream<Integer> skinning = Stream.concat(
                hierarchy.nodes().filter(node -> s.node(node).has("skin")),
                s.file().all("skins").stream().flatMap(skin -> ModelSpecimen.joints(skin).stream()));
        return Stream.of(s.relevantNodes().stream(), skinning, s.played().map(Channel::node))
                .flatMap(nodes -> nodes)
                .flatMap(node -> hierarchy.lineage(node).stream())
                .sorted()
                .distinct()
                .toList();
    }

    /** One channel always stays, since an animation needs one. */
    private static Stream<Channel> irrelevantChannels(ModelSpecimen s) {
        Set<Integer> relevant = s.relevantNodes();
        List<Target> targets = s.request().targets();
        boolean onlyLocal = targets.stream().allMatch(Subjects::isLocal);
        List<Channel> all = s.played().toList();
        List<Channel> irrelevant = all.stream()
                .filter(channel -> onlyLocal
                        ? !targets.contains(Target.of(
                                channel.node(),
                                Target.Part.valueOf(channel.property().name())))
                        : !relevant.contains(channel.node()))
                .toList();
        return irrelevant.stream().skip(irrelevant.size() == all.size() ? 1 : 0);
    }

    static List<Feature> all() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.BASIC);
        list.whole(
                "time-between-keys",
                "times between keys",
                s -> s.poses().stream()
                        .flatMap(poses -> poses.times().stream())
                        .anyMatch(time -> onKey(s, time) != time),
                s -> s.setRequest(s.poses()
                        .orElseThrow()
                        .at(s.request().times().stream()
                                .map(time -> onKey(s, time))
                                .toList())));
        list.whole(
                "animation",
                "animation",
                s -> s.poses().filter(poses -> poses.times().size() == 1).isPresent(),
                BasicFeatures::freeze);
        list.each(
                "morph-targets",
                "morph targets",
                s -> s.file().all("meshes").stream()
                        .filter(mesh -> mesh.at("/primitives/0").has("targets")),
                (s, mesh) -> MorphFeatures.selectTargets(s, mesh, List.of()));
        list.whole("skins", "skins", s -> s.nodes().anyMatch(node -> node.has("skin")), Skins::removeAll);
        list.each(
                "meshes",
                "meshes",
                s -> s.hierarchy().nodes().filter(node -> s.node(node).has("mesh")),
                (s, node) -> {
                    dropMesh(s, node);
                    s.retarget(target -> target instanceof Target.InModel own
                                    && !own.attached()
                                    && own.node() == node
                                    && Subjects.isOfAMesh(own)
                            ? Target.of(node, Target.Part.WORLD)
                            : target);
                });
        list.each(
                "parent-nodes",
                "parent nodes",
                s -> {
                    Hierarchy hierarchy = s.hierarchy();
                    return s.subjects().stream().filter(node -> hierarchy.parent(node) >= 0);
                },
                (s, node) -> s.hierarchy().setParent(node, -1));
        for (NodeProperty property : List.of(NodeProperty.SCALE, NodeProperty.ROTATION, NodeProperty.TRANSLATION)) {
            list.each(
                    "authored-" + property,
                    "an authored " + property,
                    s -> s.nodes().filter(node -> node.has(property.toString())),
                    (s, node) -> node.remove(property.toString()));
        }
        return list.all();
    }

    /** The key after a time that lies between two, in the first channel that has such keys. The one before often holds the rest value. */
    private static double onKey(ModelSpecimen s, double time) {
        return s.played()
                .map(channel -> KeyTimes.of(channel.times()))
                .filter(times -> time > times.get(0) && time < times.last() && times.get(times.keyAt(time)) != time)
                .map(times -> times.get(times.keyAt(time) + 1))
                .findFirst()
                .orElse(time);
    }

    /** The pose at the one time that is sampled becomes the rest pose. */
    private static void freeze(ModelSpecimen s) {
        PoseRequest poses = s.poses().orElseThrow();
        s.played()
                .forEach(channel -> s.node(channel.node())
                        .set(
                                channel.property().toString(),
                                Json.numbers(TrackSampler.sample(
                                        channel.track(), poses.times().get(0)))));
        s.setRequest(poses.showing(OptionalInt.empty()).at(List.of(0.0)));
        s.keepClips(List.of());
    }
}
