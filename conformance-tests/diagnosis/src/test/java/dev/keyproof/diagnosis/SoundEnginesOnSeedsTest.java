package dev.keyproof.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.cases.FixedSet;
import dev.keyproof.cases.GeneratedCase;
import dev.keyproof.cases.choice.Recipe;
import dev.keyproof.faults.SoundEngines;
import dev.keyproof.faults.Workbench;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.files.ScratchFolder;
import dev.keyproof.suite.results.Status;
import dev.keyproof.suite.run.Leeway;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.Question;
import dev.keyproof.suite.run.Runner;
import dev.keyproof.suite.run.Verdicts;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No engine that is right may miss a generated case that is required. {@code -Dkeyproof.seeds=10000} tries more. */
@Tag("exhaustive")
class SoundEnginesOnSeedsTest {
    private static final List<String> TURNS =
            List.of("gltf", "mixer", "gltf", "mixer", "gltf", "stored", "spline", "tangent");

    static Stream<Recipe> recipes() {
        return IntStream.range(0, Integer.getInteger("keyproof.seeds", 40))
                .mapToObj(seed -> Recipe.free(TURNS.get(seed % TURNS.size()), seed))
                .filter(recipe -> recipe.level() == Level.REQUIRED);
    }

    @ParameterizedTest
    @MethodSource("recipes")
    void thereIsNoFalseAlarm(Recipe recipe) {
        GeneratedCase made =
                GeneratedCase.of(recipe, recipe.profile() + "/generated/0", FixedSet.ruleOf(recipe), any -> true);
        try (ScratchFolder scratch = new ScratchFolder();
                Workbench bench = new Workbench()) {
            Question question = made.writtenTo(scratch);
            Leeway leeway = new ReferenceLeeway();
            Map<String, Status> statuses = new TreeMap<>();
            SoundEngines.on(bench)
                    .forEach((name, engine) -> statuses.put(
                            name,
                            Verdicts.of(new Runner(engine, leeway).ask(question), Policy.DEFAULT)
                                    .status()));
            assertThat(statuses)
                    .containsValue(Status.PASS)
                    .allSatisfy((name, status) ->
                            assertThat(status.isMiss()).as(name).isFalse());
        }
    }
}
