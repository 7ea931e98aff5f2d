package org.graphspec.cypher.remote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphspec.item.EntityState;
import org.graphspec.item.StoredNodes;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;

/** The look at a server's nodes that some formats need while they are read. */
public record RemoteNodes(RemoteTransaction.Runner transactions) implements StoredNodes {
    @Override
    public List<EntityState> withLabel(String label) {
        return find(label, "true", List.of());
    }

    @Override
    public List<EntityState> withValues(String label, String key, Set<Value> values) {
        return values.isEmpty() ? List.of() : find(label, "n." + Texts.cypherName(key) + " IN $values", values);
    }

    private List<EntityState> find(String label, String condition, Collection<Value> values) {
        return transactions.run(tx -> {
            List<EntityState> found = new ArrayList<>();
            tx.run(
                    "MATCH (n:" + Texts.cypherName(label) + ") WHERE " + condition
                            + " RETURN [labels(n), properties(n)]",
                    Map.of("values", values.stream().map(tx::parameter).toList()),
                    row -> found.add(tx.state(((List<?>) row).get(0), ((List<?>) row).get(1))));
            return found;
        });
    }
}
