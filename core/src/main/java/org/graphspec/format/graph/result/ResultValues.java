package org.graphspec.format.graph.result;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.graphspec.format.graph.identity.Ids;
import org.graphspec.format.graph.json.ApocPoints;
import org.graphspec.format.json.Json;
import org.graphspec.model.BadValue;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** Property values as Neo4j's clients spell them. No property is a map, so an object always stands for another type. */
final class ResultValues {
    private static final Set<String> TIME_FIELDS = Set.of(
            "year", "month", "day", "hour", "minute", "second", "nanosecond", "timeZoneOffsetSeconds", "timeZoneId");
    private static final List<String> DURATION_FIELDS = List.of("months", "days", "seconds", "nanoseconds");
    private static final int NANOS = 1_000_000_000;

    private ResultValues() {}

    static Json.Obj restoreAll(Json.Obj properties) {
        List<Json> values =
                properties.values().stream().map(ResultValues::restore).toList();
        return new Json.Obj(properties.keys(), values, properties.line(), properties.column());
    }

    /** What it cannot make sense of stays as it is. */
    static Json restore(Json json) {
        if (json instanceof Json.Arr list) {
            return new Json.Arr(
                    list.elements().stream().map(ResultValues::restore).toList(), list.line(), list.column());
        }
        if (!(json instanceof Json.Obj object)) {
            return json;
        }
        Json content = unwrapped(object);
        if (content != null) {
            return restore(content);
        }
        try {
            Value value = value(object);
            return value == null ? ApocPoints.restore(object) : new Json.Scalar(value, json.line(), json.column());
        } catch (BadValue e) {
            return new Json.Unstorable(e.reason(), null, json.line(), json.column());
        } catch (DateTimeException | ArithmeticException e) {
            return json;
        }
    }

    /** The content of a typed value that plain JSON holds as well. */
    private static @Nullable Json unwrapped(Json.Obj object) {
        int value = object.keys().indexOf("_value");
        if (value >= 0 && Set.of("String", "Boolean", "List", "Null").contains(text(object.get("$type")))) {
            return object.values().get(value);
        }
        boolean jolt = object.keys().size() == 1
                && Set.of("U", "[]").contains(object.keys().get(0));
        return jolt ? object.values().get(0) : null;
    }

    private static @Nullable Value value(Json.Obj object) {
        List<String> keys = object.keys();
        if (keys.size() == 1) {
            return Jolt.value(keys.get(0), text(object.values().get(0)));
        }
        if (keys.size() == 2 && object.get("_value") != null && object.get("$type") != null) {
            String type = text(object.get("$type"));
            return TypedText.parse(type, text(object.get("_value")));
        }
        if (keys.size() == 2 && keys.contains("low") && keys.contains("high")) {
            return Value.of(number(object, "high") << Integer.SIZE | (number(object, "low") & 0xFFFFFFFFL));
        }
        if (keys.size() == DURATION_FIELDS.size() && keys.containsAll(DURATION_FIELDS)) {
            long nanos = number(object, "nanoseconds");
            long seconds = Math.addExact(number(object, "seconds"), Math.floorDiv(nanos, NANOS));
            return new Value.Span(
                    number(object, "months"), number(object, "days"), seconds, Math.floorMod(nanos, NANOS));
        }
        if (!keys.isEmpty() && TIME_FIELDS.containsAll(keys)) {
            return new Value.Time(time(object));
        }
        if (object.get("srid") != null) {
            return point(
                    object,
                    Stream.of("x", "y", "z")
                            .filter(axis -> object.get(axis) != null)
                            .map(object::get)
                            .toList());
        }
        return object.get("coordinates") instanceof Json.Arr coordinates && object.get("crs") instanceof Json.Obj crs
                ? point(crs, coordinates.elements())
                : null;
    }

    private static Temporal time(Json.Obj object) {
        LocalDate date = object.get("year") == null
                ? null
                : LocalDate.of(small(object, "year"), small(object, "month"), small(object, "day"));
        if (date != null && object.get("hour") == null) {
            return date;
        }
        LocalTime time = LocalTime.of(
                small(object, "hour"), small(object, "minute"), small(object, "second"), small(object, "nanosecond"));
        ZoneOffset offset = object.get("timeZoneOffsetSeconds") == null
                ? null
                : ZoneOffset.ofTotalSeconds(small(object, "timeZoneOffsetSeconds"));
        if (date == null) {
            return offset == null ? time : OffsetTime.of(time, offset);
        }
        ZoneId zone = object.get("timeZoneId") == null ? offset : ZoneId.of(text(object.get("timeZoneId")));
        LocalDateTime local = date.atTime(time);
        return zone == null
                ? local
                : offset == null ? local.atZone(zone) : ZonedDateTime.ofInstant(local, offset, zone);
    }

    private static Value point(Json.Obj system, List<Json> axes) {
        List<Double> coordinates = axes.stream()
                .map(axis -> axis instanceof Json.Scalar scalar ? scalar.value() : Value.NULL)
                .map(axis -> axis instanceof Value.Real real
                        ? real.value()
                        : axis instanceof Value.Int whole ? (double) whole.value() : Double.NaN)
                .toList();
        return TypedText.point(small(system, "srid"), coordinates);
    }

    private static int small(Json.Obj object, String key) {
        return Math.toIntExact(number(object, key));
    }

    private static long number(Json.Obj object, String key) {
        Json json = object.get(key);
        Long number = json == null ? null : Ids.wholeNumber(restore(json));
        if (number == null) {
            throw new ArithmeticException(key);
        }
        return number;
    }

    private static String text(@Nullable Json json) {
        String text = json == null ? null : json.asText();
        return text == null ? "" : text;
    }
}
