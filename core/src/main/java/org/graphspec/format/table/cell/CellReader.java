package org.graphspec.format.table.cell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.format.table.cell.ColumnType.Kind;
import org.graphspec.format.table.cell.notation.JsonCells;
import org.graphspec.format.table.cell.notation.ListText;
import org.graphspec.format.table.cell.notation.Points;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Turns the cells of one column into values, and keeps what it has to say about the column as a whole. */
public final class CellReader {
    private static final Json NULL = new Json.Scalar(Value.NULL, 0, 0);
    private static final String USE_LIST =
            "If the cells are lists as a program prints them, give the column list: true instead of split.";

    private final ColumnType type;
    private final Options options;
    private final boolean commaIsLikely;
    private final boolean isText;
    private final Set<String> nullValues;
    private final boolean trim;
    private final PropertyReader properties;
    private final Remarks remarks = new Remarks();
    private final TextDoubts doubts;
    private final Numbers numbers;
    private final ScalarReader scalars;

    /** For the bare elements of a printed list, whose decimal mark is a point in any country. */
    private final ScalarReader printed;

    private @Nullable CellReader element;
    private @Nullable Problem doubt;

    /** @param commaIsLikely see {@link Numbers} */
    public CellReader(ColumnType type, Options options, boolean commaIsLikely) {
        this.type = type;
        this.options = options;
        this.commaIsLikely = commaIsLikely;
        this.isText = type.kind() == Kind.STRING || type.kind() == Kind.ANY;
        this.nullValues = Set.copyOf(options.get(CellOptions.NULL_VALUES, List.of()));
        this.trim = options.get(CellOptions.TRIM, false);
        this.properties = new PropertyReader(options);
        // No number of degrees has thousands.
        this.numbers = new Numbers(
                options, commaIsLikely && (type.axes() == null || !type.axes().geographic()));
        Times times = new Times(type, remarks);
        this.doubts = new TextDoubts(!options.has(CellOptions.NULL_VALUES), !isTyped(), remarks);
        this.scalars = new ScalarReader(type, numbers, times);
        this.printed = new ScalarReader(type, Numbers.withDecimalPoint(), times);
    }

    public ColumnType type() {
        return type;
    }

    public boolean isTyped() {
        return type.kind() != Kind.ANY;
    }

    /** The reader of one element of this column's lists. Its findings are among this one's. */
    public CellReader element() {
        if (type.isList() && element == null) {
            element = new CellReader(type.element(), options, commaIsLikely);
        }
        return element == null ? this : element;
    }

    /**
     * Reads a cell of text.
     *
     * @param quoted whether an empty cell is an empty string, not a null
     * @throws BadValue if it is not of the column's type
     * @throws Ambiguous if it may mean two things
     */
    public Value read(String cell, boolean quoted) {
        remarks.startCell();
        if (type.isJson()) {
            return stored(json(cell));
        }
        String text = trim || type.printedList() || (!isText && type.split() == null) ? Spaces.strip(cell) : cell;
        if ((text.isEmpty() && !(quoted && isText && !type.printedList())) || isListedNull(text, cell)) {
            return Value.NULL;
        }
        if (type.isList()) {
            return type.split() == null ? list(text) : Value.list(split(text, type.split(), this::piece));
        }
        if (isText) {
            doubts.check(text);
        }
        return scalars.read(text);
    }

    /** Reads a cell of a JSON or Cypher row, which may have a type already. */
    public Value convert(Value value) {
        if (value instanceof Value.Text text) {
            return read(text.value(), true);
        }
        remarks.startCell();
        if (value instanceof Value.Real real && Double.isNaN(real.value())) {
            // This is how pandas hands a driver a missing value, in a column of any type.
            if (nullValues.contains("NaN")) {
                return Value.NULL;
            }
            if (type.kind() == Kind.STRING) {
                doubts.check("NaN");
            }
        }
        if (value.isNull() || !isTyped() || type.isJson()) {
            return value;
        }
        if (value instanceof Value.ListOf list) {
            return Value.list(list.elements().stream().map(this::typedElement).toList());
        }
        return type.isList() ? Value.list(List.of(scalars.convert(value))) : scalars.convert(value);
    }

    /** The same for any JSON value, under the {@code nested} option. */
    public Value convert(Json json) {
        if (json instanceof Json.Scalar scalar) {
            return convert(scalar.value());
        }
        if (!isTyped() || type.isJson()) {
            return type.isJson() ? stored(json) : convert(stored(json));
        }
        if (json instanceof Json.Unstorable big && big.number() != null && nullValues.contains(big.number())) {
            return Value.NULL;
        }
        remarks.startCell();
        Value single = single(json);
        if (single != null) {
            return type.isList() && !single.isNull() ? Value.list(List.of(single)) : single;
        }
        if (json instanceof Json.Arr array && (type.printedList() || type.kind() == Kind.POINT)) {
            // Elements of several kinds can share a list once they have the column's type.
            List<Value> elements = new ArrayList<>();
            for (Json each : array.elements()) {
                Value value = each.isNull() ? null : single(each);
                if (value == null) {
                    return convert(stored(json));
                }
                elements.add(value);
            }
            return Value.list(elements);
        }
        return convert(stored(json));
    }

    /** What a cell of the type {@code json} holds. Its values have no lines. */
    public Json json(String cell) {
        String text = Spaces.strip(cell);
        return text.isEmpty() || isListedNull(text, cell) ? NULL : JsonCells.parse(text);
    }

