package org.graphspec.format.table.cell;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.stream.Stream;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.jspecify.annotations.Nullable;

/** The {@code pattern} of a column of dates or times. */
final class TimePattern {
    private static final String EPOCH_SECONDS = "epochSeconds";
    private static final String EPOCH_MILLIS = "epochMillis";
    private static final int MAX_LENGTH = 200;

    private static final int DOUBTFUL_YEAR = 2050;

    private final String pattern;
    private final boolean hasShortYear;
    private final @Nullable DateTimeFormatter formatter;

    /** @throws BadValue if this is no pattern */
    TimePattern(String pattern) {
        this.pattern = pattern;
        this.hasShortYear = pattern.length() <= MAX_LENGTH && pattern.matches("(?s).*(?<![yu])[yu]{2}(?![yu]).*");
        this.formatter = pattern.equals(EPOCH_SECONDS) || pattern.equals(EPOCH_MILLIS) ? null : compile(pattern);
    }

    private static DateTimeFormatter compile(String pattern) {
        if (pattern.length() > MAX_LENGTH) {
            throw new BadValue("the pattern is longer than " + MAX_LENGTH + " characters. Shorten it.");
        }
        if (pattern.replaceAll("'[^']*'", "").contains("Y") || pattern.contains("%")) {
            throw new BadValue(Texts.quote(pattern) + " is in another notation. Write it like 'dd/MM/yyyy HH:mm:ss'.");
        }
        try {
            // Strict resolving refuses 30 February, but takes yyyy only with an era.
            return new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .parseDefaulting(ChronoField.ERA, 1)
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT);
        } catch (RuntimeException e) {
            // Not only IllegalArgumentException: Java fails with a cast on a padded field before a number, as in 'pds'.
            throw new BadValue(Texts.quote(pattern) + " is not a pattern. Write it like 'dd/MM/yyyy HH:mm:ss', with"
                    + " other letters between single quotes.");
        }
    }

    /** @param zone in which to show a count from the epoch */
    Moment read(String text, ZoneId zone) {
        TemporalAccessor parsed;
        try {
            parsed = formatter == null ? instant(Long.parseLong(text)).atZone(zone) : formatter.parse(text);
        } catch (DateTimeException | NumberFormatException | ArithmeticException e) {
            throw new BadValue(Texts.quote(text) + " is not a valid date or time in the pattern " + Texts.quote(pattern)
                    + ". Correct the cell or the pattern.");
        }
        LocalDate date = parsed.query(TemporalQueries.localDate());
        LocalTime time = parsed.query(TemporalQueries.localTime());
        if (time == null && (date == null || hasPartOfATime(parsed))) {
            throw new BadValue("the pattern " + Texts.quote(pattern) + " makes no whole date or time of "
                    + Texts.quote(text) + ". Use MM for the month, dd for the day, mm for the minute, and HH (or hh"
                    + " with a) for the hour.");
        }
        ZoneId named = parsed.query(TemporalQueries.zoneId());
        named = named == null ? null : named.normalized();
        return named instanceof ZoneOffset fixed
                ? new Moment(date, time, fixed, null)
                : new Moment(date, time, parsed.query(TemporalQueries.offset()), named);
    }

    /** Why a date that this pattern gave is unlikely to be what the cell means, or null. */
    @Nullable
    String doubt(LocalDate date) {
        if (formatter != null) {
            return hasShortYear && date.getYear() >= DOUBTFUL_YEAR
                    ? "A year of two digits is from 2000 to 2099. Save the column with four if that is wrong."
                    : null;
        }
        if (pattern.equals(EPOCH_SECONDS)) {
            return date.getYear() > 9999 ? "If it counts milliseconds, use the pattern 'epochMillis'." : null;
        }
        return date.getYear() == 1970 && date.getMonthValue() == 1 && date.getDayOfMonth() > 2
                ? "If it counts seconds, use the pattern 'epochSeconds'."
                : null;
    }

    private Instant instant(long count) {
        return pattern.equals(EPOCH_SECONDS) ? Instant.ofEpochSecond(count) : Instant.ofEpochMilli(count);
    }

    private static boolean hasPartOfATime(TemporalAccessor parsed) {
        return Stream.of(ChronoField.values()).anyMatch(field -> field.isTimeBased() && parsed.isSupported(field));
    }
}
