package dev.keyproof.diagnosis.reduce;

import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.View;
import dev.keyproof.features.specimen.Hierarchy;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.features.specimen.Subjects;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.oracle.golden.Needs;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.reference.OwnValues;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.engine.AdapterEngine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.CurveRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.results.Stage;
import dev.keyproof.suite.run.Symptom;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the stage that first goes wrong, by running the reference's next stage on the engine's own values. */
public final class Upstream {
    /** The next stage accounts for an error if it leaves no more than this share of it. */
    private static final double LEFT_OVER = 0.05;

    /** The same miss, seen in the earliest value that accounts for it, and the stage that makes that value. */
    public record Source(Experiment experiment, Optional<Stage> stage) {}

    private final Lab lab;
    private final Experiment experiment;
    private final ModelSpecimen specimen;
    private final Model model;

    private Upstream(Lab lab, Experiment experiment, ModelSpecimen specimen) {
        this.lab = lab;
        this.experiment = experiment;
        this.specimen = specimen;
        this.model =
                lab.reference().chain().decode().apply(experiment.evidence().input());
    }

    public static Source of(Lab lab, Experiment experiment) {
        if (!(experiment.specimen() instanceof ModelSpecimen specimen)) {
            boolean sampled = experiment.symptom() == Symptom.WRONG
                    && experiment.specimen().request() instanceof CurveRequest;
            return new Source(experiment, sampled ? Optional.of(Stage.SAMPLE) : Optional.empty());
        }
        Upstream upstream = new Upstream(lab, experiment, specimen);
        return experiment.symptom() == Symptom.WRONG
                ? upstream.ofValues()
                : new Source(experiment, upstream.failsAtRest() ? Optional.of(Stage.LOAD) : Optional.empty());
    }

    /** With nothing played, and nothing computed that loading does not give. */
    private boolean failsAtRest() {
        return Stream.of(Probe.LOCAL, Probe.WORLD)
                .flatMap(probe -> reported(probe, specimen.hierarchy().nodes().toList()).stream())
                .findFirst()
                .flatMap(target -> lab.run(
                        experiment, copy -> copy.setRequest(PoseRequest.of(-1, new double[1], List.of(target)))))
                .filter(rest -> rest.symptom() == experiment.symptom())
                .isPresent();
    }

    private Source ofValues() {
        Optional<Experiment> ofAnAction = wrongActionState();
        if (ofAnAction.isPresent()) {
            return new Source(ofAnAction.get(), Optional.empty());
        }

        if (experiment.subject() instanceof Target.InModel subject) {
            if (subject.attached()) {
                return new Source(experiment, Optional.empty());
            }
            return Subjects.isLocal(subject) || Target.Part.VISIBLE.isOf(subject)
                    ? new Source(experiment, Optional.of(localStage()))
                    : ofDerived(subject);
        }
        if (experiment.subject() instanceof Target.Image) {
            return ofImage();
        }
        return new Source(
                experiment,
                experiment.subject() instanceof Target.Pointed ? Optional.of(localStage()) : Optional.empty());
    }

    /** A wrong time or weight of an action spoils all that follows from it. The time of one without weight spoils only its events. */
    private Optional<Experiment> wrongActionState() {
        Target subject = experiment.subject();
        if (specimen.script().isEmpty()
                || !lab.info().can(Capability.ACTION_STATE)
                || Target.State.TIME.isOf(subject)
                || Target.State.WEIGHT.isOf(subject)) {
            return Optional.empty();
        }
        List<Target.OfAction> states = subject instanceof Target.OfAction action
                ? List.of(new Target.OfAction(action.clip(), Target.State.TIME))
                : specimen.request().clips().stream()
                        .flatMap(clip -> Stream.of(
                                new Target.OfAction(clip, Target.State.WEIGHT),
                                new Target.OfAction(clip, Target.State.TIME)))
                        .toList();
        return observing(states.stream()
                        .filter(state -> Needs.ofAnyModel(state).stream().allMatch(lab.info()::can))
                        .toList())
                .stream()
                .flatMap(all -> {
                    List<Measurement> measured = all.evidence().comparison().measurements();
                    return measured.stream()
                            .filter(each -> !each.passes() && !isTimeWithoutWeight(each.check(), measured));
                })
                .findFirst()
                .flatMap(wrong -> observing(List.of(wrong.check().target())))
                .filter(found -> found.symptom() == Symptom.WRONG);
    }

    private Optional<Experiment> observing(List<? extends Target> targets) {
        return lab.run(experiment, copy -> copy.setRequest(copy.request().observing(targets)));
    }

    private static boolean isTimeWithoutWeight(Check check, List<Measurement> all) {
        return check.target() instanceof Target.OfAction action
                && action.state() == Target.State.TIME
                && all.stream()
                        .map(Measurement::check)
                        .anyMatch(other -> other.sample() == check.sample()
                                && other.target().equals(new Target.OfAction(action.clip(), Target.State.WEIGHT))
                                && Value.of(0.0).equals(other.expected()));
    }

    private Stage localStage() {
        if (specimen.request().clips().isEmpty()) {
            return Stage.LOAD;
        }
        return Collections.disjoint(
                        experiment.evidence().asked().needs(),
                        Set.of(Capability.BLENDING, Capability.ADDITIVE, Capability.MASKS))
                ? Stage.SAMPLE
                : Stage.BLEND;
    }

