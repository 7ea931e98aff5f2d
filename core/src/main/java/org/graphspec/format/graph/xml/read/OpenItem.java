package org.graphspec.format.graph.xml.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graphspec.format.graph.identity.Fields;
import org.graphspec.format.json.Json;
import org.graphspec.model.BadValue;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** A node or an edge whose end tag has not come yet. */
final class OpenItem {
    private static final int PROBLEMS_LISTED = 10;
    private static final int VALUE_BYTES = 100;

    final boolean isNode;
    final Place place;
    final Fields fields;
    final String id;
    final String source;
    final String target;

    private final XmlWalk walk;
    private final Map<String, Json> properties = new LinkedHashMap<>();
    private final @Nullable String name;
    private boolean nameWasRepeated;
    private long held;

    /** The {@code name} is its labels or its type, if its tag has them. */
    OpenItem(XmlWalk walk, boolean isNode, Place place, Attributes attributes, @Nullable String name) {
        this.walk = walk;
        this.isNode = isNode;
        this.place = place;
        this.name = name;
        fields = new Fields(new Json.Obj(List.of(), List.of(), place.line(), place.column()), place);
        id = isNode ? require(attributes, "id") : Objects.requireNonNullElse(attributes.getValue("id"), "");
        source = isNode ? "" : require(attributes, "source");
        target = isNode ? "" : require(attributes, "target");
    }

    @Nullable
    String name() {
        return name;
    }

    String require(Attributes attributes, String attribute) {
        String value = attributes.getValue(attribute);
        if (value == null) {
            refuse(Code.MISSING_KEY, attribute, "the attribute is missing. Add it.");
        }
        return value == null ? "" : value;
    }

    void refuse(Code code, String key, String message) {
        if (fields.problems().size() < PROBLEMS_LISTED) {
            fields.problems().add(Problem.error(code, here(key), message));
        }
    }

    private Place here(String key) {
        Place now = walk.place();
        return place.key(key).at(now.line(), now.column());
    }

    /** Null, as a value, if the text is empty or is refused. */
    Value parse(DeclaredKey key, String text) {
        try {
            Value value = walk.parse(key, text);
            hold(HeapBytes.of(value, VALUE_BYTES));
            return value;
        } catch (BadValue e) {
            refuse(Code.BAD_VALUE, key.name(), e.reason());
            return Value.NULL;
        }
    }

    /** Counts heap until the item is closed. */
    void hold(long bytes) {
        walk.reserve(bytes);
        held += bytes;
    }

    /** APOC gives labels and types twice: in the tag, and as data. */
    void putUnlessItsName(DeclaredKey key, String text) {
        if (!nameWasRepeated
                && !text.isEmpty()
                && text.equals(name)
                && key.name().equals(isNode ? "labels" : "label")) {
            nameWasRepeated = true;
        } else {
            put(key.name(), parse(key, text));
        }
    }

    void put(String key, Value value) {
        if (!value.isNull()
                && properties.put(key, scalar(value)) instanceof Json.Scalar earlier
                && !earlier.value().equals(value)) {
            walk.warnOnce(
                    Code.LOSSY,
                    here(key),
                    "the property " + Texts.quote(key) + " is given twice, and only its last value is stored.");
        }
    }

    /** False if it has that property already. */
    boolean putIfAbsent(String key, Value value) {
        return properties.putIfAbsent(key, scalar(value)) == null;
    }

    /** For what the format itself says of an item, which gives way to the item's own data. */
    void offer(String key, @Nullable String text) {
        if (text != null) {
            offer(key, Value.of(text));
        }
    }

    void offer(String key, Value value) {
        if (!value.isNull() && !putIfAbsent(key, value) && !get(key).equals(value)) {
            walk.warnOnce(
                    Code.LOSSY,
                    place.key(key),
                    "the format's own " + Texts.quote(key) + " is not stored where there is data of that name.");
        }
    }

    Value get(String key) {
        return properties.get(key) instanceof Json.Scalar scalar ? scalar.value() : Value.NULL;
    }

    void remove(String key) {
        properties.remove(key);
    }

    boolean hasText(String text) {
        return properties.values().stream().anyMatch(value -> text.equals(value.asText()));
    }

    private Json scalar(Value value) {
        return new Json.Scalar(value, place.line(), place.column());
    }

    /** Its properties, which are then no longer counted as held. */
    Json.Obj close() {
        walk.reserve(-held);
        return new Json.Obj(
                new ArrayList<>(properties.keySet()),
                new ArrayList<>(properties.values()),
                place.line(),
                place.column());
    }
}
