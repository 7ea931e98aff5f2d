package org.graphspec.extract;

import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.format.linked.RdfMapping;
import org.graphspec.format.linked.Resources;
import org.graphspec.format.linked.Term;
import org.graphspec.model.Meter;
import org.graphspec.store.Entities;
import org.graphspec.store.Indexes;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** Knows which stored nodes a term stands for. Most are met on the way; the rest are looked up by uri. */
final class TermNodes {
    private static final Label RESOURCE = Label.label(Resources.LABEL);
    private static final int TERM_BYTES = 300;

    private final Transaction tx;
    private final RdfMapping mapping;
    private final Meter meter;
    private final boolean indexed;
    private final Map<String, List<Node>> known = new HashMap<>();
    private int lookUps;

    /** The ids of all resources by uri, once a database without an index has been asked twice. */
    private @Nullable Map<String, LongArrayList> scanned;

    TermNodes(Transaction tx, RdfMapping mapping, Meter meter) {
        this.tx = tx;
        this.mapping = mapping;
        this.meter = meter;
        indexed = Indexes.ofLabel(tx, Resources.LABEL).stream()
                .anyMatch(index -> index.keys().equals(List.of(Resources.URI)));
    }

    /** The node's term, under which it is found from now on. */
    Term meet(Node node) {
        String uri = uri(node);
        Term term = uri == null ? mapping.nodeIri(List.of(node.getElementId())) : mapping.term(uri);
        List<Node> nodes = known.computeIfAbsent(term.toString(), key -> {
            meter.reserve(TERM_BYTES + 4L * key.length());
            return new ArrayList<>(1);
        });
        if (!nodes.contains(node)) {
            nodes.add(node);
        }
        return term;
    }

    /** More than one only if resources share a uri. */
    List<Node> find(Term term) {
        if (term instanceof Term.Literal) {
            return List.of();
        }
        if (!known.containsKey(term.toString())) {
            mapping.nodeId(term).ifPresent(this::byElementId);
            byUri(mapping.uris(term));
            meter.reserve(TERM_BYTES);
        }
        return List.copyOf(known.computeIfAbsent(term.toString(), key -> new ArrayList<>(0)));
    }

    private void byElementId(String id) {
        try {
            meet(tx.getNodeByElementId(id));
        } catch (NotFoundException | IllegalArgumentException e) {
            // Then it is an IRI like any other.
        }
    }

    private void byUri(List<String> uris) {
        if (!indexed && ++lookUps > 1) {
            Map<String, LongArrayList> all = scanned();
            for (String uri : uris) {
                for (long id : all.getOrDefault(uri, new LongArrayList(0)).toArray()) {
                    meet(Entities.node(tx, id));
                }
            }
            return;
        }
        for (String uri : uris) {
            try (ResourceIterator<Node> nodes = tx.findNodes(RESOURCE, Resources.URI, uri)) {
                nodes.forEachRemaining(this::meet);
            }
        }
    }

    private Map<String, LongArrayList> scanned() {
        if (scanned == null) {
            Map<String, LongArrayList> all = new HashMap<>();
            try (ResourceIterator<Node> nodes = tx.findNodes(RESOURCE)) {
                nodes.forEachRemaining(node -> {
                    meter.checkTermination();
                    String uri = uri(node);
                    if (uri != null) {
                        meter.reserve(TERM_BYTES / 2 + 2L * uri.length());
                        all.computeIfAbsent(uri, key -> new LongArrayList(1)).add(Entities.id(node));
                    }
                });
            }
            scanned = all;
        }
        return scanned;
    }

    /** Null for a node that is no resource. */
    static @Nullable String uri(Node node) {
        return node.hasLabel(RESOURCE) && node.getProperty(Resources.URI, null) instanceof String uri ? uri : null;
    }
}
