package org.graphspec.merge;

import org.graphspec.model.State;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** About how much heap a state takes. */
final class Weight {
    static final int ENTITY_BYTES = 200;

    private static final long VALUE_BYTES = 32;
    private static final int ENTRY_BYTES = 80;

    private Weight() {}

    static long of(@Nullable State state) {
        if (state == null) {
            return 0;
        }
        long bytes = ENTITY_BYTES;
        for (Value value : state.props().values()) {
            bytes += ENTRY_BYTES + of(value);
        }
        return bytes;
    }

    private static long of(Value value) {
        if (value instanceof Value.ListOf list) {
            return VALUE_BYTES + list.elements().stream().mapToLong(Weight::of).sum();
        }
        return VALUE_BYTES
                + (value instanceof Value.Text text
                        ? text.value().length()
                        : value instanceof Value.Bytes bytes ? bytes.value().length : 0);
    }
}
