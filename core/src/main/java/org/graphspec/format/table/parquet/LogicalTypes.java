package org.graphspec.format.table.parquet;

import static org.graphspec.format.table.parquet.ParquetFaults.require;
import static org.graphspec.format.table.parquet.ParquetValues.MICROS;
import static org.graphspec.format.table.parquet.ParquetValues.MILLIS;
import static org.graphspec.format.table.parquet.ParquetValues.NANOS;
import static org.graphspec.format.table.typed.TypedCells.scalar;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.apache.parquet.column.values.ValuesReader;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.Binary;
import org.graphspec.format.json.Json;
import org.graphspec.format.table.typed.TypedCells;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.source.blob.Limits;
import org.jspecify.annotations.Nullable;

/** Chooses how to read a column, by its logical type, or else by the converted type that older writers give. */
final class LogicalTypes {
    private static final int MAX_DECIMAL_BYTES = 400;
    private static final int MAX_SCALE = 1_000;
    private static final int SAFE_DIGITS = 15;

    private final boolean fromSpark;
    private final boolean fromArrow;
    private final Predicate<SchemaField> asText;
    private final Consumer<Problem> warnings;
    private final Set<String> rounded = new HashSet<>();

    /** @param asText whether a column of decimals or of bare bytes is to give text */
    LogicalTypes(Footer footer, Predicate<SchemaField> asText, Consumer<Problem> warnings) {
        this.fromSpark = footer.hasKey("org.apache.spark.");
        this.fromArrow = footer.hasKey("ARROW:schema");
        this.asText = asText;
        this.warnings = warnings;
    }

    static boolean isText(SchemaElement column) {
        LogicalType logical = logical(column);
        ConvertedType old = column.getConverted_type();
        return logical.isSetSTRING()
                || logical.isSetENUM()
                || logical.isSetJSON()
                || old == ConvertedType.UTF8
                || old == ConvertedType.ENUM
                || old == ConvertedType.JSON;
    }

    private static LogicalType logical(SchemaElement column) {
        return column.isSetLogicalType() ? column.getLogicalType() : new LogicalType();
    }

    Function<ValuesReader, Json> reader(SchemaField field) {
        return switch (field.element().getType()) {
            case BOOLEAN -> in -> scalar(Value.of(in.readBoolean()));
            case FLOAT -> in -> scalar(Value.of((double) in.readFloat()));
            case DOUBLE -> in -> scalar(Value.of(in.readDouble()));
            case INT32 -> {
                LongFunction<Json> cell = whole(field);
                yield in -> cell.apply(in.readInteger());
            }
            case INT64 -> {
                LongFunction<Json> cell = whole(field);
                yield in -> cell.apply(in.readLong());
            }
            // Spark means an instant by it. Impala, Hive and Arrow mean what a clock shows.
            case INT96 -> in -> ParquetValues.int96(in.readBytes().getBytes(), fromSpark);
            case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> {
                Function<byte[], Json> cell = bytes(field);
                yield in -> bounded(in.readBytes(), cell);
            }
        };
    }

    private static Json bounded(Binary value, Function<byte[], Json> cell) {
        return value.length() <= Limits.MAX_STRING_LENGTH
                ? cell.apply(value.getBytes())
                : TypedCells.bad(
                        "the cell is longer than the limit of " + Limits.MAX_STRING_LENGTH + " bytes. Shorten it.");
    }

