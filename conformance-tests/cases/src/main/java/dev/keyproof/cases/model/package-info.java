/** Makes a crowded glTF model: first what it means, and then how it is stored. */
@NullMarked
package dev.keyproof.cases.model;

import org.jspecify.annotations.NullMarked;
