/** Generates valid models and scripts, with the questions about them. Internal to Keyproof. */
@NullMarked
package dev.keyproof.cases;

import org.jspecify.annotations.NullMarked;
