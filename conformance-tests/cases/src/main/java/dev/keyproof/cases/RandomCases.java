package dev.keyproof.cases;

import dev.keyproof.adapter.Capability;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.files.ScratchFolder;
import dev.keyproof.suite.run.Question;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.sessions.JqwikSession;

/** Has jqwik generate random models and scripts. The same seed gives the same ones. */
public final class RandomCases {
    private static final int GENERATOR_SIZE = 100;

    private RandomCases() {}

    /** Writes so many models that suit this engine into a folder, and hands on the question about each. */
    public static void generate(
            EngineInfo engine, long seed, int tries, ScratchFolder folder, Consumer<Question> onQuestion) {
        Set<Capability> capabilities =
                Arrays.stream(Capability.values()).filter(engine::can).collect(Collectors.toSet());
        JqwikSession.run(() -> {
            RandomGenerator<Sketch> generator = Sketch.any(capabilities).generator(GENERATOR_SIZE);
            Random random = new Random(seed);
            for (int number = 0; number < tries; number++) {
                onQuestion.accept(SketchQuestion.of(generator.next(random).value(), folder, number, engine));
            }
        });
    }
}
