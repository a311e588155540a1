/** Results as terminal text, JUnit XML, HTML, Markdown and a badge. Internal to Keyproof. */
@NullMarked
package dev.keyproof.suite.report;

import org.jspecify.annotations.NullMarked;
