/** JMH benchmarks of the reference, which {@code tools/benchmark} runs. */
@NullMarked
package dev.keyproof.benchmarks;

import org.jspecify.annotations.NullMarked;
