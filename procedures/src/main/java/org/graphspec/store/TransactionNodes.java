package org.graphspec.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.graphspec.item.EntityState;
import org.graphspec.item.StoredNodes;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** The stored nodes as a transaction sees them. */
public record TransactionNodes(Transaction tx, Meter meter) implements StoredNodes {
    @Override
    public List<EntityState> withLabel(String label) {
        return read(tx.findNodes(Label.label(label)), node -> true);
    }

    @Override
    public List<EntityState> withValues(String label, String key, Set<Value> values) {
        if (Indexes.ofLabel(tx, label).stream().anyMatch(index -> index.keys().equals(List.of(key)))) {
            return values.stream()
                    .flatMap(value ->
                            read(tx.findNodes(Label.label(label), key, StoreValues.write(value)), node -> true)
                                    .stream())
                    .toList();
        }
        return read(
                tx.findNodes(Label.label(label)),
                node -> values.contains(Entities.state(node).props().getOrDefault(key, Value.NULL)));
    }

    private List<EntityState> read(ResourceIterator<Node> nodes, Predicate<Node> wanted) {
        try (nodes) {
            List<EntityState> states = new ArrayList<>();
            nodes.forEachRemaining(node -> {
                meter.checkTermination();
                if (wanted.test(node)) {
                    states.add(Entities.state(node));
                }
            });
            return states;
        }
    }
}
