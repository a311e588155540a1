package dev.keyproof.features;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.features.specimen.Channel;
import dev.keyproof.features.specimen.CurveSpecimen;
import dev.keyproof.features.specimen.Hierarchy;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.suite.request.CurveRequest;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PlayersRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Step;
import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Edits that only make a specimen smaller. What they remove is a part, and no feature, so a cure by one names nothing. */
public final class Cuts {
    /** Among more nodes, they are only cut in runs. */
    private static final int FEW_NODES = 16;

    private Cuts() {}

    /** The edits to try, the boldest first. Each is for a copy of the specimen. */
    public static Stream<Consumer<Specimen>> ofFiles(Specimen specimen) {
        return specimen instanceof ModelSpecimen model
                ? ofModel(model).map(cut -> copy -> cut.accept((ModelSpecimen) copy))
                : ofCurves((CurveSpecimen) specimen).map(cut -> copy -> cut.accept((CurveSpecimen) copy));
    }

    /** Those that take most out of a large model at a stroke. */
    public static Stream<Consumer<Specimen>> ofMeshes(Specimen specimen) {
        return specimen instanceof ModelSpecimen model
                ? meshes(model).map(cut -> copy -> cut.accept((ModelSpecimen) copy))
                : Stream.empty();
    }

    /** Those that leave the files alone. */
    public static Stream<Consumer<Specimen>> ofRequest(Specimen specimen) {
        Request request = specimen.request();
        Stream<Request> shorter;
        if (request instanceof PlaybackRequest playback) {
            shorter = Stream.concat(withoutRuns(playback.script()), merged(playback.script()))
                    .map(playback::running);
        } else if (request instanceof PlayersRequest players) {
            shorter = withoutRuns(players.script()).map(players::running);
        } else if (request instanceof PoseRequest poses) {
            shorter = withoutRuns(poses.times()).map(poses::at);
        } else {
            shorter = request instanceof CurveRequest curves
                    ? withoutRuns(curves.times()).map(curves::at)
                    : Stream.empty();
        }
        return Stream.concat(withoutRuns(request.targets()).map(request::observing), shorter)
                .map(other -> copy -> copy.setRequest(other));
    }

    /** The list less each half, each quarter and so on down to each item. Never empty. */
    private static <T> Stream<List<T>> withoutRuns(List<T> items) {
        return IntStream.iterate(Integer.highestOneBit(items.size() - 1), length -> length > 0, length -> length / 2)
                .boxed()
                .flatMap(length -> IntStream.iterate(0, start -> start < items.size(), start -> start + length)
                        .mapToObj(start -> without(items, start, Math.min(length, items.size() - start))));
    }

