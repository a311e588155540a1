/** How far a correct engine may be from the reference: bounds on each key, carried through to each checked value. Internal to Keyproof. */
@NullMarked
package dev.keyproof.oracle.slack;

import org.jspecify.annotations.NullMarked;
