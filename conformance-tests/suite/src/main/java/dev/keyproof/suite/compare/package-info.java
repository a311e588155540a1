/** The one comparison of observations with goldens. Internal to Keyproof. */
@NullMarked
package dev.keyproof.suite.compare;

import org.jspecify.annotations.NullMarked;
