package org.graphspec.format.table.cell;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.jspecify.annotations.Nullable;

/** Reads dates and times in the spellings that can mean only one thing. */
final class TimeSpellings {
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.])(\\d{1,2})\\2(\\d{1,2})");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)()(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4})");
    private static final Pattern DAY_THEN_NAME =
            Pattern.compile("(?<day>\\d{1,2})\\.?[- /](?<month>[A-Za-z]{3,9})\\.?,?[- /](?<year>\\d{4})");
    private static final Pattern NAME_THEN_DAY =
            Pattern.compile("(?<month>[A-Za-z]{3,9})\\.?[- /](?<day>\\d{1,2}),?[- /](?<year>\\d{4})");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:[.,]\\d+)?");
    private static final int MAX_LENGTH = 100;
    private static final int MONTHS = 12;

    private final String text;
    private final ColumnType.Kind kind;
    private final Times column;
    private int at;

    private TimeSpellings(String text, ColumnType.Kind kind, Times column) {
        this.column = column;
        this.kind = kind;
        this.text = text;
    }

    /**
     * Reads a date, a time or both.
     *
     * @throws BadValue if the text is none of them
     * @throws Ambiguous if day and month could be either way round
     */
    static Moment read(String text, ColumnType.Kind kind, Times column) {
        try {
            if (text.length() <= MAX_LENGTH) {
                return new TimeSpellings(text, kind, column).moment();
            }
        } catch (DateTimeException e) {
            if (NUMBER.matcher(text).matches()) {
                throw new BadValue(Texts.quote(text) + " is a number, not a " + kind.id() + ". For a count from 1970"
                        + " give a datetime column the pattern 'epochSeconds' or 'epochMillis'; in a spreadsheet,"
                        + " format the cells as dates.");
            }
        }
        String example = kind == ColumnType.Kind.DATE
                ? "2024-02-29"
                : (kind.hasDate() ? "2024-02-29T" : "") + "12:50:35" + (kind.hasZone() ? "+01:00" : "");
        throw new BadValue(Texts.quote(text) + " is not a valid " + kind.id() + ". Write it like " + example
                + ", or give the column a pattern in types.");
    }

    private Moment moment() {
        int colon = text.indexOf(':');
        if (colon < 0) {
            return new Moment(date(text), null, null, null);
        }
        at = colon;
        while (isDigit(at - 1)) {
            at--;
        }
        LocalDate date = null;
        if (at > 0) {
            require(text.charAt(at - 1) == 'T' || text.charAt(at - 1) == ' ');
            String day = text.substring(0, at - 1).strip();
            date = date(day.endsWith(",") ? day.substring(0, day.length() - 1) : day);
        }
        LocalTime time = time();
        String zone = text.substring(at).strip();
        int bracket = zone.endsWith("]") ? zone.indexOf('[') : -1;
        ZoneId region = bracket < 0 ? null : ZoneId.of(zone.substring(bracket + 1, zone.length() - 1));
        return new Moment(date, time, offset(bracket < 0 ? zone : zone.substring(0, bracket)), region);
    }

    private static @Nullable ZoneOffset offset(String zone) {
        if (zone.equals("UTC") || zone.equals("GMT")) {
            return ZoneOffset.UTC;
        }
        return zone.isEmpty() ? null : ZoneOffset.of(zone);
    }

    private LocalTime time() {
        int hour = digits(1, 2);
        require(take(":"));
        int minute = digits(2, 2);
        int second = 0;
        int nanos = 0;
        if (take(":")) {
            second = digits(2, 2);
            if (take(".") || take(",")) {
                int start = at;
                nanos = digits(1, 9);
                for (int places = at - start; places < 9; places++) {
                    nanos *= 10;
                }
            }
        }
        while (at < text.length() && Character.isSpaceChar(text.charAt(at))) {
            at++;
        }
        boolean afternoon = take("PM");
        if (afternoon || take("AM")) {
            require(hour >= 1 && hour <= 12);
            hour = hour % 12 + (afternoon ? 12 : 0);
        }
        return LocalTime.of(hour, minute, second, nanos);
    }

    private LocalDate date(String day) {
        if (isIso(day)) {
            return LocalDate.of(100 * twoDigits(day, 0) + twoDigits(day, 2), twoDigits(day, 5), twoDigits(day, 8));
        }
        Matcher parts = YEAR_FIRST.matcher(day);
        if (parts.matches() || parts.usePattern(COMPACT).matches()) {
            return LocalDate.of(number(parts, 1), number(parts, 3), number(parts, 4));
        }
        if (parts.usePattern(YEAR_LAST).matches()) {
            int first = number(parts, 1);
            int second = number(parts, 3);
            LocalDate date = LocalDate.of(number(parts, 4), Math.min(first, second), Math.max(first, second));
            if (first != second && Math.max(first, second) <= MONTHS) {
                throw eitherOrder(parts.group(2), day.length() < text.length());
            }
            if (first != second) {
                column.sawOrder(first > second, parts.group(2).equals("."), text);
            }
            return date;
        }
        if (parts.usePattern(DAY_THEN_NAME).matches()
                || parts.usePattern(NAME_THEN_DAY).matches()) {
            return LocalDate.of(
                    Integer.parseInt(parts.group("year")),
                    month(parts.group("month")),
                    Integer.parseInt(parts.group("day")));
        }
        return LocalDate.parse(day);
    }

    private Ambiguous eitherOrder(String separator, boolean withTime) {
        String rest = separator + "yyyy" + (withTime ? " H:mm[:ss]" : "");
        return new Ambiguous(Texts.quote(text) + " is ambiguous: the day or the month may come first. In types, give"
                + " the column {type: '" + kind.id() + "', pattern: 'd" + separator + "M"
                + rest + "'}, or the pattern 'M" + separator + "d" + rest + "'.");
    }

    private static boolean isIso(String day) {
        boolean iso = day.length() == 10;
        for (int i = 0; iso && i < 10; i++) {
            char c = day.charAt(i);
            iso = (i == 4 || i == 7) ? c == '-' : c >= '0' && c <= '9';
        }
        return iso;
    }

    private static int twoDigits(String text, int start) {
        return 10 * (text.charAt(start) - '0') + text.charAt(start + 1) - '0';
    }

    private static Month month(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(upper))
                .findFirst()
                .orElseThrow(() -> new DateTimeException(name));
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }

    private int digits(int least, int most) {
        int start = at;
        while (isDigit(at)) {
            at++;
        }
        require(at - start >= least && at - start <= most);
        return Integer.parseInt(text, start, at, 10);
    }

    private boolean isDigit(int index) {
        return index >= 0 && index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    private boolean take(String expected) {
        boolean there = text.regionMatches(true, at, expected, 0, expected.length());
        at += there ? expected.length() : 0;
        return there;
    }

    private void require(boolean condition) {
        if (!condition) {
            throw new DateTimeException(text);
        }
    }
}
