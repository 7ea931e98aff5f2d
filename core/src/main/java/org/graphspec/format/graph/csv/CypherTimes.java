package org.graphspec.format.graph.csv;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.Temporal;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** Temporal values in all of Cypher's spellings, such as {@code 2015-W30-2T2140} and {@code P1.5D}. */
final class CypherTimes {
    /** One digit is enough only after a separator, so a spreadsheet's day number is no year and month. */
    private static final String PART = "\\d\\d|(?<=[-:])\\d";

    private static final String DATE = ("(?<year>\\d{4}|[+-]\\d{1,9}(?=-|$))(?:-?(?:(?<ordinal>\\d{3})"
                    + "|(?<month>#)(?:-?(?<day>#))?|W(?<week>#|(?<=-W)\\d)(?:-?(?<weekday>\\d))?"
                    + "|Q(?<quarter>\\d)(?:-?(?<quarterday>#))?))?")
            .replace("#", PART);
    private static final String TIME =
            "(?<hour>\\d\\d?+)(?::?(?<minute>#)(?::?(?<second>#)(?:[.,](?<fraction>\\d{1,9}))?)?)?".replace("#", PART);
    private static final String OFFSET = "(?<offset>Z|[+-]\\d\\d(?::?\\d\\d)?)?";
    private static final Map<String, Pattern> SPELLINGS = Map.of(
            "date", Pattern.compile(DATE),
            "localtime", Pattern.compile("T?" + TIME),
            "time", Pattern.compile("T?" + TIME + OFFSET),
            "localdatetime", Pattern.compile(DATE + "(?:T" + TIME + ")?"),
            "datetime", Pattern.compile(DATE + "(?:T" + TIME + OFFSET + "(?:\\[(?<zone>[^\\]]++)])?)?"));

    private static final Pattern UNITS = Pattern.compile(
            "([+-]?)P(?=.)(?:#Y)?(?:#M)?(?:#W)?(?:#D)?(?:T(?=.)(?:#H)?(?:#M)?(?:#S)?)?"
                    .replace("#", "([+-]?\\d{1,19}(?:[.,]\\d{1,9})?)"),
            Pattern.CASE_INSENSITIVE);
    private static final Pattern LIKE_A_DATE =
            Pattern.compile("P(\\d{4})-?(\\d\\d)-?(\\d\\d)T(\\d\\d):?(\\d\\d):?(\\d\\d(?:[.,]\\d{1,9})?)");

    private static final BigDecimal DAYS_IN_A_MONTH = new BigDecimal("30.436875");

    private CypherTimes() {}

    /**
     * Null if Cypher would not read it as that type.
     *
     * @param zone for a value that names none
     */
    static @Nullable Value parse(String type, String text, ZoneId zone) {
        try {
            if (type.equals("duration")) {
                return duration(text);
            }
            Matcher parts = Objects.requireNonNull(SPELLINGS.get(type)).matcher(text);
            return parts.matches() ? new Value.Time(temporal(type, parts, zone)) : null;
        } catch (DateTimeException | ArithmeticException outOfRange) {
            return null;
        }
    }

    private static Temporal temporal(String type, Matcher parts, ZoneId zone) {
        return switch (type) {
            case "date" -> date(parts);
            case "localtime" -> time(parts);
            case "localdatetime" -> date(parts).atTime(time(parts));
            case "time" ->
                time(parts)
                        .atOffset(
                                parts.group("offset") == null
                                        ? zone.getRules().getOffset(Instant.now())
                                        : ZoneOffset.of(parts.group("offset")));
            default -> zoned(date(parts).atTime(time(parts)), parts, zone);
        };
    }

    private static ZonedDateTime zoned(LocalDateTime local, Matcher parts, ZoneId zone) {
        ZoneId named = parts.group("zone") == null ? null : ZoneId.of(parts.group("zone"));
        if (parts.group("offset") == null) {
            return local.atZone(named == null ? zone : named);
        }
        ZoneOffset offset = ZoneOffset.of(parts.group("offset"));
        return ZonedDateTime.ofStrict(local, offset, named == null ? offset : named);
    }

    private static LocalDate date(Matcher parts) {
        int year = number(parts, "year", 0);
        if (parts.group("ordinal") != null) {
            return LocalDate.ofYearDay(year, number(parts, "ordinal", 1));
        }
        if (parts.group("week") != null) {
            return LocalDate.of(year, 1, 4)
                    .with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, number(parts, "week", 1))
                    .with(ChronoField.DAY_OF_WEEK, number(parts, "weekday", 1));
        }
        if (parts.group("quarter") != null) {
            return LocalDate.of(year, 1, 1)
                    .with(IsoFields.QUARTER_OF_YEAR, number(parts, "quarter", 1))
                    .with(IsoFields.DAY_OF_QUARTER, number(parts, "quarterday", 1));
        }
        return LocalDate.of(year, number(parts, "month", 1), number(parts, "day", 1));
    }

    private static LocalTime time(Matcher parts) {
        String fraction = parts.group("fraction");
        int nanos = fraction == null ? 0 : Integer.parseInt(fraction + "0".repeat(9 - fraction.length()));
        return LocalTime.of(number(parts, "hour", 0), number(parts, "minute", 0), number(parts, "second", 0), nanos);
    }

    private static int number(Matcher parts, String group, int absent) {
        return parts.group(group) == null ? absent : Integer.parseInt(parts.group(group));
    }

    /** A fraction of a unit goes to the next smaller one. */
    private static @Nullable Value duration(String text) {
        Matcher likeADate = LIKE_A_DATE.matcher(text);
        Matcher parts = UNITS.matcher(likeADate.matches() ? likeADate.replaceFirst("P$1Y$2M$3DT$4H$5M$6S") : text);
        if (!parts.matches()) {
            return null;
        }
        BigDecimal months = amount(parts, 2, 12).add(amount(parts, 3, 1));
        BigDecimal days = amount(parts, 4, 7)
                .add(amount(parts, 5, 1))
                .add(months.remainder(BigDecimal.ONE).multiply(DAYS_IN_A_MONTH));
        BigDecimal seconds = amount(parts, 6, 3600)
                .add(amount(parts, 7, 60))
                .add(amount(parts, 8, 1))
                .add(days.remainder(BigDecimal.ONE).multiply(BigDecimal.valueOf(86_400)));
        return TypedText.parse(
                "Duration",
                "P" + months.toBigInteger() + "M" + days.toBigInteger() + "DT"
                        + seconds.setScale(9, RoundingMode.DOWN).toPlainString() + "S");
    }

    private static BigDecimal amount(Matcher parts, int group, int unit) {
        String digits = Objects.requireNonNullElse(parts.group(group), "0");
        return new BigDecimal(digits.replace(',', '.'))
                .multiply(BigDecimal.valueOf(parts.group(1).equals("-") ? -unit : unit));
    }
}
