/** Small independent passes over an input. Each removes one feature or one part, and none knows of any engine. Internal to Keyproof. */
@NullMarked
package dev.keyproof.features;

import org.jspecify.annotations.NullMarked;
