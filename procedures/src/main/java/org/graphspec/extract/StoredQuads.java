package org.graphspec.extract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.graphspec.export.Excerpt;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.RdfMapping;
import org.graphspec.format.linked.Resources;
import org.graphspec.format.linked.Term;
import org.graphspec.model.Meter;
import org.graphspec.store.Entities;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** The database as quads, read one node at a time. */
final class StoredQuads implements Quads {
    private static final RelationshipType IN_GRAPH = RelationshipType.withName(Resources.IN_GRAPH);

    private final Transaction tx;
    private final RdfMapping mapping;
    private final TermNodes finder;
    private final Meter meter;
    private final Map<Node, List<Quad>> ownQuads = new HashMap<>();
    private final Map<Quad, Set<Relationship>> walked = new HashMap<>();

    private final Map<Term.Iri, RelationshipType[]> typesOf = new HashMap<>();

    /** For an inverse step from a literal: by predicate, all quads that have a literal. */
    private final Map<Term.Iri, HeldQuads> literals = new HashMap<>();

    StoredQuads(Transaction tx, RdfMapping mapping, TermNodes finder, Meter meter) {
        this.tx = tx;
        this.mapping = mapping;
        this.finder = finder;
        this.meter = meter;
    }

    /** The relationships that were read as this quad; several if they are parallel. */
    Set<Relationship> behind(Quad quad) {
        return walked.getOrDefault(quad, Set.of());
    }

    /** Those of its labels and properties. */
    List<Quad> own(Node node) {
        return ownQuads.computeIfAbsent(node, key -> {
            List<Quad> quads = mapping.quads(finder.meet(node), Excerpt.state(node));
            quads.forEach(quad -> meter.reserve(quad.bytes()));
            return quads;
        });
    }

    @Override
    public List<Quad> about(Term subject) {
        List<Quad> quads = new ArrayList<>();
        for (Node node : finder.find(subject)) {
            quads.addAll(own(node));
            quads.addAll(read(node.getRelationships(Direction.OUTGOING)));
        }
        return quads;
    }

    @Override
    public List<Quad> outgoing(Term subject, Term.Iri predicate) {
        List<Quad> quads = new ArrayList<>();
        for (Node node : finder.find(subject)) {
            quads.addAll(HeldQuads.having(predicate, own(node)));
            quads.addAll(links(node, Direction.OUTGOING, predicate));
        }
        return quads;
    }

    @Override
    public List<Quad> incoming(Term.Iri predicate, Term object) {
        if (object instanceof Term.Literal) {
            return literals.computeIfAbsent(predicate, this::scan).incoming(predicate, object);
        }
        List<Quad> quads = new ArrayList<>();
        finder.find(object).forEach(node -> quads.addAll(links(node, Direction.INCOMING, predicate)));
        if (predicate.equals(Iris.TYPE) && object instanceof Term.Iri type) {
            for (String label : mapping.names(type)) {
                try (ResourceIterator<Node> nodes = tx.findNodes(Label.label(label))) {
                    nodes.forEachRemaining(node -> {
                        meter.checkTermination();
                        HeldQuads.having(predicate, own(node)).stream()
                                .filter(quad -> quad.object().equals(type))
                                .forEach(quads::add);
                    });
                }
            }
        }
        return quads;
    }

    @Override
    public List<Quad> inGraph(Term graph) {
        List<Quad> quads = new ArrayList<>();
        for (Node node : finder.find(graph)) {
            try (ResourceIterable<Relationship> members = node.getRelationships(Direction.INCOMING, IN_GRAPH)) {
                for (Relationship member : members) {
                    meter.checkTermination();
                    about(finder.meet(member.getStartNode())).stream()
                            .filter(quad -> graph.equals(quad.graph()))
                            .forEach(quads::add);
                }
            }
        }
        return quads;
    }

    private List<Quad> links(Node node, Direction direction, Term.Iri predicate) {
        RelationshipType[] types = typesOf.computeIfAbsent(
                predicate,
                iri -> mapping.names(iri).stream()
                        .map(RelationshipType::withName)
                        .toArray(RelationshipType[]::new));
        return types.length == 0 ? List.of() : read(node.getRelationships(direction, types));
    }

    /** Sorted, so that the result does not depend on the order of storage. */
    private List<Quad> read(ResourceIterable<Relationship> relationships) {
        SortedMap<String, Quad> quads = new TreeMap<>();
        try (relationships) {
            for (Relationship each : relationships) {
                meter.checkTermination();
                Term start = finder.meet(each.getStartNode());
                Term end = finder.meet(each.getEndNode());
                for (Quad quad : mapping.quads(
                        start, each.getType().name(), Entities.state(each).props(), end)) {
                    quads.put(quad.toString(), quad);
                    if (walked.computeIfAbsent(quad, key -> new LinkedHashSet<>(2))
                            .add(each)) {
                        meter.reserve(3 * quad.bytes());
                    }
                }
            }
        }
        return List.copyOf(quads.values());
    }

    /** No index finds a value inside a list, or on nodes of any label. */
    private HeldQuads scan(Term.Iri predicate) {
        List<String> keys = mapping.names(predicate);
        HeldQuads found = new HeldQuads(meter);
        try (ResourceIterable<Node> nodes = tx.getAllNodes()) {
            for (Node node : nodes) {
                meter.checkTermination();
                if (keys.stream().anyMatch(node::hasProperty)) {
                    HeldQuads.having(predicate, mapping.quads(finder.meet(node), Excerpt.state(node)))
                            .forEach(found::add);
                }
            }
        }
        return found;
    }
}
