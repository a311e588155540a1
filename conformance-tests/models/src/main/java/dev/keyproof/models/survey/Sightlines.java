package dev.keyproof.models.survey;

import dev.keyproof.adapter.Capability;
import dev.keyproof.oracle.golden.InUse;
import dev.keyproof.oracle.golden.Needs;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.golden.Requests;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Pointer;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Track;
import dev.keyproof.suite.request.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The targets of one model that an engine can report, and in which of them each channel shows most directly. */
final class Sightlines {
    private static final int USUAL_INFLUENCES = 4;
    private static final int USUAL_MORPHED_ATTRIBUTES = 7;

    private final Model model;
    private final Predicate<Capability> can;
    private final List<Integer> shown;
    private final Set<Integer> inScene;
    private final List<Target.InModel> ofNodes;
    private final List<Target.InModel> ofVertices;
    private final Set<Target> reported = new HashSet<>();

    Sightlines(Model model, Predicate<Capability> can) {
        this.model = model;
        this.can = can;
        shown = model.subtrees(model.sceneRoots());
        inScene = Set.copyOf(shown);
        ofNodes = Probe.ofNodes(model, shown).stream()
                .filter(target -> !Target.Part.VISIBLE.isOf(target) || Probe.mayBeHidden(model, target.node()))
                .filter(this::isReported)
                .toList();
        ofVertices = ofAllAttributes().stream()
                .filter(target -> isReported(target) && numbers(target) <= Batch.NUMBERS_AT_ONCE)
                .toList();
        reported.addAll(ofNodes);
        reported.addAll(ofVertices);
    }

    private List<Target.InModel> ofAllAttributes() {
        return Stream.of(Probe.POSITIONS, Probe.NORMALS, Probe.TANGENTS, Probe.TEXCOORDS, Probe.COLORS)
                .flatMap(probe -> probe.targets(model, List.of(), meshNodes()).stream())
                .toList();
    }

    private boolean isReported(Target target) {
        return Needs.ofTarget(model, target).stream().allMatch(can);
    }

    /** Those of the default scene whose meshes can be read. */
    List<Integer> meshNodes() {
        return shown.stream().filter(node -> Probe.hasReadableMesh(model, node)).toList();
    }

    List<Target.InModel> ofNodes() {
        return ofNodes;
    }

    List<Target.InModel> ofVertices() {
        return ofVertices;
    }

    /** About how many numbers an engine gives for a target. */
    long numbers(Target target) {
        if (target instanceof Target.OfVertices part) {
            return (long) part.attribute().width() * primitive(part).vertices().count();
        }
        if (!(target instanceof Target.OfNode value)) {
            return 4;
        }
        ModelNode node = model.nodes().get(value.node());
        return switch (value.part()) {
            case TRANSLATION, ROTATION, SCALE, VISIBLE -> 4;
            case WEIGHTS -> node.weights().size();
            case WORLD, VIEW -> 16;
            case INSTANCES -> 16L * node.instances().size();
            case JOINTS -> 16L * model.skins().get(node.skin()).joints().size();
        };
    }

    private Primitive primitive(Target.OfVertices part) {
        return model.primitives(part.node()).get(part.primitive());
    }

    /** Whether glTF lets an engine cap or leave out something that bears on this target. */
    boolean isBeyondLimits(Target target) {
        if (!(target instanceof Target.OfVertices) && !Target.Part.JOINTS.isOf(target)) {
            return false;
        }
        int skin = model.nodes().get(((Target.InModel) target).node()).skin();
        return (skin != ModelNode.NONE && model.skins().get(skin).joints().size() > Requests.USUAL_JOINTS)
                || (target instanceof Target.OfVertices part && isBeyondLimits(primitive(part), part.attribute()));
    }

    private static boolean isBeyondLimits(Primitive primitive, Target.Attribute attribute) {
        long morphed = primitive.morphTargets().stream()
                .mapToLong(target -> 1
                        + Stream.of(target.normals(), target.tangents(), target.texCoords(), target.colors())
                                .filter(Optional::isPresent)
                                .count())
                .sum();
        return morphed > (attribute == Target.Attribute.POSITIONS ? USUAL_MORPHED_ATTRIBUTES : 0)
                || primitive
                        .influences()
                        .filter(all -> all.perVertex() > USUAL_INFLUENCES)
                        .isPresent();
    }

    /** A channel of a node outside the default scene is none of the engine's business. */
    List<Channel> channels(Clip clip) {
        Set<Integer> mirrored = clip.tracks().stream()
                .filter(track -> track.property() == NodeProperty.SCALE
                        && isAmbiguous(track.keyframes().values().toArray()))
                .map(Track::node)
                .collect(Collectors.toSet());
        return Stream.concat(
                        tracksInScene(clip).stream()
                                .map(track -> new Channel(
                                        track.keyframes().times(), showing(track, mirrored.contains(track.node())))),
                        clip.pointerTracks().stream()
                                .filter(track -> track.target().node() == ModelNode.NONE
                                        || inScene.contains(track.target().node()))
                                .map(track -> new Channel(track.keyframes().times(), showing(track.target()))))
                .toList();
    }

    List<Track> tracksInScene(Clip clip) {
        return clip.tracks().stream()
                .filter(track -> inScene.contains(track.node()))
                .toList();
    }

    /** An engine that keeps matrices cannot say which axis is mirrored, or how a collapsed one is turned. */
    private static boolean isAmbiguous(double[] scales) {
        return Arrays.stream(scales).anyMatch(scale -> scale <= 0);
    }

