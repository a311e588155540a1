/** Makes a corpus of a user's own files, and tells how generated files differ from those on disk. */
@NullMarked
package dev.keyproof.models.snapshot;

import org.jspecify.annotations.NullMarked;
