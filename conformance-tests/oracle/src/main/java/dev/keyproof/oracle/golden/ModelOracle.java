package dev.keyproof.oracle.golden;

import dev.keyproof.adapter.Allowances;
import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.oracle.reference.NormalVariants;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.oracle.slack.Freedoms;
import dev.keyproof.oracle.slack.Slacks;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the golden for a {@code pose} or {@code playback} request. */
public final class ModelOracle {
    /** Ways to transform a normal that differ by less share one expected value, and the gap is added to its tolerance. */
    private static final double NORMALS_AGREE_DEGREES = 0.01;

    private static final double CONVENTIONS_AGREE = 1e-9;

    /** A meshopt decoder may be one step of a short off in each of a quaternion's four components; this is that in stages. */
    private static final double MESHOPT_FILTER_STAGES = 2.0 / Short.MAX_VALUE / Float32.STAGE;

    /** Ways in which a golden can be stricter than a required case normally is. */
    public enum Strictness {
        /** No allowance for nlerp. */
        EXACT_SLERP,
        /** Normals go by the inverse transpose and tangents by the plain matrix, also where the two differ. */
        EXACT_NORMALS,
        /** Local values are as the specification computes them: rotations of unit length, and mirrors on their own axes. */
        EXACT_LOCALS
    }

    private final ReferenceModels reference;
    private final Path input;
    private final ModelRequest request;
    private final Set<Strictness> strictness;
    private final int mostVertices;
    private final boolean thorough;
    private final BooleanSupplier usesMeshopt;

    /** An oracle that checks at most {@code mostVertices} vertices or joints in each sample, spread over the primitives. */
    public ModelOracle(
            ReferenceModels reference, Path input, ModelRequest request, Set<Strictness> strictness, int mostVertices) {
        this(
                reference,
                input,
                request,
                strictness,
                mostVertices,
                false,
                () -> Needs.usesMeshopt(GltfDocument.read(input).json()));
    }

    /** The same, for a file that has been parsed. */
    public ModelOracle(
            ReferenceModels reference,
            GltfDocument input,
            ModelRequest request,
            Set<Strictness> strictness,
            int mostVertices) {
        this(reference, input.file(), request, strictness, mostVertices, false, () -> Needs.usesMeshopt(input.json()));
    }

    private ModelOracle(
            ReferenceModels reference,
            Path input,
            ModelRequest request,
            Set<Strictness> strictness,
            int mostVertices,
            boolean thorough,
            BooleanSupplier usesMeshopt) {
        this.thorough = thorough;
        this.usesMeshopt = usesMeshopt;
        this.reference = reference;
        this.input = input;
        this.request = request;
        this.strictness = strictness;
        this.mostVertices = mostVertices;
    }

    /** An oracle that checks every joint and instance, the {@link Witnesses}, and so many further vertices. */
    public static ModelOracle thorough(
            ReferenceModels reference, Path input, ModelRequest request, int furtherVertices, boolean usesMeshopt) {
        return new ModelOracle(reference, input, request, Set.of(), furtherVertices, true, () -> usesMeshopt);
    }

    public Golden golden() {
        return golden(unused -> {});
    }

    /** {@code leftOpen} hears of each value that has no one right answer, and so no check. */
    public Golden golden(Consumer<Check> leftOpen) {
        Model model = reference.chain().decode().apply(input);
        List<Check> blanks = new BlankChecks(
                        reference, input, request, strictness.contains(Strictness.EXACT_LOCALS), mostVertices, thorough)
                .all();
        blanks = withoutHiddenVertices(model, blanks);
        List<Check> checks = fill(blanks, reference);
        if (request instanceof PlaybackRequest playback
                && playback.script().stream().anyMatch(ModelOracle::mayLightenAnAction)) {
            checks = byConvention(checks, fill(blanks, reference.with(WeightConvention.FILL_REST)));
        }
        Map<String, String> names = new LinkedHashMap<>();
        request.targets().stream()
                .filter(Target.InModel.class::isInstance)
                .map(Target.InModel.class::cast)
                .filter(target -> !target.attached())
                .forEach(target -> names.put(
                        String.valueOf(target.node()),
                        model.nodes().get(target.node()).name()));
        names.values().removeIf(String::isEmpty);
        checks.stream().filter(check -> !Double.isFinite(check.tolerance())).forEach(leftOpen);
        return new Golden(
                false,
                request.times(),
                names,
                checks.stream()
                        .filter(check -> Double.isFinite(check.tolerance()))
                        .toList());
    }

