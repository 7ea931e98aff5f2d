package org.graphspec.format.graph.json;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import java.util.function.BiConsumer;
import org.graphspec.format.graph.identity.Fields;
import org.graphspec.format.graph.identity.Layout;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.item.End;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.jspecify.annotations.Nullable;

/** Steps through the containers that the layouts have in common. */
final class Walks {
    private static final Set<String> GRAPH_DATA =
            Set.of("nodes", "vertices", "rels", "relationships", "edges", "links", "adjacency", "graphs");

    interface Each {
        /** Takes an element of a list, with a null name, or a member of a map. */
        void accept(Fields fields, @Nullable String name);
    }

    private Walks() {}

    /** Gives {@code member} each key of a document that is one object, with the cursor at its value. */
    static void document(Input input, BiConsumer<String, JsonCursor> member) {
        try (JsonCursor cursor = JsonCursor.open(input)) {
            enterObject(cursor, Place.NOWHERE);
            for (String key = cursor.nextKey(); key != null; key = cursor.nextKey()) {
                member.accept(key, cursor);
            }
            requireEnd(cursor);
        }
    }

    static void enterObject(JsonCursor cursor, Place path) {
        if (cursor.peek() != JsonCursor.Kind.OBJECT) {
            throw new Refusal(
                    Code.WRONG_TYPE, here(cursor, path), "there is no object here. Give one, or check format.");
        }
        cursor.enter();
    }

    static void requireEnd(JsonCursor cursor) {
        if (cursor.peek() != JsonCursor.Kind.END) {
            throw new Refusal(
                    Code.SYNTAX, cursor.position(), "the document ends before this. Import one document at a time.");
        }
    }

    static void listOrMap(JsonCursor cursor, String path, Each each) {
        if (cursor.peek() != JsonCursor.Kind.OBJECT) {
            list(cursor, path, each);
            return;
        }
        cursor.enter();
        for (String name = cursor.nextKey(); name != null; name = cursor.nextKey()) {
            each.accept(new Fields(cursor.read(), Place.of(path).key(name)), name);
        }
    }

    static void list(JsonCursor cursor, String path, Each each) {
        list(cursor, Place.of(path), each);
    }

    static void list(JsonCursor cursor, Place path, Each each) {
        if (enterList(cursor, path)) {
            for (int index = 0; cursor.hasNext(); index++) {
                each.accept(new Fields(cursor.read(), path.element(index)), null);
            }
        }
    }

    /** An end that is given as an id. */
    static End end(Fields fields, String key) {
        return new End.Id(requireNonNullElse(fields.id(key, fields.require(key)), ""), fields.place(key));
    }

    /** False for a null, which counts as an empty list. */
    static boolean enterList(JsonCursor cursor, Place path) {
        Place place = here(cursor, path);
        if (cursor.peek() == JsonCursor.Kind.ARRAY) {
            cursor.enter();
            return true;
        }
        if (cursor.peek() == JsonCursor.Kind.OBJECT || !cursor.read().isNull()) {
            throw new Refusal(Code.WRONG_TYPE, place, "this is not a list. Give one.");
        }
        return false;
    }

    /** The rest of the list that the cursor is in, or of the top level. */
    static void elements(JsonCursor cursor, String path, Each each) {
        for (int index = 0; cursor.hasNext(); index++) {
            each.accept(new Fields(cursor.read(), Place.item(path, index)), null);
        }
    }

    /** Passes a member that is not stored. That is worth a warning unless it is empty, and an error if it is a graph's. */
    static void leaveOut(String key, JsonCursor cursor, Place parent, Layout.Visitor visitor) {
        Place place = here(cursor, parent.key(key));
        if (isEmpty(cursor) || key.equals("$schema")) {
            return;
        }
        visitor.report(
                GRAPH_DATA.contains(key)
                        ? Problem.error(
                                Code.UNKNOWN_KEY,
                                place,
                                "this layout has no such key here, so its data would be lost. Rename it, or check format.")
                        : Problem.warning(
                                Code.IGNORED, place, "this is neither a node nor an edge, and was not stored."));
    }

    /** Passes the next value, and tells whether it was null, an empty string or an empty container. */
    static boolean isEmpty(JsonCursor cursor) {
        JsonCursor.Kind kind = cursor.peek();
        if (kind == JsonCursor.Kind.SCALAR) {
            Json value = cursor.read();
            return value.isNull() || "".equals(value.asText());
        }
        boolean empty = true;
        cursor.enter();
        while (kind == JsonCursor.Kind.OBJECT ? cursor.nextKey() != null : cursor.hasNext()) {
            cursor.skip();
            empty = false;
        }
        return empty;
    }

    static Place here(JsonCursor cursor, Place path) {
        Place position = cursor.position();
        return path.at(position.line(), position.column());
    }
}
