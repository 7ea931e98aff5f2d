package org.graphspec.merge.collect;

import java.util.Map;
import org.graphspec.item.EntityState;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** About how much heap a state takes. */
public final class StateBytes {

    private static final int SMALL_BYTES = 2 << 10;

    private StateBytes() {}

    public static long of(@Nullable EntityState state) {
        return state == null ? 0 : HeapBytes.of(state.props());
    }

    /** Whether these are worth a place in a cache. */
    public static boolean isSmall(Map<String, Value> values) {
        return HeapBytes.of(values) <= SMALL_BYTES;
    }
}
