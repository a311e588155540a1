/** Works out what happened to a wrong value, by comparing it with what the reference has. */
@NullMarked
package dev.keyproof.diagnosis.effect;

import org.jspecify.annotations.NullMarked;
