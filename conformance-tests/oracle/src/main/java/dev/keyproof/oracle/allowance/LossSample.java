package dev.keyproof.oracle.allowance;

import dev.keyproof.adapter.Allowance;
import dev.keyproof.document.Data;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.oracle.golden.Script;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;

/**
 * A small model on which one loss of precision shows, and little else can go wrong. Its keys are LINEAR, start at 0, and are sampled well inside the clip.
 *
 * @param times in the model's one clip
 * @param views the ways to see the loss, the most direct first
 */
record LossSample(Allowance allowance, ModelBuilder model, List<Double> times, List<List<Target>> views) {
    private static final int KEYS = 12;
    private static final int VERTICES = 24;
    private static final Target POSITIONS = new Target.OfVertices(false, 0, 0, Target.Attribute.POSITIONS);
    private static final Target NORMALS = new Target.OfVertices(false, 0, 0, Target.Attribute.NORMALS);

    /** Each comes after those whose losses can show in it too. */
    static List<LossSample> all() {
        Random random = new Random(1);
        return List.of(
                vertexOrder(),
                still(Allowance.VERTEX_BITS, cloud(random), List.of(POSITIONS)),
                still(Allowance.NORMAL_BITS, cloud(random), List.of(POSITIONS, NORMALS)),
                held(
                        Allowance.KEY_BITS,
                        NodeProperty.TRANSLATION,
                        () -> random.doubles(3, 1, 2).toArray()),
                held(
                        Allowance.KEY_BITS,
                        NodeProperty.SCALE,
                        () -> random.doubles(3, 1, 2).toArray()),
                held(
                        Allowance.KEY_BITS,
                        NodeProperty.WEIGHTS,
                        () -> random.doubles(1, 0.5, 1).toArray()),
                held(
                        Allowance.ROTATION_BITS,
                        NodeProperty.ROTATION,
                        () -> Turns.about(
                                random.nextDouble(),
                                random.nextDouble(),
                                random.nextDouble(),
                                30 + 60 * random.nextDouble())),
                skinWeights(random),
                corners(random),
                held(
                        Allowance.MORPH_WEIGHT_BITS,
                        NodeProperty.WEIGHTS,
                        () -> random.doubles(1, 0.5, 1).toArray()));
    }

    /** The corners of a cube, which any grid holds exactly: out of order, two of them twice, and shared by triangles. */
    private static LossSample vertexOrder() {
        ModelBuilder model = new ModelBuilder();
        Data corners = Data.of(3, 1, 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 1, 0, 1);
        Data triangles = Data.of(1, 6, 4, 2, 5, 3, 7, 0, 1, 6, 2, 4, 7).as(Data.Component.UNSIGNED_SHORT);
        model.node("Mesh").showing(model.mesh().primitive(corners).indices(triangles));
        return still(Allowance.ANY_VERTEX_ORDER, model, List.of(POSITIONS));
    }

    private static ModelBuilder cloud(Random random) {
        ModelBuilder model = new ModelBuilder();
        double[][] normals = Stream.generate(
                        () -> new Vector3d(random.doubles(3, -1, 1).toArray()).normalize())
                .limit(VERTICES)
                .map(unit -> new double[] {unit.x, unit.y, unit.z})
                .toArray(double[][]::new);
        model.node("Mesh")
                .showing(model.mesh()
                        .primitive(Data.of(3, random.doubles(3 * VERTICES).toArray()))
                        .attribute("NORMAL", Data.of(3, Turns.row(normals))));
        return model;
    }

    /** A player needs a clip, so one moves another node. */
    private static LossSample still(Allowance allowance, ModelBuilder model, List<Target> view) {
        model.clip("Clip")
                .reaching(model.node("Other"), NodeProperty.TRANSLATION, new double[3], new double[] {1, 0, 0});
        return new LossSample(allowance, model, List.of(0.5), List.of(view));
    }

