/** Gets the public assets onto this machine. Nothing else in Keyproof touches the network. */
@NullMarked
package dev.keyproof.suite.download;

import org.jspecify.annotations.NullMarked;
