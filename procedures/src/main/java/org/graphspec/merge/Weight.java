package org.graphspec.merge;

import java.util.Map;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.State;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** About how much heap a state takes. */
final class Weight {
    static final int ENTITY_BYTES = 200;

    private static final long VALUE_BYTES = 32;
    private static final int ENTRY_BYTES = 80;

    private static final int SMALL_BYTES = 2 << 10;

    private Weight() {}

    static long of(@Nullable State state) {
        return state == null ? 0 : of(state.props());
    }

    /** Whether these are worth a place in a cache. */
    static boolean isSmall(Map<String, Value> values) {
        return of(values) <= SMALL_BYTES;
    }

    private static long of(Map<String, Value> values) {
        long bytes = ENTITY_BYTES;
        for (Value value : values.values()) {
            bytes += ENTRY_BYTES + HeapBytes.of(value, VALUE_BYTES);
        }
        return bytes;
    }
}
