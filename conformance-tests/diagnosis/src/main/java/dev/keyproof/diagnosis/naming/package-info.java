/** Names the mistakes behind an engine's failures, and proves that the suite catches what it claims to. Internal to Keyproof. */
@NullMarked
package dev.keyproof.diagnosis.naming;

import org.jspecify.annotations.NullMarked;
