/** What the generator may choose, and the dice by which it does. */
@NullMarked
package dev.keyproof.cases.choice;

import org.jspecify.annotations.NullMarked;
