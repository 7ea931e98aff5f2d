package org.graphspec.format.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.model.BadValue;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Place;
import org.jspecify.annotations.Nullable;

/** The values in a job: options as a call would give them, and inline data. */
final class JobValues {
    private static final int VALUE_BYTES = 64;

    private JobValues() {}

    /** @throws BadValue for what no Cypher value can say */
    static @Nullable Object plain(Json json) {
        if (json instanceof Json.Obj object) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            for (int i = 0; i < object.keys().size(); i++) {
                String key = object.keys().get(i);
                if (map.containsKey(key)) {
                    throw new BadValue("the key " + Texts.quote(key) + " is given twice. Keep one.");
                }
                map.put(key, plain(object.values().get(i)));
            }
            return map;
        }
        if (json instanceof Json.Arr array) {
            return array.elements().stream().map(JobValues::plain).toList();
        }
        if (json instanceof Json.Unstorable unstorable) {
            throw new BadValue(unstorable.reason());
        }
        return plain(((Json.Scalar) json).value());
    }

    private static @Nullable Object plain(Value value) {
        if (value instanceof Value.Text text) {
            return text.value();
        } else if (value instanceof Value.Int integer) {
            return integer.value();
        } else if (value instanceof Value.Real real) {
            return real.value();
        } else if (value instanceof Value.Bool flag) {
            return flag.value();
        } else if (value instanceof Value.ListOf list) {
            return list.elements().stream().map(JobValues::plain).toList();
        }
        return value.isNull() ? null : value;
    }

    /** The next value, counted as held. Outside any list it is read piece by piece, as the limits are for one item. */
    static Json hold(JsonCursor cursor, Meter meter) {
        Place start = cursor.position();
        List<Json> values = new ArrayList<>();
        if (cursor.peek() == JsonCursor.Kind.OBJECT) {
            List<String> keys = new ArrayList<>();
            cursor.enter();
            for (String key = cursor.nextKey(); key != null; key = cursor.nextKey()) {
                meter.reserve(HeapBytes.of(key));
                keys.add(key);
                values.add(hold(cursor, meter));
            }
            return new Json.Obj(keys, values, start.line(), start.column());
        }
        if (cursor.peek() == JsonCursor.Kind.ARRAY) {
            cursor.enter();
            while (cursor.hasNext()) {
                values.add(counted(cursor.read(), meter));
            }
            return new Json.Arr(values, start.line(), start.column());
        }
        return counted(cursor.read(), meter);
    }

    static Json counted(Json json, Meter meter) {
        meter.reserve(json instanceof Json.Scalar scalar ? HeapBytes.of(scalar.value(), VALUE_BYTES) : VALUE_BYTES);
        if (json instanceof Json.Obj object) {
            object.values().forEach(value -> counted(value, meter));
        } else if (json instanceof Json.Arr array) {
            array.elements().forEach(element -> counted(element, meter));
        }
        return json;
    }
}
