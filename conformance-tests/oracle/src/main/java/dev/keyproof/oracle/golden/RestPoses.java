package dev.keyproof.oracle.golden;

import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.engine.AdapterEngine;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.run.Unanimated;
import java.util.List;
import java.util.Optional;

/** The reference with every channel left out. */
public final class RestPoses implements Unanimated {
    @Override
    public Optional<Observation.Samples> answerTo(Case asked, Corpus corpus) {
        if (!(asked.request() instanceof ModelRequest request)
                || request.clips().isEmpty()
                || request.view().isPresent()
                || asked.input().isAsset()) {
            return Optional.empty();
        }
        ReferenceModels still = ReferenceModels.drawnBy(new Painter())
                .with(GltfChain.REFERENCE.withAnimate((scene, clip, time) -> {}))
                .withBlend(all -> all.rest().toArray());
        try (Inputs inputs = new Inputs(corpus, new Assets(List.of(), List.of()))) {
            return inputs.locate(asked.input())
                    .map(file -> new AdapterEngine(still).observe(file, request))
                    .filter(Observation.Samples.class::isInstance)
                    .map(Observation.Samples.class::cast);
        }
    }
}
