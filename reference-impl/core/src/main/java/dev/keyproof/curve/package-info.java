/** The mathematics that every profile shares: key search, interpolation, rotations and loop folding. */
@NullMarked
package dev.keyproof.curve;

import org.jspecify.annotations.NullMarked;
