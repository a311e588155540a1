/** Goldens under allowances, and the allowances that would cover an engine's misses. Internal to Keyproof. */
@NullMarked
package dev.keyproof.oracle.allowance;

import org.jspecify.annotations.NullMarked;
