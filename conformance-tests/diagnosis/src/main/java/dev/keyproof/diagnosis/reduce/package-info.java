/** Takes features and parts out of a failing input, for as long as the engine fails it. Internal to Keyproof. */
@NullMarked
package dev.keyproof.diagnosis.reduce;

import org.jspecify.annotations.NullMarked;
