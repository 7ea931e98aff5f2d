package org.graphspec.format.egf;

import java.util.List;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** What one property line says about its key. */
sealed interface EgfDatum {
    /** A reference, stored as a relationship. */
    record Reference(String id) implements EgfDatum {}

    /** A value that Neo4j holds as it is. */
    record Plain(Value value) implements EgfDatum {}

    /** A value that Neo4j holds as text, though it is more than that. */
    record Marked(Mark mark, String text) implements EgfDatum {}

    enum Mark {
        /** A null, an object, or a list that cannot be stored. */
        JSON,
        /** Armoured text. */
        GPG,
        /** A reference to a node that was dropped for being empty. */
        REF
    }

    /** The id that it refers to, whether or not that node was dropped. */
    default @Nullable String target() {
        return this instanceof Reference reference
                ? reference.id()
                : this instanceof Marked marked && marked.mark() == Mark.REF ? marked.text() : null;
    }

    /** What it adds to the stored property. */
    default List<Value> shown() {
        if (this instanceof Plain plain) {
            return Series.elements(plain.value());
        }
        return this instanceof Marked marked
                        && !(marked.mark() == Mark.JSON && marked.text().equals("null"))
                ? List.of(Value.of(marked.text()))
                : List.of();
    }

    static EgfDatum text(String text) {
        return new Plain(Value.of(text));
    }
}
