package dev.keyproof.oracle.golden;

import dev.keyproof.curve.Interpolation;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.Pointer;
import dev.keyproof.scene.PointerTrack;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.Vertices;
import dev.keyproof.suite.request.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A kind of thing to observe, on every node that has it. A skinned node's own transform moves nothing but its children,
 * so an engine need not keep it, and it is not asked for.
 */
public enum Probe {
    /** The properties that the clips drive. */
    ANIMATED,
    /** Translation, rotation and scale, except where a matrix leaves them open. */
    LOCAL,
    WEIGHTS,
    WORLD,
    /** The joint matrices of a skinned node. */
    JOINTS,
    POSITIONS,
    NORMALS,
    TANGENTS,
    /** Texture coordinates that a target displaces. */
    TEXCOORDS,
    /** Colours that a target displaces. */
    COLORS,
    /** Whether a node with a mesh is drawn. */
    VISIBLE,
    INSTANCES,
    /** The positions of every instance of a mesh. */
    INSTANCED_POSITIONS,
    /** The view matrix of a node with a camera. */
    VIEW;

    /** The targets on these nodes, in their order. */
    public List<Target.InModel> targets(Model model, List<Clip> clips, List<Integer> nodes) {
        Set<Target.OfNode> animated = clips.stream()
                .flatMap(clip -> Stream.concat(
                        clip.tracks().stream().map(Probe::targetOf),
                        clip.pointerTracks().stream()
                                .map(PointerTrack::target)
                                .filter(Pointer.Weight.class::isInstance)
                                .map(weight -> Target.of(weight.node(), Target.Part.WEIGHTS))))
                .collect(Collectors.toSet());
        return nodes.stream()
                .<Target.InModel>flatMap(index -> {
                    ModelNode node = model.nodes().get(index);
                    boolean skinned = node.skin() != ModelNode.NONE;
                    return switch (this) {
                        case ANIMATED ->
                            parts(index, true, Target.Part.values()).filter(animated::contains);
                        case LOCAL ->
                            parts(
                                    index,
                                    node.matrix().isEmpty() && !skinned,
                                    Target.Part.TRANSLATION,
                                    Target.Part.ROTATION,
                                    Target.Part.SCALE);
                        case WEIGHTS -> parts(index, node.weights().size() > 0, Target.Part.WEIGHTS);
                        case WORLD -> parts(index, !skinned, Target.Part.WORLD);
                        case JOINTS ->
                            parts(
                                    index,
                                    skinned
                                            && model.primitives(index).stream()
                                                    .anyMatch(part ->
                                                            part.influences().isPresent()),
                                    Target.Part.JOINTS);
                        case POSITIONS ->
                            primitives(model, index, vertices -> vertices.count() > 0, Target.Attribute.POSITIONS);
                        case NORMALS ->
                            primitives(
                                    model, index, vertices -> vertices.normals().isPresent(), Target.Attribute.NORMALS);
                        case TANGENTS ->
                            primitives(
                                    model,
                                    index,
                                    vertices -> vertices.tangents().isPresent(),
                                    Target.Attribute.TANGENTS);
                        case TEXCOORDS ->
                            primitives(
                                    model,
                                    index,
                                    vertices -> vertices.texCoords().isPresent(),
                                    Target.Attribute.TEXCOORDS);
                        case COLORS ->
                            primitives(
                                    model, index, vertices -> vertices.colors().isPresent(), Target.Attribute.COLORS);
                        case VISIBLE -> parts(index, node.mesh() != ModelNode.NONE, Target.Part.VISIBLE);
                        case INSTANCES -> parts(index, !node.instances().isEmpty(), Target.Part.INSTANCES);
                        case INSTANCED_POSITIONS ->
                            IntStream.range(
                                            0,
                                            node.instances().isEmpty() || skinned || mayBeHidden(model, index)
                                                    ? 0
                                                    : model.primitives(index).size())
                                    .mapToObj(primitive ->
                                            new Target.OfVertices(false, index, primitive, Target.Attribute.POSITIONS));
                        case VIEW -> parts(index, node.camera() != ModelNode.NONE, Target.Part.VIEW);
                    };
                })
                .toList();
    }

    /** The targets on at most {@code most} of the nodes that have any, evenly spread. */
    public List<Target.InModel> targets(Model model, List<Clip> clips, List<Integer> nodes, int most) {
        return targets(
                model,
                clips,
                spread(
                        targets(model, clips, nodes).stream()
                                .map(Target.InModel::node)
                                .distinct()
                                .toList(),
                        most));
    }

