package org.graphspec.item;

import java.util.List;
import java.util.Map;
import org.graphspec.model.Value;

/** An item's {@code update}, as written. {@code Step} says what it means. */
public sealed interface Update {
    enum Fixed implements Update {
        /** Absent or {@code true}. */
        ALL,
        /** {@code false}. */
        NONE,
        /** For formats that add to what is stored: the document's {@link Combiner} decides, and labels only grow. */
        COMBINE
    }

    record Keys(List<String> keys) implements Update {}

    record Values(Map<String, Value> values) implements Update {}
}
