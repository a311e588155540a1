/** Morphing and skinning on the CPU, as pure functions from vertices to vertices. */
@NullMarked
package dev.keyproof.deform;

import org.jspecify.annotations.NullMarked;