    /** Every value of these nodes but their vertices, node by node, each value before those that follow from it. */
    public static List<Target.InModel> ofNodes(Model model, List<Integer> nodes) {
        return nodes.stream()
                .flatMap(node -> Stream.of(LOCAL, WEIGHTS, WORLD, VISIBLE, VIEW, INSTANCES, JOINTS)
                        .filter(probe -> probe != JOINTS || hasReadableMesh(model, node))
                        .flatMap(probe -> probe.targets(model, List.of(), List.of(node)).stream()))
                .toList();
    }

    /** Whether the node shows a mesh whose vertices the reference can read. */
    public static boolean hasReadableMesh(Model model, int node) {
        int mesh = model.nodes().get(node).mesh();
        return mesh != ModelNode.NONE && model.meshes().get(mesh).isReadable();
    }

    /**
     * Whether an engine can be held to a value for this pointer. No capability covers the flags for selecting and hovering,
     * and glTF does not say whether an image-based light's rotation is interpolated as a quaternion.
     */
    public static boolean canBeJudged(Pointer pointer) {
        return !pointer.toString().matches(".*/(selectable|hoverable)|/extensions/EXT_lights_image_based/.*/rotation");
    }

    /** The properties outside nodes that these clips drive. */
    public static List<Target> pointedAt(List<Clip> clips) {
        return clips.stream()
                .flatMap(clip -> clip.pointerTracks().stream())
                .map(PointerTrack::target)
                .filter(Pointer.Property.class::isInstance)
                .filter(Probe::canBeJudged)
                .<Target>map(property -> new Target.Pointed(property.toString()))
                .distinct()
                .toList();
    }

    /** Whether KHR_node_visibility hides this node at rest, or may in some clip. */
    public static boolean mayBeHidden(Model model, int node) {
        return IntStream.iterate(
                        node,
                        above -> above != ModelNode.NONE,
                        above -> model.nodes().get(above).parent())
                .anyMatch(above -> !model.nodes().get(above).visible()
                        || model.clips().stream()
                                .flatMap(clip -> clip.pointerTracks().stream())
                                .anyMatch(track -> track.target().equals(new Pointer.Visibility(above))));
    }

    /** What a track drives. */
    public static Target.OfNode targetOf(Track track) {
        return Target.of(track.node(), Target.Part.valueOf(track.property().name()));
    }

    private static Stream<Target.OfNode> parts(int node, boolean present, Target.Part... parts) {
        return present ? Arrays.stream(parts).map(part -> Target.of(node, part)) : Stream.empty();
    }

    /** An engine that deforms on the GPU has no one list of vertices for what it does not draw, or draws many times. */
    private static Stream<Target.OfVertices> primitives(
            Model model, int node, Predicate<Vertices> has, Target.Attribute attribute) {
        List<Primitive> primitives = model.nodes().get(node).mesh() == ModelNode.NONE
                        || !model.nodes().get(node).instances().isEmpty()
                        || mayBeHidden(model, node)
                ? List.of()
                : model.primitives(node);
        return IntStream.range(0, primitives.size())
                .filter(index -> has.test(primitives.get(index).vertices()))
                .mapToObj(index -> new Target.OfVertices(false, node, index, attribute));
    }

    /** At most {@code most} of the items, evenly spread, with the first and the last. */
    public static <T> List<T> spread(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(pick -> items.get((int) ((long) pick * (items.size() - 1) / Math.max(1, most - 1))))
                        .toList();
    }

    /**
     * Times that floats hold exactly: 0, before the first key, on and between {@code keys} of the clip's keys, and after
     * the last. A quarter of the way along a segment shows mistakes that cancel in the middle.
     */
    public static double[] timesIn(Clip clip, int keys) {
        List<Double> keyTimes = clip.keyframes().stream()
                .flatMap(keyframes -> Arrays.stream(keyframes.times().toArray()).boxed())
                .filter(time -> time >= 0)
                .distinct()
                .sorted()
                .toList();
        Set<Double> times = new TreeSet<>(List.of(0.0, Float32.round(clip.duration() + 0.5)));
        for (int key : spread(IntStream.range(0, keyTimes.size()).boxed().toList(), keys)) {
            double earlier = key == 0 ? 0 : keyTimes.get(key - 1);
            times.add(keyTimes.get(key));
            times.add(Float32.round(Interpolation.lerp(earlier, keyTimes.get(key), key % 2 == 0 ? 0.75 : 0.25)));
        }
        if (keyTimes.size() > 1) {
            times.add(Float32.round(Interpolation.lerp(keyTimes.get(0), keyTimes.get(1), 0.25)));
        }
        return times.stream().mapToDouble(time -> time).toArray();
    }
}
