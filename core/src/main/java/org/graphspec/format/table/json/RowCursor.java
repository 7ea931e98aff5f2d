package org.graphspec.format.table.json;

import java.util.ArrayList;
import java.util.List;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.format.table.field.FieldPath;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Walks once through the rows of JSON, at the top or inside envelopes, holding one row at a time. */
final class RowCursor {
    interface RowAction {
        /** Returns whether to go on. */
        boolean accept(Json row, @Nullable String key, int index, Place place);
    }

    private static final int ENVELOPES_LISTED = 10;

    /** The first envelopes that have nothing at the path. */
    final List<Place> withoutRows = new ArrayList<>();

    /** How many values stand at the top level, as far as it was walked. */
    int topValues;

    boolean startsWithList;

    /** Whether some envelope has the path, if only with a null on the way. */
    boolean pathIsKnown;

    private final JsonCursor cursor;
    private final Meter meter;
    private final RowAction action;
    private boolean stopped;
    private int listsFound;

    RowCursor(JsonCursor cursor, Meter meter, RowAction action) {
        this.cursor = cursor;
        this.meter = meter;
        this.action = action;
    }

    /** @param path null if the rows stand at the top */
    void walk(@Nullable FieldPath path) {
        if (cursor.peek() == JsonCursor.Kind.END) {
            throw new Refusal(
                    Code.SYNTAX, Place.line(1, 1), "the table is empty. Check that it was saved; [] has no rows.");
        }
        startsWithList = cursor.peek() == JsonCursor.Kind.ARRAY;
        if (path != null) {
            for (; !stopped && cursor.hasNext(); topValues++) {
                envelope(path, "", Place.of("$"));
            }
        } else if (!startsWithList) {
            topValues = elements("");
        } else {
            topValues = 1;
            rows("");
            if (!stopped && cursor.peek() != JsonCursor.Kind.END) {
                throw new Refusal(
                        Code.SYNTAX,
                        cursor.position(),
                        "more follows the list of rows. Put all rows in one list, or set rows: '$' for a list on"
                                + " each line.");
            }
        }
    }

    /** Text is told by its line; a Cypher value has none, so {@code byPath} tells it. */
    private void envelope(FieldPath path, String at, Place byPath) {
        Place position = cursor.position();
        int before = listsFound;
        int listed = withoutRows.size();
        descend(path, at);
        // An envelope within this one says more exactly where rows are missing.
        if (listsFound == before && withoutRows.size() == listed && listed < ENVELOPES_LISTED) {
            withoutRows.add(position.line() > 0 ? position : byPath);
        }
    }

    /** Takes the next value, which stands at {@code at}, and the rows that {@code rest} leads to in it. */
    private void descend(FieldPath rest, String at) {
        meter.checkTermination();
        JsonCursor.Kind kind = cursor.peek();
        if (kind == JsonCursor.Kind.SCALAR) {
            Json scalar = cursor.read();
            pathIsKnown |= scalar.isNull();
            if (rest.isEmpty() && !scalar.isNull()) {
                throw new Refusal(
                        Code.WRONG_TYPE,
                        scalar.at(Place.of(at)),
                        "rows names " + scalar.describe() + ". Give the path of a list, or of an object of rows.");
            }
        } else if (rest.isEmpty()) {
            pathIsKnown = true;
            listsFound++;
            rows(at);
        } else if (kind == JsonCursor.Kind.OBJECT) {
            inObject(rest, at);
        } else {
            inList(rest, at);
        }
    }

    private void inList(FieldPath rest, String at) {
        cursor.enter();
        int index = 0;
        for (; !stopped && cursor.hasNext(); index++) {
            if (rest.position(0) < 0) {
                // Any list on the way may be one of saved pages.
                envelope(rest, at.isEmpty() ? "[" + index + "]" : at + "[]", Place.item(at, index));
            } else if (rest.position(0) == index) {
                descend(rest.after(1), at + "[" + index + "]");
            } else {
                cursor.skip();
            }
        }
        if (index == 0) {
            pathIsKnown = true;
            listsFound++;
        }
    }

    private void inObject(FieldPath rest, String at) {
        cursor.enter();
        int stepsTaken = 0;
        int before = listsFound;
        while (!stopped) {
            String key = cursor.nextKey();
            if (key == null) {
                return;
            }
            int steps = FieldPath.of(key).size();
            boolean leads = steps <= rest.size() && rest.first(steps).text().equals(key);
            if (!leads || (listsFound > before && steps < stepsTaken)) {
                cursor.skip();
            } else if (listsFound > before) {
                throw new Refusal(
                        Code.DUPLICATE_KEY,
                        cursor.position(),
                        "rows may mean the key " + Texts.quote(key) + " as well as an earlier one. Rename one.");
            } else {
                stepsTaken = steps;
                descend(rest.after(steps), (at.isEmpty() ? "" : at + ".") + Texts.printable(key, 80));
            }
        }
    }

    private void rows(String at) {
        boolean isList = cursor.peek() == JsonCursor.Kind.ARRAY;
        cursor.enter();
        if (isList) {
            elements(at);
            return;
        }
        for (int index = 0; !stopped; index++) {
            String key = cursor.nextKey();
            if (key == null) {
                return;
            }
            row(key, index, Place.of(at).key(key));
        }
    }

    private int elements(String at) {
        int index = 0;
        for (; !stopped && cursor.hasNext(); index++) {
            row(null, index, Place.item(at, index));
        }
        return index;
    }

    private void row(@Nullable String key, int index, Place place) {
        meter.checkTermination();
        Json row = cursor.read();
        stopped = !action.accept(row, key, index, row.at(place));
    }
}
