package org.graphspec.format.linked;

import java.util.Comparator;
import org.graphspec.format.linked.Term.Literal;
import org.graphspec.model.Value;

/**
 * One value of a property, said in one graph. The order looks at the literal and the graph alone.
 *
 * @param graph the graph's uri; empty for the default graph
 * @param value what the literal is in Neo4j
 */
record Fact(Literal literal, String graph, Value value) implements Comparable<Fact> {
    private static final Comparator<Fact> ORDER = Comparator.<Fact, String>comparing(fact -> fact.literal.lexical())
            .thenComparing(fact -> fact.literal.datatype())
            .thenComparing(fact -> fact.literal.language())
            .thenComparing(Fact::graph);

    static Fact of(Literal literal, String graph) {
        return new Fact(literal, graph, RdfLiterals.value(literal));
    }

    /** What a stored value says on its own. */
    static Fact plain(Value value) {
        return new Fact(RdfLiterals.literal(value), "", value);
    }

    @Override
    public int compareTo(Fact other) {
        return ORDER.compare(this, other);
    }
}
