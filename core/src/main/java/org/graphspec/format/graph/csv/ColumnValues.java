package org.graphspec.format.graph.csv;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphspec.format.table.cell.Ambiguous;
import org.graphspec.format.table.cell.CellOptions;
import org.graphspec.format.table.cell.CellReader;
import org.graphspec.format.table.cell.ColumnType;
import org.graphspec.format.table.cell.notation.JsonCells;
import org.graphspec.format.table.cell.notation.ListText;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one stored column: as the header's own tool would, and what that refuses as a table's cells. */
final class ColumnValues {
    private final HeaderField field;
    private final HeaderStyle style;
    private final CellReader cells;
    private final Pattern separator;
    private final List<String> nullValues;
    private final ZoneId zone;

    /** The header's type, or empty if the option {@code types} overrules it. */
    private final String type;

    private final boolean splits;
    private @Nullable String remark;
    private @Nullable Problem warning;

    /** Throws {@link BadValue} for a setting that is wrong. */
    ColumnValues(HeaderField field, HeaderStyle style, String arrayDelimiter, Options options) {
        this.field = field;
        this.style = style;
        ColumnType given = options.get(CellOptions.TYPES, Map.of()).get(field.name());
        boolean vector = field.type().equals("vector");
        String declared = vector
                ? field.settings().getOrDefault("coordinatetype", "double").toLowerCase(Locale.ROOT)
                : field.type();
        type = given == null ? declared : "";
        cells = new CellReader(given == null ? columnType(declared) : given, options, false);
        splits = (field.array() || vector)
                && !cells.type().isList()
                && !cells.type().isJson();
        separator = Pattern.compile((style == HeaderStyle.NEPTUNE ? "(?<!\\\\)" : "")
                + Pattern.quote(arrayDelimiter)
                + (vector ? "|;" : ""));
        nullValues = options.get(CellOptions.NULL_VALUES, List.of());
        zone = zone(field.settings().getOrDefault("timezone", "Z"));
        remark = vector ? "the vectors are stored as lists of numbers." : null;
    }

    /** Throws {@link BadValue} or {@link Ambiguous}. */
    Value read(String cell, boolean quoted) {
        if (cell.isEmpty() && (splits || !quoted || style == HeaderStyle.APOC)) {
            return Value.NULL;
        }
        if (nullValues.contains(cell)) {
            return Value.NULL;
        }
        if (style == HeaderStyle.APOC && !cells.type().isString()) {
            Value printed = printedByApoc(cell);
            if (printed != null) {
                return printed;
            }
        }
        return splits ? array(cell) : single(cell, quoted);
    }

    /** Call it after each cell. */
    void note(IntFunction<Place> places, int column) {
        cells.note(places, column);
        if (remark != null && warning == null) {
            warning = Problem.warning(Code.LOSSY, places.apply(column), remark);
        }
    }

    Stream<Problem> findings() {
        return Stream.concat(Stream.ofNullable(warning), cells.findings());
    }

    private Value single(String cell, boolean quoted) {
        Value value =
                switch (type) {
                    case "boolean", "bool" -> cell.isBlank() ? Value.NULL : flag(cell.strip());
                    case "date", "time", "localtime", "localdatetime", "datetime", "duration" -> temporal(cell.strip());
                    case "point" -> isMap(cell.strip()) ? MapText.point(cell.strip(), field.settings()) : null;
                    default -> null;
                };
        return value == null ? cells.read(cell, quoted) : value;
    }

    /** Neptune's one type for both holds dates and datetimes. */
    private @Nullable Value temporal(String text) {
        boolean timed = style == HeaderStyle.NEPTUNE && type.equals("date") && text.contains("T");
        return CypherTimes.parse(timed ? "datetime" : type, text, zone);
    }

    private Value flag(String text) {
        boolean value = text.equalsIgnoreCase("true");
        if (!value && warning == null && !text.equalsIgnoreCase("false") && !text.equals("0")) {
            remark = Texts.quote(text) + " was read as false, as neo4j-admin reads all but 'true'. To read yes"
                    + " and 1 as true, give the column the type boolean in types.";
        }
        return Value.of(value);
    }

    private Value array(String cell) {
        List<Value> elements = new ArrayList<>();
        for (String piece : separator.split(cell, ListText.MAX_SIZE + 1)) {
            Value value = single(style == HeaderStyle.NEPTUNE ? piece.replace("\\;", ";") : piece, true);
            if (value.isNull()) {
                throw new BadValue(
                        "the array has an empty element, and a stored list cannot hold a null. Take it out.");
            }
            // neo4j-admin widens a single float, but keeps an array's to 32 bits.
            boolean narrow = style == HeaderStyle.ADMIN && type.equals("float");
            elements.add(narrow && value instanceof Value.Real real ? Value.of((double) (float) real.value()) : value);
        }
        if (elements.size() > ListText.MAX_SIZE) {
            throw ListText.tooLong();
        }
        String dimensions = field.settings().get("dimensions");
        if (dimensions != null && !dimensions.equals(String.valueOf(elements.size()))) {
            throw new BadValue("the vector has " + elements.size() + " coordinates, but the header says "
                    + Texts.quote(dimensions) + ". Correct one of them.");
        }
        return type.equals("byte") && field.array() ? bytes(elements) : Value.list(elements);
    }

    private static Value bytes(List<Value> elements) {
        byte[] bytes = new byte[elements.size()];
        for (int i = 0; i < bytes.length; i++) {
            long number = ((Value.Int) elements.get(i)).value();
            bytes[i] = (byte) number;
            if (bytes[i] != number) {
                throw new BadValue(number + " is not a byte, from -128 to 127. Correct it, or declare long[].");
            }
        }
        return new Value.Bytes(bytes);
    }

    /** APOC prints lists and points as JSON. Null for all else, and for text that only starts like them. */
    private @Nullable Value printedByApoc(String cell) {
        try {
            if (cell.startsWith("{\"crs\":")
                    && isMap(cell)
                    && (!cells.isTyped() || cells.type().isPoint())) {
                return MapText.point(cell, Map.of());
            }
            return cell.startsWith("[") && cell.endsWith("]") ? cells.convert(JsonCells.parse(cell)) : null;
        } catch (BadValue notOne) {
            return null;
        }
    }

    private static boolean isMap(String text) {
        return text.startsWith("{") && text.endsWith("}");
    }

    private static ColumnType columnType(String declared) {
        return switch (declared) {
            case "" -> ColumnType.UNTYPED;
            case "short", "byte" -> ColumnType.of("integer");
            case "char" -> ColumnType.of("string");
            default -> ColumnType.of(declared);
        };
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            throw new BadValue("unknown timezone " + Texts.quote(name) + ". Write it like Europe/Paris or +01:00.");
        }
    }
}
