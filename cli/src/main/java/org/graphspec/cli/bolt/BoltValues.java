package org.graphspec.cli.bolt;

import java.util.List;
import java.util.Map;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonText;
import org.graphspec.model.JavaValues;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Values;
import org.neo4j.driver.types.IsoDuration;
import org.neo4j.driver.types.Point;

/** Between the model's values and the driver's. */
final class BoltValues {
    private BoltValues() {}

    static org.neo4j.driver.Value toDriver(Value value) {
        if (value instanceof Value.Text text) {
            return Values.value(text.value());
        } else if (value instanceof Value.Int integer) {
            return Values.value(integer.value());
        } else if (value instanceof Value.Real real) {
            return Values.value(real.value());
        } else if (value instanceof Value.Bool bool) {
            return Values.value(bool.value());
        } else if (value instanceof Value.Bytes bytes) {
            return Values.value(bytes.value());
        } else if (value instanceof Value.Time time) {
            return Values.value(time.value());
        } else if (value instanceof Value.Span span) {
            return Values.isoDuration(span.months(), span.days(), span.seconds(), span.nanos());
        } else if (value instanceof Value.Point point) {
            List<Double> at = point.coordinates();
            return at.size() == 2
                    ? Values.point(point.srid(), at.get(0), at.get(1))
                    : Values.point(point.srid(), at.get(0), at.get(1), at.get(2));
        } else if (value instanceof Value.ListOf list) {
            return Values.value(
                    list.elements().stream().map(BoltValues::toDriver).toList());
        }
        return Values.NULL;
    }

    /** @throws BadValue for a type that the model lacks */
    static Value toModel(@Nullable Object object) {
        return JavaValues.read(object, other -> {
            if (other instanceof List<?> list) {
                return new Value.ListOf(list.stream().map(BoltValues::toModel).toList());
            } else if (other instanceof IsoDuration span) {
                return new Value.Span(span.months(), span.days(), span.seconds(), span.nanoseconds());
            } else if (other instanceof Point at) {
                return new Value.Point(
                        at.srid(), Double.isNaN(at.z()) ? List.of(at.x(), at.y()) : List.of(at.x(), at.y(), at.z()));
            }
            return JavaValues.refuse(other);
        });
    }

    /** A result as one line of JSON, with typed values where plain ones would lose their type. */
    static String toJson(@Nullable Object result) {
        return JsonText.of(tree(result));
    }

    private static Json tree(@Nullable Object result) {
        if (result instanceof Map<?, ?> map) {
            return new Json.Obj(
                    map.keySet().stream().map(String::valueOf).toList(),
                    map.values().stream().map(BoltValues::tree).toList(),
                    0,
                    0);
        }
        return result instanceof List<?> list
                ? new Json.Arr(list.stream().map(BoltValues::tree).toList(), 0, 0)
                : new Json.Scalar(toModel(result), 0, 0);
    }
}
