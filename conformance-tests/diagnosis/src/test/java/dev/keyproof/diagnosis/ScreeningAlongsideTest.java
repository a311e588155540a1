package dev.keyproof.diagnosis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.faults.Alteration;
import dev.keyproof.faults.Workbench;
import dev.keyproof.io.InputException;
import dev.keyproof.io.InputFiles;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.SuiteRun;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Engines that can answer in a second JVM while they are experimented on. */
class ScreeningAlongsideTest {
    private static final Corpus CORPUS = Corpus.bundled();

    private final Workbench bench = new Workbench();
    private final Engine sound = bench.engine(Alteration.NONE, WeightConvention.NORMALIZE);
    private final CountDownLatch experimenting = new CountDownLatch(1);

    @AfterEach
    void close() {
        bench.close();
    }

    private Engine refusingStep(Supplier<Engine> alongside) {
        return new Engine() {
            @Override
            public EngineInfo info() {
                return sound.info();
            }

            @Override
            public Observation observe(Path input, Request request) {
                if (input.toString().contains("experiment")) {
                    experimenting.countDown();
                }
                return new String(InputFiles.read(input), UTF_8).contains("STEP")
                        ? new Observation.Refused("no")
                        : sound.observe(input, request);
            }

            /** As a Java adapter does, it falls back on an instance in this JVM. */
            @Override
            public Engine fresh(Duration patience) {
                try {
                    return alongside.get();
                } catch (InputException notStarted) {
                    return Engine.super.fresh(patience);
                }
            }

            @Override
            public Optional<Supplier<Engine>> alongside() {
                return Optional.of(alongside);
            }
        };
    }

    /** Gives no answer until the first engine has had an experiment. */
    private Engine waiting(Observation answer) {
        return Engine.of(sound.info(), (input, request) -> {
            try {
                assertThat(experimenting.await(2, TimeUnit.MINUTES)).isTrue();
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
            return answer;
        });
    }

    private static List<Finding> findings(Engine engine) {
        try (SuiteRun runner =
                new SuiteRun(CORPUS, new Assets(List.of(), List.of()), engine, Policy.DEFAULT, new ReferenceLeeway())) {
            runner.run(CORPUS.get("gltf/step/scale"));
            return runner.finish(Optional.of(new ReferenceAnalyst(Experiments.DEFAULT)))
                    .findings();
        }
    }

    @Test
    void missesAreTracedWhileTheyAreScreened() {
        assertThat(findings(refusingStep(() -> waiting(new Observation.Refused("no")))))
                .extracting(Finding::title)
                .containsExactly("Refuses files with STEP samplers");
    }

    @Test
    void whatWasTracedIsDroppedIfTheMissProvesUnsteady() {
        AtomicInteger asked = new AtomicInteger();
        try (Workbench other = new Workbench()) {
            Engine right = other.engine(Alteration.NONE, WeightConvention.NORMALIZE);
            Engine fickle = Engine.of(
                    sound.info(),
                    (input, request) -> (asked.incrementAndGet() % 2 == 1
                                    ? right
                                    : waiting(new Observation.Refused("no")))
                            .observe(input, request));

            assertThat(findings(refusingStep(() -> fickle)))
                    .extracting(Finding::kind)
                    .containsExactly(Finding.Kind.UNSTEADY);
        }
    }

    @Test
    void aSecondJvmThatDoesNotStartCostsNoFinding() {
        assertThat(findings(refusingStep(() -> {
                    throw new InputException("java", "it did not start");
                })))
                .extracting(Finding::title)
                .containsExactly("Refuses files with STEP samplers");
    }
}
