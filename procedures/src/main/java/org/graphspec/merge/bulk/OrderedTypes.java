package org.graphspec.merge.bulk;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.document.Document;
import org.graphspec.item.Exists;
import org.graphspec.item.MergeUnit;
import org.graphspec.item.RelItem;
import org.graphspec.item.Row;
import org.graphspec.item.rule.Policy;
import org.graphspec.merge.batch.Transactions;
import org.graphspec.merge.target.EntityKind;
import org.graphspec.model.Meter;
import org.graphspec.store.Indexes;

/**
 * The relationship types that must keep their place in the document. Under a uniqueness constraint, an item depends on
 * those between other nodes. And an item that may be skipped takes its row with it, so it cannot come after the row's
 * nodes are committed.
 */
public final class OrderedTypes {
    private final Transactions transactions;
    private final Map<String, Boolean> ordered = new HashMap<>();

    public OrderedTypes(Document document, Transactions transactions, Meter meter) {
        this.transactions = transactions;
        if (document.sections().stream().noneMatch(section -> section.policy().skipErrors())) {
            return;
        }
        Document.Walk walk = document.walk();
        for (MergeUnit unit = walk.next(); unit != null; unit = walk.next()) {
            meter.checkTermination();
            for (RelItem item : relationships(unit)) {
                if (mayBeSkipped(item, walk.section().policy())) {
                    ordered.put(item.type(), true);
                }
            }
        }
    }

    private static List<RelItem> relationships(MergeUnit unit) {
        return unit instanceof Row row ? row.relationships() : unit instanceof RelItem item ? List.of(item) : List.of();
    }

    private static boolean mayBeSkipped(RelItem item, Policy policy) {
        return policy.skipErrors() && (policy.refuseMultiple() || item.body().exists() != Exists.EITHER);
    }

    /** Ask outside a batch: a new type takes a transaction. */
    public boolean contains(String type) {
        Boolean known = ordered.get(type);
        return known != null ? known : ordered.computeIfAbsent(type, this::isConstrained);
    }

    private boolean isConstrained(String type) {
        return transactions.run(
                session -> session.target().store().indexes(EntityKind.RELATIONSHIP, type).stream()
                        .anyMatch(Indexes.Index::unique),
                () -> {});
    }
}
