package org.graphspec.merge.collect;

import com.carrotsearch.hppc.LongLongHashMap;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.graphspec.model.Meter;

/** A set of ids, at a few bits each where they lie close together. */
public final class IdSet {
    private static final int WORD_BYTES = 40;

    private final LongLongHashMap words = new LongLongHashMap();
    private final Meter meter;

    public IdSet(Meter meter) {
        this.meter = meter;
    }

    /** False if it was there. */
    public boolean add(long id) {
        long word = words.get(id >>> 6);
        if (word == 0) {
            meter.reserve(WORD_BYTES);
        }
        words.put(id >>> 6, word | 1L << id);
        return (word & 1L << id) == 0;
    }

    /** In ascending order. */
    public void forEach(LongConsumer action) {
        long[] keys = words.keys().toArray();
        Arrays.sort(keys);
        for (long key : keys) {
            for (long word = words.get(key); word != 0; word &= word - 1) {
                action.accept(key << 6 | Long.numberOfTrailingZeros(word));
            }
        }
    }

    public boolean contains(long id) {
        return (words.get(id >>> 6) & 1L << id) != 0;
    }
}
