/** Deliberately wrong engines, and legitimately different ones, each the reference with something replaced. Internal to Keyproof. */
@NullMarked
package dev.keyproof.faults;

import org.jspecify.annotations.NullMarked;
