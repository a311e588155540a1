package dev.keyproof.report.picture;

import dev.keyproof.adapter.Allowance;
import dev.keyproof.adapter.Pose;
import dev.keyproof.adapter.Value;
import dev.keyproof.document.Accessor;
import dev.keyproof.oracle.golden.Needs;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.reference.OwnValues;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.results.Film;
import dev.keyproof.suite.run.Evidence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Asks an engine for all that it can report of a model over time, and makes a film of that and of the reference. */
final class Filming {
    private static final int FRAMES = 16;

    /** A difference below this share of the model's radius does not show. */
    private static final double VISIBLE = 0.002;

    private final Engine engine;
    private final ReferenceModels reference;
    private final Evidence miss;
    private final ModelRequest request;
    private final Model model;
    private final List<Target.InModel> targets;
    private final Figure figure;

    /** For a miss on a glTF model, in which nothing is attached. */
    Filming(Engine engine, ReferenceModels reference, Evidence miss) {
        this.engine = engine;
        this.reference = reference.with(engine.info().underWeight());
        this.miss = miss;
        this.request = (ModelRequest) miss.asked().request();
        this.model = reference.chain().decode().apply(miss.input());
        boolean normals = request.targets().stream().anyMatch(Target.Attribute.NORMALS::isOf);
        boolean inOrder = !engine.info().allowances().declared().contains(Allowance.ANY_VERTEX_ORDER);
        this.targets = Stream.of(Probe.LOCAL, Probe.WEIGHTS, Probe.WORLD, Probe.JOINTS, Probe.POSITIONS, Probe.NORMALS)
                .filter(probe -> probe != Probe.NORMALS || normals)
                .flatMap(probe -> probe.targets(model, List.of(), model.subtrees(model.sceneRoots())).stream())
                .filter(target -> (inOrder || !(target instanceof Target.OfVertices))
                        && Needs.ofTarget(model, target).stream().allMatch(engine.info()::can))
                .toList();
        this.figure = new Figure(model, reference.load(miss.input()), normals);
    }

    /** Many moments if the engine goes wrong at those too, and else the case's own. */
    Film film(String title) {
        double end = request.clips().stream()
                .mapToDouble(clip -> model.clips().get(clip).duration())
                .max()
                .orElse(0);
        ModelRequest own = request.unseen().observing(targets);
        ModelRequest atWorst = own instanceof PoseRequest poses
                ? poses.at(List.of(poses.times()
                        .get(miss.comparison()
                                .headline()
                                .map(worst -> worst.check().sample())
                                .orElse(0))))
                : own;
        boolean answers = miss.observation() instanceof Observation.Samples && !targets.isEmpty();
        Optional<Take> dense = DenseRequests.of(atWorst, FRAMES, end).map(many -> take((ModelRequest) many, answers));
        Take take =
                dense.filter(many -> !answers || many.worstError() > VISIBLE).orElseGet(() -> take(own, answers));
        return new Film(
                title,
                notes(take),
                take.times(),
                take.worst(),
                figure.shape(),
                take.packed(take.right()),
                take.packed(take.wrong()));
    }

    private record Take(List<Double> times, List<double[]> right, List<double[]> wrong, Box box) {
        /** The farthest that a point strays at one moment, in the model's radius. */
        double error(int frame) {
            return IntStream.range(0, right.get(frame).length)
                            .mapToDouble(index -> Double.isNaN(right.get(frame)[index])
                                    ? 0
                                    : Math.abs(wrong.get(frame)[index] - right.get(frame)[index]))
                            .map(error -> Double.isNaN(error) ? Double.POSITIVE_INFINITY : error)
                            .max()
                            .orElse(0)
                    / box.radius();
        }

        int worst() {
            return IntStream.range(0, wrong.size())
                    .boxed()
                    .max(Comparator.comparingDouble(this::error))
                    .orElse(0);
        }

        double worstError() {
            return wrong.isEmpty() ? 0 : error(worst());
        }

        String packed(List<double[]> frames) {
            return Film.pack(frames.stream().flatMapToDouble(Arrays::stream).toArray(), box.centre(), box.radius());
        }
    }

    private Take take(ModelRequest asked, boolean answers) {
        List<Integer> kept =
                Probe.spread(IntStream.range(0, asked.times().size()).boxed().toList(), 2 * FRAMES);
        List<double[]> all = new ArrayList<>();
        reference.visit(
                miss.input(),
                asked,
                (pose, attached) ->
                        all.add(figure.points(target -> read(pose, target)).toArray()));
        List<double[]> right = kept.stream().map(all::get).toList();
        List<double[]> wrong = answers
                        && engine.observe(miss.input(), asked) instanceof Observation.Samples given
                        && given.samples().size() == all.size()
                ? kept.stream()
                        .map(frame -> pointsOf(given.samples().get(frame)))
                        .toList()
                : List.of();
        return new Take(
                kept.stream().map(asked.times()::get).toList(),
                right,
                wrong,
                Box.around(right.stream().flatMap(frame -> Accessor.rows(frame, 3).stream())));
    }

    /** The engine's own vertices where it gives them, and else what the reference makes of the latest values that it does give. */
    private double[] pointsOf(Map<Target, Value> given) {
        ReferenceModels derived = OwnValues.in(reference, model, given);
        Pose pose = request instanceof PoseRequest poses && poses.zUp()
                ? derived.loadZUp(miss.input())
                : derived.load(miss.input());
        return figure.points(
                        target -> given.get(target) instanceof Value.Numbers own ? own.numbers() : read(pose, target))
                .toArray();
    }

    private static double[] read(Pose pose, Target.InModel target) {
        if (target instanceof Target.OfVertices part) {
            return part.attribute() == Target.Attribute.POSITIONS
                    ? pose.positions(part.node(), part.primitive())
                    : pose.normals(part.node(), part.primitive());
        }
        return pose.worldMatrix(target.node());
    }

    private List<String> notes(Take take) {
        List<String> notes = new ArrayList<>();
        if (!take.wrong().isEmpty()) {
            Probe.POSITIONS.targets(model, List.of(), model.subtrees(model.sceneRoots())).stream()
                    .filter(target -> !targets.contains(target))
                    .findAny()
                    .ifPresent(
                            target -> notes.add(
                                    "The engine does not report these vertices in the file's order, so its mesh is computed from the transforms and weights that it does report."));
            if (take.worstError() <= VISIBLE) {
                notes.add("The difference is too slight to see here, or lies in a value that is not drawn.");
            }
        }
        figure.thinning().ifPresent(notes::add);
        return notes;
    }
}
