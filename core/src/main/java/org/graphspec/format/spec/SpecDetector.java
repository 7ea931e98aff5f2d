package org.graphspec.format.spec;

import org.graphspec.format.json.JsonCursor;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;

/** Tells from its first item that a document is JSON Graph Spec, so that no other format need look at it. */
final class SpecDetector {
    private SpecDetector() {}

    static boolean isSpec(Input input) {
        try (JsonCursor cursor = JsonCursor.open(input)) {
            if (cursor.peek() == JsonCursor.Kind.ARRAY) {
                cursor.enter();
            }
            return showsSpec(cursor, true);
        } catch (Refusal malformed) {
            return false;
        }
    }

    /** Whether the next value is an object with a key that the other JSON layouts do not use in this way. */
    private static boolean showsSpec(JsonCursor cursor, boolean topLevel) {
        if (cursor.peek() != JsonCursor.Kind.OBJECT) {
            return false;
        }
        cursor.enter();
        for (String key = cursor.nextKey(); key != null; key = cursor.nextKey()) {
            JsonCursor.Kind kind = cursor.peek();
            if (topLevel && (key.equals("nodes") || key.equals("rels")) && kind == JsonCursor.Kind.ARRAY) {
                cursor.enter();
                return showsSpec(cursor, false);
            }
            if (key.equals("props") && kind == JsonCursor.Kind.OBJECT) {
                return true;
            }
            if (!ItemReader.KEYS.contains(key)) {
                return false;
            }
            cursor.skip();
        }
        return false;
    }
}
