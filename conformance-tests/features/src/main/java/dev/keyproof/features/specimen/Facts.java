package dev.keyproof.features.specimen;

import java.util.IdentityHashMap;
import java.util.function.Supplier;

/** What has been worked out about a specimen. Nothing is kept while it is being edited. */
public final class Facts {
    private final IdentityHashMap<Object, Object> known = new IdentityHashMap<>();
    private boolean settled;

    Facts() {}

    /** The specimen will not change again. */
    void settle() {
        settled = true;
    }

    /** The answer to a question, which is told from others by its identity. Callers must not change it. */
    @SuppressWarnings("unchecked")
    public <T> T about(Object question, Supplier<T> answer) {
        T fact = (T) known.get(question);
        if (fact == null) {
            fact = answer.get();
            if (settled) {
                known.put(question, fact);
            }
        }
        return fact;
    }
}
