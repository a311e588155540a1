package dev.keyproof.models.diff;

import dev.keyproof.adapter.Capability;
import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.models.pairing.Pairing;
import dev.keyproof.models.pairing.Rig;
import dev.keyproof.oracle.golden.Needs;
import dev.keyproof.report.picture.Overlay;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Mesh;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.Pointer;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Values;
import dev.keyproof.suite.results.Film;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Evaluates two models with the reference, and measures how far the second departs from the first in each clip. */
public final class AnimationDiff {
    /** As a share of the model's size: half a pixel, where the model fills a thousand. */
    public static final double DEFAULT_TOLERANCE = 0.0005;

    /** How far a joint's virtual vertices are from it, as a share of the model's size: 4 cm on a person. */
    private static final double SHELL = 0.02;

    /** Key times nearer than this are one time, so that rounding a STEP key's time is no departure. */
    private static final double SAME_TIME = 1e-4;

    /** A clip that is longer or shorter by more than this loops differently. */
    private static final double SAME_LENGTH = 1e-3;

    private final Rig first;
    private final Rig second;
    private final Pairing pairing;
    private final Losses losses;
    private final double size;
    private final double tolerance;

    /** The skins' joints and the nodes that clips move, if they have partners, parents first, each with its shell in its own units. */
    private final Map<Integer, Double> shells = new LinkedHashMap<>();

    private final List<String> lost = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<ClipDiff> clips = new ArrayList<>();
    private Optional<Surfaces> surfaces;

    /** A model and the document that it was read from. */
    public record Side(Model model, JsonPlace json) {}

    /** {@code toleranceAt} gives the tolerance for the first model's size, and {@code progress} hears how many clips are done, and of how many. */
    public AnimationDiff(
            Side before, Side after, DoubleUnaryOperator toleranceAt, BiConsumer<Integer, Integer> progress) {
        // These throw if a part is spoiled, of which nothing could be said.
        Stream.of(before.model(), after.model()).forEach(model -> {
            model.meshes().forEach(Mesh::primitives);
            model.clips().forEach(Clip::tracks);
        });
        first = new Rig(before.model());
        second = new Rig(after.model());
        pairing = new Pairing(first, second, Needs.ofDocument(after.json()).contains(Capability.MESH_QUANTIZATION));
        losses = new Losses(first, second, pairing);
        size = first.size();
        tolerance = toleranceAt.applyAsDouble(size);
        findJoints();
        surfaces = Surfaces.asPosed(first.pose(-1, 0), second.pose(-1, 0), tolerance);
        if (first.pointCount() > 0 && second.pointCount() == 0) {
            lost.add("every mesh");
        }
        ClipDiff rest = measure(-1);
        int count = before.model().clips().size();
        if (count == 0) {
            clips.add(rest);
        } else if (rest.departs(tolerance)) {
            pairInMotion(rest);
        }
        for (int clip = 0; clip < count; clip++) {
            progress.accept(clip, count);
            add(clip);
        }
        surfaces.ifPresent(paired -> lost.addAll(losses.morphTargets(
                paired.onSecond(), before.json().node(), after.json().node())));
        Set<Integer> partners =
                IntStream.range(0, count).map(pairing::clip).boxed().collect(Collectors.toSet());
        IntStream.range(0, after.model().clips().size())
                .filter(clip -> !partners.contains(clip))
                .forEach(clip -> notes.add("The second file also has " + Losses.title(after.model(), clip) + "."));
    }

    private void findJoints() {
        Model model = first.pose(-1, 0).model();
        Set<Integer> joints = new HashSet<>(first.moved());
        model.skins().forEach(skin -> joints.addAll(skin.joints()));
        List<Integer> shown = model.subtrees(model.sceneRoots()).stream()
                .filter(joints::contains)
                .toList();
        for (int node : shown) {
            double scale = first.node(node).world().getScale(new Vector3d()).length() / Math.sqrt(3);
            if (pairing.node(node) != Pairing.NONE && !pairing.unpacksAMesh(pairing.node(node))) {
                shells.put(node, SHELL * size / (scale > 0 ? scale : 1));
            }
        }
        if (shells.size() < shown.size()) {
            notes.add((shown.size() - shells.size()) + " of " + shown.size()
                    + " joints have no counterpart, and show only in the surface.");
        }
    }

