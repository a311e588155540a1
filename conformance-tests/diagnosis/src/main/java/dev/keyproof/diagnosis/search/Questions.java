package dev.keyproof.diagnosis.search;

import dev.keyproof.adapter.Capability;
import dev.keyproof.curve.Interpolation;
import dev.keyproof.diagnosis.finding.Repros;
import dev.keyproof.io.Json;
import dev.keyproof.oracle.golden.CurveOracle;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.oracle.golden.Needs;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.golden.Requests;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.scene.Mesh;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.cases.Rule;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.request.CurveRequest;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.run.Question;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes cases on the spot, of any glTF file and for one engine's capabilities. */
public final class Questions {

    private static final int KEYS_SAMPLED = 12;
    private static final int MOST_VERTICES = 400;

    private Questions() {}

    /** One question for each animation of a model, or one about its rest pose. */
    public static List<Question> aboutModel(ReferenceModels reference, Path file, EngineInfo engine) {
        Model model = reference.chain().decode().apply(file);
        boolean deforms =
                !Requests.exceedsCommonLimits(file) && model.meshes().stream().allMatch(Mesh::isReadable);
        return IntStream.range(model.clips().isEmpty() ? -1 : 0, model.clips().size())
                .mapToObj(animation -> {
                    double[] times = animation < 0
                            ? new double[1]
                            : Probe.timesIn(model.clips().get(animation), KEYS_SAMPLED);
                    return about(
                            reference,
                            file,
                            animation < 0 ? "gltf/rest-pose" : "gltf/animation-" + animation,
                            Repros.AGREEMENT,
                            PoseRequest.of(animation, times, targets(model, deforms, engine)));
                })
                .toList();
    }

    /** All that the engine can report of the default scene: node by node from the roots down, and then vertices. */
    static List<Target.InModel> targets(Model model, boolean deforms, EngineInfo engine) {
        List<Integer> nodes = model.subtrees(model.sceneRoots());

        Stream<Target.InModel> ofNodes = nodes.stream()
                .flatMap(node -> Stream.of(
                                Probe.LOCAL,
                                Probe.WEIGHTS,
                                Probe.WORLD,
                                Probe.VISIBLE,
                                Probe.VIEW,
                                Probe.INSTANCES,
                                Probe.JOINTS)
                        .filter(probe -> probe != Probe.JOINTS || deforms)
                        .flatMap(probe -> probe.targets(model, List.of(), List.of(node)).stream()));

        return Stream.concat(
                        ofNodes, deforms ? Probe.POSITIONS.targets(model, List.of(), nodes).stream() : Stream.empty())
                .filter(target -> Needs.ofTarget(model, target).stream().allMatch(engine::can))
                .toList();
    }

    static Question about(ReferenceModels reference, Path file, String id, Rule rule, ModelRequest request) {
        Set<Capability> needs = Needs.of(file, reference.chain().decode().apply(file), request);
        return question(
                id,
                rule,
                needs,
                file,
                request,
                new ModelOracle(reference, file, request, Set.of(), MOST_VERTICES).golden());
    }

    /** A question about a curve file of this format, at and between these key times and outside them. */
    public static Question aboutCurves(CurveRequest.Format format, Path file, List<String> targets, double[] keyTimes) {
        List<Double> keys = Arrays.stream(keyTimes).sorted().distinct().boxed().toList();
        DoubleStream inside = Probe.spread(
                        IntStream.range(0, keys.size()).boxed().toList(), 4 * KEYS_SAMPLED)
                .stream()
                .flatMapToDouble(key -> DoubleStream.of(
                        keys.get(key), Interpolation.lerp(keys.get(Math.max(0, key - 1)), keys.get(key), 0.25)));
        double[] times = DoubleStream.concat(
                        inside,
                        keys.isEmpty()
                                ? DoubleStream.of(0)
                                : DoubleStream.of(keys.get(0) - 0.125, keys.get(keys.size() - 1) + 0.125))
                .sorted()
                .distinct()
                .toArray();
        Request request = CurveRequest.of(format, times, targets);
        return question(
                format + "/curves",
                Repros.AGREEMENT,
                Needs.ofCurves(format, Json.read(file).node()),
                file,
                request,
                new CurveOracle(file, request, false).golden());
    }

    /** The file counts as an asset, which keeps it out of choosing a diagnosis where small cases can. */
    private static Question question(
            String id, Rule rule, Set<Capability> needs, Path file, Request request, Golden golden) {
        return new Question(
                new Case(id, rule, "", needs, new Input(true, List.of(file.toString())), request), file, golden);
    }
}
