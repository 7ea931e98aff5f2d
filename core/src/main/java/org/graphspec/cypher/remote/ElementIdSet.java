package org.graphspec.cypher.remote;

import com.carrotsearch.hppc.LongLongHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A set of element ids of one kind, at about four bits each where they lie close together. */
final class ElementIdSet {
    private final ElementIds ids = new ElementIds();
    private final LongLongHashMap words = new LongLongHashMap();

    void add(String id) {
        long packed = ids.pack(id);
        words.put(packed >> 6, words.get(packed >> 6) | (1L << packed));
    }

    boolean contains(String id) {
        long packed = ids.pack(id);
        return (words.get(packed >> 6) & (1L << packed)) != 0;
    }

    /** Hands over all of them, at most {@code size} at a time. */
    void inLists(int size, Consumer<List<String>> action) {
        long[] keys = words.keys().toArray();
        Arrays.sort(keys);
        List<String> list = new ArrayList<>();
        for (long key : keys) {
            for (long bits = words.get(key); bits != 0; bits &= bits - 1) {
                list.add(ids.unpack((key << 6) + Long.numberOfTrailingZeros(bits)));
                if (list.size() == size) {
                    action.accept(list);
                    list = new ArrayList<>();
                }
            }
        }
        if (!list.isEmpty()) {
            action.accept(list);
        }
    }
}
