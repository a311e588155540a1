/** What an engine is asked and the values that it answers with, typed, and as JSON. Internal to Keyproof. */
@NullMarked
package dev.keyproof.suite.request;

import org.jspecify.annotations.NullMarked;
