package org.graphspec.extract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.Term;
import org.graphspec.model.Meter;

/** Quads in memory, in the order in which they came: a shapes graph, or what was fetched. */
final class HeldQuads implements Quads {
    private static final int INDEX_BYTES = 400;

    private final Meter meter;
    private final Set<Quad> all = new HashSet<>();

    // Keyed by text, which keeps a hash table quick when a document makes hashes collide.
    private final Map<String, List<Quad>> bySubject = new LinkedHashMap<>();
    private final Map<String, List<Quad>> byObject = new HashMap<>();
    private final Map<String, List<Quad>> byGraph = new HashMap<>();

    HeldQuads(Meter meter) {
        this.meter = meter;
    }

    void add(Quad quad) {
        meter.checkTermination();
        if (all.add(quad)) {
            meter.reserve(2 * quad.bytes() + INDEX_BYTES);
            index(bySubject, quad.subject(), quad);
            index(byObject, quad.object(), quad);
            Term graph = quad.graph();
            if (graph != null) {
                index(byGraph, graph, quad);
            }
        }
    }

    private static void index(Map<String, List<Quad>> index, Term term, Quad quad) {
        index.computeIfAbsent(term.toString(), key -> new ArrayList<>(2)).add(quad);
    }

    int size() {
        return all.size();
    }

    List<Term> subjects() {
        return bySubject.values().stream().map(quads -> quads.get(0).subject()).toList();
    }

    boolean isObject(Term term) {
        return byObject.containsKey(term.toString());
    }

    List<Term> objects(Term subject, Term.Iri predicate) {
        return outgoing(subject, predicate).stream().map(Quad::object).toList();
    }

    @Override
    public List<Quad> about(Term subject) {
        return find(bySubject, subject);
    }

    @Override
    public List<Quad> outgoing(Term subject, Term.Iri predicate) {
        return having(predicate, about(subject));
    }

    @Override
    public List<Quad> incoming(Term.Iri predicate, Term object) {
        return having(predicate, find(byObject, object));
    }

    @Override
    public List<Quad> inGraph(Term graph) {
        return find(byGraph, graph);
    }

    private static List<Quad> find(Map<String, List<Quad>> index, Term term) {
        return index.isEmpty() ? List.of() : index.getOrDefault(term.toString(), List.of());
    }

    static List<Quad> having(Term.Iri predicate, List<Quad> quads) {
        return quads.stream().filter(quad -> quad.predicate().equals(predicate)).toList();
    }
}
