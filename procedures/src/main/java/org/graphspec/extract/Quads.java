package org.graphspec.extract;

import java.util.List;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.Term;

/** The look-ups that an extraction makes. Each spans all graphs. */
interface Quads {
    List<Quad> about(Term subject);

    List<Quad> outgoing(Term subject, Term.Iri predicate);

    List<Quad> incoming(Term.Iri predicate, Term object);

    List<Quad> inGraph(Term graph);
}
