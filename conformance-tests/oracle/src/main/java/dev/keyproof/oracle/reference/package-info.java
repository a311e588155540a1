/** The reference implementation as an engine under test, and as the source of the goldens. Internal to Keyproof. */
@NullMarked
package dev.keyproof.oracle.reference;

import org.jspecify.annotations.NullMarked;
