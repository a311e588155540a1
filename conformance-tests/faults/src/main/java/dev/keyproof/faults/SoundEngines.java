package dev.keyproof.faults;

import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.SeriesSlerp;
import dev.keyproof.curve.Vec;
import dev.keyproof.curve.VecArray;
import dev.keyproof.document.Turns;
import dev.keyproof.mixer.Mixing;
import dev.keyproof.oracle.golden.InUse;
import dev.keyproof.oracle.reference.MixerStages;
import dev.keyproof.oracle.reference.NormalVariants;
import dev.keyproof.oracle.reference.Variants;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.TrackSampler;
import dev.keyproof.scene.Transform;
import dev.keyproof.spline.SplineSampler;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.CurveRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** Engines that differ from the reference and are right. None may miss a required case. */
public final class SoundEngines {
    private SoundEngines() {}

    /** The engines by name. */
    public static Map<String, Engine> on(Workbench bench) {
        Map<String, Engine> engines = new LinkedHashMap<>();
        BiConsumer<String, Alteration> add =
                (name, alteration) -> engines.put(name, bench.engine(alteration, WeightConvention.NORMALIZE));
        engines.put(
                "float32", roundingToFloats(bench.engine(SinglePrecision.throughout(), WeightConvention.NORMALIZE)));
        add.accept("nlerp", Faults.combine(Faults.nlerp()));
        add.accept("slerp that turns into nlerp above 0.95", joiningBy((from, to, u, out) -> {
            if (Math.abs(Quaternions.dot(from, to)) > 0.95) {
                Quaternions.nlerp(from, to, u, out);
            } else {
                SeriesSlerp.slerp(from, to, u, out);
            }
        }));
        add.accept(
                "nlerp with Kapoulkine's correction",
                correctedNlerp(dot -> 0.931872 + dot * (0.331442 * dot - 1.25654)));
        add.accept(
                "nlerp with Blow's correction",
                correctedNlerp(dot -> 2 * 0.5069269 * Math.pow(1 - 0.7878088 * dot, 2)));
        add.accept(
                "nlerp, and a normalised sum for blends",
                Faults.combine(Faults.nlerp())
                        .and(Alteration.ofStages(models -> models.withBlend(SoundEngines::normalizedSum))));
        add.accept("either arc for a half turn", joiningBy((from, to, u, out) -> {
            boolean open = Math.abs(Quaternions.dot(from, to)) < Float32.EPSILON;
            double nudge = open ? -Math.copySign(2 * Float32.EPSILON, Quaternions.dot(from, to)) : 0;
            SeriesSlerp.slerp(
                    from,
                    IntStream.range(0, 4)
                            .mapToDouble(i -> to[i] + nudge * from[i])
                            .toArray(),
                    u,
                    out);
        }));
        add.accept("normals in 16 bits", LossyEngines.normalsIn(16));
        add.accept(
                "no unused vertices",
                Alteration.ofModel(model -> Edits.withPrimitives(model, SoundEngines::withoutUnusedVertices)));
        engines.put(
                "local values from matrices",
                splittingMatrices(bench.engine(Alteration.NONE, WeightConvention.NORMALIZE)));
        add.accept(
                "negated quaternions",
                Alteration.ofStages(models -> models.withSample((track, time) ->
                                        negatedIfRotation(track.property(), TrackSampler.sample(track, time)))
                                .withBlend(all -> negatedIfRotation(all.property(), all.blended())))
                        .and(Alteration.ofCurveStages(curves ->
                                curves.withSplineSampler(spline -> time -> negatedIfRotation(
                                        spline.rotation() ? NodeProperty.ROTATION : NodeProperty.WEIGHTS,
                                        new SplineSampler(spline).sample(time))))));
        add.accept(
                "four influences",
                Alteration.ofModel(model -> Edits.withPrimitives(
                        model, part -> Edits.withSkinWeights(part, weights -> Edits.keepHeaviest(weights, 4)))));
        add.accept(
                "24-step bisection",
                StoredFaults.easedBy((easing, progress) -> SinglePrecision.bisect(easing, progress.floatValue(), 24)));
        add.accept(
                "normals by the plain matrix",
                Alteration.ofStages(models -> Variants.drawingDeformedVertices(NormalVariants.plainNormals(models))));
        add.accept("tangents turned as normals are", Alteration.ofStages(NormalVariants::tangentsAsNormals));
        add.accept("normals joint by joint", Alteration.ofStages(NormalVariants::normalsJointByJoint));
        add.accept("rotations used as written", Alteration.ofStages(Variants::unnormalized));
        engines.put("fill-rest", bench.engine(Alteration.NONE, WeightConvention.FILL_REST));
        LossyEngines.all()
                .forEach(lossy -> engines.put(
                        lossy.name(),
                        bench.engine(lossy.alteration(), WeightConvention.NORMALIZE)
                                .allowing(lossy.allowances())));
        return engines;
    }

