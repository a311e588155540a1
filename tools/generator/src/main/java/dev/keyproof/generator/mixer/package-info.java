/** The rules and cases of the {@code mixer} profile. Internal to Keyproof. */
@NullMarked
package dev.keyproof.generator.mixer;

import org.jspecify.annotations.NullMarked;
