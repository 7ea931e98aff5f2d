package org.graphspec.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** ISO 8601 durations, with a sign allowed on each part, as Neo4j prints them. */
final class Durations {
    private static final String WHOLE = "([+-]?\\d{1,19})";
    private static final Pattern ISO = Pattern.compile(
            "([+-]?)P(?=.)(?:%1$sY)?(?:%1$sM)?(?:%1$sW)?(?:%1$sD)?(?:T(?=.)(?:%1$sH)?(?:%1$sM)?(?:%2$sS)?)?"
                    .formatted(WHOLE, "([+-]?\\d{1,19}(?:[.,]\\d{1,9})?)"),
            Pattern.CASE_INSENSITIVE);
    private static final long SECONDS_IN_A_MONTH = 2_629_746;
    private static final long SECONDS_IN_A_DAY = 86_400;

    private Durations() {}

    static Value parse(String text) {
        Matcher parts = ISO.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException();
        }
        long months = part(parts, 2, 12).add(part(parts, 3, 1)).longValueExact();
        long days = part(parts, 4, 7).add(part(parts, 5, 1)).longValueExact();
        BigDecimal time = part(parts, 6, 3600).add(part(parts, 7, 60)).add(part(parts, 8, 1));
        BigDecimal seconds = time.setScale(0, RoundingMode.FLOOR);
        // Neo4j needs the whole length, in seconds, to fit in a long.
        long unused = Math.addExact(
                Math.addExact(Math.multiplyExact(days, SECONDS_IN_A_DAY), seconds.longValueExact()),
                Math.multiplyExact(months, SECONDS_IN_A_MONTH));
        return new Value.Span(
                months,
                days,
                seconds.longValueExact(),
                time.subtract(seconds).movePointRight(9).intValueExact());
    }

    private static BigDecimal part(Matcher parts, int group, long unit) {
        String digits = parts.group(group);
        long factor = parts.group(1).equals("-") ? -unit : unit;
        return digits == null
                ? BigDecimal.ZERO
                : new BigDecimal(digits.replace(',', '.')).multiply(BigDecimal.valueOf(factor));
    }

    static String print(Value.Span span) {
        String date = (span.months() == 0 ? "" : span.months() + "M") + (span.days() == 0 ? "" : span.days() + "D");
        Duration time = Duration.ofSeconds(span.seconds(), span.nanos());
        return "P" + date
                + (time.isZero() && !date.isEmpty() ? "" : time.toString().substring(1));
    }
}
