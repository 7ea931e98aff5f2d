package org.graphspec.export;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import org.graphspec.model.Meter;

/** A metered set of longs, which is filled, sorted, and then searched. */
final class SortedIds {
    private final Meter meter;
    private final LongArrayList ids = new LongArrayList();
    private int reservedSlots;

    SortedIds(Meter meter) {
        this.meter = meter;
    }

    void add(long id) {
        meter.checkTermination();
        ids.add(id);
        meter.reserve((long) Long.BYTES * (ids.buffer.length - reservedSlots));
        reservedSlots = ids.buffer.length;
    }

    /** Sorts, and drops repeats. */
    SortedIds sort() {
        Arrays.sort(ids.buffer, 0, ids.size());
        int distinct = 0;
        for (int i = 0; i < ids.size(); i++) {
            if (distinct == 0 || ids.buffer[distinct - 1] != ids.buffer[i]) {
                ids.buffer[distinct++] = ids.buffer[i];
            }
        }
        ids.elementsCount = distinct;
        return this;
    }

    /** The sorted set of what was added more than once. This set is of no use afterwards. */
    SortedIds repeats() {
        Arrays.sort(ids.buffer, 0, ids.size());
        SortedIds repeats = new SortedIds(meter);
        for (int i = 1; i < ids.size(); i++) {
            if (ids.buffer[i] == ids.buffer[i - 1]) {
                repeats.add(ids.buffer[i]);
            }
        }
        release();
        return repeats.sort();
    }

    void release() {
        meter.reserve((long) -Long.BYTES * reservedSlots);
        reservedSlots = 0;
        ids.release();
    }

    int size() {
        return ids.size();
    }

    long get(int index) {
        return ids.get(index);
    }

    /** Negative if absent. */
    int indexOf(long id) {
        return Arrays.binarySearch(ids.buffer, 0, ids.size(), id);
    }
}
