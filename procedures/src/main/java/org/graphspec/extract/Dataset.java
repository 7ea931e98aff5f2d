package org.graphspec.extract;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.Term;

/** What an extraction can see: the database and the fetched documents, without the ignored graphs. */
record Dataset(Quads stored, Quads fetched, Set<Term> ignored) implements Quads {
    @Override
    public List<Quad> about(Term subject) {
        return visible(quads -> quads.about(subject));
    }

    @Override
    public List<Quad> outgoing(Term subject, Term.Iri predicate) {
        return visible(quads -> quads.outgoing(subject, predicate));
    }

    @Override
    public List<Quad> incoming(Term.Iri predicate, Term object) {
        return visible(quads -> quads.incoming(predicate, object));
    }

    /** The graph that is asked for by name counts even if it is ignored. */
    @Override
    public List<Quad> inGraph(Term graph) {
        return all(quads -> quads.inGraph(graph)).toList();
    }

    private List<Quad> visible(Function<Quads, List<Quad>> lookUp) {
        return all(lookUp)
                .filter(quad -> quad.graph() == null || !ignored.contains(quad.graph()))
                .toList();
    }

    private Stream<Quad> all(Function<Quads, List<Quad>> lookUp) {
        return Stream.concat(lookUp.apply(stored).stream(), lookUp.apply(fetched).stream());
    }
}
