package dev.keyproof.oracle.allowance;

import dev.keyproof.adapter.Allowance;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.oracle.golden.Needs;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.cases.Agreement;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.files.ScratchFolder;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.run.Question;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The losses of precision that an engine has shown and does not declare. Each is shown on a {@link LossSample}, which the engine must miss as it is, and pass with that one allowance added.
 *
 * @param choices for each allowance, the ways to declare it that fit what was seen, the finest first
 */
record ShownLosses(Map<Allowance, List<Allowances>> choices) {
    /** The bounds are worst cases, so an engine may store so many bits fewer than the most that cover its sample. */
    private static final int SPARE_BITS = 4;

    /** Asks the engine at most one question for each sample, and stops if it crashes or hangs. */
    static ShownLosses of(Engine engine, ReferenceModels reference) {
        ShownLosses shown = new ShownLosses(new LinkedHashMap<>());
        EngineInfo info = engine.info();
        try (ScratchFolder scratch = new ScratchFolder()) {
            List<LossSample> samples = LossSample.all();
            for (int number = 0; number < samples.size(); number++) {
                LossSample sample = samples.get(number);
                Optional<Question> question = question(
                        sample,
                        scratch.write(
                                "precision-" + number + ".glb", sample.model().toGlb()),
                        info,
                        reference);
                if (question.isEmpty()) {
                    continue;
                }
                Observation answer = engine.observe(
                        question.get().input(), question.get().asked().request());
                if (answer instanceof Observation.Broken) {
                    break;
                }
                Widening widening = new Widening(reference, question.get(), info.underWeight());
                shown.learn(sample.allowance(), info.allowances(), allowances -> {
                    Expectation expectation = widening.toJudge(allowances);
                    return expectation.checksLeftOut() == 0
                            && expectation.compare(info.underWeight(), answer).passes();
                });
            }
        }
        return shown;
    }

    private static Optional<Question> question(
            LossSample sample, Path file, EngineInfo engine, ReferenceModels reference) {
        Model model = reference.chain().decode().apply(file);
        return sample.requests()
                .map(request -> new Case(
                        "gltf/precision",
                        Agreement.REQUIRED,
                        "",
                        Needs.ofRequest(model, request),
                        new Input(true, List.of(file.toString())),
                        request))
                .filter(engine::supports)
                .findFirst()
                .map(asked -> new Question(
                        asked,
                        file,
                        new ModelOracle(reference, file, (ModelRequest) asked.request(), Set.of(), Integer.MAX_VALUE)
                                .golden()));
    }

    private void learn(Allowance allowance, Allowances declared, Predicate<Allowances> covers) {
        Allowances known = declared.and(degree(SPARE_BITS));
        if (covers.test(known)) {
            return;
        }
        List<Allowances> fitting = waysToDeclare(allowance)
                .dropWhile(way -> !covers.test(known.and(way)))
                .limit(1 + (allowance == Allowance.SAMPLE_RATE ? 1 : SPARE_BITS))
                .toList();
        if (!fitting.isEmpty()) {
            choices.put(allowance, fitting);
        }
    }

    private static Stream<Allowances> waysToDeclare(Allowance allowance) {
        IntStream amounts = switch (allowance) {
            case ROTATION_BITS, VERTEX_BITS -> downward(23, 12);
            case KEY_BITS -> downward(23, 11);
            case NORMAL_BITS -> downward(15, 8);
            case SKIN_WEIGHT_BITS, MORPH_WEIGHT_BITS -> downward(16, 8);
            case SAMPLE_RATE -> IntStream.of(120, 60, 30, 24, 15);
            case ANY_VERTEX_ORDER, WRAPS_AT_END -> IntStream.empty();
        };
        return allowance.takesAmount()
                ? amounts.mapToObj(amount -> Allowances.NONE.with(allowance, amount))
                : Stream.of(Allowances.NONE.with(allowance));
    }

    private static IntStream downward(int from, int to) {
        return IntStream.iterate(from, bits -> bits >= to, bits -> bits - 1);
    }

    /** All the losses together: each as fine as it can be, then each one step coarser, and so on. */
    List<Allowances> degrees() {
        return IntStream.rangeClosed(0, SPARE_BITS)
                .mapToObj(this::degree)
                .distinct()
                .toList();
    }

    private Allowances degree(int steps) {
        return choices.values().stream()
                .map(ways -> ways.get(Math.min(steps, ways.size() - 1)))
                .reduce(Allowances.NONE, Allowances::and);
    }
}
