package org.graphspec.merge;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.function.LongPredicate;
import org.graphspec.model.Meter;

/** A multimap from long keys to ids, at about 40 bytes an entry. */
final class Chains {
    private static final int ENTRY_BYTES = 48;
    private static final int END = -1;

    private final Meter meter;
    private final LongIntHashMap heads = new LongIntHashMap();
    private final LongArrayList ids = new LongArrayList();
    private final IntArrayList next = new IntArrayList();
    /** At a chain's head, its length. */
    private final IntArrayList lengths = new IntArrayList();

    Chains(Meter meter) {
        this.meter = meter;
    }

    int entries() {
        return ids.size();
    }

    void add(long key, long id) {
        meter.reserve(ENTRY_BYTES);
        int slot = heads.indexOf(key);
        int head = END;
        if (heads.indexExists(slot)) {
            head = heads.indexReplace(slot, ids.size());
        } else {
            heads.indexInsert(slot, key, ids.size());
        }
        ids.add(id);
        next.add(head);
        lengths.add(head == END ? 1 : lengths.get(head) + 1);
    }

    int length(long key) {
        int head = heads.getOrDefault(key, END);
        return head == END ? 0 : lengths.get(head);
    }

    /** Shows each of the key's ids once to {@code keep}, which must not add any, and drops those that it turns down. */
    void retain(long key, LongPredicate keep) {
        int head = heads.getOrDefault(key, END);
        if (head == END) {
            return;
        }
        LongHashSet seen = lengths.get(head) > 1 ? new LongHashSet() : null;
        int kept = 0;
        int last = END;
        // The ids that stay move up to the chain's first entries, and the rest of it is cut off.
        for (int entry = head; entry != END; entry = next.get(entry)) {
            long id = ids.get(entry);
            if ((seen == null || seen.add(id)) && keep.test(id)) {
                last = last == END ? head : next.get(last);
                ids.set(last, id);
                kept++;
            }
        }
        if (kept == 0) {
            heads.remove(key);
        } else {
            next.set(last, END);
            lengths.set(head, kept);
        }
    }
}