    private List<Target> showing(Track track, boolean mirrored) {
        int node = track.node();
        if (track.property() == NodeProperty.WEIGHTS) {
            return showingWeights(node);
        }
        Target own = Probe.targetOf(track);
        Target world = Target.of(node, Target.Part.WORLD);
        boolean open =
                mirrored || isAmbiguous(model.nodes().get(node).rest().scale().toArray());
        List<Target> direct = Stream.of(own, world)
                .filter(reported::contains)
                .limit(open ? 2 : 1)
                .toList();
        return direct.isEmpty() ? movedBy(node) : direct;
    }

    /** The world matrix of a node below it; failing that, the joint matrices or else the vertices that it bears on. */
    private List<Target> movedBy(int node) {
        Set<Integer> below = Set.copyOf(model.subtrees(List.of(node)));
        Predicate<Target.InModel> moved = target -> {
            int skin = model.nodes().get(target.node()).skin();
            return below.contains(target.node())
                    || (skin != ModelNode.NONE
                            && InUse.joints(model, target.node()).stream()
                                    .map(model.skins().get(skin).joints()::get)
                                    .anyMatch(below::contains));
        };
        return Stream.<Predicate<Target>>of(
                        Target.Part.WORLD::isOf, Target.Part.JOINTS::isOf, Target.Attribute.POSITIONS::isOf)
                .flatMap(kind -> Stream.concat(ofNodes.stream(), ofVertices.stream())
                        .filter(kind)
                        .filter(moved)
                        .limit(1))
                .findFirst()
                .map(List::<Target>of)
                .orElse(List.of());
    }

    private List<Target> showingWeights(int node) {
        Target own = Target.of(node, Target.Part.WEIGHTS);
        return reported.contains(own)
                ? List.of(own)
                : ofVertices.stream()
                        .filter(target -> target.node() == node && Target.Attribute.POSITIONS.isOf(target))
                        .<Target>map(target -> target)
                        .toList();
    }

    private List<Target> showing(Pointer pointer) {
        if (!can.test(Capability.ANIMATION_POINTER) || !Probe.canBeJudged(pointer)) {
            return List.of();
        }
        if (pointer instanceof Pointer.Weight) {
            return showingWeights(pointer.node());
        }
        Stream<Target> candidates = pointer instanceof Pointer.Visibility
                ? model.subtrees(List.of(pointer.node())).stream()
                        .<Target>map(node -> Target.of(node, Target.Part.VISIBLE))
                        .filter(reported::contains)
                : Stream.<Target>of(new Target.Pointed(pointer.toString())).filter(this::isReported);
        return candidates.toList();
    }

    /** What the file has that no target here shows, and why. */
    List<String> leftOut() {
        List<String> all = new ArrayList<>();
        List<Integer> meshNodes = meshNodes();
        List<Target.InModel> positions = Probe.POSITIONS.targets(model, List.of(), meshNodes);
        boolean withoutVertices = !positions.stream().allMatch(this::isReported);
        Stream<Target.InModel> wanted = Stream.concat(
                Probe.ofNodes(model, shown).stream()
                        .filter(target -> Target.Part.INSTANCES.isOf(target)
                                || Target.Part.VIEW.isOf(target)
                                || (withoutVertices
                                        && (Target.Part.WEIGHTS.isOf(target) || Target.Part.JOINTS.isOf(target)))
                                || (Target.Part.VISIBLE.isOf(target) && Probe.mayBeHidden(model, target.node()))),
                ofAllAttributes().stream());
        String lacking = Stream.concat(
                        wanted.flatMap(target -> Needs.ofTarget(model, target).stream()), needsOfPointers())
                .filter(can.negate())
                .distinct()
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
        if (!lacking.isEmpty()) {
            all.add("what needs " + lacking + ", which the engine does not declare");
        }
        note(
                all,
                "the vertices of meshes that the reference cannot read",
                shown.stream()
                                .filter(node -> model.nodes().get(node).mesh() != ModelNode.NONE)
                                .count()
                        - meshNodes.size());
        note(
                all,
                "the vertices of meshes that are instanced or can be hidden",
                meshNodes.stream()
                        .filter(node ->
                                !model.nodes().get(node).instances().isEmpty() || Probe.mayBeHidden(model, node))
                        .count());
        note(
                all,
                "vertex attributes of over " + Batch.NUMBERS_AT_ONCE + " numbers",
                ofAllAttributes().stream()
                        .filter(target -> numbers(target) > Batch.NUMBERS_AT_ONCE)
                        .count());
        note(
                all,
                "channels of nodes outside the default scene",
                model.clips().stream()
                        .filter(Clip::isReadable)
                        .flatMap(clip -> clip.tracks().stream())
                        .filter(track -> !inScene.contains(track.node()))
                        .count());
        return all;
    }

    private Stream<Capability> needsOfPointers() {
        return model.clips().stream()
                .filter(Clip::isReadable)
                .flatMap(clip -> clip.pointerTracks().stream())
                .flatMap(track -> track.target() instanceof Pointer.Property
                        ? Stream.of(Capability.ANIMATION_POINTER, Capability.POINTER_VALUES)
                        : Stream.of(Capability.ANIMATION_POINTER));
    }

    private static void note(List<String> all, String what, long count) {
        if (count > 0) {
            all.add(what + " (" + count + ")");
        }
    }
}
