/** Turns the reference's answers into goldens, with derived tolerances. Internal to Keyproof. */
@NullMarked
package dev.keyproof.oracle.golden;

import org.jspecify.annotations.NullMarked;
