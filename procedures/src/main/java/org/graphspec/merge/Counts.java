package org.graphspec.merge;

import java.util.Arrays;
import org.graphspec.model.State;

/** What an import, or one batch of it, has done. */
public final class Counts {
    private static final int ACTIONS = Change.Action.values().length;

    private final long[] entities = new long[2 * ACTIONS];
    private long propertiesSet;
    private long propertiesRemoved;
    private long labelsAdded;
    private long labelsRemoved;
    private long skipped;

    void add(Change change) {
        entities[slot(change.kind(), change.action())]++;
        State before = change.before();
        State after = change.after();
        if (after != null && before == null) {
            propertiesSet += after.props().size();
            labelsAdded += after.labels().size();
        } else if (after != null && before != null) {
            Delta delta = Delta.between(before, after);
            propertiesSet += delta.set().size();
            propertiesRemoved += delta.removed().size();
            labelsAdded += delta.labelsAdded().size();
            labelsRemoved += delta.labelsRemoved().size();
        }
    }

    void add(Counts other) {
        Arrays.setAll(entities, i -> entities[i] + other.entities[i]);
        propertiesSet += other.propertiesSet;
        propertiesRemoved += other.propertiesRemoved;
        labelsAdded += other.labelsAdded;
        labelsRemoved += other.labelsRemoved;
        skipped += other.skipped;
    }

    void addSkipped(long items) {
        skipped += items;
    }

    @SuppressWarnings("EnumOrdinal")
    private static int slot(Kind kind, Change.Action action) {
        return kind.ordinal() * ACTIONS + action.ordinal();
    }

    public long created(Kind kind) {
        return entities[slot(kind, Change.Action.CREATE)];
    }

    public long updated(Kind kind) {
        return entities[slot(kind, Change.Action.UPDATE)];
    }

    public long unchanged(Kind kind) {
        return entities[slot(kind, Change.Action.KEEP)];
    }

    public long deleted(Kind kind) {
        return entities[slot(kind, Change.Action.DELETE)];
    }

    public long propertiesSet() {
        return propertiesSet;
    }

    public long propertiesRemoved() {
        return propertiesRemoved;
    }

    public long labelsAdded() {
        return labelsAdded;
    }

    public long labelsRemoved() {
        return labelsRemoved;
    }

    public long skipped() {
        return skipped;
    }
}
