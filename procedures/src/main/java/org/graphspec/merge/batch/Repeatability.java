package org.graphspec.merge.batch;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.graphspec.item.EntityState;
import org.graphspec.item.Exists;
import org.graphspec.item.Item;
import org.graphspec.item.NodeItem;
import org.graphspec.item.Update;
import org.graphspec.item.rule.Step;
import org.graphspec.merge.report.Change;
import org.graphspec.merge.target.EntityKind;
import org.graphspec.model.Equality;
import org.graphspec.model.Value;

/**
 * Whether an import could start again over its committed batches and still end with the same graph. In doubt it could
 * not: that costs a driver's retry, where the other mistake makes duplicates.
 */
public final class Repeatability {
    private final boolean batched;
    /** What the items so far matched on. A write to one of these may change what they match the next time. */
    private final Set<String> labels = ConcurrentHashMap.newKeySet();

    private final Set<String> nodeKeys = ConcurrentHashMap.newKeySet();
    private final Set<String> relationshipKeys = ConcurrentHashMap.newKeySet();
    private volatile boolean lost;

    public Repeatability(boolean batched) {
        this.batched = batched;
    }

    public boolean holds() {
        return !lost;
    }

    public InBatch inBatch() {
        return new InBatch();
    }

    /** Follows one attempt at a batch. Those of several threads may overlap. */
    public final class InBatch {
        private boolean lostInBatch;

        private InBatch() {}

        public void committed() {
            if (lostInBatch) {
                lost = true;
            }
        }

        private boolean isOpen() {
            return batched && !lost && !lostInBatch;
        }

        public void sought(Item item, Step step) {
            Map<String, Value> match = step.match();
            if (match == null || !isOpen()) {
                return;
            }
            if (item instanceof NodeItem node) {
                note(node.matchLabels(), labels);
                note(match.keySet(), nodeKeys);
            } else {
                note(match.keySet(), relationshipKeys);
            }
        }

        /** The next time, the item must find what it has created and leave it as it is. */
        public void created(Item item, Step step) {
            if (isOpen()) {
                Map<String, Value> match = step.match();
                lostInBatch = match == null
                        || item.body().exists() == Exists.FORBIDDEN
                        || !Equality.holds(step.onCreate(), match)
                        || (item.body().update() instanceof Update.Values update
                                && !Equality.holds(step.onCreate(), update.values()));
            }
        }

        public void changed(Change change) {
            EntityState before = change.before();
            EntityState after = change.after();
            if (before == null || after == null || !isOpen()) {
                return;
            }
            lostInBatch = movesMatch(change.kind(), before, after) || movesMatch(change.kind(), after, before);
        }
    }

    /** Nearly every name is known already, and adding it again would take a lock. */
    private static void note(Collection<String> names, Set<String> known) {
        if (!known.containsAll(names)) {
            known.addAll(names);
        }
    }

    /** Whether {@code one} has something that items match on and {@code other} lacks. */
    private boolean movesMatch(EntityKind kind, EntityState one, EntityState other) {
        Set<String> keys = kind == EntityKind.NODE ? nodeKeys : relationshipKeys;
        for (Map.Entry<String, Value> entry : one.props().entrySet()) {
            if (keys.contains(entry.getKey())
                    && !Objects.equals(entry.getValue(), other.props().get(entry.getKey()))) {
                return true;
            }
        }
        for (String label : one.labels()) {
            if (labels.contains(label) && !other.labels().contains(label)) {
                return true;
            }
        }
        return false;
    }
}