    private LongFunction<Json> whole(SchemaField field) {
        SchemaElement column = field.element();
        LogicalType logical = logical(column);
        ConvertedType old = column.getConverted_type();
        if (logical.isSetDECIMAL() || old == ConvertedType.DECIMAL) {
            Function<BigInteger, Json> decimal = decimal(field);
            return number -> decimal.apply(BigInteger.valueOf(number));
        }
        if (logical.isSetDATE() || old == ConvertedType.DATE) {
            return days -> ParquetValues.date((int) days);
        }
        if (logical.isSetTIME() || old == ConvertedType.TIME_MILLIS || old == ConvertedType.TIME_MICROS) {
            long unit = logical.isSetTIME()
                    ? perSecond(logical.getTIME().getUnit())
                    : old == ConvertedType.TIME_MILLIS ? MILLIS : MICROS;
            // Arrow has no time with a zone, yet marks its times as UTC.
            boolean utc = logical.isSetTIME() && logical.getTIME().isIsAdjustedToUTC() && !fromArrow;
            return ticks -> ParquetValues.time(ticks, unit, utc);
        }
        if (logical.isSetTIMESTAMP()) {
            long unit = perSecond(logical.getTIMESTAMP().getUnit());
            boolean utc = logical.getTIMESTAMP().isIsAdjustedToUTC();
            return ticks -> ParquetValues.timestamp(ticks, unit, utc);
        }
        if (old == ConvertedType.TIMESTAMP_MILLIS || old == ConvertedType.TIMESTAMP_MICROS) {
            long unit = old == ConvertedType.TIMESTAMP_MILLIS ? MILLIS : MICROS;
            return ticks -> ParquetValues.timestamp(ticks, unit, true);
        }
        boolean unsigned = logical.isSetINTEGER()
                ? !logical.getINTEGER().isIsSigned()
                : old == ConvertedType.UINT_32 || old == ConvertedType.UINT_64;
        if (unsigned && column.getType() == Type.INT32) {
            return number -> scalar(Value.of(Integer.toUnsignedLong((int) number)));
        }
        return number -> number >= 0 || !unsigned
                ? scalar(Value.of(number))
                : ParquetValues.integer(new BigInteger(Long.toUnsignedString(number)));
    }

    private static long perSecond(TimeUnit unit) {
        require(unit.isSet(), "a time has an unknown unit");
        return unit.isSetMILLIS() ? MILLIS : unit.isSetMICROS() ? MICROS : NANOS;
    }

    private Function<byte[], Json> bytes(SchemaField field) {
        SchemaElement column = field.element();
        LogicalType logical = logical(column);
        if (logical.isSetDECIMAL() || column.getConverted_type() == ConvertedType.DECIMAL) {
            Function<BigInteger, Json> decimal = decimal(field);
            return bytes -> {
                require(bytes.length <= MAX_DECIMAL_BYTES, "a decimal is too long");
                return decimal.apply(bytes.length == 0 ? BigInteger.ZERO : new BigInteger(bytes));
            };
        }
        if (logical.isSetUUID()) {
            return ParquetValues::uuid;
        }
        if (logical.isSetFLOAT16()) {
            return ParquetValues::float16;
        }
        if (column.getConverted_type() == ConvertedType.INTERVAL) {
            return ParquetValues::interval;
        }
        if ((logical.isSetGEOMETRY() && isWgs84(logical.getGEOMETRY().getCrs()))
                || (logical.isSetGEOGRAPHY() && isWgs84(logical.getGEOGRAPHY().getCrs()))) {
            return ParquetValues::geometry;
        }
        return isText(column) || asText.test(field) ? ParquetValues::text : bytes -> scalar(new Value.Bytes(bytes));
    }

    private static boolean isWgs84(@Nullable String system) {
        return system == null
                || Set.of("", "OGC:CRS84", "EPSG:4326", "srid:4326").contains(system);
    }

    private Function<BigInteger, Json> decimal(SchemaField field) {
        LogicalType logical = logical(field.element());
        int scale = logical.isSetDECIMAL()
                ? logical.getDECIMAL().getScale()
                : field.element().getScale();
        require(scale >= -MAX_SCALE && scale <= MAX_SCALE, "a decimal's scale is out of range");
        if (asText.test(field)) {
            return unscaled -> scalar(Value.of(new BigDecimal(unscaled, scale).toPlainString()));
        }
        return unscaled -> {
            BigDecimal number = new BigDecimal(unscaled, scale);
            if (scale > 0 && number.precision() > SAFE_DIGITS && !rounded.contains(field.path()) && isRounded(number)) {
                rounded.add(field.path());
                warnings.accept(Problem.warning(
                        Code.LOSSY,
                        Place.NOWHERE.key(field.path()),
                        "decimals such as " + number.toPlainString() + " have more digits than a float, and were"
                                + " rounded. Give the column the type string to keep them all."));
            }
            return ParquetValues.decimal(number);
        };
    }

    private static boolean isRounded(BigDecimal number) {
        double stored = number.doubleValue();
        BigDecimal digits = number.stripTrailingZeros();
        return !Double.isFinite(stored)
                || new BigDecimal(stored)
                                .setScale(digits.scale(), RoundingMode.HALF_EVEN)
                                .compareTo(digits)
                        != 0;
    }
}
