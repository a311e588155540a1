/** Writes small glTF files, with full control over how their data is stored. Internal to Keyproof. */
@NullMarked
package dev.keyproof.document;

import org.jspecify.annotations.NullMarked;
