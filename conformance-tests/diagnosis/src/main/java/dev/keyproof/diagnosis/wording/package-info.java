/** Turns causes into findings: their titles, weights and smallest files. Internal to Keyproof. */
@NullMarked
package dev.keyproof.diagnosis.wording;

import org.jspecify.annotations.NullMarked;
