package org.graphspec.format.spec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graphspec.format.ItemSink;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;

/** Finds the items in a document of any of the three forms. */
final class SpecReader {
    private static final List<String> ARRAYS = List.of("nodes", "rels");
    private static final Set<String> NODE_WORDS = Set.of("node", "vertices", "vertexes");
    private static final Set<String> RELATIONSHIP_WORDS =
            Set.of("rel", "edge", "edges", "link", "links", "relations", "relationship", "relationships");

    private final JsonCursor cursor;
    private final ItemReader items;
    private final ItemSink sink;

    SpecReader(JsonCursor cursor, ItemReader items, ItemSink sink) {
        this.cursor = cursor;
        this.items = items;
        this.sink = sink;
    }

    void read() {
        switch (cursor.peek()) {
            case ARRAY -> {
                cursor.enter();
                readItems(0);
                requireEnd();
            }
            case OBJECT -> readFirstObject();
            case SCALAR -> {
                Json json = cursor.read();
                throw new Refusal(
                        Code.WRONG_TYPE,
                        json.at(Place.NOWHERE),
                        "the document is " + json.describe()
                                + ". Give an object with nodes and rels, or a list of items.");
            }
            case END ->
                throw new Refusal(
                        Code.SYNTAX,
                        Place.line(1, 1),
                        "the document is empty. Check that it was saved; [] imports nothing on purpose.");
        }
    }

    private void readItems(int firstIndex) {
        sink.indexRelationships();
        for (int index = firstIndex; cursor.hasNext(); index++) {
            items.either(cursor.read(), Place.item("", index), sink);
        }
    }

    /** The object form, or the first of JSON Lines: which of them shows only at its end. */
    private void readFirstObject() {
        Place start = cursor.position();
        Set<String> arrays = new HashSet<>();
        Map<String, Place> others = new LinkedHashMap<>();
        Json.Obj item = new Json.Obj(new ArrayList<>(), new ArrayList<>(), start.line(), start.column());
        cursor.enter();
        for (String key = cursor.nextKey(); key != null; key = cursor.nextKey()) {
            Place position = cursor.position();
            Place place = Place.NOWHERE.key(key).at(position.line(), position.column());
            if (ARRAYS.contains(key) && arrays.add(key)) {
                readArray(key);
            } else if (arrays.contains(key) || others.putIfAbsent(key, place) != null) {
                sink.report(Problem.error(Code.DUPLICATE_KEY, place, "the key is given twice. Keep one."));
                cursor.skip();
            } else if (arrays.isEmpty() && ItemReader.KEYS.contains(key)) {
                item.keys().add(key);
                item.values().add(cursor.read());
            } else {
                cursor.skip();
            }
        }
        others.remove("$schema");
        if (arrays.isEmpty() && (!item.keys().isEmpty() || cursor.peek() != JsonCursor.Kind.END)) {
            others.forEach((key, place) -> {
                if (!ItemReader.KEYS.contains(key)) {
                    item.keys().add(key);
                    item.values().add(new Json.Scalar(Value.NULL, place.line(), place.column()));
                }
            });
            sink.indexRelationships();
            items.either(item, Place.item("", 0), sink);
            readItems(1);
        } else {
            others.forEach((key, place) -> sink.report(unknownKey(key, place, arrays)));
            requireEnd();
        }
    }

    private void readArray(String name) {
        if (cursor.peek() != JsonCursor.Kind.ARRAY) {
            Json json = cursor.read();
            if (!json.isNull()) {
                throw new Refusal(
                        Code.WRONG_TYPE,
                        json.at(Place.of(name)),
                        "this is " + json.describe() + ". Give a list of items.");
            }
            return;
        }
        cursor.enter();
        for (int index = 0; cursor.hasNext(); index++) {
            if (name.equals("nodes")) {
                items.node(cursor.read(), Place.item(name, index), sink);
            } else {
                items.relationship(cursor.read(), Place.item(name, index), sink);
            }
        }
    }

    private static Problem unknownKey(String key, Place place, Set<String> arrays) {
        String word = key.toLowerCase(Locale.ROOT);
        Optional<String> meant = RELATIONSHIP_WORDS.contains(word)
                ? Optional.of("rels")
                : NODE_WORDS.contains(word)
                        ? Optional.of("nodes")
                        : Texts.nearest(key, ARRAYS).filter(name -> name.equals(word) || !arrays.contains(name));
        if (meant.isPresent()) {
            return Problem.error(
                    Code.UNKNOWN_KEY,
                    place,
                    "unknown key, whose data would be lost. Did you mean " + Texts.quote(meant.get()) + "?");
        }
        if (arrays.isEmpty()) {
            return Problem.error(
                    Code.UNKNOWN_KEY,
                    place,
                    "unknown key, and the object has neither nodes nor rels. Put the items under those keys;"
                            + " for a row of a table, give a template.");
        }
        return Problem.warning(Code.UNKNOWN_KEY, place, "this key is not part of the format, and was ignored.");
    }

    private void requireEnd() {
        sink.endIsMarked();
        if (cursor.peek() != JsonCursor.Kind.END) {
            throw new Refusal(
                    Code.SYNTAX,
                    cursor.position(),
                    "more follows the end of the document. Import one document at a time.");
        }
    }
}
