/** Results as terminal text, JUnit XML, HTML, Markdown and a badge. Internal to Keyproof. */
@NullMarked
package dev.keyproof.report;

import org.jspecify.annotations.NullMarked;
