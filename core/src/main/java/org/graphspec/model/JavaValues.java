package org.graphspec.model;

import java.lang.reflect.Array;
import java.time.temporal.Temporal;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the Java objects that stand for values in Cypher and in the store. */
public final class JavaValues {
    private JavaValues() {}

    /**
     * Reads a scalar or an array. A {@link Value} is taken as it is.
     *
     * @throws BadValue for any other type
     */
    public static Value read(@Nullable Object object) {
        return read(object, JavaValues::refuse);
    }

    /** The same, where {@code other} reads the types that Java itself lacks. */
    public static Value read(@Nullable Object object, Function<Object, Value> other) {
        if (object == null) {
            return Value.NULL;
        } else if (object instanceof String || object instanceof Character) {
            return Value.of(object.toString());
        } else if (object instanceof Long
                || object instanceof Integer
                || object instanceof Short
                || object instanceof Byte) {
            return Value.of(((Number) object).longValue());
        } else if (object instanceof Double || object instanceof Float) {
            return Value.of(((Number) object).doubleValue());
        } else if (object instanceof Boolean flag) {
            return Value.of(flag.booleanValue());
        } else if (object instanceof Value value) {
            return value;
        } else if (object instanceof byte[] bytes) {
            return new Value.Bytes(bytes);
        } else if (object instanceof Temporal temporal) {
            return new Value.Time(temporal);
        } else if (object.getClass().isArray()) {
            return new Value.ListOf(IntStream.range(0, Array.getLength(object))
                    .mapToObj(i -> read(Array.get(object, i), other))
                    .toList());
        }
        return other.apply(object);
    }

    public static Value refuse(Object object) {
        String type = object.getClass().getSimpleName().replaceFirst("(Value|Entity|Proxy)$", "");
        throw new BadValue("graphspec has no form for a value of type " + type
                + ". Use a boolean, number, string, temporal value, point, bytes or a list of one of these.");
    }
}
