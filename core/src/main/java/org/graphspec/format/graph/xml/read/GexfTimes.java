package org.graphspec.format.graph.xml.read;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.regex.Pattern;
import org.graphspec.format.graph.xml.value.DeclaredType;
import org.graphspec.model.BadValue;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** GEXF's points in time. Many files declare one timeformat and use another, so the text decides. */
final class GexfTimes {
    private static final Pattern DATE = Pattern.compile("-?\\d{4,}+-\\d\\d-\\d\\d");
    private static final Pattern OFFSET = Pattern.compile("(?:Z|[+-]\\d\\d:\\d\\d)\\z");
    private static final LocalDateTime FIRST = LocalDateTime.of(1, 1, 1, 0, 0);
    private static final LocalDateTime LAST = LocalDateTime.of(9999, 12, 31, 0, 0);

    private final boolean whole;

    GexfTimes(@Nullable String format) {
        whole = "integer".equals(format) || "long".equals(format) || "int".equals(format);
    }

    /** A number, a date or a date and time; failing those, the text. Null for a bound that is left open. */
    Value parse(String given) {
        String text = given.strip();
        try {
            if (text.contains("T")) {
                return TypedText.parse(OFFSET.matcher(text).find() ? "OffsetDateTime" : "LocalDateTime", text);
            }
            if (DATE.matcher(text).matches()) {
                return TypedText.parse("Date", text);
            }
            Value number = DeclaredType.FLOAT.parse(text, unused -> {});
            if (number instanceof Value.Real real && Double.isInfinite(real.value())) {
                return Value.NULL;
            }
            return whole && text.matches("-?\\d{1,18}") ? Value.of(Long.parseLong(text)) : number;
        } catch (BadValue e) {
            return Value.of(text);
        }
    }

    /** What stands for an open bound in a list of times like {@code other}, since a list cannot hold a null. */
    static Value open(Value other, boolean isStart) {
        if (other instanceof Value.Time time) {
            LocalDateTime far = isStart ? FIRST : LAST;
            return new Value.Time(
                    time.value() instanceof LocalDate
                            ? far.toLocalDate()
                            : time.value() instanceof LocalDateTime ? far : far.atZone(ZoneOffset.UTC));
        }
        if (other instanceof Value.Int) {
            return Value.of(isStart ? Long.MIN_VALUE : Long.MAX_VALUE);
        }
        return Value.of(isStart ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }

    /** Orders times of one kind. What is open or unknown comes first. */
    static double rank(Value value) {
        if (value instanceof Value.Time time) {
            if (time.value() instanceof LocalDate date) {
                return date.toEpochDay() * 86_400e3;
            }
            ZonedDateTime zoned = time.value() instanceof LocalDateTime local
                    ? local.atZone(ZoneOffset.UTC)
                    : (ZonedDateTime) time.value();
            return zoned.toEpochSecond() * 1e3 + zoned.getNano() / 1e6;
        }
        if (value instanceof Value.Int integer) {
            return (double) integer.value();
        }
        return value instanceof Value.Real real ? real.value() : Double.NEGATIVE_INFINITY;
    }
}
