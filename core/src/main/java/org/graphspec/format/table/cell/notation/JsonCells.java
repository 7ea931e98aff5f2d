package org.graphspec.format.table.cell.notation;

import java.io.StringReader;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;

/** JSON text in a cell. A fault in it is one of its row, not of the file. */
public final class JsonCells {
    private JsonCells() {}

    /** Throws {@link BadValue} if the text is not one JSON value. */
    public static Json parse(String text) {
        try (JsonCursor cursor = JsonCursor.of(new StringReader(text))) {
            Json json = cursor.read();
            if (cursor.hasNext()) {
                throw new BadValue(Texts.quote(text) + " holds several JSON values. Put them in one list.");
            }
            return withoutPlaces(json);
        } catch (Refusal malformed) {
            Problem problem = malformed.problems().get(0);
            boolean python = text.startsWith("{'") || text.startsWith("['") || text.startsWith("[{'");
            throw new BadValue("in the cell " + Texts.quote(text) + ", "
                    + (python
                            ? "the quotes are Python's, not JSON's. Write it with json.dumps, or give a flat list"
                                    + " {list: true} as its type."
                            : "at its " + problem.place() + ", "
                                    + problem.message().replace(", or set format if it is not JSON", "")));
        }
    }

    /** A line of the cell would be taken for one of the file. */
    private static Json withoutPlaces(Json json) {
        if (json instanceof Json.Obj object) {
            return new Json.Obj(
                    object.keys(),
                    object.values().stream().map(JsonCells::withoutPlaces).toList(),
                    0,
                    0);
        }
        if (json instanceof Json.Arr array) {
            return new Json.Arr(
                    array.elements().stream().map(JsonCells::withoutPlaces).toList(), 0, 0);
        }
        return json instanceof Json.Unstorable big
                ? new Json.Unstorable(big.reason(), big.number(), 0, 0)
                : new Json.Scalar(((Json.Scalar) json).value(), 0, 0);
    }
}
