package org.graphspec.merge;

import java.util.Map;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.State;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** About how much heap a state takes. */
final class Weight {

    private static final int SMALL_BYTES = 2 << 10;

    private Weight() {}

    static long of(@Nullable State state) {
        return state == null ? 0 : HeapBytes.of(state.props());
    }

    /** Whether these are worth a place in a cache. */
    static boolean isSmall(Map<String, Value> values) {
        return HeapBytes.of(values) <= SMALL_BYTES;
    }
}
