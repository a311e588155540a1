/** Makes files of the three curve formats. Each keeps to what its required rules define. */
@NullMarked
package dev.keyproof.cases.curve;

import org.jspecify.annotations.NullMarked;
