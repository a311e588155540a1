package dev.keyproof.generator.catalog;

import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Golden;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A case and how to make its golden.
 *
 * @param oracle none if this machine lacks the input, so that the golden on disk must be kept
 */
public record Plan(Case asked, Optional<Supplier<Golden>> oracle) {}
