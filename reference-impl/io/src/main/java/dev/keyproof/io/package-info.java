/** File handling shared by the reference and the suite. Only {@link dev.keyproof.io.InputException} is public API. */
@NullMarked
package dev.keyproof.io;

import org.jspecify.annotations.NullMarked;
