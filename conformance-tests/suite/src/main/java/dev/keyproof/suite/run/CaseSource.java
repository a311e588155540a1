package dev.keyproof.suite.run;

import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Inputs;

/** Gives cases their inputs and goldens: from a corpus, from a user's file, or by generating them. */
public interface CaseSource {
    /**
     * May be called from any thread.
     *
     * @throws UnavailableException if this machine lacks something that it takes
     */
    Question questionFor(Case asked);

    /** The cases of a corpus. */
    static CaseSource stored(Inputs inputs) {
        return asked -> new Question(
                asked,
                inputs.locate(asked.input())
                        .orElseThrow(
                                () -> new UnavailableException(
                                        "a public asset is missing or damaged; 'keyproof fetch' or -Dkeyproof.fetch downloads them")),
                inputs.corpus().golden(asked));
    }
}
