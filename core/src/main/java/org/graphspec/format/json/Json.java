package org.graphspec.format.json;

import java.util.List;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.graphspec.problem.Place;
import org.jspecify.annotations.Nullable;

/** One small part of a document, such as an item. Line and column are 0 for a Cypher value. */
public sealed interface Json {
    int line();

    int column();

    /** Keys may repeat, so that a reader can refuse that in its place. */
    record Obj(List<String> keys, List<Json> values, int line, int column) implements Json {
        /** The value of a key; a JSON null counts as absent. */
        public @Nullable Json get(String key) {
            int index = keys.indexOf(key);
            return index < 0 || values.get(index).isNull() ? null : values.get(index);
        }
    }

    record Arr(List<Json> elements, int line, int column) implements Json {}

    record Scalar(Value value, int line, int column) implements Json {}

    /**
     * A value that Neo4j cannot store, such as an integer past 64 bits.
     *
     * @param number its digits, if it is a number
     */
    record Unstorable(String reason, @Nullable String number, int line, int column) implements Json {}

    default boolean isNull() {
        return this instanceof Scalar scalar && scalar.value().isNull();
    }

    default @Nullable String asText() {
        return this instanceof Scalar scalar && scalar.value() instanceof Value.Text text ? text.value() : null;
    }

    /** The path of {@code place} with this value's line and column. */
    default Place at(Place place) {
        return place.at(line(), column());
    }

    /** For messages: "an object", "the string 'x'". */
    default String describe() {
        if (this instanceof Scalar scalar) {
            String text = TypedText.print(scalar.value());
            return asText() != null ? "the string " + Texts.quote(text) : Texts.printable(text, 80);
        }
        return this instanceof Obj ? "an object" : this instanceof Arr ? "a list" : "a value that cannot be stored";
    }
}
