package org.graphspec.format.table.cell;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;

/** Reads the dates and times of one column, and remarks on what it had to assume. */
final class Times {
    /** Dots are a convention of their own, so 25.04.2024 casts no doubt on 04/25/2024. */
    private record Order(boolean dayFirst, boolean dotted) {}

    private final ColumnType type;
    private final ZoneId zone;
    private final Remarks remarks;
    private final Map<Order, String> examples = new HashMap<>();

    Times(ColumnType type, Remarks remarks) {
        this.type = type;
        this.zone = Objects.requireNonNullElse(type.timezone(), ZoneOffset.UTC);
        this.remarks = remarks;
    }

    Value read(String text) {
        TimePattern pattern = type.pattern();
        if (pattern == null) {
            return value(TimeSpellings.read(text, type.kind(), this), text);
        }
        Moment moment = pattern.read(text, zone);
        LocalDate date = moment.date();
        String doubt = date == null ? null : pattern.doubt(date);
        if (doubt != null) {
            remarks.add("pattern", () -> Texts.quote(text) + " was read as " + date + ". " + doubt);
        }
        return value(moment, text);
    }

    /** A value that has a type already, so that the pattern does not apply. */
    Value convert(Value.Time time) {
        String text = TypedText.print(time);
        return value(TimeSpellings.read(text, type.kind(), this), text);
    }

    /** Takes a date such as 25/04/2024, which only one order fits. */
    void sawOrder(boolean dayFirst, boolean dotted, String text) {
        if (examples.putIfAbsent(new Order(dayFirst, dotted), text) != null) {
            return;
        }
        String day = examples.get(new Order(true, dotted));
        String month = examples.get(new Order(false, dotted));
        if (day != null && month != null) {
            remarks.add(
                    "order",
                    () -> "the column has the day first in " + Texts.quote(day) + " and the month first in "
                            + Texts.quote(month) + ". Each was read in the order that fits. Correct the wrong ones;"
                            + " with a pattern in types they are refused.");
        }
    }

    private Value value(Moment moment, String text) {
        Value value = new Value.Time(moment.as(type.kind(), zone, text));
        if (type.kind().hasZone() && !moment.hasZone() && type.timezone() == null) {
            remarks.add(
                    "zone",
                    () -> "the column has times without a zone, which were read as UTC. Give it a timezone in types,"
                            + " or the type local" + type.kind().id() + ".");
        }
        return value;
    }
}
