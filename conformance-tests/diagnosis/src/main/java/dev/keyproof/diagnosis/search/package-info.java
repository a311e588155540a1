/** Compares an engine with the reference on files that are not in the corpus. Internal to Keyproof. */
@NullMarked
package dev.keyproof.diagnosis.search;

import org.jspecify.annotations.NullMarked;
