/** The rules and cases of the {@code render} profile. Internal to Keyproof. */
@NullMarked
package dev.keyproof.generator.render;

import org.jspecify.annotations.NullMarked;
