/** Sets apart the misses that do not follow from their own input, and keeps such engines fit for experiments. Internal to Keyproof. */
@NullMarked
package dev.keyproof.diagnosis.steadiness;

import org.jspecify.annotations.NullMarked;
