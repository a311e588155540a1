/** The rules and cases of the {@code stored}, {@code spline} and {@code tangent} profiles. Internal to Keyproof. */
@NullMarked
package dev.keyproof.generator.curves;

import org.jspecify.annotations.NullMarked;
