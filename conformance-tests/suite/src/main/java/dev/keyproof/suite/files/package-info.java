/** Writing into users' folders without harm to their files, and leaving nothing behind. */
@NullMarked
package dev.keyproof.suite.files;

import org.jspecify.annotations.NullMarked;
