package org.graphspec.merge.find;

import org.graphspec.item.EntityState;
import org.graphspec.merge.collect.CacheSize;
import org.graphspec.merge.collect.IdSet;
import org.graphspec.merge.collect.StateBytes;
import org.graphspec.merge.target.EntityKind;
import org.graphspec.merge.target.Target;
import org.graphspec.model.Meter;
import org.jspecify.annotations.Nullable;

/** The engine's view of one transaction: its target, and what it has learnt there that a commit makes stale. */
public final class TransactionCache {
    private static final int MOST_STATES = 1 << 16;

    private final Target target;
    private final Meter meter;
    private final IdSet createdNodes;
    private final RelationshipFinder relationships;
    /** The nodes that are asked for again and again, so that a repeated item reads none. */
    private final @Nullable Found[] states;
    /** A node gets a slot on its second miss in a row, so those that come once do not push the others out. */
    private final long[] lastMissed;

    public TransactionCache(Target target, long expectedItems, Meter meter) {
        this.target = target;
        this.meter = meter;
        this.createdNodes = new IdSet(meter);
        this.relationships = new RelationshipFinder(target, createdNodes, expectedItems, meter);
        this.states = new Found[CacheSize.count(expectedItems, MOST_STATES)];
        this.lastMissed = new long[states.length];
    }

    public Target target() {
        return target;
    }

    public void checkTermination() {
        meter.checkTermination();
    }

    public RelationshipFinder relationships() {
        return relationships;
    }

    @Nullable
    EntityState readNode(long id) {
        Found known = states[slot(id)];
        if (known != null && known.id() == id) {
            return known.state();
        }
        EntityState state = target.read(EntityKind.NODE, id);
        if (lastMissed[slot(id)] == id) {
            hold(id, state);
        }
        lastMissed[slot(id)] = id;
        return state;
    }

    /** Keeps what is known of a node true after a write. Null, as for a deleted one, has it read anew. */
    public void changedNode(long id, @Nullable EntityState state) {
        Found known = states[slot(id)];
        if (known != null && known.id() == id) {
            hold(id, state);
        }
    }

    private void hold(long id, @Nullable EntityState state) {
        Found old = states[slot(id)];
        Found held = state != null && StateBytes.isSmall(state.props()) ? new Found(id, state) : null;
        meter.reserve((held == null ? 0 : StateBytes.of(state)) - (old == null ? 0 : StateBytes.of(old.state())));
        states[slot(id)] = held;
    }

    public void createdNode(long id) {
        createdNodes.add(id);
    }

    /** Whether no other transaction can see the node. */
    public boolean isOwnNode(long id) {
        return createdNodes.contains(id);
    }

    private int slot(long id) {
        return (int) id & (states.length - 1);
    }
}
