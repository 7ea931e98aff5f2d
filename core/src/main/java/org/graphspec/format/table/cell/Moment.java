package org.graphspec.format.table.cell;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.jspecify.annotations.Nullable;

/**
 * What a cell says of a point in time.
 *
 * @param offset from UTC
 * @param region a named time zone
 */
record Moment(
        @Nullable LocalDate date,
        @Nullable LocalTime time,
        @Nullable ZoneOffset offset,
        @Nullable ZoneId region) {

    boolean hasZone() {
        return offset != null || region != null;
    }

    /**
     * The value of a temporal type. Nothing that the cell says is dropped, except midnight from a date.
     *
     * @param assumed the zone of a cell that names none
     * @param text the cell, for messages
     */
    Temporal as(ColumnType.Kind kind, ZoneId assumed, String text) {
        boolean fits = kind.hasDate() ? date != null : date == null && time != null;
        LocalTime clock = time == null ? LocalTime.MIDNIGHT : time;
        if (!fits
                || (hasZone() && !kind.hasZone())
                || (kind == ColumnType.Kind.DATE && !clock.equals(LocalTime.MIDNIGHT))
                || (kind == ColumnType.Kind.TIME && region != null)) {
            throw new BadValue(Texts.quote(text) + " is a " + ownType() + ", not a " + kind.id()
                    + ". Correct it, or change the column's type.");
        }
        if (date == null) {
            return kind.hasZone() ? clock.atOffset(offset == null ? (ZoneOffset) assumed : offset) : clock;
        }
        if (!kind.hasZone()) {
            return kind == ColumnType.Kind.DATE ? date : date.atTime(clock);
        }
        ZoneId zone = region != null ? region : offset != null ? offset : assumed;
        ZonedDateTime zoned = ZonedDateTime.ofLocal(date.atTime(clock), zone, offset);
        if ((time != null && !zoned.toLocalTime().equals(time))
                || (offset != null && !zoned.getOffset().equals(offset))) {
            throw new BadValue(Texts.quote(text) + " does not occur in the time zone " + zone
                    + ". Correct the time, its offset or the timezone.");
        }
        return zoned;
    }

    private String ownType() {
        return time == null ? "date" : (hasZone() ? "" : "local") + (date == null ? "time" : "datetime");
    }
}
