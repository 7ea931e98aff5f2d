package org.graphspec.format.table.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.graphspec.format.table.typed.TypedCells.bad;
import static org.graphspec.format.table.typed.TypedCells.scalar;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.graphspec.format.json.Json;
import org.graphspec.model.BadValue;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;

/** Parquet's stored forms as cells. */
final class ParquetValues {
    static final long MILLIS = 1_000;
    static final long MICROS = 1_000_000;
    static final long NANOS = 1_000_000_000;

    private static final long SECONDS_PER_DAY = 86_400;
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;
    private static final int WGS_84 = 4326;
    private static final int WGS_84_3D = 4979;

    private ParquetValues() {}

    static Json text(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        return text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(UTF_8), bytes)
                ? scalar(Value.of(text))
                : bad("the text is not valid UTF-8. Correct it where the file is written.");
    }

    static Json integer(BigInteger number) {
        return number.bitLength() < Long.SIZE
                ? scalar(Value.of(number.longValue()))
                : new Json.Unstorable(
                        number + " does not fit in 64 bits. Give the column the type string or float.",
                        number.toString(),
                        0,
                        0);
    }

    static Json decimal(BigDecimal number) {
        return number.scale() <= 0 ? integer(number.toBigInteger()) : scalar(Value.of(number.doubleValue()));
    }

    static Json date(int days) {
        return scalar(LocalDate.ofEpochDay(days));
    }

    static Json time(long ticks, long perSecond, boolean utc) {
        if (ticks < 0 || ticks >= SECONDS_PER_DAY * perSecond) {
            return bad("the time is not between 00:00 and the end of 23:59. Correct it where the file is written.");
        }
        LocalTime time = LocalTime.ofNanoOfDay(ticks * (NANOS / perSecond));
        return scalar(utc ? time.atOffset(ZoneOffset.UTC) : time);
    }

    static Json timestamp(long ticks, long perSecond, boolean utc) {
        return moment(Math.floorDiv(ticks, perSecond), Math.floorMod(ticks, perSecond) * (NANOS / perSecond), utc);
    }

    /** Nanoseconds of the day, then a Julian day. */
    static Json int96(byte[] bytes, boolean utc) {
        ByteBuffer in = littleEndian(bytes);
        long nanos = in.getLong();
        long seconds = (in.getInt() - JULIAN_DAY_OF_1970) * SECONDS_PER_DAY;
        return moment(seconds + Math.floorDiv(nanos, NANOS), Math.floorMod(nanos, NANOS), utc);
    }

    private static Json moment(long seconds, long nanos, boolean utc) {
        LocalDateTime moment = LocalDateTime.ofEpochSecond(seconds, (int) nanos, ZoneOffset.UTC);
        return scalar(utc ? moment.atZone(ZoneOffset.UTC) : moment);
    }

    static Json interval(byte[] bytes) {
        ByteBuffer in = littleEndian(bytes);
        long months = Integer.toUnsignedLong(in.getInt());
        long days = Integer.toUnsignedLong(in.getInt());
        long millis = Integer.toUnsignedLong(in.getInt());
        return scalar(new Value.Span(months, days, millis / MILLIS, (int) (millis % MILLIS * MICROS)));
    }

    static Json uuid(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        return scalar(Value.of(new UUID(in.getLong(), in.getLong()).toString()));
    }

    static Json float16(byte[] bytes) {
        int bits = littleEndian(bytes).getShort();
        int exponent = (bits >> 10) & 0x1F;
        int fraction = bits & 0x3FF;
        double size =
                switch (exponent) {
                    case 0 -> Math.scalb((double) fraction, -24);
                    case 0x1F -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
                    default -> Math.scalb((double) (fraction + 0x400), exponent - 25);
                };
        return scalar(Value.of(bits < 0 ? -size : size));
    }

    /** Well-known binary in WGS-84. Neo4j has points alone, so any other shape keeps its bytes. */
    static Json geometry(byte[] bytes) {
        if (bytes.length == 21 || bytes.length == 29) {
            ByteBuffer in = ByteBuffer.wrap(bytes);
            int kind = in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                    .getInt();
            if (kind == (bytes.length == 21 ? 1 : 1001)) {
                double x = in.getDouble();
                double y = in.getDouble();
                try {
                    // An empty point is written as NaN.
                    return scalar(
                            Double.isNaN(x)
                                    ? Value.NULL
                                    : kind == 1
                                            ? TypedText.point(WGS_84, List.of(x, y))
                                            : TypedText.point(WGS_84_3D, List.of(x, y, in.getDouble())));
                } catch (BadValue notOnEarth) {
                    return scalar(new Value.Bytes(bytes));
                }
            }
        }
        return scalar(new Value.Bytes(bytes));
    }

    static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
