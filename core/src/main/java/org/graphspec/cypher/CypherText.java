package org.graphspec.cypher;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * Names and values as Cypher text, each on one line. Cypher expands Unicode escapes before it looks for quotes,
 * backticks or the end of a comment, so no backslash of the user's may start one.
 */
final class CypherText {
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\++[uU]");

    private CypherText() {}

    static String labels(List<String> labels) {
        return labels.stream().map(label -> ":" + Texts.cypherName(label)).collect(Collectors.joining());
    }

    static String comment(String line) {
        return "// "
                + UNICODE_ESCAPE
                        .matcher(Texts.printable(line, Integer.MAX_VALUE))
                        .replaceAll("U+") + "\n";
    }

    static String of(Data data) {
        return of(data, UnaryOperator.identity());
    }

    static String of(Value value) {
        return of(value, UnaryOperator.identity());
    }

    /** An expression in which {@code atom} has replaced each plain literal: a string, a number, a boolean or a list of them. */
    static String of(Data data, UnaryOperator<String> atom) {
        if (data instanceof Data.Scalar scalar) {
            return of(scalar.value(), atom);
        }
        if (data instanceof Data.Rows list) {
            return list.rows().stream().map(row -> of(row, atom)).collect(Collectors.joining(",\n  ", "[\n  ", "\n]"));
        }
        StringJoiner map = new StringJoiner(", ", "{", "}");
        if (data instanceof Data.Fields record) {
            record.fields().forEach((name, field) -> map.add(name + ": " + of(field, atom)));
        } else {
            ((Data.Properties) data)
                    .values()
                    .forEach((key, value) -> map.add(Texts.cypherName(key) + ": " + of(value, atom)));
        }
        return map.toString();
    }

    /** What the value holds that Cypher text cannot spell, if anything. */
    static Optional<String> unspellable(Value value) {
        if (value instanceof Value.ListOf list) {
            return list.elements().stream()
                    .flatMap(each -> unspellable(each).stream())
                    .findFirst();
        }
        if (value instanceof Value.Time time && hasOffsetSeconds(time.value()) && namedZone(time.value()) == null) {
            return Optional.of("a time whose offset has seconds");
        }
        return value instanceof Value.Bytes ? Optional.of("bytes") : Optional.empty();
    }

    private static String of(Value value, UnaryOperator<String> atom) {
        if (value instanceof Value.Text text) {
            return atom.apply(string(text.value()));
        } else if (value instanceof Value.ListOf list) {
            boolean plain = list.elements().stream().allMatch(CypherText::isPlain);
            String text = list.elements().stream()
                    .map(each -> plain ? of(each) : of(each, atom))
                    .collect(Collectors.joining(", ", "[", "]"));
            return plain ? atom.apply(text) : text;
        } else if (value instanceof Value.Time time) {
            return time(time.value(), atom);
        } else if (value instanceof Value.Span span) {
            return call(
                    "duration",
                    List.of("months", "days", "seconds", "nanoseconds"),
                    List.of(span.months(), span.days(), span.seconds(), span.nanos()),
                    atom);
        } else if (value instanceof Value.Point point) {
            List<Object> parts = new ArrayList<>(List.of(point.srid()));
            parts.addAll(point.coordinates());
            return call("point", List.of("srid", "x", "y", "z"), parts, atom);
        } else if (value instanceof Value.Bytes) {
            throw new IllegalArgumentException("bytes have no literal");
        }
        // Cypher spells null, booleans and numbers as Java does, NaN and Infinity included.
        return isPlain(value) ? atom.apply(TypedText.print(value)) : TypedText.print(value);
    }

    private static boolean isPlain(Value value) {
        return value instanceof Value.Real real
                ? Double.isFinite(real.value())
                : value instanceof Value.Text
                        || value instanceof Value.Int
                        || value instanceof Value.Bool
                        || value.isNull();
    }

    private static String call(String function, List<String> keys, List<?> literals, UnaryOperator<String> atom) {
        return IntStream.range(0, literals.size())
                .mapToObj(i -> keys.get(i) + ": " + atom.apply(literals.get(i).toString()))
                .collect(Collectors.joining(", ", function + "({", "})"));
    }

    /** An instant stands in where the text of a local time would be refused, or has two meanings. */
    private static String time(Temporal time, UnaryOperator<String> atom) {
        ZoneId zone = namedZone(time);
        if (zone != null
                && (hasOffsetSeconds(time)
                        || zone.getRules()
                                        .getValidOffsets(LocalDateTime.from(time))
                                        .size()
                                > 1)) {
            Instant instant = Instant.from(time);
            return call(
                    "datetime",
                    List.of("epochSeconds", "nanosecond", "timezone"),
                    List.of(instant.getEpochSecond(), instant.getNano(), string(zone.getId())),
                    atom);
        }
        return function(time) + "(" + atom.apply(string(time.toString())) + ")";
    }

    private static @Nullable ZoneId namedZone(Temporal time) {
        return time instanceof ZonedDateTime zoned && !(zoned.getZone() instanceof ZoneOffset) ? zoned.getZone() : null;
    }

    private static boolean hasOffsetSeconds(Temporal time) {
        return time.isSupported(ChronoField.OFFSET_SECONDS) && time.get(ChronoField.OFFSET_SECONDS) % 60 != 0;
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
                default -> text.append(Texts.breaksALine(c) ? Texts.unicodeEscape(c) : c);
            }
        }
        return text.append('\'').toString();
    }
}
