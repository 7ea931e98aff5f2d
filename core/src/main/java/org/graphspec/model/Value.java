package org.graphspec.model;

import java.time.OffsetDateTime;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.List;

/**
 * A property value. {@code equals} means the same value of the same type, so 7 differs from 7.0; {@link Equality}
 * compares as Cypher does.
 */
public sealed interface Value {
    /** In an update this removes a property. It is never stored and never inside a list. */
    Value NULL = new Null();

    final class Null implements Value {
        private Null() {}

        @Override
        public String toString() {
            return "null";
        }
    }

    record Bool(boolean value) implements Value {}

    record Int(long value) implements Value {}

    record Real(double value) implements Value {}

    record Text(String value) implements Value {}

    /** The array is shared, not copied: nobody may change it. */
    @SuppressWarnings("ArrayRecordComponent")
    record Bytes(byte[] value) implements Value {
        @Override
        public boolean equals(Object other) {
            return other instanceof Bytes bytes && Arrays.equals(value, bytes.value);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(value);
        }

        @Override
        public String toString() {
            return Base64.getEncoder().encodeToString(value);
        }
    }

    /** A LocalDate, LocalTime, OffsetTime, LocalDateTime or ZonedDateTime. An OffsetDateTime becomes the last. */
    record Time(Temporal value) implements Value {
        public Time {
            value = value instanceof OffsetDateTime offset ? offset.toZonedDateTime() : value;
        }
    }

    /** A Neo4j duration, with {@code nanos} from 0 to 999,999,999. */
    record Span(long months, long days, long seconds, int nanos) implements Value {}

    record Point(int srid, List<Double> coordinates) implements Value {}

    /** Elements are all of one kind, and none is a null, a list or bytes. */
    record ListOf(List<Value> elements) implements Value {}

    static Value of(String text) {
        return new Text(text);
    }

    static Value of(long number) {
        return new Int(number);
    }

    static Value of(double number) {
        return new Real(number);
    }

    static Value of(boolean flag) {
        return new Bool(flag);
    }

    static Value ofTexts(Collection<String> texts) {
        return new ListOf(texts.stream().map(Value::of).toList());
    }

    /**
     * A list that Neo4j can store. Integers beside floats become floats.
     *
     * @throws BadValue if the elements cannot share a stored list
     */
    static Value list(List<Value> elements) {
        return Lists.storable(elements);
    }

    default boolean isNull() {
        return this instanceof Null;
    }
}