    /** The conventions differ only where weights sum to less than 1. */
    private static boolean mayLightenAnAction(Step step) {
        return step instanceof Step.CrossFade
                || (step instanceof Step.Setting setting
                        && Set.of(Step.Control.WEIGHT, Step.Control.FADE_IN, Step.Control.FADE_OUT)
                                .contains(setting.control()));
    }

    /** An engine need not deform a mesh while it is hidden. */
    private List<Check> withoutHiddenVertices(Model model, List<Check> blanks) {
        Map<Target, Target> flags = request.targets().stream()
                .filter(target -> target instanceof Target.OfVertices part
                        && !part.attached()
                        && Probe.mayBeHidden(model, part.node()))
                .collect(Collectors.toMap(
                        target -> target,
                        target -> Target.of(((Target.OfVertices) target).node(), Target.Part.VISIBLE)));
        if (flags.isEmpty()) {
            return blanks;
        }
        List<Map<Target, Value>> shown = Requests.samples(
                reference,
                input,
                request.observing(flags.values().stream().distinct().toList()));
        return blanks.stream()
                .filter(check -> !flags.containsKey(check.target())
                        || new Value.Bool(true).equals(shown.get(check.sample()).get(flags.get(check.target()))))
                .toList();
    }

    /** Gives each check the reference's value, and widens its tolerance by the slack of what the profile leaves open. */
    private List<Check> fill(List<Check> blanks, ReferenceModels models) {
        double stages = usesMeshopt.getAsBoolean() ? 1 + MESHOPT_FILTER_STAGES : 1;
        List<Map<Target, Value>> exact = ask(models);
        Freedoms freedoms = new Freedoms(
                !strictness.contains(Strictness.EXACT_SLERP),
                !strictness.contains(Strictness.EXACT_LOCALS),
                Allowances.NONE);
        double[] slack = Slacks.of(models, input, request, freedoms, blanks);
        List<List<Map<Target, Value>>> otherWays =
                strictness.contains(Strictness.EXACT_NORMALS) ? List.of() : askOfOtherFrames(models);
        return IntStream.range(0, blanks.size())
                .mapToObj(index -> {
                    Check blank = blanks.get(index);
                    Check check = blank.expecting(
                            Measurement.of(blank, exact).actual(), stages * blank.tolerance() + slack[index]);
                    Check open = isOfFrame(check.target()) ? alsoAccepting(check, otherWays) : check;
                    return Float32.tidy(open, open.tolerance());
                })
                .toList();
    }

    private static boolean isOfFrame(Target target) {
        return Target.Attribute.NORMALS.isOf(target) || Target.Attribute.TANGENTS.isOf(target);
    }

    /** The normals and tangents of engines that transform them in the other legitimate ways. */
    private List<List<Map<Target, Value>>> askOfOtherFrames(ReferenceModels models) {
        List<Target> frames =
                request.targets().stream().filter(ModelOracle::isOfFrame).toList();
        return frames.isEmpty()
                ? List.of()
                : NormalVariants.all(models).stream()
                        .map(variant -> Requests.samples(variant, input, request.observing(frames)))
                        .toList();
    }

    /** A value that collapses in one of the ways has no direction there, and is left open. */
    private static Check alsoAccepting(Check exact, List<List<Map<Target, Value>>> otherWays) {
        Check check = exact;
        double widestGap = 0;
        for (List<Map<Target, Value>> samples : otherWays) {
            Measurement other = Measurement.of(check, samples);
            if (other.error() > NORMALS_AGREE_DEGREES && other.actual() != null) {
                check = check.orElse(Stream.concat(check.alternatives().stream(), Stream.of(other.actual()))
                        .toList());
            } else {
                widestGap = Math.max(widestGap, other.error());
            }
        }
        return check.within(check.tolerance() + widestGap);
    }

    private List<Map<Target, Value>> ask(ReferenceModels models) {
        return Requests.samples(models, input, request);
    }

    /** One check where the two conventions agree, and one for each where they do not. */
    private static List<Check> byConvention(List<Check> normalize, List<Check> fillRest) {
        List<Check> checks = new ArrayList<>();
        for (int index = 0; index < normalize.size(); index++) {
            Check first = normalize.get(index);
            Check second = fillRest.get(index);
            if (Distance.between(first.metric(), first.expected(), second.expected()) <= CONVENTIONS_AGREE
                    && first.tolerance() == second.tolerance()) {
                checks.add(first);
            } else {
                checks.add(first.under(WeightConvention.NORMALIZE));
                checks.add(second.under(WeightConvention.FILL_REST));
            }
        }
        return checks;
    }
}
