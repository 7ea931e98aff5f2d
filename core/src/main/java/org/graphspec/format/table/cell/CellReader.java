package org.graphspec.format.table.cell;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Turns the cells of one column into values, and keeps what it has to say about the column as a whole. */
public final class CellReader {
    private static final Value TRUE = Value.of(true);
    private static final Value FALSE = Value.of(false);
    private static final int MAX_LIST_SIZE = 2_000_000;
    private static final double EXACT_INTEGERS = 0x1p53;

    private final ColumnType type;
    private final boolean isText;
    private final Set<String> nullValues;
    private final boolean trim;
    private final Numbers numbers;
    private final ZoneId zone;
    private boolean assumedUtc;
    private @Nullable Problem doubt;
    private @Nullable Problem remark;

    /** @param commaIsLikely see {@link Numbers} */
    public CellReader(ColumnType type, Options options, boolean commaIsLikely) {
        this.type = type;
        this.isText = type.kind() == ColumnType.Kind.STRING || type.kind() == ColumnType.Kind.ANY;
        this.nullValues = Set.copyOf(options.get(CellOptions.NULL_VALUES, List.of()));
        this.trim = options.get(CellOptions.TRIM, false);
        this.numbers = new Numbers(options, commaIsLikely);
        this.zone = Objects.requireNonNullElse(type.timezone(), ZoneOffset.UTC);
    }

    public boolean isTyped() {
        return type.kind() != ColumnType.Kind.ANY;
    }

    /**
     * Reads a cell of text.
     *
     * @param quoted whether an empty cell is an empty string, not a null
     * @throws BadValue if it is not of the column's type
     * @throws Ambiguous if it may mean two things
     */
    public Value read(String cell, boolean quoted) {
        String text = trim || (!isText && type.split() == null) ? Spaces.strip(cell) : cell;
        if ((text.isEmpty() && !(quoted && isText))
                || (!nullValues.isEmpty() && (nullValues.contains(text) || nullValues.contains(cell)))) {
            return Value.NULL;
        }
        return type.split() == null ? scalar(text) : list(text, type.split());
    }

    /** Reads a cell of a JSON or Cypher row, which may have a type already. */
    public Value convert(Value value) {
        if (value instanceof Value.Text text) {
            return read(text.value(), true);
        }
        if (value.isNull() || !isTyped()) {
            return value;
        }
        if (value instanceof Value.ListOf list) {
            return Value.list(list.elements().stream().map(this::element).toList());
        }
        return type.split() == null ? element(value) : Value.list(List.of(element(value)));
    }

    /** Call it after each cell, so that a remark on the column has the place of its first cause. */
    public void note(IntFunction<Place> places, int column) {
        if (assumedUtc && remark == null) {
            remark = Problem.warning(
                    Code.AMBIGUOUS,
                    places.apply(column),
                    "the column has times without a zone, which were read as UTC. Give it a timezone in types, or"
                            + " the type local" + type.kind().id() + ".");
        }
        String doubtful = numbers.doubtful();
        if (doubtful == null) {
            doubt = null;
        } else if (doubt == null) {
            doubt = Problem.error(Code.AMBIGUOUS, places.apply(column), Numbers.doubt(doubtful));
        }
    }

    /** What only the whole column shows. */
    public Stream<Problem> findings() {
        return Stream.concat(Stream.ofNullable(doubt), Stream.ofNullable(remark));
    }

    private Value element(Value value) {
        if (value instanceof Value.Text text) {
            return piece(text.value());
        }
        if (type.kind() == ColumnType.Kind.FLOAT && value instanceof Value.Int integer) {
            return Value.of((double) integer.value());
        }
        if (value instanceof Value.Real real && type.kind() == ColumnType.Kind.INTEGER) {
            if (real.value() != Math.rint(real.value()) || Math.abs(real.value()) > EXACT_INTEGERS) {
                throw new BadValue(real.value() + " is not an exact integer. Correct it, or use the type float.");
            }
            return Value.of((long) real.value());
        }
        if (value instanceof Value.Real real && type.kind() != ColumnType.Kind.FLOAT) {
            // A JavaScript driver sends every number as a float.
            boolean whole = real.value() == Math.rint(real.value()) && Math.abs(real.value()) <= EXACT_INTEGERS;
            return scalar(whole ? Long.toString((long) real.value()) : TypedText.print(value));
        }
        if (value instanceof Value.Time && type.kind().isTemporal()) {
            String text = TypedText.print(value);
            return temporal(TimeSpellings.read(text, type.kind()), text);
        }
        return value instanceof Value.Real ? value : scalar(TypedText.print(value));
    }

    private Value list(String text, String separator) {
        List<Value> elements = new ArrayList<>();
        for (int start = 0; !text.isEmpty() && start <= text.length(); ) {
            int found = text.indexOf(separator, start);
            int end = found < 0 ? text.length() : found;
            if (end > start || !separator.isBlank()) {
                elements.add(piece(text.substring(start, end)));
            }
            if (elements.size() > MAX_LIST_SIZE) {
                throw new BadValue("the list has more than the limit of " + MAX_LIST_SIZE + " elements. Shorten it.");
            }
            start = end + separator.length();
        }
        return Value.list(elements);
    }

    private Value piece(String element) {
        String text = trim || !isText ? Spaces.strip(element) : element;
        if (text.isEmpty() && !isText) {
            throw new BadValue("the list has an empty element, and a stored list cannot hold a null. Take it out.");
        }
        return scalar(text);
    }

    private Value scalar(String text) {
        return switch (type.kind()) {
            case STRING, ANY -> Value.of(text);
            case INTEGER -> numbers.integer(text);
            case FLOAT -> numbers.real(text);
            case BOOLEAN -> bool(text);
            case DATE, DATETIME, LOCALDATETIME, TIME, LOCALTIME ->
                temporal(
                        type.pattern() == null
                                ? TimeSpellings.read(text, type.kind())
                                : type.pattern().read(text, zone),
                        text);
            case DURATION -> TypedText.parse("Duration", text);
            case POINT -> TypedText.parse("Point", text);
            case BASE64 -> TypedText.parse("Base64", text);
        };
    }

    private Value temporal(Moment moment, String text) {
        Value value = new Value.Time(moment.as(type.kind(), zone, text));
        assumedUtc |= type.kind().hasZone() && !moment.hasZone() && type.timezone() == null;
        return value;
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
