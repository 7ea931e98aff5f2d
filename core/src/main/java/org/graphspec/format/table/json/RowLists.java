package org.graphspec.format.table.json;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.format.table.field.FieldPath;
import org.graphspec.model.Meter;
import org.graphspec.source.Input;
import org.jspecify.annotations.Nullable;

/** The tables in JSON, and their rows, without a template. */
public final class RowLists {
    /**
     * One table.
     *
     * @param path null if the rows stand at the top
     * @param name what the document calls it; empty if that says nothing
     */
    public record Found(@Nullable FieldPath path, String name) {}

    private static final Found TOP = new Found(null, "");

    /** Lists in which a reply speaks of itself. */
    private static final Set<String> ASIDES =
            Set.of("links", "_links", "errors", "warnings", "facets", "aggregations", "meta", "messages");

    private RowLists() {}

    /**
     * The outermost lists of rows, or else the top.
     *
     * @param isSmall whether the whole document could be held as one row
     */
    public static List<Found> in(JsonOutline outline, boolean isSmall) {
        if (isSmall && Envelopes.isOneRecord(outline)) {
            return List.of(TOP);
        }
        List<FieldPath> paths = outline.rowPaths().entrySet().stream()
                .filter(rows -> Envelopes.holdsRows(outline, rows.getKey(), rows.getValue())
                        && Envelopes.weight(outline, rows.getKey(), rows.getValue()) > 0)
                .map(Map.Entry::getKey)
                .toList();
        boolean isReply = paths.stream().map(Envelopes::lastName).anyMatch(Envelopes.PLAIN_WORDS::contains);
        boolean hasList = paths.stream().anyMatch(outline::isList);
        List<Found> found = paths.stream()
                .filter(path -> !hasList || outline.isList(path))
                .filter(path -> !isReply || !ASIDES.contains(Envelopes.lastName(path)))
                .map(RowLists::at)
                .toList();
        return found.isEmpty() ? List.of(TOP) : found;
    }

    /** The table that the option {@code rows} names. */
    public static Found at(String rows) {
        return at(JsonTable.parse(rows));
    }

    private static Found at(FieldPath path) {
        return new Found(path, Envelopes.tellingName(path));
    }

    /** Gives each row with its key, if it has one, for as long as {@code action} returns true. */
    public static void each(Input input, Found table, Meter meter, BiPredicate<Json, Optional<String>> action) {
        try (JsonCursor cursor = JsonCursor.open(input)) {
            new RowCursor(cursor, meter, (row, key, index, place) -> action.test(row, Optional.ofNullable(key)))
                    .walk(table.path());
        }
    }
}
