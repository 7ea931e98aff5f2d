package org.graphspec.merge.batch;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.graphspec.item.EntityState;
import org.graphspec.item.StoredNodes;
import org.graphspec.model.Value;
import org.graphspec.store.TransactionNodes;

/**
 * The stored nodes as batches will see them. Each look has a transaction of its own, since it takes schema locks that
 * the {@link Watchdog} could not tell from the user's if the caller's transaction held them.
 */
public record CommittedNodes(CallContext server) implements StoredNodes {
    @Override
    public List<EntityState> withLabel(String label) {
        return look(nodes -> nodes.withLabel(label));
    }

    @Override
    public List<EntityState> withValues(String label, String key, Set<Value> values) {
        return look(nodes -> nodes.withValues(label, key, values));
    }

    private List<EntityState> look(Function<StoredNodes, List<EntityState>> query) {
        try (Transactions own = new OwnTransactions(server, 0)) {
            return own.run(
                    session -> query.apply(
                            new TransactionNodes(session.target().store().tx(), server.meter())),
                    () -> {});
        }
    }
}
