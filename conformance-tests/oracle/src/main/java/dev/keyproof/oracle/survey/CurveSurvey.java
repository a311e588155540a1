package dev.keyproof.oracle.survey;

import dev.keyproof.adapter.Capability;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.io.Json;
import dev.keyproof.oracle.golden.CurveOracle;
import dev.keyproof.oracle.golden.Needs;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.request.CurveRequest;
import dev.keyproof.suite.request.Target;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Every curve of a file, at each time at which any has a key, between those, and outside them. */
final class CurveSurvey implements Survey {
    private static final double OUTSIDE = 0.125;

    /** A transform has this many, which is the most of any usual value. */
    private static final int NUMBERS_IN_A_VALUE = 10;

    private final Path file;
    private final CurveRequest.Format format;
    private final Channel all;
    private final int mostMoments;

    CurveSurvey(Path file, UserFile.CurveFile curves, int mostMoments) {
        this.file = file;
        this.format = curves.format();
        this.mostMoments = mostMoments;
        double[] keys = Arrays.stream(curves.keyTimes()).sorted().distinct().toArray();
        this.all = new Channel(
                KeyTimes.of(keys.length == 0 ? new double[1] : keys),
                curves.samplers().keySet().stream()
                        .<Target>map(Target.Curve::new)
                        .toList());
    }

    @Override
    public String profile() {
        return format.toString();
    }

    @Override
    public List<Part> parts() {
        Set<Capability> needs = Needs.ofCurves(format, Json.read(file).node());
        Names names = new Names();
        return Batch.covering(
                        List.of(all),
                        Set.of(all.keys().get(0) - OUTSIDE, all.keys().last() + OUTSIDE),
                        true)
                .stream()
                .flatMap(whole -> {
                    List<Double> times = Probe.spread(whole.times(), mostMoments);
                    return new Batch(whole.targets(), times)
                            .bounded(target -> NUMBERS_IN_A_VALUE).stream()
                                    .map(batch -> new Part(
                                            "the curves",
                                            names.next("curves", ""),
                                            "The curves, at " + batch.times().size() + " of the "
                                                    + whole.times().size()
                                                    + " times on, between and outside their keys.",
                                            AGREEMENT,
                                            needs,
                                            new CurveRequest(format, batch.times(), batch.targets())));
                })
                .toList();
    }

    @Override
    public Golden golden(Part part) {
        return new CurveOracle(file, part.request(), false).golden();
    }

    @Override
    public Coverage coverage() {
        return new Coverage(List.of(new Coverage.Animation(-1, "the curves", List.of(all))), Optional.empty());
    }

    @Override
    public List<String> leftOut() {
        return List.of();
    }

    @Override
    public List<String> notTested() {
        return format == CurveRequest.Format.STORED ? List.of("players", "baking") : List.of();
    }
}
