/** What an engine implements to take the suite. Start at {@link dev.keyproof.adapter.GltfAdapter}. */
@NullMarked
package dev.keyproof.adapter;

import org.jspecify.annotations.NullMarked;
