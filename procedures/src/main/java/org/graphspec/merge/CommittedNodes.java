package org.graphspec.merge;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.graphspec.model.State;
import org.graphspec.model.StoredNodes;
import org.graphspec.model.Value;
import org.graphspec.store.TransactionNodes;

/**
 * The stored nodes as batches will see them. Each look has a transaction of its own, since it takes schema locks that
 * the {@link Watchdog} could not tell from the user's if the caller's transaction held them.
 */
public record CommittedNodes(Server server) implements StoredNodes {
    @Override
    public List<State> withLabel(String label) {
        return look(nodes -> nodes.withLabel(label));
    }

    @Override
    public List<State> withValues(String label, String key, Set<Value> values) {
        return look(nodes -> nodes.withValues(label, key, values));
    }

    private List<State> look(Function<StoredNodes, List<State>> query) {
        try (Transactions own = new OwnTransactions(server, 0)) {
            return own.run(
                    session -> query.apply(
                            new TransactionNodes(session.target().store().tx(), server.meter())),
                    () -> {});
        }
    }
}