    /** Joins rotations by {@code arc}, between keys and in blends. */
    private static Alteration joiningBy(MixerStages.Arc arc) {
        MixerStages.Arc ofUnitKeys = (from, to, u, out) ->
                arc.join(Quaternions.normalize(from.clone()), Quaternions.normalize(to.clone()), u, out);
        return Alteration.ofStages(models -> models.withSample(Variants.joiningRotationsBy(ofUnitKeys, models.sample()))
                .withBlend(all -> MixerStages.blendedBy(all, arc)));
    }

    /** Nlerp at a progress that a cubic corrects, by an amount that depends on the size of the dot product. */
    private static Alteration correctedNlerp(DoubleUnaryOperator amount) {
        return joiningBy((from, to, u, out) -> Quaternions.nlerp(
                from,
                to,
                u + amount.applyAsDouble(Math.abs(Quaternions.dot(from, to))) * u * (u - 0.5) * (u - 1),
                out));
    }

    private static double[] normalizedSum(Mixing.Contributions all) {
        if (all.property() != NodeProperty.ROTATION || all.blending().isEmpty()) {
            return all.blended();
        }
        double[] sum = new double[4];
        for (Mixing.Share share : all.blending()) {
            double weight = Quaternions.dot(sum, share.value()) < 0 ? -share.weight() : share.weight();
            Arrays.setAll(sum, i -> sum[i] + weight * share.value()[i]);
        }
        return all.with(List.of(new Mixing.Share(Quaternions.normalize(sum), sum, 1)), all.additive())
                .blended();
    }

    private static Primitive withoutUnusedVertices(Primitive part) {
        Set<Integer> used = Set.copyOf(InUse.vertices(part));
        VecArray positions = part.vertices().positions();
        return part.withVertices(
                part.vertices()
                        .with(
                                Edits.build(
                                        positions, (vertex, i) -> used.contains(vertex) ? positions.get(vertex, i) : 0),
                                part.vertices().normals()),
                part.morphTargets());
    }

    /** Reports each local rotation and scale as the parts of their product. */
    private static Engine splittingMatrices(Engine engine) {
        return Engine.of(engine.info(), (input, request) -> {
            List<Target.OfNode> turned = request.targets().stream()
                    .filter(target -> Target.Part.ROTATION.isOf(target) || Target.Part.SCALE.isOf(target))
                    .map(target -> Target.of(((Target.OfNode) target).node(), Target.Part.ROTATION))
                    .distinct()
                    .toList();
            Observation answer = engine.observe(
                    input,
                    request.observing(Stream.concat(
                                    request.targets().stream(),
                                    turned.stream()
                                            .flatMap(rotation ->
                                                    Stream.of(rotation, Target.of(rotation.node(), Target.Part.SCALE))))
                            .toList()));
            if (answer instanceof Observation.Samples all) {
                all.samples().forEach(sample -> turned.forEach(rotation -> split(sample, rotation)));
            }
            return answer;
        });
    }

    private static void split(Map<Target, Value> sample, Target.OfNode rotation) {
        Target scale = Target.of(rotation.node(), Target.Part.SCALE);
        if (sample.get(rotation) instanceof Value.Numbers q && sample.get(scale) instanceof Value.Numbers s) {
            Transform parts = Transform.decompose(
                    Vec.of(Transform.compose(new double[3], q.numbers(), s.numbers(), new Matrix4d())
                            .get(new double[16])));
            sample.put(rotation, Value.of(parts.rotation().toArray()));
            sample.put(scale, Value.of(parts.scale().toArray()));
        }
    }

    private static double[] negatedIfRotation(NodeProperty property, double[] value) {
        return property == NodeProperty.ROTATION ? Turns.negated(value) : value;
    }

    /** {@code engine}, with the times that it is given and the numbers that it gives rounded to floats. */
    public static Engine roundingToFloats(Engine engine) {
        return Engine.of(engine.info(), (input, request) -> {
            List<Double> times = request.times().stream().map(Float32::round).toList();
            Request asked = request instanceof PoseRequest pose
                    ? pose.at(times)
                    : request instanceof CurveRequest curves ? curves.at(times) : request;
            Observation observation = engine.observe(input, asked);
            if (observation instanceof Observation.Samples answer) {
                answer.samples()
                        .forEach(sample -> sample.replaceAll((target, value) -> value instanceof Value.Numbers all
                                ? Value.of(Arrays.stream(all.numbers())
                                        .map(Float32::round)
                                        .toArray())
                                : value));
            }
            return observation;
        });
    }
}