    /** The same for a cell of a JSON row, which is left as it is unless it is text. */
    public Json json(Json cell) {
        String text = cell.asText();
        return text == null ? cell : json(text);
    }

    /** The point of a derived column, from the values of {@link ColumnType#sources}. */
    public Value point(List<Value> sources) {
        Points axes = Objects.requireNonNull(type.axes());
        return axes.of(sources.stream().map(this::coordinate).toList());
    }

    /** Call it after each cell, so that a remark on the column has the place of its first cause. */
    public void note(IntFunction<Place> places, int column) {
        remarks.place(places, column);
        String doubtful = numbers.doubtful();
        if (doubtful == null) {
            doubt = null;
        } else if (doubt == null) {
            doubt = Problem.error(Code.AMBIGUOUS, places.apply(column), Numbers.doubt(doubtful));
        }
    }

    /** What only the whole column shows. */
    public Stream<Problem> findings() {
        Stream<Problem> own = Stream.concat(Stream.ofNullable(doubt), remarks.warnings());
        return element == null ? own : Stream.concat(own, element.findings());
    }

    private boolean isListedNull(String text, String cell) {
        return !nullValues.isEmpty() && (nullValues.contains(text) || nullValues.contains(cell));
    }

    private Value coordinate(Value source) {
        if (source instanceof Value.Text text) {
            String number = Spaces.strip(text.value());
            return number.isEmpty() || isListedNull(number, number) ? Value.NULL : numbers.real(number);
        }
        return source instanceof Value.Int integer ? Value.of((double) integer.value()) : source;
    }

    /** The value, if the JSON stands for just one of this column's type. */
    private @Nullable Value single(Json json) {
        if (json instanceof Json.Scalar scalar) {
            return scalar.value() instanceof Value.ListOf ? null : typedElement(scalar.value());
        }
        if (json instanceof Json.Unstorable big && big.number() != null) {
            return printed.read(big.number());
        }
        boolean isGeoJson = type.kind() == Kind.POINT && json instanceof Json.Obj object && object.get("$type") == null;
        return isGeoJson ? Points.ofGeoJson(json) : null;
    }

    private Value stored(Json json) {
        Map<String, Value> read = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        properties.read("", json, read, () -> Place.NOWHERE, problems);
        if (!problems.isEmpty()) {
            throw new BadValue(problems.get(0).message());
        }
        if (!read.containsKey("") && !read.isEmpty()) {
            throw new BadValue("an object cannot be one property. Name its members by their paths, or set nested:"
                    + " 'json' for JSON text.");
        }
        return read.getOrDefault("", Value.NULL);
    }

    private Value typedElement(Value value) {
        return value instanceof Value.Text text ? piece(text.value()) : scalars.convert(value);
    }

    /** The pieces of a split cell for {@code each}, which unlike a stored list can do with nulls among them. */
    public List<Value> pieces(String cell) {
        remarks.startCell();
        String text = trim ? Spaces.strip(cell) : cell;
        return isListedNull(text, cell)
                ? List.of()
                : split(text, Objects.requireNonNull(type.split()), this::pieceOrNull);
    }

    private Value pieceOrNull(String piece) {
        String stripped = Spaces.strip(piece);
        if (stripped.isEmpty() || isListedNull(stripped, piece)) {
            return Value.NULL;
        }
        String text = trim || !isText ? stripped : piece;
        if (isText) {
            doubts.check(text);
        }
        return scalars.read(text);
    }

    private List<Value> split(String text, String separator, Function<String, Value> reader) {
        if (!ListText.isBracketed(text)) {
            return cut(text, separator, reader);
        }
        remarks.add("brackets", () -> Texts.quote(text) + " was split with its brackets and quotes kept. " + USE_LIST);
        try {
            return cut(text, separator, reader);
        } catch (BadValue e) {
            throw new BadValue(e.reason() + " " + USE_LIST);
        }
    }

    private static List<Value> cut(String text, String separator, Function<String, Value> reader) {
        List<Value> elements = new ArrayList<>();
        for (int start = 0; !text.isEmpty() && start <= text.length(); ) {
            int found = text.indexOf(separator, start);
            int end = found < 0 ? text.length() : found;
            if (end > start || !separator.isBlank()) {
                elements.add(reader.apply(text.substring(start, end)));
            }
            if (elements.size() > ListText.MAX_SIZE) {
                throw ListText.tooLong();
            }
            start = end + separator.length();
        }
        return elements;
    }

    private Value list(String text) {
        Kind kind = type.kind();
        List<Value> elements = new ArrayList<>();
        for (ListText.Element each :
                ListText.parse(text, kind == Kind.INTEGER || kind == Kind.FLOAT || kind == Kind.BOOLEAN)) {
            if (each.form() == ListText.Form.QUOTED) {
                elements.add(piece(each.text()));
            } else if (!nullValues.contains(each.text())) {
                if (each.form() == ListText.Form.NULL) {
                    throw new BadValue("the list has " + each.text() + " in it, and a stored list cannot hold a null."
                            + " Set nullValues: ['" + each.text() + "'] to leave it out.");
                }
                if (isText) {
                    doubts.check(each.text());
                }
                elements.add(printed.read(each.text()));
            }
        }
        return Value.list(elements);
    }

    private Value piece(String element) {
        String text = trim || !isText ? Spaces.strip(element) : element;
        if (text.isEmpty() && !isText) {
            throw new BadValue("the list has an empty element, and a stored list cannot hold a null. Take it out.");
        }
        if (isText) {
            doubts.checkElement(text, !text.isEmpty() && isListedNull(text, element));
        }
        return scalars.read(text);
    }
}
