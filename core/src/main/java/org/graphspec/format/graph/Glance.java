package org.graphspec.format.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graphspec.format.graph.identity.Fields;
import org.graphspec.format.graph.json.ApocLayout;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.model.Value;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.jspecify.annotations.Nullable;

/** The shape of a JSON document, in bounded memory: its upper levels, the start of each list, and no scalar's value. */
final class Glance {
    private static final int ELEMENTS = 8;
    private static final int KEYS = 100;
    private static final int DEPTH = 4;
    private static final int VALUES_PER_MEMBER = 1_000;
    private static final Json SOMETHING = new Json.Scalar(Value.of(true), 0, 0);

    private final List<Json> items = new ArrayList<>();
    private boolean isList;
    private boolean broken;
    private int budget;

    private Glance() {}

    static Glance of(Input input) {
        Glance glance = new Glance();
        try (JsonCursor cursor = JsonCursor.open(input)) {
            glance.isList = cursor.peek() == JsonCursor.Kind.ARRAY;
            if (glance.isList) {
                cursor.enter();
            }
            while (glance.items.size() < ELEMENTS && cursor.hasNext()) {
                glance.add(cursor, glance.items, 0);
            }
        } catch (Refusal fault) {
            // What came before the fault decides, and that format's reader reports it.
            glance.broken = true;
        }
        return glance;
    }

    /** The first elements of a list, the first of JSON Lines, or the one object. */
    List<Json> items() {
        return items;
    }

    /** The first of them; empty unless it is an object. */
    Json.Obj first() {
        return object(items.isEmpty() ? null : items.get(0));
    }

    boolean isOneObject() {
        return !isList && items.size() == 1 && items.get(0) instanceof Json.Obj;
    }

    boolean isList() {
        return isList;
    }

    boolean isBroken() {
        return broken;
    }

    static Json.Obj object(@Nullable Json json) {
        return json instanceof Json.Obj object ? object : Fields.EMPTY;
    }

    /** The first element of the list under a key; empty unless that is an object. */
    static Json.Obj firstOf(Json.Obj parent, String key) {
        return object(
                parent.get(key) instanceof Json.Arr list && !list.elements().isEmpty()
                        ? list.elements().get(0)
                        : null);
    }

    static boolean hasAny(Json.Obj object, String... keys) {
        return Stream.of(keys).anyMatch(object.keys()::contains);
    }

    /** A value is added before it is filled, so that a fault leaves what was seen. */
    private void add(JsonCursor cursor, List<Json> to, int depth) {
        budget = depth <= 1 ? VALUES_PER_MEMBER : budget - 1;
        if (cursor.peek() == JsonCursor.Kind.SCALAR || depth > DEPTH || budget < 0) {
            to.add(SOMETHING);
            cursor.skip();
        } else if (cursor.peek() == JsonCursor.Kind.ARRAY) {
            List<Json> elements = new ArrayList<>();
            to.add(new Json.Arr(elements, 0, 0));
            for (cursor.enter(); cursor.hasNext(); ) {
                if (elements.size() < ELEMENTS) {
                    add(cursor, elements, depth + 1);
                } else {
                    cursor.skip();
                }
            }
        } else {
            Json.Obj object = Fields.newObject(0, 0);
            to.add(object);
            cursor.enter();
            for (String key = cursor.nextKey(); key != null; key = cursor.nextKey()) {
                if (object.keys().size() < KEYS || (ApocLayout.isContainerKey(key) && object.get(key) == null)) {
                    // A fault in the value must come before its key is added.
                    cursor.peek();
                    object.keys().add(key);
                    add(cursor, object.values(), depth + 1);
                } else {
                    cursor.skip();
                }
            }
        }
    }
}
