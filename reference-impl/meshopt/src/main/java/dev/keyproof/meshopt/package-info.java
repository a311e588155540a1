/** Meshopt decompression for the glTF reader, through LWJGL's binding of meshoptimizer. */
@NullMarked
package dev.keyproof.meshopt;

import org.jspecify.annotations.NullMarked;
