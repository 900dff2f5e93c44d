package dev.gnomon.internal.simd;

/**
 * A vector loop over a range of records, which takes its operands from its owner's fields.
 *
 * <p>C2 boxes vectors once it stops inlining, and the speed then collapses. So a loop makes under fifty vector calls,
 * passes no vector to a method of ours, and is never inlined into a caller, where it could end up too deep: all loops
 * are run from the one call site in {@link #call}, which sees too many classes for C2 to inline any.
 */
interface Loop {
    void run(int from, int to);

    static void call(Loop loop, int from, int to) {
        loop.run(from, to);
    }
}