    private Source ofImage() {
        List<Integer> nodes = model.subtrees(model.sceneRoots());
        List<Target.InModel> vertices = Stream.of(Probe.POSITIONS, Probe.NORMALS)
                .flatMap(probe -> reported(probe, nodes).stream())
                .toList();
        Target.Attribute shown = specimen.request().view().orElseThrow().coloring() == View.Coloring.NORMAL
                ? Target.Attribute.NORMALS
                : Target.Attribute.POSITIONS;
        // A picture of normals is held to the reference's own, also where the specification leaves them open.
        Set<ModelOracle.Strictness> strictness = shown == Target.Attribute.NORMALS
                        && experiment.standard().origin().level() == Level.RECOMMENDED
                ? Set.of(ModelOracle.Strictness.EXACT_NORMALS)
                : Set.of();
        Optional<Experiment> drawn = specimen.edited(
                        copy -> copy.setRequest(specimen.request().unseen().observing(vertices)))
                .flatMap(other -> lab.run(
                        other, new Experiment.Standard(experiment.standard().origin(), strictness)));
        return drawn.filter(found -> found.symptom() == Symptom.WRONG)
                .map(found -> of(lab, Focus.narrowed(lab, found)))
                .orElseGet(() -> new Source(
                        experiment,
                        drawn.filter(found -> found.symptom() == Symptom.NONE
                                        && vertices.stream().anyMatch(shown::isOf))
                                .map(found -> Stage.DRAW)));
    }

    private Source ofDerived(Target.InModel subject) {
        Hierarchy hierarchy = specimen.hierarchy();
        List<Integer> above = specimen.relevantNodes().stream()
                .sorted(Comparator.comparingInt(node -> hierarchy.lineage(node).size()))
                .toList();
        List<Integer> own = List.of(subject.node());
        boolean skinned = specimen.node(subject.node()).has("skin");
        List<Target.InModel> worlds = Target.Part.WORLD.isOf(subject)
                ? List.of()
                : reported(
                        Probe.WORLD,
                        skinned
                                ? ModelSpecimen.joints(specimen.json()
                                        .path("skins")
                                        .get(specimen.node(subject.node())
                                                .path("skin")
                                                .asInt()))
                                : own);
        List<Target.InModel> placing = worlds.isEmpty() ? reported(Probe.LOCAL, above) : worlds;
        boolean morphs =
                subject instanceof Target.OfVertices && specimen.targetCount(specimen.node(subject.node())) > 0;
        List<Target.InModel> weights = morphs ? reported(Probe.WEIGHTS, own) : List.of();
        List<Target.InModel> inputs =
                Stream.of(placing, weights).flatMap(List::stream).toList();
        Optional<Experiment> earlier = observing(inputs);
        if (earlier.filter(found -> found.symptom() == Symptom.WRONG && accountsFor(found))
                .isPresent()) {
            return of(lab, Focus.narrowed(lab, earlier.get()));
        }
        boolean seen = earlier.filter(found -> found.evidence().observation() instanceof Observation.Samples)
                        .isPresent()
                && !placing.isEmpty()
                && !(morphs && weights.isEmpty());
        Optional<Stage> stage = subject instanceof Target.OfNode && !Target.Part.JOINTS.isOf(subject)
                ? Optional.of(Stage.COMPOSE)
                : skinned ? Optional.of(Stage.SKIN) : Optional.of(Stage.MORPH).filter(unused -> morphs);
        return new Source(experiment, stage.filter(unused -> seen));
    }

    private List<Target.InModel> reported(Probe probe, List<Integer> nodes) {
        return probe.targets(model, List.of(), nodes).stream()
                .filter(target -> Needs.ofTarget(model, target).stream().allMatch(lab.info()::can))
                .toList();
    }

    /** Whether the reference, given these values of the engine's, comes to the engine's wrong answer. */
    private boolean accountsFor(Experiment earlier) {
        Optional<Measurement> wrong = experiment.evidence().comparison().headline();
        if (wrong.isEmpty()
                || !(earlier.evidence().observation() instanceof Observation.Samples given)
                || given.samples().size() <= wrong.get().check().sample()) {
            return false;
        }
        Check check = wrong.get().check();
        boolean zUp = specimen.request() instanceof PoseRequest poses && poses.zUp();
        Observation next = new AdapterEngine(
                        OwnValues.in(lab.reference(), model, given.samples().get(check.sample())))
                .observe(
                        experiment.evidence().input(),
                        PoseRequest.of(-1, new double[1], List.of(check.target()))
                                .withZUp(zUp));
        if (!(next instanceof Observation.Samples computed)
                || !Double.isFinite(wrong.get().error())) {
            // Values that are missing or not finite spoil whatever follows.
            return !Double.isFinite(earlier.evidence().comparison().usage());
        }
        double tolerance = check.tolerance() + LEFT_OVER * wrong.get().error();
        Expectation before = experiment.evidence().expectation();
        List<Check> checks = before.golden().checks().stream()
                .filter(each -> each.sample() == check.sample() && each.target().equals(check.target()))
                .map(each ->
                        each.expecting(each.select(computed.samples().get(0).get(check.target())), tolerance))
                .toList();
        return new Expectation(
                        new Golden(false, before.golden().times(), Map.of(), checks),
                        before.anyVertexOrder(),
                        before.wholePrimitives(),
                        0,
                        true)
                .compare(lab.info().underWeight(), experiment.evidence().observation())
                .passes();
    }
}
