package dev.keyproof.mixer;

import dev.keyproof.curve.KeyCursor;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Pointer;
import dev.keyproof.scene.PointerTrack;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.TrackSampler;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The properties of one scene that any of a mixer's clips drives, each once. */
final class Bindings {
    private record OfNode(int node, NodeProperty property) {}

    private final Scene scene;
    private final DrivenSlots transforms = new DrivenSlots();

    /** By an {@link OfNode} or a {@link Pointer}. */
    private final Map<Object, DrivenProperty> byTarget = new LinkedHashMap<>();

    /** Nodes whose weights blend one by one, because some clip drives a single one. */
    private final Set<Integer> withSingleWeights = new HashSet<>();

    private DrivenProperty[] properties = {};

    Bindings(Scene scene) {
        this.scene = scene;
        scene.model().clips().forEach(this::noteSingleWeights);
    }

    private void noteSingleWeights(Clip clip) {
        clip.pointerTracks().stream()
                .map(PointerTrack::target)
                .filter(Pointer.Weight.class::isInstance)
                .forEach(weight -> withSingleWeights.add(weight.node()));
    }

    /** The empty blend of the transforms, for one update. */
    PoseBlend begin() {
        return transforms.begin();
    }

    /** Ends the weighted mean of every property. */
    void settle(PoseBlend blend, UnderWeight convention) {
        transforms.settle(blend, convention);
        for (DrivenProperty property : properties) {
            property.settle(convention);
        }
    }

    /** Poses the scene, and empties the blends for the next frame. */
    void write(PoseBlend blend) {
        transforms.write(blend, scene);
        for (DrivenProperty property : properties) {
            property.write();
        }
    }

    ClipBinding bind(Clip clip) {
        noteSingleWeights(clip);
        // Exporters give most tracks the same key times, so a few searches serve a whole clip.
        Map<KeyTimes, KeyCursor> cursors = new HashMap<>();
        Function<Track, TrackSampler> samplerOf = track -> new TrackSampler(
                track, cursors.computeIfAbsent(track.keyframes().times(), KeyCursor::new));
        List<ClipBinding.Channel> channels = new ArrayList<>();
        Map<Pointer, Keyframes> pointed = new LinkedHashMap<>();
        for (Track track : clip.tracks()) {
            requireFit(track);
            if (track.property() == NodeProperty.WEIGHTS && withSingleWeights.contains(track.node())) {
                IntStream.range(0, track.width())
                        .forEach(target -> pointed.put(
                                new Pointer.Weight(track.node(), target),
                                track.keyframes().component(target)));
            } else if (track.property() == NodeProperty.WEIGHTS) {
                channels.add(new ClipBinding.Channel(track.node(), samplerOf.apply(track), propertyOf(track)));
            }
        }
        clip.pointerTracks().forEach(track -> pointed.put(track.target(), track.keyframes()));
        pointed.forEach((pointer, keys) ->
                channels.add(new ClipBinding.Channel(pointer.node(), new TrackSampler(keys), propertyAt(pointer))));
        properties = byTarget.values().toArray(DrivenProperty[]::new);
        return new ClipBinding(
                new TransformBinding(clip, scene, transforms, samplerOf),
                channels,
                clip.keyframes().stream()
                        .mapToInt(keys -> keys.values().width())
                        .max()
                        .orElse(0));
    }

    private void requireFit(Track track) {
        if (track.node() >= scene.nodes().size()
                || scene.node(track.node()).get(track.property()).length != track.width()) {
            throw new IllegalArgumentException("the clip's track for the " + track.property() + " of node "
                    + track.node() + " does not fit this scene");
        }
    }

    private DrivenProperty propertyOf(Track track) {
        SceneNode node = scene.node(track.node());
        NodeProperty property = track.property();
        return byTarget.computeIfAbsent(
                new OfNode(track.node(), property),
                unused -> new DrivenProperty(
                        new Blend(property, node.authored().restValue(property)), value -> node.set(property, value)));
    }

    /** Its numbers blend as morph weights do. */
    private DrivenProperty propertyAt(Pointer pointer) {
        return byTarget.computeIfAbsent(
                pointer,
                unused -> new DrivenProperty(
                        new Blend(NodeProperty.WEIGHTS, pointer.restValue(scene.model())),
                        value -> pointer.write(scene, value)));
    }
}
