/** Reads glTF 2.0 files into a {@link dev.keyproof.scene.Model}. */
@NullMarked
package dev.keyproof.gltf;

import org.jspecify.annotations.NullMarked;
