/** An input with its request, in a form that can be edited. Internal to Keyproof. */
@NullMarked
package dev.keyproof.features.specimen;

import org.jspecify.annotations.NullMarked;
