/** Which combinations of choices a set of cases has, and the search for a set that has them all. */
@NullMarked
package dev.keyproof.cases.coverage;

import org.jspecify.annotations.NullMarked;
