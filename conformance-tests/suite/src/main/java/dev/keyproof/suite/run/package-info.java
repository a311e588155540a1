/** The one runner, to which JUnit and the command line are two doors. Internal to Keyproof. */
@NullMarked
package dev.keyproof.suite.run;

import org.jspecify.annotations.NullMarked;
