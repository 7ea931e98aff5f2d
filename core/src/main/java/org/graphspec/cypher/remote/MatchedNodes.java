package org.graphspec.cypher.remote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The nodes that each node item stands for. The client keeps them, so the database needs no marks. */
public final class MatchedNodes {
    private static final int PAGE = 1 << 13;
    private static final long NOT_ONE = Long.MIN_VALUE;

    private final ElementIds ids = new ElementIds();
    private final List<long[]> pages = new ArrayList<>();
    private final Map<Integer, List<String>> several = new HashMap<>();
    private int size;

    public int size() {
        return size;
    }

    public void add(List<String> matches) {
        if (size % PAGE == 0) {
            pages.add(new long[PAGE]);
        }
        pages.get(size / PAGE)[size % PAGE] = matches.size() == 1 ? ids.pack(matches.get(0)) : NOT_ONE;
        if (matches.size() > 1) {
            several.put(size, matches);
        }
        size++;
    }

    /** Empty for an item that was skipped. */
    public List<String> get(int number) {
        long packed = pages.get(number / PAGE)[number % PAGE];
        return packed == NOT_ONE ? several.getOrDefault(number, List.of()) : List.of(ids.unpack(packed));
    }
}
