/** What the mixer profile leaves open in a script. */
@NullMarked
package dev.keyproof.oracle.script;

import org.jspecify.annotations.NullMarked;
