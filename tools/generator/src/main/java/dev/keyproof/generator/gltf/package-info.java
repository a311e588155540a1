/** The rules and cases of the {@code gltf} profile. Internal to Keyproof. */
@NullMarked
package dev.keyproof.generator.gltf;

import org.jspecify.annotations.NullMarked;
