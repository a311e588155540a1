/** Looping splines over the time range 0 to 1, with waveforms and packed keys. */
@NullMarked
package dev.keyproof.spline;

import org.jspecify.annotations.NullMarked;
