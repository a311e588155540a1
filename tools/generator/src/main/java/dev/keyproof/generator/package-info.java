/** Generates the fixtures, goldens and generated docs, and compares them with those on disk. Internal to Keyproof. */
@NullMarked
package dev.keyproof.generator;

import org.jspecify.annotations.NullMarked;
