package org.graphspec.format.linked;

import org.jspecify.annotations.Nullable;

/**
 * A statement. It is comparable so that a hash set stays quick when a file makes hashes collide.
 *
 * @param graph null for the default graph
 */
public record Quad(
        Term subject,
        Term.Iri predicate,
        Term object,
        @Nullable Term graph) implements Comparable<Quad> {
    /** About how much heap it takes to hold it in a set. */
    public long bytes() {
        return 200
                + (object instanceof Term.Literal literal
                        ? 2L * literal.lexical().length()
                        : 0);
    }

    @Override
    public int compareTo(Quad other) {
        return toString().compareTo(other.toString());
    }

    /** The stored labels of blank nodes are hashes of this text, so it must stay as it is. */
    @Override
    public String toString() {
        return subject + " " + predicate + " " + object + (graph == null ? "" : " " + graph) + " .";
    }
}
