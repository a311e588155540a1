/** Finds in one glTF file the clips, nodes and surface of another, whatever their order. */
@NullMarked
package dev.keyproof.models.pairing;

import org.jspecify.annotations.NullMarked;
