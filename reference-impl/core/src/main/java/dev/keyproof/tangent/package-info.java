/** Curves whose keys hold, run straight, or have a speed on each side, with the authoring modes that reduce to speeds. */
@NullMarked
package dev.keyproof.tangent;

import org.jspecify.annotations.NullMarked;
