package dev.keyproof.cases.choice;

import dev.keyproof.adapter.Capability;
import dev.keyproof.features.Feature;
import dev.keyproof.suite.cases.Level;
import java.util.Set;

/**
 * A feature that the generator can put into an input.
 *
 * @param needs what an engine must declare to be given such an input
 * @param level recommended if only a recommended rule asks an engine to cope with it
 */
public record Choice(Feature feature, Set<Capability> needs, Level level) {
    public String id() {
        return feature.id();
    }

    @Override
    public String toString() {
        return id();
    }
}
