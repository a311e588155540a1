/** Collects one profile's rules, cases and inputs as the generators declare them. Internal to Keyproof. */
@NullMarked
package dev.keyproof.generator.catalog;

import org.jspecify.annotations.NullMarked;
