/** Morphing and skinning in a vertex shader, with no window or display. Start at {@link dev.keyproof.gpu.Renderer}. */
@NullMarked
package dev.keyproof.gpu;

import org.jspecify.annotations.NullMarked;
