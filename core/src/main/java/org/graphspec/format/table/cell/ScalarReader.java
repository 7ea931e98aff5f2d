package org.graphspec.format.table.cell;

import java.util.Locale;
import org.graphspec.format.table.cell.ColumnType.Kind;
import org.graphspec.format.table.cell.notation.Points;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;

/** Makes one value of a column's type: a whole cell, or an element of its list. */
final class ScalarReader {
    private static final Value TRUE = Value.of(true);
    private static final Value FALSE = Value.of(false);
    private static final double EXACT_INTEGERS = 0x1p53;

    private final ColumnType type;
    private final Numbers numbers;
    private final Times times;

    ScalarReader(ColumnType type, Numbers numbers, Times times) {
        this.type = type;
        this.numbers = numbers;
        this.times = times;
    }

    /** The text is not empty, unless the type is a string. */
    Value read(String text) {
        return switch (type.kind()) {
            case STRING, ANY, JSON -> string(text);
            case INTEGER -> numbers.integer(text);
            case FLOAT -> numbers.real(text);
            case BOOLEAN -> bool(text);
            case DATE, DATETIME, LOCALDATETIME, TIME, LOCALTIME -> times.read(text);
            case DURATION -> TypedText.parse("Duration", text);
            case POINT -> Points.parse(text);
            case BASE64 -> TypedText.parse("Base64", text);
        };
    }

    /** A value that has a type already, other than text. */
    Value convert(Value value) {
        Kind kind = type.kind();
        if (value instanceof Value.Int integer && (kind == Kind.FLOAT || kind == Kind.INTEGER)) {
            return kind == Kind.FLOAT ? Value.of((double) integer.value()) : value;
        }
        if (value instanceof Value.Real real) {
            boolean whole = real.value() == Math.rint(real.value()) && Math.abs(real.value()) <= EXACT_INTEGERS;
            if (kind == Kind.INTEGER && !whole) {
                throw new BadValue(real.value() + " is not an exact integer. Correct it, or use the type float.");
            }
            // A JavaScript driver sends every number as a float.
            return kind == Kind.FLOAT
                    ? value
                    : read(whole ? Long.toString((long) real.value()) : TypedText.print(value));
        }
        if (value instanceof Value.Time time && kind.isTemporal()) {
            return times.convert(time);
        }
        return read(TypedText.print(value));
    }

    private Value string(String text) {
        return Value.of(
                switch (type.letterCase()) {
                    case KEPT -> text;
                    case LOWER -> text.toLowerCase(Locale.ROOT);
                    case UPPER -> text.toUpperCase(Locale.ROOT);
                });
    }

    private static Value bool(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "t", "yes", "y", "1" -> TRUE;
            case "false", "f", "no", "n", "0" -> FALSE;
            default ->
                throw new BadValue(Texts.quote(text) + " is not a boolean. Write true or false, yes or no, or 1 or 0.");
        };
    }
}
