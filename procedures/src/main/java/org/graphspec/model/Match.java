package org.graphspec.model;

import java.util.List;
import java.util.Map;

/** An item's {@code match}, as written. {@link Step} says what it means. */
public sealed interface Match {
    enum Fixed implements Match {
        ABSENT,
        /** {@code true}: labels alone, or type and ends alone. */
        ANY,
        /** {@code false}: always create. */
        NEVER
    }

    record Keys(List<String> keys) implements Match {}

    record Values(Map<String, Value> values) implements Match {}

    static Match on(String... keys) {
        return new Keys(List.of(keys));
    }
}
