package org.graphspec.format.tg;

import java.util.Map;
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
            bytes += OBJECT_BYTES + of(value);
        }
        return bytes;
    }

    private static long of(Value value) {
        if (value instanceof Value.ListOf list) {
            return list.elements().stream().mapToLong(Sizes::of).sum();
        }
        if (value instanceof Value.Bytes bytes) {
            return bytes.value().length;
        }
        return value instanceof Value.Text text ? of(text.value()) : OBJECT_BYTES / 2;
    }
}
