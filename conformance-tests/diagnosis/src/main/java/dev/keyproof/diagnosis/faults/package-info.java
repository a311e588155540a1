/** Deliberately wrong engines, and legitimately different ones, each the reference with something replaced. Internal to Keyproof. */
@NullMarked
package dev.keyproof.diagnosis.faults;

import org.jspecify.annotations.NullMarked;
