package dev.keyproof.benchmarks;

/** One character that blends the two clips of the {@link Workload} equally, through to its bone matrices. */
interface Animated {
    /** Plays one frame further, and returns the bone matrices. */
    Object play(double seconds);

    /** Jumps to a time, and returns the bone matrices. */
    Object seek(double time);
}
