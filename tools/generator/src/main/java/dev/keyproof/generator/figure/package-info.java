/** The project's own character, and the shapes that it and the render cases are made of. Internal to Keyproof. */
@NullMarked
package dev.keyproof.generator.figure;

import org.jspecify.annotations.NullMarked;
