package org.graphspec.merge.collect;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongLongHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.graphspec.model.Meter;

/** A multimap from long keys to ids. Most keys have one id, which then costs one slot of one table. */
public final class IdMultimap {
    private static final int ENTRY_BYTES = 40;
    private static final int LIST_BYTES = 64;
    private static final long ABSENT = EntityIds.reference(Integer.MAX_VALUE);

    private final Meter meter;
    /** An id, or a reference into {@code several}. */
    private final LongLongHashMap entries = new LongLongHashMap();

    private final List<LongArrayList> several = new ArrayList<>();

    public IdMultimap(Meter meter) {
        this.meter = meter;
    }

    public int keys() {
        return entries.size();
    }

    public void add(long key, long id) {
        meter.reserve(ENTRY_BYTES);
        int slot = entries.indexOf(key);
        if (!entries.indexExists(slot)) {
            entries.indexInsert(slot, key, id);
        } else if (EntityIds.isReference(entries.indexGet(slot))) {
            list(entries.indexGet(slot)).add(id);
        } else {
            meter.reserve(LIST_BYTES);
            several.add(LongArrayList.from(entries.indexGet(slot), id));
            entries.indexReplace(slot, EntityIds.reference(several.size() - 1));
        }
    }

    public int length(long key) {
        long entry = entries.getOrDefault(key, ABSENT);
        return entry == ABSENT ? 0 : EntityIds.isReference(entry) ? list(entry).size() : 1;
    }

    /** The id of a key whose {@link #length} is 1. */
    public long only(long key) {
        long entry = entries.get(key);
        return EntityIds.isReference(entry) ? list(entry).get(0) : entry;
    }

    /** Shows each of the key's ids once to {@code keep}, lowest first, and drops those that it turns down. */
    public void retain(long key, LongPredicate keep) {
        long entry = entries.getOrDefault(key, ABSENT);
        if (!EntityIds.isReference(entry)) {
            if (!keep.test(entry)) {
                entries.remove(key);
            }
        } else if (entry != ABSENT) {
            LongArrayList list = list(entry);
            long[] ids = list.toArray();
            EntityIds.sort(ids);
            list.elementsCount = 0;
            for (int i = 0; i < ids.length; i++) {
                if ((i == 0 || ids[i] != ids[i - 1]) && keep.test(ids[i])) {
                    list.add(ids[i]);
                }
            }
        }
    }

    private LongArrayList list(long entry) {
        return several.get(EntityIds.position(entry));
    }
}
