/** Compares an engine with the reference on a user's own files. Internal to Keyproof. */
@NullMarked
package dev.keyproof.models.check;

import org.jspecify.annotations.NullMarked;
