/** The corpus as data: rules, cases, goldens and the public assets. Internal to Keyproof. */
@NullMarked
package dev.keyproof.suite.cases;

import org.jspecify.annotations.NullMarked;
