/** StoredAnimation JSON: keys eased by cubic Béziers, a player engine, and baking. */
@NullMarked
package dev.keyproof.stored;

import org.jspecify.annotations.NullMarked;
