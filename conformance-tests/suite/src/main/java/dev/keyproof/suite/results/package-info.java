/** The one results model, which JUnit, the terminal and the reports all show. Internal to Keyproof. */
@NullMarked
package dev.keyproof.suite.results;

import org.jspecify.annotations.NullMarked;
