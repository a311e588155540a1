/** Turns the reference's answers into goldens, with derived tolerances. Internal to Keyproof. */
@NullMarked
package dev.keyproof.diagnosis.oracle;

import org.jspecify.annotations.NullMarked;
