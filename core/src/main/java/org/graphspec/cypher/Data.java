package org.graphspec.cypher;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** What a parameter holds. */
sealed interface Data {
    /** What holding one value costs, beside its content. */
    long VALUE_BYTES = 80;

    record Scalar(Value value) implements Data {}

    record Rows(List<Data> rows) implements Data {}

    record Fields(Map<String, Data> fields) implements Data {}

    record Properties(Map<String, Value> values) implements Data {}

    static Data of(long number) {
        return new Scalar(Value.of(number));
    }

    static Data of(String text) {
        return new Scalar(Value.of(text));
    }

    /** As maps, lists, nulls and whatever {@code objects} makes of the other values. */
    static @Nullable Object toJava(Data data, Function<Value, Object> objects) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        if (data instanceof Scalar scalar) {
            return toJava(scalar.value(), objects);
        } else if (data instanceof Rows list) {
            return list.rows().stream().map(row -> toJava(row, objects)).toList();
        } else if (data instanceof Fields record) {
            record.fields().forEach((name, field) -> map.put(name, toJava(field, objects)));
        } else {
            ((Properties) data).values().forEach((key, value) -> map.put(key, toJava(value, objects)));
        }
        return map;
    }

    private static @Nullable Object toJava(Value value, Function<Value, Object> objects) {
        return value.isNull() ? null : objects.apply(value);
    }

    /** Roughly the heap that it takes. */
    static long bytes(Data data) {
        if (data instanceof Scalar scalar) {
            return HeapBytes.of(scalar.value(), VALUE_BYTES);
        }
        if (data instanceof Properties properties) {
            return 100
                    + properties.values().values().stream()
                            .mapToLong(value -> HeapBytes.of(value, VALUE_BYTES))
                            .sum();
        }
        Collection<Data> members = data instanceof Rows list
                ? list.rows()
                : ((Fields) data).fields().values();
        return 100 + members.stream().mapToLong(Data::bytes).sum();
    }
}
