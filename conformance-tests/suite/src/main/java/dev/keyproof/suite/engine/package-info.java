/** Asking an engine, through a Java adapter or another process. Internal to Keyproof. */
@NullMarked
package dev.keyproof.suite.engine;

import org.jspecify.annotations.NullMarked;
