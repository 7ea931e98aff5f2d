package org.graphspec.document.spool;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphspec.model.Meter;

/** Keeps each entry once, so that a spool needs only its number. */
final class Numbering<T> {
    static final int NONE = -1;
    private static final int ENTRY_BYTES = 160;

    private final Meter meter;
    private final Map<T, Integer> numbers = new HashMap<>();
    private final List<T> entries = new ArrayList<>();

    Numbering(Meter meter) {
        this.meter = meter;
    }

    /** Adds the entry if it is new; or gives {@link #NONE} if there are {@code most} already. */
    int number(T entry, int most) {
        Integer number = numbers.get(entry);
        if (number != null) {
            return number;
        }
        if (entries.size() >= most) {
            return NONE;
        }
        meter.reserve(ENTRY_BYTES);
        numbers.put(entry, entries.size());
        entries.add(entry);
        return entries.size() - 1;
    }

    T get(int number) {
        return entries.get(number);
    }

    void write(T entry, Spool out) {
        out.number(number(entry, Integer.MAX_VALUE));
    }

    T read(Spool.Cursor in) {
        return get(in.small());
    }

    boolean has(T entry) {
        return numbers.containsKey(entry);
    }

    Stream<T> entries() {
        return entries.stream();
    }
}
