/** Questions about a user's own file, and how much of it their answers cover. */
@NullMarked
package dev.keyproof.models.survey;

import org.jspecify.annotations.NullMarked;
