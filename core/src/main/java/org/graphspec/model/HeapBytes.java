package org.graphspec.model;

import java.util.Map;

/** Roughly the heap that a value takes, for a {@link Meter}. */
public final class HeapBytes {
    public static final int ENTITY_BYTES = 200;
    private static final long VALUE_BYTES = 32;
    private static final int ENTRY_BYTES = 80;
    private static final long TEXT_BYTES = 48;

    private HeapBytes() {}

    public static long of(String text) {
        return TEXT_BYTES + text.length();
    }

    /** An entity with these properties. */
    public static long of(Map<String, Value> values) {
        long bytes = ENTITY_BYTES;
        for (Value value : values.values()) {
            bytes += ENTRY_BYTES + of(value, VALUE_BYTES);
        }
        return bytes;
    }

    /** Its content, plus the holder's {@code overhead} for the value and for each element of a list. */
    public static long of(Value value, long overhead) {
        long total = overhead;
        if (value instanceof Value.ListOf list) {
            for (Value element : list.elements()) {
                total += of(element, overhead);
            }
        } else if (value instanceof Value.Text text) {
            total += 2L * text.value().length();
        } else if (value instanceof Value.Bytes bytes) {
            total += bytes.value().length;
        }
        return total;
    }
}
