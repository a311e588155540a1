package dev.keyproof.cases;

import dev.keyproof.adapter.Capability;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.oracle.golden.Needs;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.cases.Agreement;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.cases.Rule;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.files.ScratchFolder;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.OtherPoses;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.run.Question;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What to ask an engine about a {@link Sketch}. */
final class SketchQuestion {

    private static final int KEYS_SAMPLED = 4;

    private static final int MOST_VERTICES = 400;

    private SketchQuestion() {}

    /** Writes the sketch's model into the folder. */
    static Question of(Sketch sketch, ScratchFolder folder, int number, EngineInfo engine) {
        SketchModel built = new SketchModel(sketch);
        Path file = folder.write("model-" + number + ".gltf", built.toGltf());
        ReferenceModels reference = ReferenceModels.drawnBy(new Painter()).cachingModels();
        Model model = reference.chain().decode().apply(file);
        Set<Integer> spare = built.spareNodes();
        List<Target.InModel> targets = targets(model, engine).stream()
                .filter(target -> !spare.contains(target.node()))
                .toList();
        ModelRequest request =
                sketch.script().isEmpty() ? poses(sketch, model, targets) : playback(sketch, model, targets, engine);
        boolean beyond = sketch.sizes().areBeyondLimits()
                || (request instanceof PoseRequest poses
                        && (sketch.company().isCopy() || leavesSomething(model, poses)));
        return about(
                reference,
                file,
                (sketch.script().isEmpty() ? "gltf" : "mixer") + "/found/" + number,
                beyond ? Agreement.BEYOND_LIMITS : Agreement.REQUIRED,
                request);
    }

    private static PoseRequest poses(Sketch sketch, Model model, List<Target.InModel> targets) {
        Clip clip = model.clips().get(0);
        double[] times = Probe.timesIn(clip, KEYS_SAMPLED);
        if (sketch.sizes().spareVertices() > Short.MAX_VALUE) {
            // Every vertex is reported at each time.
            times = new double[] {times[times.length / 2]};
        } else if (sketch.sizes().halvings() > 0) {
            times = Arrays.stream(times)
                    .flatMap(time -> DoubleStream.of(time, Float32.round(time + 0x1p-14)))
                    .toArray();
        }
        OtherPoses.Moment late = new OtherPoses.Moment(
                model.clips().size() - 1,
                Float32.round(0.75 * model.clips().get(model.clips().size() - 1).duration()));
        return PoseRequest.of(0, times, targets)
                .with(
                        switch (sketch.company()) {
                            case NONE, MESHES_TWICE -> OtherPoses.NONE;
                            case CLIP_BEFORE -> OtherPoses.after(late);
                            case COPY_BESIDE, ORIGINAL_BESIDE ->
                                OtherPoses.beside(late, sketch.company() == Sketch.Company.ORIGINAL_BESIDE);
                        });
    }

    /** Whether an earlier clip drives something that the observed one does not. */
    private static boolean leavesSomething(Model model, PoseRequest request) {
        Function<Integer, List<Target.OfNode>> driven = clip ->
                model.clips().get(clip).tracks().stream().map(Probe::targetOf).toList();
        return request.others().before().stream()
                .anyMatch(moment -> !driven.apply(0).containsAll(driven.apply(moment.animation())));
    }

    private static PlaybackRequest playback(
            Sketch sketch, Model model, List<Target.InModel> ofModel, EngineInfo engine) {
        SketchScript built = new SketchScript(sketch.script(), model.clips().size());
        boolean large = sketch.sizes().spareVertices() > Short.MAX_VALUE;
        Stream<Target> ofActions = built.script().request(List.of()).clips().stream()
                .filter(clip -> model.clips().get(clip).duration() > 0)
                .<Target>flatMap(clip -> Arrays.stream(Target.State.values())
                        .filter(state -> built.runsOnlyForward() || state == Target.State.WEIGHT)
                        .map(state -> new Target.OfAction(clip, state)))
                .filter(target -> Needs.ofTarget(model, target).stream().allMatch(engine::can));
        return built.script()
                .request(Stream.concat(
                                ofModel.stream().filter(target -> !large || !(target instanceof Target.OfVertices)),
                                ofActions)
                        .toList());
    }

    /** All that the engine can report of the default scene: node by node from the roots down, and then vertices. */
    private static List<Target.InModel> targets(Model model, EngineInfo engine) {
        List<Integer> nodes = model.subtrees(model.sceneRoots());
        return Stream.concat(
                        Probe.ofNodes(model, nodes).stream(), Probe.POSITIONS.targets(model, List.of(), nodes).stream())
                .filter(target -> Needs.ofTarget(model, target).stream().allMatch(engine::can))
                .toList();
    }

    /** The file counts as an asset, which keeps it out of choosing a diagnosis where small cases can. */
    private static Question about(ReferenceModels reference, Path file, String id, Rule rule, ModelRequest request) {
        Set<Capability> needs = Needs.of(file, reference.chain().decode().apply(file), request);
        return new Question(
                new Case(id, rule, "", needs, new Input(true, List.of(file.toString())), request),
                file,
                new ModelOracle(reference, file, request, Set.of(), MOST_VERTICES).golden());
    }
}
