package dev.keyproof.diagnosis.faults;

import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.oracle.golden.Float32;
import dev.keyproof.oracle.model.Turns;
import dev.keyproof.oracle.reference.Variants;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.TrackSampler;
import dev.keyproof.spline.SplineSampler;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.CurveRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Engines that differ from the reference and are right. Each must pass every required case. */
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
                Alteration.ofModel(model -> new Model(
                        model.nodes(),
                        model.meshes().stream()
                                .map(mesh -> mesh.map(
                                        part -> Edits.withSkinWeights(part, weights -> Edits.keepHeaviest(weights, 4))))
                                .toList(),
                        model.skins(),
                        model.clips(),
                        model.sceneRoots())));
        add.accept(
                "24-step bisection",
                StoredFaults.easedBy((easing, progress) -> SinglePrecision.bisect(easing, progress.floatValue(), 24)));
        add.accept(
                "normals by the plain matrix",
                Alteration.ofStages(models -> Variants.drawingDeformedVertices(Variants.plainNormals(models))));
        add.accept("rotations used as written", Alteration.ofStages(Variants::unnormalized));
        engines.put("fill-rest", bench.engine(Alteration.NONE, WeightConvention.FILL_REST));
        return engines;
    }

    private static double[] negatedIfRotation(NodeProperty property, double[] value) {
        return property == NodeProperty.ROTATION ? Turns.negated(value) : value;
    }

    /** {@code engine}, with the times that it is given and the numbers that it gives rounded to floats. */
    public static Engine roundingToFloats(Engine engine) {
        return new Engine() {
            @Override
            public EngineInfo info() {
                return engine.info();
            }

            @Override
            public Observation observe(Path input, Request request) {
                List<Double> times =
                        request.times().stream().map(Float32::round).toList();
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
            }
        };
    }
}