    /** An exporter may store another rest pose and play the same clips, so the first clip pairs the surfaces if it does so better. */
    private void pairInMotion(ClipDiff rest) {
        rest.worst()
                .ifPresent(peak -> notes.add("The rest poses differ by " + Metric.DISTANCE.describe(peak.distance())
                        + ", which counts only where a clip shows it."));
        first.pose(0, 0);
        second.pose(pairing.clip(0), 0);
        Optional<Surfaces> atRest = surfaces;
        surfaces = Surfaces.asPosed(first, second, tolerance)
                .filter(moving ->
                        moving.gap() <= tolerance && atRest.orElseThrow().gap() > tolerance)
                .or(() -> atRest);
    }

    private void add(int clip) {
        if (pairing.clip(clip) != Pairing.NONE) {
            clips.add(measure(clip));
        } else {
            lost.add(Losses.title(first.model(), clip)
                    + (losses.channels(clip).getOrDefault(true, List.of()).isEmpty()
                            ? ", which held the rest pose"
                            : ""));
        }
    }

    private ClipDiff measure(int clip) {
        while (true) {
            ClipDiff measured = measureAsPaired(clip);
            Optional<Surfaces> better = measured.surface()
                    .filter(peak -> peak.distance() > tolerance)
                    .flatMap(peak -> {
                        pose(clip, peak.time());
                        return surfaces.flatMap(Surfaces::repaired);
                    });
            if (better.isEmpty()) {
                return measured;
            }
            surfaces = better;
        }
    }

    private void pose(int clip, double time) {
        first.pose(clip, time);
        second.pose(pairing.clip(clip), time);
    }

    private ClipDiff measureAsPaired(int clip) {
        List<double[]> series = new ArrayList<>();
        List<ClipDiff.Peak> ofSurface = new ArrayList<>();
        List<ClipDiff.Peak> ofJoints = new ArrayList<>();
        Optional<ClipDiff.Peak> firstJoint = Optional.empty();
        Set<String> changes = new LinkedHashSet<>();
        Comparator<ClipDiff.Peak> byDistance = Comparator.comparingDouble(ClipDiff.Peak::distance);
        for (double time : times(clip)) {
            pose(clip, time);
            List<ClipDiff.Peak> joints = shells.entrySet().stream()
                    .map(joint -> new ClipDiff.Peak(
                            jointGap(joint.getKey(), joint.getValue()),
                            time,
                            Losses.node(first.model(), joint.getKey())))
                    .toList();
            firstJoint = firstJoint.or(() -> joints.stream()
                    .filter(joint -> !(joint.distance() <= tolerance))
                    .findFirst());
            Optional<ClipDiff.Peak> worstJoint = joints.stream().max(byDistance);
            Optional<Double> gap = surfaces.map(Surfaces::gap);
            worstJoint.ifPresent(ofJoints::add);
            gap.ifPresent(distance -> ofSurface.add(new ClipDiff.Peak(distance, time, "the surface")));
            series.add(new double[] {
                time,
                gap.orElse(Double.NaN),
                worstJoint.map(ClipDiff.Peak::distance).orElse(Double.NaN)
            });
            first.pieces().stream()
                    .map(Rig.Piece::node)
                    .filter(node -> first.node(node).isVisible()
                            != (pairing.node(node) == Pairing.NONE
                                    || second.node(pairing.node(node)).isVisible()))
                    .forEach(node -> changes.add(Losses.node(first.model(), node) + " is not shown at the same times"));
        }
        List<String> remarks = new ArrayList<>();
        if (clip >= 0) {
            compareContents(clip, changes, remarks);
        }
        return new ClipDiff(
                clip,
                Losses.title(first.model(), clip),
                ofSurface.stream().max(byDistance),
                ofJoints.stream().max(byDistance),
                firstJoint,
                List.copyOf(changes),
                remarks,
                series);
    }

