package dev.keyproof.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.adapter.Value;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.oracle.golden.Script;
import dev.keyproof.oracle.script.ScriptWalk;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScriptWalkTest {
    private static final Corpus CORPUS = Corpus.bundled();

    /** The written scripts keep clear of open points by hand, so they hold the walk to the profile. */
    @Test
    void everyWrittenScriptIsDefinedAndKeepsItsChecks() {
        List<String> objections = new ArrayList<>();
        try (Inputs inputs = new Inputs(CORPUS, new Assets(List.of(), List.of()))) {
            for (Case each : CORPUS.cases()) {
                if (each.request() instanceof PlaybackRequest request
                        && !each.input().isAsset()) {
                    JsonNode gltf = GltfDocument.read(
                                    inputs.locate(each.input()).orElseThrow())
                            .json()
                            .node();
                    ScriptWalk walk = new ScriptWalk(gltf);
                    request.script().stream()
                            .filter(step -> !walk.take(step))
                            .limit(1)
                            .forEach(step -> objections.add(each.id() + " " + step));
                    List<Check> kept = ScriptWalk.withoutOpenChecks(CORPUS.golden(each), gltf, request)
                            .checks();
                    CORPUS.golden(each).checks().stream()
                            .filter(check -> !kept.contains(check))
                            .limit(1)
                            .forEach(check -> objections.add(each.id() + " " + check.target()));
                }
            }
        }
        assertThat(objections).isEmpty();
    }

    private static JsonNode oneSecond() {
        ModelBuilder model = new ModelBuilder();
        model.clip("Clip").linear(model.node("Node"), NodeProperty.TRANSLATION, new double[] {0, 1}, 0, 0, 0, 1, 0, 0);
        return model.json();
    }

    @Test
    void aStepThatIsOpenWhereItStandsIsLeftOut() {
        Step play = new Step.Command(Step.Verb.PLAY, 0);
        Step pause = new Step.Command(Step.Verb.PAUSE, 0);
        Step seek = new Step.Setting(Step.Control.SEEK, 0, 0.5);
        assertThat(ScriptWalk.defined(
                        oneSecond(),
                        List.of(
                                seek,
                                play,
                                new Step.Observe(),
                                seek,
                                pause,
                                new Step.Command(Step.Verb.STOP, 0),
                                play)))
                .containsExactly(play, seek, pause);
    }

    @Test
    void loopsAreOpenAfterWrappingBackwardFromTheStart() {
        Target loops = new Target.OfAction(0, Target.State.LOOPS);
        Golden golden = new Golden(
                false,
                List.of(0.25),
                Map.of(),
                List.of(new Check(0, loops, Check.WHOLE, Metric.EXACT, Value.of(0), 0, null)));
        for (double step : new double[] {0.25, -0.25}) {
            PlaybackRequest request =
                    new Script<Integer>(clip -> clip).play(0).watch(step).request(List.of(loops));
            assertThat(ScriptWalk.withoutOpenChecks(golden, oneSecond(), request)
                            .checks())
                    .hasSize(step > 0 ? 1 : 0);
        }
    }
}
