/** Tells whether one glTF file's animation departs from another's. */
@NullMarked
package dev.keyproof.models.diff;

import org.jspecify.annotations.NullMarked;
