package org.graphspec.item;

import java.util.List;
import java.util.Map;
import org.graphspec.model.Value;

/** An item's {@code match}, as written. {@code Step} says what it means. */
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
