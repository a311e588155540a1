/** Sorts misses by their causes. Internal to Keyproof. */
@NullMarked
package dev.keyproof.diagnosis.group;

import org.jspecify.annotations.NullMarked;