    /** A view, since a track of many keys has twice as many runs, and most are never tried. */
    private static <T> List<T> without(List<T> items, int start, int length) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return items.get(index < start ? index : index + length);
            }

            @Override
            public int size() {
                return items.size() - length;
            }
        };
    }

    private static List<Integer> indices(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    /** The script with two neighbouring updates made one. */
    private static Stream<List<Step>> merged(List<Step> script) {
        return IntStream.range(1, script.size())
                .boxed()
                .flatMap(index -> script.get(index - 1) instanceof Step.Update first
                                && script.get(index) instanceof Step.Update second
                        ? Stream.of(Stream.of(
                                        script.subList(0, index - 1),
                                        List.<Step>of(new Step.Update(first.seconds() + second.seconds())),
                                        script.subList(index + 1, script.size()))
                                .flatMap(List::stream)
                                .toList())
                        : Stream.empty());
    }

    private static Stream<Consumer<ModelSpecimen>> ofModel(ModelSpecimen specimen) {
        return Stream.of(
                        meshes(specimen),
                        clips(specimen),
                        nodes(specimen),
                        keys(specimen),
                        primitives(specimen),
                        members(specimen))
                .flatMap(cuts -> cuts);
    }

    private static Stream<Consumer<ModelSpecimen>> clips(ModelSpecimen specimen) {
        Stream<Consumer<ModelSpecimen>> ofClips = withoutRuns(
                        indices(specimen.json().path("animations").size()))
                .filter(kept -> kept.containsAll(specimen.request().clips()))
                .map(kept -> s -> s.keepClips(kept));
        return Stream.concat(
                ofClips, withoutRuns(indices((int) specimen.channels().count())).map(kept -> s -> {
                    List<Channel> all = s.channels().toList();
                    indices(all.size()).stream()
                            .filter(channel -> !kept.contains(channel))
                            .forEach(channel -> all.get(channel).remove());
                }));
    }

    private static Stream<Consumer<ModelSpecimen>> nodes(ModelSpecimen specimen) {
        Stream<Consumer<ModelSpecimen>> ofJoints = indices(
                        specimen.json().path("skins").size())
                .stream()
                .flatMap(index -> {
                    ObjectNode skin = specimen.file().all("skins").get(index);
                    List<Integer> used = Skins.usedJoints(specimen, skin).stream()
                            .map(ModelSpecimen.joints(skin)::get)
                            .toList();
                    return withoutRuns(ModelSpecimen.joints(skin))
                            .filter(kept -> kept.containsAll(used))
                            .map(kept -> s ->
                                    Skins.setJoints(s, s.file().all("skins").get(index), kept));
                });
        Set<Integer> subjects = specimen.request().view().isPresent() ? Set.of() : specimen.subjects();
        List<Integer> all = indices(specimen.json().path("nodes").size());
        Stream<Consumer<ModelSpecimen>> ofRuns = withoutRuns(all)
                .filter(kept -> Set.copyOf(kept).containsAll(subjects))
                .map(kept -> s -> s.keepNodes(kept));
        Stream<Consumer<ModelSpecimen>> ofOne = all.stream()
                .filter(node -> all.size() <= FEW_NODES && !subjects.contains(node))
                .map(node -> s -> spliceOut(s, node));
        return Stream.of(ofJoints, ofRuns, ofOne).flatMap(cuts -> cuts);
    }

    /** Removes a node from the middle of a hierarchy or a skin. Its children go to its parent. */
    private static void spliceOut(ModelSpecimen s, int node) {
        Hierarchy hierarchy = s.hierarchy();
        hierarchy
                .nodes()
                .filter(other -> hierarchy.parent(other) == node)
                .toList()
                .forEach(child -> hierarchy.setParent(child, hierarchy.parent(node)));
        Skins.dropJoint(s, node);
        s.keepNodes(hierarchy.nodes().filter(other -> other != node).toList());
    }

    private static Stream<Consumer<ModelSpecimen>> keys(ModelSpecimen specimen) {
        List<Channel> channels = specimen.channels().toList();
        return indices(channels.size()).stream()
                .filter(channel -> channels.get(channel).drivesNode())
                .flatMap(channel -> withoutRuns(channels.get(channel).keys())
                        .map(kept -> s -> s.channels().toList().get(channel).setKeys(kept)));
    }

    private static Stream<Consumer<ModelSpecimen>> meshes(ModelSpecimen specimen) {
        Set<Integer> needed = specimen.request().view().isPresent() ? Set.of() : specimen.subjects();
        List<Integer> showing = specimen.hierarchy()
                .nodes()
                .filter(node -> specimen.node(node).has("mesh") && !needed.contains(node))
                .toList();
        return Stream.concat(Stream.of(List.<Integer>of()), withoutRuns(showing))
                .map(kept -> s -> showing.stream()
                        .filter(node -> !kept.contains(node))
                        .forEach(node -> BasicFeatures.dropMesh(s, node)));
    }

    private static Stream<Consumer<ModelSpecimen>> primitives(ModelSpecimen specimen) {
        List<ObjectNode> primitives = specimen.file().primitives().toList();
        Stream<Consumer<ModelSpecimen>> triangles = indices(primitives.size()).stream()
                .flatMap(part -> {
                    List<Integer> drawn = Meshes.drawn(specimen, primitives.get(part));
                    return withoutRuns(indices(drawn.size() / 3))
                            .map(kept -> s -> Meshes.keepVertices(
                                    s,
                                    s.file().primitives().toList().get(part),
                                    kept.stream()
                                            .flatMap(triangle -> drawn.subList(3 * triangle, 3 * triangle + 3).stream())
                                            .toList()));
                });
        Stream<Consumer<ModelSpecimen>> attributes = primitives.stream()
                .flatMap(part -> part.path("attributes").properties().stream())
                .map(Map.Entry::getKey)
                .distinct()
                .filter(name -> !name.matches("POSITION|JOINTS_.*|WEIGHTS_.*"))
                .map(name -> s -> s.json().findParents(name).forEach(holder -> ((ObjectNode) holder).remove(name)));
        return Stream.concat(triangles, attributes);
    }

    private static Stream<Consumer<ModelSpecimen>> members(ModelSpecimen specimen) {
        return specimen.hierarchy()
                .nodes()
                .flatMap(node -> Stream.of("translation", "rotation", "scale", "matrix")
                        .filter(specimen.node(node)::has)
                        .map(member -> s -> s.node(node).remove(member)));
    }

    private static Stream<Consumer<CurveSpecimen>> ofCurves(CurveSpecimen specimen) {
        Function<CurveSpecimen, List<JsonNode>> lists = s -> Stream.concat(
                        s.documents().flatMap(document -> Stream.of(document.path("tracks"), document.path("tokens"))),
                        s.curves())
                .toList();
        return indices(lists.apply(specimen).size()).stream()
                .flatMap(list -> withoutRuns(
                                indices(lists.apply(specimen).get(list).size()))
                        .map(kept -> s -> {
                            Iterator<JsonNode> items = lists.apply(s).get(list).elements();
                            for (int item = 0; items.hasNext(); item++) {
                                items.next();
                                if (!kept.contains(item)) {
                                    items.remove();
                                }
                            }
                        }));
    }
}
