package org.graphspec.cypher;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;

/**
 * Names and values as Cypher text, each on one line. Cypher expands Unicode escapes before it looks for quotes,
 * backticks or the end of a comment, so no backslash of the user's may start one.
 */
final class Literals {
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\++[uU]");
    private static final List<String> AXES = List.of("x", "y", "z");

    private Literals() {}

    static String name(String name) {
        StringBuilder text = new StringBuilder("`");
        name.chars().forEach(c -> {
            if (c == '\\' || isUnprintable(c)) {
                text.append(escape(c));
            } else {
                text.append(c == '`' ? "``" : (char) c);
            }
        });
        return text.append('`').toString();
    }

    static String labels(List<String> labels) {
        return labels.stream().map(label -> ":" + name(label)).collect(Collectors.joining());
    }

    static String comment(String line) {
        return "// "
                + UNICODE_ESCAPE
                        .matcher(Texts.printable(line, Integer.MAX_VALUE))
                        .replaceAll("U+") + "\n";
    }

    static String of(Data data) {
        if (data instanceof Data.Scalar scalar) {
            return of(scalar.value());
        }
        if (data instanceof Data.Rows list) {
            return list.rows().stream().map(Literals::of).collect(Collectors.joining(",\n  ", "[\n  ", "\n]"));
        }
        StringJoiner map = new StringJoiner(", ", "{", "}");
        if (data instanceof Data.Fields record) {
            record.fields().forEach((name, field) -> map.add(name + ": " + of(field)));
        } else {
            ((Data.Properties) data).values().forEach((key, value) -> map.add(name(key) + ": " + of(value)));
        }
        return map.toString();
    }

    /** Bytes have no literal: {@link Script} refuses them beforehand. */
    static String of(Value value) {
        if (value instanceof Value.Text text) {
            return string(text.value());
        } else if (value instanceof Value.ListOf list) {
            return list.elements().stream().map(Literals::of).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Value.Time time) {
            return function(time.value()) + "(" + string(TypedText.print(value)) + ")";
        } else if (value instanceof Value.Span span) {
            return "duration({months: " + span.months() + ", days: " + span.days() + ", seconds: " + span.seconds()
                    + ", nanoseconds: " + span.nanos() + "})";
        } else if (value instanceof Value.Point point) {
            return IntStream.range(0, point.coordinates().size())
                    .mapToObj(i -> AXES.get(i) + ": " + point.coordinates().get(i))
                    .collect(Collectors.joining(", ", "point({srid: " + point.srid() + ", ", "})"));
        } else if (value instanceof Value.Bytes) {
            throw new IllegalArgumentException("bytes have no literal");
        }
        // Cypher spells null, booleans and numbers as Java does, NaN and Infinity included.
        return TypedText.print(value);
    }

    private static String function(Temporal time) {
        if (time instanceof LocalDate) {
            return "date";
        } else if (time instanceof LocalTime) {
            return "localtime";
        } else if (time instanceof OffsetTime) {
            return "time";
        }
        return time instanceof LocalDateTime ? "localdatetime" : "datetime";
    }

    private static String string(String string) {
        StringBuilder text = new StringBuilder("'");
        for (int i = 0; i < string.length(); i++) {
            char c = string.charAt(i);
            switch (c) {
                case '\\', '\'' -> text.append('\\').append(c);
                case '\n' -> text.append("\\n");
                case '\r' -> text.append("\\r");
                case '\t' -> text.append("\\t");
                default -> text.append(isUnprintable(c) ? escape(c) : c);
            }
        }
        return text.append('\'').toString();
    }

    private static boolean isUnprintable(int c) {
        return Character.isISOControl(c) || c == 0x2028 || c == 0x2029;
    }

    private static String escape(int c) {
        return String.format("\\u%04X", c);
    }
}
