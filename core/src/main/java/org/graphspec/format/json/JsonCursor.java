package org.graphspec.format.json;

import java.io.Reader;
import org.graphspec.problem.Place;
import org.graphspec.source.Input;
import org.graphspec.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * Walks JSON text or a Cypher value without holding it. The top level is a sequence of values, like the inside of an
 * array, which covers JSON Lines. Any method may throw a {@link Refusal} for bad syntax or a limit.
 */
public interface JsonCursor extends AutoCloseable {
    /** How deep objects and lists may nest. */
    int MAX_DEPTH = 200;

    enum Kind {
        OBJECT,
        ARRAY,
        SCALAR,
        /** The end of the enclosing array, or of the input. */
        END
    }

    static JsonCursor open(Input input) {
        return input instanceof Source source ? of(source.openText()) : new TreeCursor(((Input.Tree) input).root());
    }

    static JsonCursor of(Reader text) {
        return new TextCursor(text);
    }

    /** The kind of the next value, which stays next. */
    Kind peek();

    /** The line and column of the next value, or of the key that {@link #nextKey} just gave. */
    Place position();

    /** Steps into the next value, an object or an array. */
    void enter();

    /** In an object: its next key, whose value is then next; or null, having left the object. */
    @Nullable
    String nextKey();

    /** In an array or at the top level: whether a value is next. If not, the array has been left. */
    boolean hasNext();

    /** Takes the next value whole. */
    Json read();

    void skip();

    @Override
    void close();
}
