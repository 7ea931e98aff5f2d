package org.graphspec.procedure;

import java.util.Map;
import org.graphspec.merge.report.Difference;
import org.graphspec.store.StoreValues;
import org.jspecify.annotations.Nullable;

/** A row of {@code graphspec.diff}. */
public final class DifferenceRow {
    public final String path;
    public final String entity;
    public final String action;
    public final @Nullable String elementId;
    public final @Nullable Map<String, Object> before;
    public final @Nullable Map<String, Object> after;

    DifferenceRow(Difference difference) {
        path = difference.path();
        entity = difference.kind().noun();
        action = difference.action();
        elementId = difference.elementId();
        before = describe(difference.before());
        after = describe(difference.after());
    }

    private static @Nullable Map<String, Object> describe(Difference.@Nullable Side side) {
        if (side == null) {
            return null;
        }
        Object props = StoreValues.writeAll(side.state().props());
        Difference.Ends ends = side.ends();
        return ends == null
                ? Map.of(
                        "id",
                        side.id(),
                        "labels",
                        side.state().labels().stream().sorted().toList(),
                        "props",
                        props)
                : Map.of(
                        "id", side.id(), "type", ends.type(), "start", ends.start(), "end", ends.end(), "props", props);
    }
}
