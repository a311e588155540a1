package dev.keyproof.cases.request;

import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.Vertices;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.request.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists every value of a model that a case may hold an engine to. */
public final class Observed {
    /** Of a mesh with very many. */
    private static final int MOST_PRIMITIVES = 4;

    private Observed() {}

    /** Node by node from the roots down, and then the vertices, so that the first wrong value is the nearest to its cause. */
    public static List<Target> inPoses(Model model, List<Integer> nodes, Level level) {
        Stream<Probe> probes = Stream.of(
                Probe.POSITIONS,
                Probe.INSTANCED_POSITIONS,
                Probe.NORMALS,
                Probe.TANGENTS,
                Probe.TEXCOORDS,
                Probe.COLORS);
        return all(model, nodes, probes)
                .filter(target -> level == Level.RECOMMENDED || isRequired(model, target))
                .toList();
    }

    /** What follows from the pose alone is left to the gltf profile, but for positions. */
    public static List<Target> inScripts(Model model, List<Integer> nodes, List<Integer> clips) {
        Stream<Target> ofActions = clips.stream()
                .flatMap(clip -> Arrays.stream(Target.State.values()).map(state -> new Target.OfAction(clip, state)));
        return Stream.concat(ofActions, all(model, nodes, Stream.of(Probe.POSITIONS)))
                .toList();
    }

    private static Stream<Target> all(Model model, List<Integer> nodes, Stream<Probe> ofVertices) {
        Stream<Target.InModel> vertices = ofVertices
                .flatMap(probe -> probe.targets(model, List.of(), nodes).stream())
                .filter(target -> isAmongTheFew(model, (Target.OfVertices) target));
        return Stream.of(Probe.ofNodes(model, nodes).stream(), Probe.pointedAt(model.clips()).stream(), vertices)
                .<Target>flatMap(targets -> targets)
                .filter(target -> !mayBeDropped(model, target));
    }

    /** An engine need not keep the tangents of points and lines, nor a morph target that displaces only other things than positions. */
    private static boolean mayBeDropped(Model model, Target target) {
        if (target instanceof Target.OfVertices part) {
            return part.attribute() == Target.Attribute.TANGENTS
                    && !model.primitives(part.node())
                            .get(part.primitive())
                            .topology()
                            .hasFaces();
        }
        return Target.Part.WEIGHTS.isOf(target)
                && model.primitives(((Target.OfNode) target).node()).stream()
                        .flatMap(part -> part.morphTargets().stream())
                        .anyMatch(each -> Distance.length(each.positions().toArray()) == 0
                                && Stream.of(each.normals(), each.tangents(), each.texCoords(), each.colors())
                                        .anyMatch(Optional::isPresent));
    }

    private static boolean isAmongTheFew(Model model, Target.OfVertices target) {
        return target.primitive() < MOST_PRIMITIVES / 2
                || target.primitive() >= model.primitives(target.node()).size() - MOST_PRIMITIVES / 2;
    }

    /** glTF only recommends that anything but positions is morphed. */
    private static boolean isRequired(Model model, Target target) {
        if (!(target instanceof Target.OfVertices part)) {
            return true;
        }
        Stream<Vertices> displacements = model.primitives(part.node()).get(part.primitive()).morphTargets().stream();
        return switch (part.attribute()) {
            case POSITIONS -> true;
            case NORMALS -> displacements.allMatch(each -> each.normals().isEmpty());
            case TANGENTS ->
                displacements.allMatch(
                        each -> each.tangents().isEmpty() && each.normals().isEmpty());
            case TEXCOORDS, COLORS -> false;
        };
    }
}