    /** Each value is held for most of a second, so that only its storing can change it. */
    private static LossSample held(Allowance allowance, NodeProperty property, Supplier<double[]> values) {
        double[] times = IntStream.range(0, 2 * KEYS)
                .mapToDouble(key -> 0.5 * key + 0.25 * (key % 2))
                .toArray();
        double[][] keys = Stream.generate(values)
                .limit(KEYS)
                .flatMap(value -> Stream.of(value, value))
                .toArray(double[][]::new);
        return moving(
                allowance,
                property,
                times,
                Turns.row(keys),
                IntStream.range(0, KEYS).mapToObj(key -> key + 0.375).toList());
    }

    /** A zigzag whose corners lie between frames. Resampling cuts the corners, and leaves the straight stretches exact. */
    private static LossSample corners(Random random) {
        double[] times = IntStream.range(0, 2 * KEYS)
                .mapToDouble(key -> key == 0 ? 0 : Float32.round(key + 0.25 * random.nextDouble()))
                .toArray();
        double[] keys = IntStream.range(0, times.length)
                .mapToObj(key -> new double[] {key % 2, 0, 0})
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return moving(
                Allowance.SAMPLE_RATE,
                NodeProperty.TRANSLATION,
                times,
                keys,
                IntStream.range(1, times.length - 1)
                        .boxed()
                        .flatMap(key -> Stream.of(times[key], Float32.round(times[key] + 0.3)))
                        .toList());
    }

    private static LossSample moving(
            Allowance allowance, NodeProperty property, double[] times, double[] keys, List<Double> sampled) {
        ModelBuilder model = new ModelBuilder();
        MeshBuilder mesh = model.mesh().flat(1, 0, 0, 0, 1, 0, 0, 0, 1);
        if (property == NodeProperty.WEIGHTS) {
            mesh.target(0, 0, 1, 0, 0, 1, 0, 0, 1);
        }
        model.clip("Clip").linear(model.node("Mover").showing(mesh), property, times, keys);
        Stream<Target> views = Stream.of(
                Target.of(0, Target.Part.valueOf(property.name())), Target.of(0, Target.Part.WORLD), POSITIONS);
        return new LossSample(
                allowance,
                model,
                sampled,
                views.filter(view -> property != NodeProperty.WEIGHTS || !Target.Part.WORLD.isOf(view))
                        .map(List::of)
                        .toList());
    }

    /** The joints are far apart, so that the weights count for more than the positions do. */
    private static LossSample skinWeights(Random random) {
        ModelBuilder model = new ModelBuilder();
        double[][] weights = random.doubles(VERTICES, 0.25, 0.75)
                .map(Float32::round)
                .mapToObj(weight -> new double[] {0, weight, 1, 1 - weight})
                .toArray(double[][]::new);
        NodeBuilder skinned = model.node("Mesh")
                .showing(model.mesh()
                        .flat(random.doubles(3 * VERTICES).toArray())
                        .influences(weights));
        NodeBuilder root = model.node("Root");
        NodeBuilder tip = model.node("Tip").below(root);
        skinned.skinnedBy(model.skinAtOrigin(List.of(root, tip)));
        model.clip("Clip").reaching(tip, NodeProperty.TRANSLATION, new double[3], new double[] {16, 0, 0});
        return new LossSample(Allowance.SKIN_WEIGHT_BITS, model, List.of(1.5), List.of(List.of(POSITIONS)));
    }

    /** The ways to ask for it, the most direct first. An engine that has only a mixer plays the clip. */
    Stream<ModelRequest> requests() {
        return views.stream().flatMap(view -> {
            Script<Integer> script = new Script<Integer>(clip -> clip).play(0);
            times.forEach(time -> script.command(Step.Control.SEEK, 0, time).watch(0));
            return Stream.of(PoseRequest.of(0, new double[0], view).at(times), script.request(view));
        });
    }
}
