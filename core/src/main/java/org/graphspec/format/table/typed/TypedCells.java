package org.graphspec.format.table.typed;

import java.time.temporal.Temporal;
import org.graphspec.format.json.Json;
import org.graphspec.model.Value;

/** Cells that have no line or column in a text. */
public final class TypedCells {
    public static final Json NULL = scalar(Value.NULL);

    private TypedCells() {}

    public static Json scalar(Value value) {
        return new Json.Scalar(value, 0, 0);
    }

    public static Json scalar(Temporal time) {
        return scalar(new Value.Time(time));
    }

    /** A cell that is a problem of its row, if the template draws on it. */
    public static Json bad(String reason) {
        return new Json.Unstorable(reason, null, 0, 0);
    }

    /** The characters of a text, or the number of bytes; 0 for any other cell. */
    public static int length(Json cell) {
        if (!(cell instanceof Json.Scalar scalar)) {
            return 0;
        }
        if (scalar.value() instanceof Value.Text text) {
            return text.value().length();
        }
        return scalar.value() instanceof Value.Bytes bytes ? bytes.value().length : 0;
    }
}
