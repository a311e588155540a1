package dev.keyproof.report.picture;

import dev.keyproof.document.Accessor;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.results.Film;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Makes a film of two ways in which one model moves. */
public final class Overlay {
    private static final int FRAMES = 16;

    /** Each gives a node's world matrix, or the positions of a primitive, at one moment. */
    public record Poses(Function<Target.InModel, double[]> first, Function<Target.InModel, double[]> second) {}

    private Overlay() {}

    /** At some of these times, starting at {@code worst}. */
    public static Film of(Model model, List<Double> times, double worst, DoubleFunction<Poses> posesAt) {
        Figure figure = new Figure(
                model,
                ReferenceModels.drawnBy(new Painter())
                        .with(GltfChain.REFERENCE.withDecode(unused -> model))
                        .load(Path.of("")),
                false);
        List<Double> shown = Stream.concat(Probe.spread(times, FRAMES).stream(), Stream.of(worst))
                .distinct()
                .sorted()
                .toList();
        DoubleStream.Builder first = DoubleStream.builder();
        DoubleStream.Builder second = DoubleStream.builder();
        for (double time : shown) {
            Poses poses = posesAt.apply(time);
            figure.points(poses.first()).forEach(first);
            figure.points(poses.second()).forEach(second);
        }
        double[] right = first.build().toArray();
        Box box = Box.around(Accessor.rows(right, 3).stream());
        return new Film(
                "Both poses",
                figure.thinning().stream().toList(),
                shown,
                shown.indexOf(worst),
                figure.shape(),
                Film.pack(right, box.centre(), box.radius()),
                Film.pack(second.build().toArray(), box.centre(), box.radius()));
    }
}
