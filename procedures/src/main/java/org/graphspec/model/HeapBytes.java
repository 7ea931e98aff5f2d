package org.graphspec.model;

/** Roughly the heap that a value takes, for a {@link Meter}. */
public final class HeapBytes {
    private HeapBytes() {}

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
