package org.graphspec.source;

/** What a user handed over. */
public sealed interface Input extends AutoCloseable permits Source, Input.Tree {
    /** A Cypher map or list, as the Java objects that a procedure receives. */
    record Tree(Object root) implements Input {
        @Override
        public void close() {}
    }

    @Override
    void close();
}
