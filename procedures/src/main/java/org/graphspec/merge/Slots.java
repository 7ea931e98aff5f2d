package org.graphspec.merge;

/** Sizes the direct-mapped caches, so that a small document allocates small ones. */
final class Slots {
    private Slots() {}

    /** A power of two. */
    static int count(long expected, int most) {
        return (int) Math.min(most, Long.highestOneBit(Math.max(expected, 4)) * 2);
    }
}
