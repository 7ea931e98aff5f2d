package org.graphspec.store;

import java.lang.reflect.Array;
import java.time.DateTimeException;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.model.JavaValues;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.spatial.CRS;
import org.neo4j.graphdb.spatial.Coordinate;
import org.neo4j.graphdb.spatial.Point;

/** Converts between the model's values and the objects of Neo4j's Java API. */
public final class StoreValues {
    /** Readers refuse anything deeper. */
    private static final int MAX_DEPTH = 256;

    private StoreValues() {}

    /**
     * Reads a stored property or a scalar argument.
     *
     * @throws BadValue for a type that the model lacks, such as a vector
     */
    public static Value read(@Nullable Object stored) {
        return JavaValues.read(stored, StoreValues::readNeo4jType);
    }

    private static Value readNeo4jType(Object stored) {
        if (stored instanceof Point point) {
            return new Value.Point(
                    point.getCRS().getCode(),
                    Arrays.stream(point.getCoordinate().getCoordinate()).boxed().toList());
        }
        if (stored instanceof TemporalAmount amount) {
            return new Value.Span(
                    amount.get(ChronoUnit.MONTHS), amount.get(ChronoUnit.DAYS), amount.get(ChronoUnit.SECONDS), (int)
                            amount.get(ChronoUnit.NANOS));
        }
        return JavaValues.refuse(stored);
    }

    /** An argument with each point and duration in it replaced by a {@link Value}, so that a reader needs no Neo4j. */
    public static Object neutral(Object argument) {
        if (!holdsNeo4jType(argument, 0)) {
            return argument;
        }
        if (argument instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
            map.forEach((key, value) -> copy.put(key, value == null ? null : neutral(value)));
            return copy;
        }
        if (argument instanceof List<?> list) {
            return list.stream()
                    .map(each -> each == null ? null : neutral(each))
                    .toList();
        }
        return read(argument);
    }

    private static boolean holdsNeo4jType(@Nullable Object argument, int depth) {
        Collection<?> members =
                argument instanceof Map<?, ?> map ? map.values() : argument instanceof List<?> list ? list : null;
        if (members == null) {
            return argument instanceof Point
                    || argument instanceof TemporalAmount
                    || argument instanceof Point[]
                    || argument instanceof TemporalAmount[];
        }
        for (Object member : members) {
            if (depth < MAX_DEPTH && holdsNeo4jType(member, depth + 1)) {
                return true;
            }
        }
        return false;
    }

    /** What {@code setProperty} takes and a procedure may return. Lists become typed arrays. */
    public static Object write(Value value) {
        if (value instanceof Value.Text text) {
            return text.value();
        } else if (value instanceof Value.Int integer) {
            return integer.value();
        } else if (value instanceof Value.Real real) {
            return real.value();
        } else if (value instanceof Value.Bool bool) {
            return bool.value();
        } else if (value instanceof Value.Time time) {
            return time.value();
        } else if (value instanceof Value.Bytes bytes) {
            return bytes.value();
        } else if (value instanceof Value.Span span) {
            return new StoredSpan(span);
        } else if (value instanceof Value.Point point) {
            return new StoredPoint(point);
        } else if (value instanceof Value.ListOf list) {
            return array(list.elements());
        }
        throw new IllegalArgumentException("null is not stored");
    }

    private static Object array(List<Value> elements) {
        if (elements.isEmpty()) {
            return new String[0];
        }
        Object first = write(elements.get(0));
        Class<?> type = first instanceof Long
                ? long.class
                : first instanceof Double ? double.class : first instanceof Boolean ? boolean.class : first.getClass();
        Object array = Array.newInstance(type, elements.size());
        for (int i = 0; i < elements.size(); i++) {
            Array.set(array, i, write(elements.get(i)));
        }
        return array;
    }

    /** Properties as a procedure returns them, where a null value stays null. */
    public static Map<String, @Nullable Object> writeAll(Map<String, Value> props) {
        Map<String, @Nullable Object> written = new LinkedHashMap<>();
        props.forEach((key, value) -> written.put(key, value.isNull() ? null : write(value)));
        return written;
    }

    private record StoredSpan(Value.Span span) implements TemporalAmount {
        @Override
        public long get(TemporalUnit unit) {
            return switch ((ChronoUnit) unit) {
                case MONTHS -> span.months();
                case DAYS -> span.days();
                case SECONDS -> span.seconds();
                case NANOS -> span.nanos();
                default -> throw new DateTimeException("no such part: " + unit);
            };
        }

        @Override
        public List<TemporalUnit> getUnits() {
            return List.of(ChronoUnit.MONTHS, ChronoUnit.DAYS, ChronoUnit.SECONDS, ChronoUnit.NANOS);
        }

        @Override
        public Temporal addTo(Temporal start) {
            return getUnits().stream().reduce(start, (sum, unit) -> sum.plus(get(unit), unit), (a, b) -> b);
        }

        @Override
        public Temporal subtractFrom(Temporal start) {
            return getUnits().stream().reduce(start, (rest, unit) -> rest.minus(get(unit), unit), (a, b) -> b);
        }
    }

    private record StoredPoint(Value.Point point) implements Point, CRS {
        @Override
        public List<Coordinate> getCoordinates() {
            return List.of(new Coordinate(point.coordinates().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray()));
        }

        @Override
        public CRS getCRS() {
            return this;
        }

        @Override
        public int getCode() {
            return point.srid();
        }

        @Override
        public String getType() {
            return (isGeographic() ? "wgs-84" : "cartesian")
                    + (point.coordinates().size() == 3 ? "-3d" : "");
        }

        /** Neo4j knows a coordinate system by this name. Nothing is fetched. */
        @Override
        public String getHref() {
            return "https://spatialreference.org/ref/" + (isGeographic() ? "epsg/" : "sr-org/") + point.srid() + "/";
        }

        private boolean isGeographic() {
            return point.srid() == 4326 || point.srid() == 4979;
        }
    }
}
