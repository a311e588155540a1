/** The generator of models, scripts and curve files, and the fixed set of generated cases that every run has. */
@NullMarked
package dev.keyproof.cases;

import org.jspecify.annotations.NullMarked;
