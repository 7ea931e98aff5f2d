package org.graphspec.format.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.graphspec.model.BadValue;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;

/** Turns JSON values into properties, under the {@code nested} option. */
public final class PropertyReader {
    public static final Option<String> NESTED = Option.choice("nested", "fail", "flatten", "json");

    /** Stands in for a refused value, so that checks of its key raise no further problem. */
    private static final Value REFUSED = Value.of("");

    private final boolean flatten;
    private final boolean asJson;

    public PropertyReader(Options options) {
        String nested = options.get(NESTED, "fail");
        flatten = nested.equals("flatten");
        asJson = nested.equals("json");
    }

    /** Reads all of {@code object}, whose place is {@code place}, adding what is wrong to {@code problems}. */
    public Map<String, Value> readAll(Json.Obj object, Supplier<Place> place, List<Problem> problems) {
        Map<String, Value> props = new LinkedHashMap<>(object.keys().size() * 3 / 2 + 1);
        for (int i = 0; i < object.keys().size(); i++) {
            read(object.keys().get(i), object.values().get(i), props, place, problems);
        }
        return props;
    }

    /** Puts one value into {@code props}, or several if it is flattened. {@code parent} is the place of its object. */
    public void read(String key, Json json, Map<String, Value> props, Supplier<Place> parent, List<Problem> problems) {
        if (flatten && json instanceof Json.Obj object && !isTyped(object)) {
            for (int i = 0; i < object.keys().size(); i++) {
                read(key + "." + object.keys().get(i), object.values().get(i), props, parent, problems);
            }
            return;
        }
        Value value = REFUSED;
        try {
            value = asJson ? valueOrJson(json) : value(json);
        } catch (BadValue e) {
            problems.add(Problem.error(Code.BAD_VALUE, json.at(parent.get().key(key)), e.reason()));
        }
        if (props.put(key, value) != null) {
            problems.add(Problem.error(
                    Code.DUPLICATE_KEY, json.at(parent.get().key(key)), "the key is given twice. Keep one."));
        }
    }

    private static Value valueOrJson(Json json) {
        if (json instanceof Json.Obj object && isTyped(object)) {
            return typed(object);
        }
        try {
            return value(json);
        } catch (BadValue e) {
            return Value.of(JsonText.of(json));
        }
    }

    /**
     * The stored form of one JSON value, typed values included.
     *
     * @throws BadValue if it has none
     */
    public static Value value(Json json) {
        if (json instanceof Json.Scalar scalar) {
            return scalar.value();
        }
        if (json instanceof Json.Arr array) {
            return Value.list(
                    array.elements().stream().map(PropertyReader::element).toList());
        }
        if (json instanceof Json.Unstorable unstorable) {
            throw new BadValue(unstorable.reason());
        }
        if (json instanceof Json.Obj object && isTyped(object)) {
            return typed(object);
        }
        throw new BadValue("a nested object cannot be stored. Set nested: 'flatten' for one property per member,"
                + " or nested: 'json' for JSON text.");
    }

    private static Value element(Json json) {
        if (json instanceof Json.Obj object && !isTyped(object)) {
            throw new BadValue("a nested object in a list cannot be stored. Make it a node of its own,"
                    + " or set nested: 'json' to store the list as JSON text.");
        }
        return json instanceof Json.Arr ? new Value.ListOf(List.of()) : value(json);
    }

    /** An object with other keys beside these two is somebody's own data. */
    public static boolean isTyped(Json.Obj object) {
        return object.keys().size() == 2
                && object.keys().contains("$type")
                && object.keys().contains("_value");
    }

    private static Value typed(Json.Obj object) {
        Json type = object.get("$type");
        Json value = object.get("_value");
        String typeName = type == null ? null : type.asText();
        String text = value == null ? null : value.asText();
        if (typeName == null || text == null) {
            throw new BadValue(
                    "$type and _value must both be strings. Write {\"$type\": \"Date\", \"_value\": \"2024-02-29\"}.");
        }
        return TypedText.parse(typeName, text);
    }
}
