package org.graphspec.merge.collect;

import java.util.Arrays;

/**
 * What a long means where the engine expects an id. A stored entity may have any id from 0 up: the block format's reach
 * past 2^62. Neo4j's API finds nothing under a negative id, so those are free for the engine's own use.
 */
public final class EntityIds {
    private EntityIds() {}

    /** The id of an entity that a preview would create, by its number from 0. */
    public static long planned(long number) {
        return Long.MIN_VALUE + number;
    }

    public static boolean isPlanned(long id) {
        return id < Integer.MIN_VALUE;
    }

    public static long plannedNumber(long id) {
        return id - Long.MIN_VALUE;
    }

    /** Stands, in a table of ids, for a position in a list beside it. */
    public static long reference(int position) {
        return ~position;
    }

    public static boolean isReference(long entry) {
        return entry < 0 && !isPlanned(entry);
    }

    public static int position(long reference) {
        return (int) ~reference;
    }

    /** Stored ids from the lowest, then planned ones in the order of their making. */
    public static void sort(long[] ids) {
        flipSigns(ids);
        Arrays.sort(ids);
        flipSigns(ids);
    }

    private static void flipSigns(long[] ids) {
        for (int i = 0; i < ids.length; i++) {
            ids[i] ^= Long.MIN_VALUE;
        }
    }
}
