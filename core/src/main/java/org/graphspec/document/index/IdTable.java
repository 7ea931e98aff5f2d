package org.graphspec.document.index;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import org.graphspec.model.Equality;
import org.graphspec.model.Meter;
import org.jspecify.annotations.Nullable;

/** Ids to indices. It keeps a 128-bit digest of each id, so a long id costs no more than a short one. */
final class IdTable {
    private static final int BYTES_PER_ID = 48;

    private final Meter meter;
    private @Nullable LongIntHashMap slots;
    private final LongArrayList checks = new LongArrayList(0);
    private final IntArrayList indices = new IntArrayList(0);

    IdTable(Meter meter) {
        this.meter = meter;
    }

    /** False if the id is taken. */
    boolean add(String id, int index) {
        if (slots == null) {
            slots = new LongIntHashMap();
        }
        if (!slots.putIfAbsent(key(id, slots), indices.size())) {
            return false;
        }
        meter.reserve(BYTES_PER_ID);
        checks.add(check(id));
        indices.add(index);
        return true;
    }

    /** -1 for an unknown id. */
    int get(String id) {
        int slot = slots == null ? -1 : slots.getOrDefault(key(id, slots), -1);
        return slot < 0 ? -1 : indices.get(slot);
    }

    /** The first key from the id's hash onward that is free or this id's own. */
    private long key(String id, LongIntHashMap taken) {
        long check = check(id);
        for (long key = Equality.hash(id); ; key++) {
            int slot = taken.getOrDefault(key, -1);
            if (slot < 0 || checks.get(slot) == check) {
                return key;
            }
        }
    }

    /** FNV-1a, which has nothing in common with the other half of the digest. */
    private static long check(String id) {
        long hash = 0xCBF29CE484222325L;
        for (int i = 0; i < id.length(); i++) {
            hash = (hash ^ id.charAt(i)) * 0x100000001B3L;
        }
        return hash;
    }
}
