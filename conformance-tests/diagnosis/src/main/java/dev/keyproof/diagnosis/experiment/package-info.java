/** Asks an engine about rewritten inputs, to find what a miss depends on. Internal to Keyproof. */
@NullMarked
package dev.keyproof.diagnosis.experiment;

import org.jspecify.annotations.NullMarked;
