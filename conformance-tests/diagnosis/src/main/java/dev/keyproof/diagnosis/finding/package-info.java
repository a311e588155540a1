/** Turns the traces of misses into findings. Internal to Keyproof. */
@NullMarked
package dev.keyproof.diagnosis.finding;

import org.jspecify.annotations.NullMarked;
