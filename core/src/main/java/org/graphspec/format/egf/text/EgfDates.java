package org.graphspec.format.egf.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;

/** The spellings of {@code #date}: those that JavaScript reads and that have one meaning. */
public final class EgfDates {
    private static final int MAX_LENGTH = 100;

    /** JavaScript ends a date with the name of its zone. */
    private static final Pattern ZONE_NAME = Pattern.compile(" \\([^()]*\\)$");

    private static final String CLOCK = "[ HH:mm[:ss][ ['GMT']xx]]";
    private static final Pattern NAMED_UTC = Pattern.compile(" (GMT|UTC)$", Pattern.CASE_INSENSITIVE);

    private static final List<DateTimeFormatter> SPELLINGS = Stream.of(
                    iso('T'),
                    iso(' '),
                    start().appendValue(ChronoField.YEAR, 4)
                            .appendPattern("[-MM]")
                            .parseDefaulting(ChronoField.MONTH_OF_YEAR, 1)
                            .parseDefaulting(ChronoField.DAY_OF_MONTH, 1),
                    start().appendPattern("uuuu/M/d" + CLOCK),
                    start().appendPattern("[EEE[,] ]d [MMMM][MMM] uuuu" + CLOCK),
                    start().appendPattern("[EEE[,] ][MMMM][MMM] d[,] uuuu" + CLOCK))
            .map(spelling -> spelling.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT))
            .toList();

    private EgfDates() {}

    private static DateTimeFormatterBuilder start() {
        return new DateTimeFormatterBuilder().parseCaseInsensitive();
    }

    private static DateTimeFormatterBuilder iso(char separator) {
        return start().append(DateTimeFormatter.ISO_LOCAL_DATE)
                .optionalStart()
                .appendLiteral(separator)
                .append(DateTimeFormatter.ISO_LOCAL_TIME)
                .appendPattern("[[ ]XXX][[ ]XX]");
    }

    /**
     * A date, a local date and time, or one with an offset: whichever the text gives.
     *
     * @throws BadValue for anything else
     */
    public static Temporal parse(String body) {
        if (body.length() <= MAX_LENGTH) {
            String text =
                    NAMED_UTC.matcher(ZONE_NAME.matcher(body).replaceFirst("")).replaceFirst(" +0000");
            for (DateTimeFormatter spelling : SPELLINGS) {
                try {
                    return (Temporal)
                            spelling.parseBest(text, OffsetDateTime::from, LocalDateTime::from, LocalDate::from);
                } catch (DateTimeException e) {
                    // The next spelling may fit.
                }
            }
        }
        throw new BadValue(Texts.quote(body) + " is not a date with one meaning. Write it like 2024-02-29 or"
                + " 2024-02-29T12:50:35Z, or drop #date to keep it as text.");
    }

    /** Whether JavaScript reads the value's ISO spelling. */
    public static boolean canSpell(Temporal time) {
        if (!time.isSupported(ChronoField.YEAR)
                || time.get(ChronoField.YEAR) < 0
                || time.get(ChronoField.YEAR) > 9999) {
            return false;
        }
        return !(time instanceof ZonedDateTime zoned)
                || (zoned.getZone() instanceof ZoneOffset offset && offset.getTotalSeconds() % 60 == 0);
    }
}
