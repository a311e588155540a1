/** Gathers the poses and curves that the report draws for a finding. Internal to Keyproof. */
@NullMarked
package dev.keyproof.report.picture;

import org.jspecify.annotations.NullMarked;
