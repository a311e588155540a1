/** Random search for disagreements between an engine and the reference, for use from tests. */
@NullMarked
package dev.keyproof.diagnosis;

import org.jspecify.annotations.NullMarked;
