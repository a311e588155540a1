/** The {@code keyproof} command. Its flags and output are public; its classes are not. */
@NullMarked
package dev.keyproof.cli;

import org.jspecify.annotations.NullMarked;
