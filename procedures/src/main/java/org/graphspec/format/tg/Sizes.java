package org.graphspec.format.tg;

import java.util.Map;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Value;

/** Rough heap sizes, for the meter. */
final class Sizes {
    private static final long OBJECT_BYTES = 48;

    private Sizes() {}

    static long of(String text) {
        return OBJECT_BYTES + text.length();
    }

    static long of(Map<String, Value> props) {
        long bytes = 3 * OBJECT_BYTES;
        for (Value value : props.values()) {
            bytes += OBJECT_BYTES + HeapBytes.of(value, OBJECT_BYTES / 2);
        }
        return bytes;
    }
}
