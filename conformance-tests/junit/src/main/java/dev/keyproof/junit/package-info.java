/** Runs the suite as JUnit 5 tests. Start at {@link dev.keyproof.junit.KeyproofTest}. */
@NullMarked
package dev.keyproof.junit;

import org.jspecify.annotations.NullMarked;
