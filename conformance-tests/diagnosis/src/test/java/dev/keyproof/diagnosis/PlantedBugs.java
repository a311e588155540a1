package dev.keyproof.diagnosis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.faults.Alteration;
import dev.keyproof.faults.Faults;
import dev.keyproof.faults.Workbench;
import dev.keyproof.oracle.allowance.ReferenceLeeway;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Selection;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.run.Baseline;
import dev.keyproof.suite.run.KnownFailures;
import dev.keyproof.suite.run.Policy;
import dev.keyproof.suite.run.SuiteRun;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Engines with one planted bug, and their runs over the written cases. */
public final class PlantedBugs implements AutoCloseable {
    public static final Corpus CORPUS = Corpus.bundled();

    private final Workbench bench = new Workbench();

    public Engine sound() {
        return bench.engine(Alteration.NONE, WeightConvention.NORMALIZE);
    }

    /** One that reads each file as if it had been edited so. */
    public Engine reading(Consumer<ObjectNode> edit) {
        return bench.engine(Alteration.ofJson(edit), WeightConvention.NORMALIZE);
    }

    /** One on which the channels that pass the test have no effect. It gets the whole file, and the channel's place in its clip. */
    public Engine ignoring(ChannelTest test) {
        return reading(json -> json.path("animations").forEach(clip -> {
            for (int place = 0; place < clip.path("channels").size(); place++) {
                ObjectNode channel = (ObjectNode) clip.path("channels").get(place);
                if (test.holds(json, channel.path("target"), place)) {
                    channel.putObject("target").put("path", "scale");
                }
            }
        }));
    }

    public interface ChannelTest {
        boolean holds(JsonNode file, JsonNode target, int place);
    }

    public Engine with(String... faults) {
        return bench.engine(
                Faults.combine(Faults.all().stream()
                        .filter(fault -> List.of(faults).contains(fault.id()))
                        .toList()),
                WeightConvention.NORMALIZE);
    }

    /** One that changes each step of a script before it takes it. */
    public Engine stepping(UnaryOperator<Step> change) {
        Engine sound = sound();
        return Engine.of(
                sound.info(),
                (input, request) -> sound.observe(
                        input,
                        request instanceof PlaybackRequest playback
                                ? playback.running(
                                        playback.script().stream().map(change).toList())
                                : request));
    }

    /** One that changes the numbers of some targets before it reports them. */
    public Engine reporting(Predicate<Target> which, UnaryOperator<double[]> change) {
        Alteration none = Alteration.NONE;
        return bench.engine(
                new Alteration(
                        none.json(),
                        none.model(),
                        none.modelStages(),
                        none.curveStages(),
                        none.request(),
                        (target, values) -> which.test(target)
                                ? values.stream()
                                        .map(value -> Value.of(change.apply(((Value.Numbers) value).numbers())))
                                        .toList()
                                : values),
                WeightConvention.NORMALIZE);
    }

    public static Results run(Engine engine, String... globs) {
        return run(engine, Optional.empty(), globs);
    }

    public static Results run(Engine engine, Optional<Baseline> baseline, String... globs) {
        Policy policy = new Policy(false, false, false, KnownFailures.NONE, id -> "", baseline, Optional.empty());
        try (SuiteRun runner =
                new SuiteRun(CORPUS, new Assets(List.of(), List.of()), engine, policy, new ReferenceLeeway())) {
            Selection.of(List.of(globs)).from(CORPUS).stream()
                    .filter(each -> !each.input().isAsset())
                    .forEach(runner::run);
            return runner.finish(Optional.of(new ReferenceAnalyst(Experiments.DEFAULT)));
        }
    }

    @Override
    public void close() {
        bench.close();
    }
}
