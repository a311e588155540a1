/** Tells whether one glTF file's animation departs from another's. */
@NullMarked
package dev.keyproof.diagnosis.diff;

import org.jspecify.annotations.NullMarked;