    private void compareContents(int clip, Set<String> changes, List<String> remarks) {
        Clip one = first.model().clips().get(clip);
        Clip other = second.model().clips().get(pairing.clip(clip));
        if (Math.abs(one.duration() - other.duration()) > SAME_LENGTH) {
            changes.add("it lasts " + Values.describe(other.duration()) + " s, not " + Values.describe(one.duration()));
        }
        if (!one.name().equals(other.name())) {
            remarks.add("paired by its place with " + Losses.title(second.model(), pairing.clip(clip)));
        }
        Map<Boolean, List<String>> channels = losses.channels(clip);
        List<String> moving = channels.getOrDefault(true, List.of());
        List<String> still = channels.getOrDefault(false, List.of());
        if (!moving.isEmpty()) {
            changes.add("lost channels: " + String.join(", ", moving));
        }
        if (!still.isEmpty()) {
            remarks.add("channels dropped that only held the rest pose: " + still.size());
        }
        if (one.pointerTracks().stream().anyMatch(track -> track.target() instanceof Pointer.Property)) {
            remarks.add("the values of materials, lights and cameras are not compared");
        }
    }

    /** Every key time of either clip, and a time a quarter and half way along each gap between those. */
    private double[] times(int clip) {
        Stream<Keyframes> tracks = clip < 0
                ? Stream.empty()
                : Stream.concat(
                        first.model().clips().get(clip).keyframes().stream(),
                        second.model().clips().get(pairing.clip(clip)).keyframes().stream());
        double[] all = DoubleStream.concat(
                        DoubleStream.of(0),
                        tracks.map(Keyframes::times).distinct().flatMapToDouble(keys -> Arrays.stream(keys.toArray())))
                .sorted()
                .distinct()
                .toArray();
        DoubleStream.Builder times = DoubleStream.builder();
        for (int key = 0; key + 1 < all.length; key++) {
            if (all[key + 1] - all[key] >= SAME_TIME) {
                times.add(all[key])
                        .add(Interpolation.lerp(all[key], all[key + 1], 0.25))
                        .add(Interpolation.lerp(all[key], all[key + 1], 0.5));
            }
        }
        return times.add(all[all.length - 1]).build().toArray();
    }

    /** The farthest that a virtual vertex moves: one on each of the joint's axes, at its shell's distance. */
    private double jointGap(int node, double shell) {
        Matrix4dc one = first.node(node).world();
        Matrix4dc other = second.node(pairing.node(node)).world();
        return IntStream.range(0, 3)
                .mapToDouble(axis -> one.transformPosition(new Vector3d().setComponent(axis, shell))
                        .distance(other.transformPosition(new Vector3d().setComponent(axis, shell))))
                .max()
                .orElseThrow();
    }

    /** The diagonal of the box around the first model at rest. */
    public double size() {
        return size;
    }

    public double tolerance() {
        return tolerance;
    }

    public List<ClipDiff> clips() {
        return List.copyOf(clips);
    }

    /** The clips, meshes and morph targets that the second file lacks. */
    public List<String> lost() {
        return List.copyOf(lost);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public boolean departs() {
        return !lost.isEmpty() || clips.stream().anyMatch(clip -> clip.departs(tolerance));
    }

    /** Both poses through a clip, with the second file's drawn on the first's mesh. */
    public Film film(ClipDiff measured) {
        double worst = measured.worst().map(ClipDiff.Peak::time).orElse(0.0);
        return Overlay.of(
                first.model(), measured.series().stream().map(row -> row[0]).toList(), worst, time -> {
                    pose(measured.clip(), time);
                    double[] own = first.positions();
                    double[] other = surfaces.map(paired -> paired.onSecond().on(second.positions()))
                            .orElse(new double[0]);
                    return new Overlay.Poses(
                            target -> read(target, first.node(target.node()), own),
                            target -> read(
                                    target,
                                    shells.containsKey(target.node())
                                            ? second.node(pairing.node(target.node()))
                                            : first.node(target.node()),
                                    other));
                });
    }

    private double[] read(Target.InModel target, SceneNode node, double[] points) {
        if (!(target instanceof Target.OfVertices part)) {
            return node.world().get(new double[16]);
        }
        Rig.Piece piece = first.pieces().stream()
                .filter(each -> each.node() == part.node() && each.index() == part.primitive())
                .findFirst()
                .orElseThrow();
        double[] positions = new double
                [points.length == 0 ? 0 : 3 * piece.primitive().vertices().count()];
        for (int place = 0; place < piece.used().size() && points.length > 0; place++) {
            System.arraycopy(
                    points,
                    3 * (piece.first() + place),
                    positions,
                    3 * piece.used().get(place),
                    3);
        }
        return positions;
    }
}
