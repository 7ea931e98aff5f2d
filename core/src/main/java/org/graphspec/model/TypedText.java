package org.graphspec.model;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Values as a type name and a text, spelt as in the typed JSON of Neo4j's Query API. */
public final class TypedText {
    private record Type(String example, Function<String, Value> parser) {}

    private static final String DECIMAL = "[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?";
    private static final Pattern FLOAT = Pattern.compile("NaN|[+-]?Infinity|" + DECIMAL);
    private static final Pattern POINT =
            Pattern.compile("SRID=(\\d{1,9});\\s*+POINT\\s*+Z?\\s*+\\(([^()]*+)\\)", Pattern.CASE_INSENSITIVE);
    private static final Map<Integer, Integer> DIMENSIONS = Map.of(4326, 2, 4979, 3, 7203, 2, 9157, 3);
    private static final Map<String, Type> TYPES = new TreeMap<>(Map.ofEntries(
            time("Date", "2024-02-29", LocalDate::parse),
            time("LocalTime", "12:50:35", LocalTime::parse),
            time("Time", "12:50:35+01:00", OffsetTime::parse),
            time("LocalDateTime", "2024-02-29T12:50:35", LocalDateTime::parse),
            time("OffsetDateTime", "2024-02-29T12:50:35+01:00", OffsetDateTime::parse),
            time("ZonedDateTime", "2024-02-29T12:50:35+01:00[Europe/Paris]", TypedText::parseZoned),
            Map.entry("Duration", new Type("P1M2DT3H4.5S", Durations::parse)),
            Map.entry("Point", new Type("SRID=4326;POINT (4.9 52.4)", TypedText::parsePoint)),
            Map.entry(
                    "Base64",
                    new Type("AQID", text -> new Value.Bytes(Base64.getDecoder().decode(text)))),
            Map.entry("Integer", new Type("42, within 64 bits", text -> Value.of(Long.parseLong(text)))),
            Map.entry("Float", new Type("1.5, NaN or -Infinity", text -> Value.of(parseFloat(text))))));

    private TypedText() {}

    private static Map.Entry<String, Type> time(String name, String example, Function<String, Temporal> parser) {
        return Map.entry(name, new Type(example, text -> new Value.Time(parser.apply(text))));
    }

    /**
     * Reads {@code text} as the type with that name.
     *
     * @throws BadValue if the type is unknown or the text is not one of its values
     */
    public static Value parse(String typeName, String text) {
        Type type = TYPES.get(typeName);
        if (type == null) {
            throw new BadValue(
                    "unknown $type " + Texts.quote(typeName) + ". " + Texts.suggest(typeName, TYPES.keySet()));
        }
        try {
            return type.parser().apply(text);
        } catch (DateTimeException | IllegalArgumentException | ArithmeticException e) {
            throw new BadValue(
                    Texts.quote(text) + " is not a valid " + typeName + ". Write it like " + type.example() + ".");
        }
    }

    /**
     * A point in one of Neo4j's four coordinate systems.
     *
     * @throws BadValue if Neo4j has no such point
     */
    public static Value point(int srid, List<Double> coordinates) {
        Integer dimensions = DIMENSIONS.get(srid);
        if (dimensions == null) {
            throw new BadValue("Neo4j has no SRID " + srid + ". Use 4326 or 7203 in 2D, 4979 or 9157 in 3D.");
        }
        if (coordinates.size() != dimensions || !coordinates.stream().allMatch(Double::isFinite)) {
            throw new BadValue("a point with SRID " + srid + " needs " + dimensions + " finite coordinates.");
        }
        boolean geographic = srid == 4326 || srid == 4979;
        if (geographic && (Math.abs(coordinates.get(0)) > 180 || Math.abs(coordinates.get(1)) > 90)) {
            throw new BadValue("the point is off the globe. Give longitude (-180 to 180), then latitude (-90 to 90).");
        }
        return new Value.Point(srid, List.copyOf(coordinates));
    }

    /** The name under which {@link #parse} takes the value; also Null, Boolean, String and List. */
    public static String typeOf(Value value) {
        if (value instanceof Value.Time time) {
            if (time.value() instanceof ZonedDateTime zoned) {
                return zoned.getZone() instanceof ZoneOffset ? "OffsetDateTime" : "ZonedDateTime";
            }
            return time.value() instanceof LocalDate
                    ? "Date"
                    : time.value() instanceof OffsetTime
                            ? "Time"
                            : time.value().getClass().getSimpleName();
        }
        return switch (value.getClass().getSimpleName()) {
            case "Bool" -> "Boolean";
            case "Int" -> "Integer";
            case "Real" -> "Float";
            case "Text" -> "String";
            case "Bytes" -> "Base64";
            case "Span" -> "Duration";
            case "Point" -> "Point";
            case "ListOf" -> "List";
            default -> "Null";
        };
    }

    /** The text that {@link #parse} reads back as this value. A string is itself. */
    public static String print(Value value) {
        if (value instanceof Value.Text text) {
            return text.value();
        } else if (value instanceof Value.Int integer) {
            return Long.toString(integer.value());
        } else if (value instanceof Value.Real real) {
            return Double.toString(real.value());
        } else if (value instanceof Value.Bool bool) {
            return Boolean.toString(bool.value());
        } else if (value instanceof Value.Time time) {
            return time.value().toString();
        } else if (value instanceof Value.Span span) {
            return Durations.print(span);
        } else if (value instanceof Value.Point point) {
            String opening = "SRID=" + point.srid() + (point.coordinates().size() == 3 ? ";POINT Z (" : ";POINT (");
            return point.coordinates().stream().map(String::valueOf).collect(Collectors.joining(" ", opening, ")"));
        } else if (value instanceof Value.ListOf list) {
            return list.elements().stream().map(TypedText::print).collect(Collectors.joining(", ", "[", "]"));
        }
        return value.isNull() ? "null" : value.toString();
    }

    /** Java would move a time whose offset is not its zone's, and say nothing. */
    private static ZonedDateTime parseZoned(String text) {
        OffsetDateTime written = OffsetDateTime.parse(text, DateTimeFormatter.ISO_ZONED_DATE_TIME);
        return ZonedDateTime.ofStrict(
                written.toLocalDateTime(),
                written.getOffset(),
                ZonedDateTime.parse(text).getZone());
    }

    private static double parseFloat(String text) {
        double number = Double.parseDouble(text);
        if (!FLOAT.matcher(text).matches() || (Double.isInfinite(number) && !text.endsWith("Infinity"))) {
            throw new NumberFormatException();
        }
        return number;
    }

    private static Value parsePoint(String text) {
        Matcher matcher = POINT.matcher(text);
        if (!matcher.matches()) {
            throw new IllegalArgumentException();
        }
        return point(
                Integer.parseInt(matcher.group(1)),
                Stream.of(matcher.group(2).strip().split("\\s+", 5))
                        .map(TypedText::parseFloat)
                        .toList());
    }

    /** The first few values, for a message. */
    public static String describe(Map<String, Value> values) {
        return values.entrySet().stream()
                .limit(5)
                .map(entry -> Texts.printable(entry.getKey(), 80) + " = "
                        + (entry.getValue() instanceof Value.Text text
                                ? Texts.quote(text.value())
                                : Texts.printable(print(entry.getValue()), 80)))
                .collect(Collectors.joining(", "));
    }
}
