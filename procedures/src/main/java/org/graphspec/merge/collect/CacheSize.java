package org.graphspec.merge.collect;

/** Sizes the direct-mapped caches, so that a small document allocates small ones. */
public final class CacheSize {
    private CacheSize() {}

    /** A power of two. */
    public static int count(long expected, int most) {
        return (int) Math.min(most, Long.highestOneBit(Math.max(expected, 4)) * 2);
    }
}
