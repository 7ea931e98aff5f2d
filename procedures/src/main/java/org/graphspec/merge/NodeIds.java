package org.graphspec.merge;

import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.graphspec.merge.collect.EntityIds;
import org.graphspec.model.Meter;

/**
 * The nodes that each node item stands for, by its number: eight bytes for an item with one. The ids hold across
 * batches, because Neo4j reuses none while a transaction from before its deletion, such as the caller's, is open.
 */
final class NodeIds {
    static final long[] NONE = {};

    private static final int ITEM_BYTES = 12;
    private static final long SKIPPED = EntityIds.reference(Integer.MAX_VALUE);

    private final Meter meter;
    /** An id, SKIPPED, or a reference into {@code several}. */
    private final LongArrayList entries = new LongArrayList();

    private final List<long[]> several = new ArrayList<>();

    NodeIds(Meter meter) {
        this.meter = meter;
    }

    void add(long[] ids) {
        meter.reserve((long) ITEM_BYTES * Math.max(1, ids.length));
        if (ids.length > 1) {
            several.add(ids);
        }
        entries.add(ids.length == 1 ? ids[0] : ids.length == 0 ? SKIPPED : EntityIds.reference(several.size() - 1));
    }

    long[] get(int number) {
        long entry = entries.get(number);
        if (!EntityIds.isReference(entry)) {
            return new long[] {entry};
        }
        return entry == SKIPPED ? NONE : several.get(EntityIds.position(entry));
    }

    int size() {
        return entries.size();
    }

    void truncate(int size) {
        entries.resize(size);
    }
}
