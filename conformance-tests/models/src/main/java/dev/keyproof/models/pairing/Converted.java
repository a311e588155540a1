package dev.keyproof.models.pairing;

import dev.keyproof.adapter.Value;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.compare.NearestPoints;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** What a converter made of a file, as the reference evaluates it, under the indices of that file. */
final class Converted {
    /** Against a unit of distance, how much a normal counts in telling primitives apart. */
    private static final double OF_NORMALS = 0.01;

    private final Rig input;
    private final Rig output;
    private final Pairing pairing;
    private final Set<Integer> moved;

    Converted(Model input, Model output, boolean quantized) {
        this.input = new Rig(input);
        this.output = new Rig(output);
        pairing = new Pairing(this.input, this.output, quantized);
        moved = this.input.moved();
    }

    /** A clip that the output lacks leaves it at rest, which is right if the clip moved nothing. */
    Observation.Samples answer(PoseRequest request) {
        int clip = request.animation().orElse(-1);
        if (pairing.isClipInDoubt(clip)) {
            return new Observation.Samples(
                    request.times().stream()
                            .map(time -> Map.<Target, Value>of())
                            .toList(),
                    Set.copyOf(request.targets()));
        }
        Map<Target, Set<Integer>> points = request.targets().stream().anyMatch(Target.OfVertices.class::isInstance)
                ? pointsOfPieces(clip, request)
                : Map.of();
        Set<Target> mergedAway = new HashSet<>();
        List<Map<Target, Value>> samples = new ArrayList<>();
        for (double time : request.times()) {
            input.pose(clip, time);
            output.pose(pairing.clip(clip), time);
            Map<Target, Value> sample = new HashMap<>();
            Map<Target.Attribute, double[]> attributes = new EnumMap<>(Target.Attribute.class);
            for (Target target : request.targets()) {
                if (target instanceof Target.OfVertices part) {
                    double[] all = attributes.computeIfAbsent(
                            part.attribute(),
                            attribute ->
                                    attribute == Target.Attribute.POSITIONS ? output.positions() : output.normals());
                    Set<Integer> own = points.getOrDefault(
                            new Target.OfVertices(false, part.node(), part.primitive(), Target.Attribute.POSITIONS),
                            Set.of());
                    sample.put(
                            target,
                            Value.of(own.stream()
                                    .flatMapToDouble(point -> Arrays.stream(all, 3 * point, 3 * point + 3))
                                    .toArray()));
                } else if (target instanceof Target.OfNode value && (isMergedAway(value, clip) || isInDoubt(value))) {
                    mergedAway.add(target);
                } else if (target instanceof Target.OfNode value) {
                    candidatesFor(value).stream()
                            .findFirst()
                            .ifPresent(partner -> sample.put(target, Value.of(read(value, partner))));
                }
            }
            samples.add(sample);
        }
        return new Observation.Samples(samples, mergedAway);
    }

    /** The likeliest comes first. */
    private List<Integer> candidatesFor(Target.OfNode target) {
        return target.part() == Target.Part.WEIGHTS
                ? pairing.candidatesForWeights(target.node())
                : pairing.candidates(target.node());
    }

    /** Twins may stand for each other as long as they give the same answer. */
    private boolean isInDoubt(Target.OfNode target) {
        List<double[]> answers =
                candidatesFor(target).stream().map(node -> read(target, node)).toList();
        return answers.stream().anyMatch(answer -> !Arrays.equals(answer, answers.get(0)));
    }

    /** Whether the clip's own tracks take this value from rest. */
    private boolean isDriven(Target.OfNode target, int clip) {
        return clip >= 0
                && input.model().clips().get(clip).tracks().stream()
                        .filter(track -> track.node() == target.node())
                        .filter(track ->
                                (track.property() == NodeProperty.WEIGHTS) == (target.part() == Target.Part.WEIGHTS))
                        .anyMatch(input::leavesRest);
    }

    /** A tool may drop a node that never moves, use a mesh's node to unpack it, and move a node to another parent. The vertices show whether it did so rightly. */
    private boolean isMergedAway(Target.OfNode target, int clip) {
        // An instance's matrix may unpack the mesh too.
        if (target.part() == Target.Part.INSTANCES) {
            return true;
        }
        List<Integer> candidates = candidatesFor(target);
        if (candidates.isEmpty()) {
            return !isDriven(target, clip);
        }
        if (target.part() == Target.Part.WEIGHTS) {
            return false;
        }
        int partner = candidates.get(0);
        int parent = input.model().nodes().get(target.node()).parent();
        int otherParent = output.model().nodes().get(partner).parent();
        boolean sameFrame =
                (parent != ModelNode.NONE && otherParent != ModelNode.NONE && pairing.node(parent) == otherParent)
                        || frame(input, parent).equals(frame(output, otherParent), Float32.STAGE);
        return (pairing.unpacksAMesh(partner) && !moved.contains(target.node()))
                || (target.part() != Target.Part.WORLD && !sameFrame);
    }

    private static Matrix4dc frame(Rig rig, int node) {
        return node == ModelNode.NONE ? new Matrix4d() : rig.node(node).world();
    }

    private double[] read(Target.OfNode target, int ofOutput) {
        return target.part() == Target.Part.WORLD
                ? output.node(ofOutput).world().get(new double[16])
                : output.node(ofOutput).get(NodeProperty.valueOf(target.part().name()));
    }

    /** Meshes may have been joined or split, so each point of the output goes to the primitive that moves most like it. Coincident primitives share points. */
    private Map<Target, Set<Integer>> pointsOfPieces(int clip, PoseRequest request) {
        double[][] before = paths(input, clip, request);
        double[][] after = paths(output, pairing.clip(clip), request);
        Map<Target, Set<Integer>> points = new HashMap<>();
        if (before.length > 0 && after.length > 0) {
            NearestPoints inInput = new NearestPoints(before);
            NearestPoints inOutput = new NearestPoints(after);
            IntStream.range(0, after.length)
                    .forEach(point -> points.computeIfAbsent(
                                    primitiveOf(inInput.nearest(after[point])), unused -> new TreeSet<>())
                            .add(point));
            IntStream.range(0, before.length)
                    .forEach(point -> points.computeIfAbsent(primitiveOf(point), unused -> new TreeSet<>())
                            .add(inOutput.nearest(before[point])));
        }
        return points;
    }

    private Target primitiveOf(int point) {
        Rig.Piece piece = input.pieceOf(point);
        return new Target.OfVertices(false, piece.node(), piece.index(), Target.Attribute.POSITIONS);
    }

    private static double[][] paths(Rig rig, int clip, PoseRequest request) {
        List<double[]> moments = new ArrayList<>(request.times().stream()
                .map(time -> rig.pose(clip, time).positions())
                .toList());
        if (request.targets().stream().anyMatch(Target.Attribute.NORMALS::isOf)) {
            moments.add(rig.normals());
        }
        return NearestPoints.paths(moments, moment -> moment < request.times().size() ? 1 : OF_NORMALS);
    }
}
