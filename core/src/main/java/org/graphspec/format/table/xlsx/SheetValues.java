package org.graphspec.format.table.xlsx;

import static org.graphspec.format.table.typed.TypedCells.bad;
import static org.graphspec.format.table.typed.TypedCells.scalar;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import org.graphspec.format.json.Json;
import org.graphspec.format.table.typed.TypedCells;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;

/**
 * Turns what a sheet stores for a cell into its value.
 *
 * @param from1904 whether the workbook counts its days from 1904, as old Macs did
 */
record SheetValues(SharedStrings strings, List<NumberStyle> styles, boolean from1904, Set<String> nullValues) {
    private static final LocalDateTime DAY_0 = LocalDate.of(1899, 12, 30).atStartOfDay();
    private static final LocalDateTime DAY_0_OF_1904 = LocalDate.of(1904, 1, 1).atStartOfDay();
    private static final long MILLIS_PER_DAY = 86_400_000;
    /** Excel counts a 29 February 1900, which never was. */
    private static final int FALSE_LEAP_DAY = 60;

    private static final int DAYS_TO_YEAR_10000 = 2_958_466;
    private static final int DAYS_PER_YEAR = 366;
    private static final int MAX_LONG_DIGITS = 18;
    private static final double EXACT_INTEGERS = 0x1p53;

    /** @param type the cell's {@code t}; empty for a number */
    Json cell(String type, String style, String stored, boolean formula) {
        if (stored.isEmpty()) {
            return formula && !type.equals("str") && !type.equals("inlineStr")
                    ? bad("the formula has no saved value. Open the workbook in a spreadsheet program, and save it.")
                    : TypedCells.NULL;
        }
        return switch (type) {
            case "s" -> text(strings.get(WorkbookParts.number(stored, "the number of a text")));
            case "str", "inlineStr" -> text(stored);
            case "b" ->
                scalar(Value.of(stored.strip().equals("1") || stored.strip().equalsIgnoreCase("true")));
            case "e" ->
                nullValues.contains(stored)
                        ? TypedCells.NULL
                        : bad("the cell holds the error " + Texts.quote(stored)
                                + ". Correct it, or list it in nullValues if it stands for no value.");
            case "d" -> iso(stored.strip(), style(style));
            case "", "n" -> number(stored.strip(), style(style));
            default -> throw WorkbookParts.damaged(Texts.quote(type) + " is not a type of cell");
        };
    }

    private static Json text(String text) {
        return text.isEmpty() ? TypedCells.NULL : scalar(Value.of(text));
    }

    private NumberStyle style(String style) {
        int index = style.isEmpty() ? 0 : WorkbookParts.number(style, "the number of a style");
        return index >= 0 && index < styles.size() ? styles.get(index) : NumberStyle.NUMBER;
    }

    private Json number(String stored, NumberStyle style) {
        try {
            if (style == NumberStyle.NUMBER && isDigits(stored)) {
                return unlessListed(Value.of(Long.parseLong(stored)));
            }
            double number = Double.parseDouble(stored);
            if (style != NumberStyle.NUMBER) {
                return time(number, style);
            }
            boolean whole = number == Math.rint(number) && Math.abs(number) <= EXACT_INTEGERS;
            return unlessListed(whole ? Value.of((long) number) : Value.of(number));
        } catch (NumberFormatException e) {
            return stored.isEmpty() || nullValues.contains(stored)
                    ? TypedCells.NULL
                    : bad(Texts.quote(stored)
                            + " is stored as a number, but is none. Correct it, or list it in nullValues.");
        }
    }

    /** A typed -999 becomes a number, though it stands for no value as it does in CSV. */
    private Json unlessListed(Value number) {
        return !nullValues.isEmpty() && nullValues.contains(TypedText.print(number)) ? TypedCells.NULL : scalar(number);
    }

    private static boolean isDigits(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int length = text.length() - start;
        boolean digits = length <= MAX_LONG_DIGITS
                || (length == MAX_LONG_DIGITS + 1 && text.substring(start).compareTo("" + Long.MAX_VALUE) <= 0);
        for (int i = start; digits && i < text.length(); i++) {
            digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return digits;
    }

    /** The format chooses the type, but never drops a day or a time that the number has. */
    private Json time(double days, NumberStyle style) {
        if (!(Math.abs(days) < DAYS_TO_YEAR_10000)) {
            return bad(days + " is formatted as a date or time, but is out of range. Format it as a number.");
        }
        long millis = Math.round(days * MILLIS_PER_DAY);
        boolean withinDay = millis >= 0 && millis < MILLIS_PER_DAY;
        if (withinDay && (style == NumberStyle.TIME || (style == NumberStyle.DATE_TIME && !from1904))) {
            return scalar(LocalTime.MIDNIGHT.plus(millis, ChronoUnit.MILLIS));
        }
        if (style == NumberStyle.DURATION || (style == NumberStyle.TIME && Math.abs(days) < DAYS_PER_YEAR)) {
            return scalar(new Value.Span(0, 0, Math.floorDiv(millis, 1000), Math.floorMod(millis, 1000) * 1_000_000));
        }
        long day = Math.floorDiv(millis, MILLIS_PER_DAY);
        if (!from1904 && day == FALSE_LEAP_DAY) {
            return bad("the date is 29 February 1900, which only Excel has. Correct it.");
        }
        LocalDateTime start = from1904 ? DAY_0_OF_1904 : day > 0 && day < FALSE_LEAP_DAY ? DAY_0.plusDays(1) : DAY_0;
        return moment(start.plus(millis, ChronoUnit.MILLIS), style);
    }

    private static Json moment(LocalDateTime moment, NumberStyle style) {
        return scalar(
                style == NumberStyle.DATE && moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? moment.toLocalDate()
                        : moment);
    }

    /** As the strict format stores it. A spreadsheet has no zones, so a Z means nothing there. */
    private static Json iso(String stored, NumberStyle style) {
        String text = stored.endsWith("Z") ? stored.substring(0, stored.length() - 1) : stored;
        try {
            if (text.startsWith("P")) {
                return scalar(TypedText.parse("Duration", text));
            }
            if (text.indexOf('T') <= 0) {
                return scalar(text.contains(":") ? roundedTime(text.replace("T", "")) : LocalDate.parse(text));
            }
            if (text.lastIndexOf('+') > 0 || text.lastIndexOf('-') > text.indexOf('T')) {
                return scalar(OffsetDateTime.parse(text));
            }
            LocalDateTime moment = rounded(LocalDateTime.parse(nineDigits(text)));
            return style == NumberStyle.TIME && moment.getYear() < 1900
                    ? scalar(moment.toLocalTime())
                    : moment(moment, style);
        } catch (DateTimeException | BadValue e) {
            return bad(Texts.quote(stored) + " is stored as a date, but is none. Correct it.");
        }
    }

    private static LocalTime roundedTime(String text) {
        return rounded(LocalTime.parse(nineDigits(text)).atDate(LocalDate.EPOCH))
                .toLocalTime();
    }

    /** Excel prints all the noise of its float after the seconds. */
    private static String nineDigits(String text) {
        int point = text.indexOf('.');
        return point < 0 ? text : text.substring(0, Math.min(text.length(), point + 10));
    }

    private static LocalDateTime rounded(LocalDateTime moment) {
        return moment.plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS);
    }
}
