package org.graphspec.merge;

import org.graphspec.model.Meter;
import org.graphspec.model.State;
import org.jspecify.annotations.Nullable;

/** The engine's view of one transaction: its target, and what it has learnt there that a commit makes stale. */
final class Session {
    private static final int MOST_STATES = 1 << 14;

    private final Target target;
    private final Meter meter;
    private final IdSet createdNodes;
    private final RelationshipFinder relationships;
    /** The nodes last read or written, so that a repeated item reads none. */
    private final @Nullable Found[] states;

    Session(Target target, long expectedItems, Meter meter) {
        this.target = target;
        this.meter = meter;
        this.createdNodes = new IdSet(meter);
        this.relationships = new RelationshipFinder(target, createdNodes, meter);
        this.states = new Found[Slots.count(expectedItems, MOST_STATES)];
    }

    Target target() {
        return target;
    }

    void checkTermination() {
        meter.checkTermination();
    }

    RelationshipFinder relationships() {
        return relationships;
    }

    @Nullable
    State readNode(long id) {
        Found known = states[slot(id)];
        if (known != null && known.id() == id) {
            return known.state();
        }
        State state = target.read(Kind.NODE, id);
        rememberNode(id, state);
        return state;
    }

    void rememberNode(long id, @Nullable State state) {
        states[slot(id)] = state == null || Weight.isSmall(state.props()) ? new Found(id, state) : null;
    }

    void forgetNode(long id) {
        states[slot(id)] = null;
    }

    void createdNode(long id) {
        createdNodes.add(id);
    }

    /** Whether no other transaction can see the node. */
    boolean isOwnNode(long id) {
        return createdNodes.contains(id);
    }

    private int slot(long id) {
        return (int) id & (states.length - 1);
    }
}
