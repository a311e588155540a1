package dev.keyproof.oracle.allowance;

import dev.keyproof.adapter.Allowances;
import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.io.InputException;
import dev.keyproof.oracle.golden.Needs;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.suite.compare.Expectation;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.run.Evidence;
import dev.keyproof.suite.run.Leeway;
import dev.keyproof.suite.run.Question;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works allowances out with the reference, which it leaves unloaded while none is declared and nothing is missed. */
public final class ReferenceLeeway implements Leeway {
    private final Supplier<GltfReader> reader;
    private final IdentityHashMap<Engine, ShownLosses> losses = new IdentityHashMap<>();
    private @Nullable ReferenceModels reference;

    public ReferenceLeeway() {
        this.reader = () -> GltfChain.READER;
    }

    public ReferenceLeeway(GltfReader reader) {
        this.reader = () -> reader;
    }

    private synchronized ReferenceModels reference() {
        if (reference == null) {
            reference = ReferenceModels.drawnBy(new Painter())
                    .with(GltfChain.REFERENCE.withDecode(reader.get()::read))
                    .cachingModels();
        }
        return reference;
    }

    @Override
    public List<Target> reportable(Question question, EngineInfo engine) {
        List<Target> targets = question.asked().request().targets();
        if (!(question.asked().request() instanceof ModelRequest)) {
            return targets;
        }
        // Only for vertices does it depend on the model, which is slow to read.
        return targets.stream()
                .filter(target -> Needs.ofAnyModel(target).stream().allMatch(engine::can)
                        || (target instanceof Target.OfVertices
                                && engine.can(Capability.VERTICES)
                                && Needs.ofTarget(reference().chain().decode().apply(question.input()), target).stream()
                                        .allMatch(engine::can)))
                .toList();
    }

    @Override
    public Expectation expect(Question question, EngineInfo engine) {
        boolean exact = engine.allowances().equals(Allowances.NONE)
                || !(question.asked().request() instanceof ModelRequest)
                || question.golden().refused();
        return exact
                ? Expectation.exactly(question.golden())
                : new Widening(reference(), question, engine.underWeight()).toJudge(engine.allowances());
    }

    @Override
    public Optional<Shortfall> explain(Engine engine, List<Evidence> evidence) {
        List<Evidence> misses =
                evidence.stream().filter(ReferenceLeeway::hasWrongValues).toList();
        return misses.isEmpty()
                ? Optional.empty()
                : search(engine)
                        .flatMap(search -> search.among(
                                misses.stream().filter(this::isReadable).toList()));
    }

    @Override
    public List<Measurement> beyondPrecision(Engine engine, Evidence miss) {
        return (hasWrongValues(miss) ? search(engine) : Optional.<ShortfallSearch>empty())
                .filter(search -> isReadable(miss))
                .map(search -> search.beyond(miss))
                .orElseGet(() -> Leeway.super.beyondPrecision(engine, miss));
    }

    /** None if the engine shows no loss. It is asked for them once. */
    private Optional<ShortfallSearch> search(Engine engine) {
        ShownLosses shown;
        synchronized (losses) {
            shown = losses.computeIfAbsent(engine, unused -> ShownLosses.of(engine, reference()));
        }
        return shown.choices().isEmpty()
                ? Optional.empty()
                : Optional.of(new ShortfallSearch(reference(), engine.info(), shown));
    }

    private static boolean hasWrongValues(Evidence found) {
        return !found.comparison().passes()
                && found.comparison().objection().isEmpty()
                && found.asked().request() instanceof ModelRequest request
                && request.view().isEmpty();
    }

    /** An engine may have a decoder that the reference lacks on this machine. */
    private boolean isReadable(Evidence found) {
        try {
            return !reference().chain().decode().apply(found.input()).nodes().isEmpty();
        } catch (UnavailableException | InputException e) {
            return false;
        }
    }
}
