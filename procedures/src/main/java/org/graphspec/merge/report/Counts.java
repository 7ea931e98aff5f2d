package org.graphspec.merge.report;

import java.util.Arrays;
import org.graphspec.item.EntityState;
import org.graphspec.merge.target.EntityKind;
import org.graphspec.merge.target.StateDelta;

/** What an import, or one batch of it, has done. */
public final class Counts {
    private static final int ACTIONS = Change.Action.values().length;

    private final long[] entities = new long[2 * ACTIONS];
    private long propertiesSet;
    private long propertiesRemoved;
    private long labelsAdded;
    private long labelsRemoved;
    private long skipped;

    public void add(Change change) {
        entities[slot(change.kind(), change.action())]++;
        EntityState before = change.before();
        EntityState after = change.after();
        if (after != null && before == null) {
            propertiesSet += after.props().size();
            labelsAdded += after.labels().size();
        } else if (after != null && before != null) {
            StateDelta delta = StateDelta.between(before, after);
            propertiesSet += delta.set().size();
            propertiesRemoved += delta.removed().size();
            labelsAdded += delta.labelsAdded().size();
            labelsRemoved += delta.labelsRemoved().size();
        }
    }

    public void add(Counts other) {
        Arrays.setAll(entities, i -> entities[i] + other.entities[i]);
        propertiesSet += other.propertiesSet;
        propertiesRemoved += other.propertiesRemoved;
        labelsAdded += other.labelsAdded;
        labelsRemoved += other.labelsRemoved;
        skipped += other.skipped;
    }

    public void addSkipped(long items) {
        skipped += items;
    }

    @SuppressWarnings("EnumOrdinal")
    private static int slot(EntityKind kind, Change.Action action) {
        return kind.ordinal() * ACTIONS + action.ordinal();
    }

    public long created(EntityKind kind) {
        return entities[slot(kind, Change.Action.CREATE)];
    }

    public long updated(EntityKind kind) {
        return entities[slot(kind, Change.Action.UPDATE)];
    }

    public long unchanged(EntityKind kind) {
        return entities[slot(kind, Change.Action.KEEP)];
    }

    public long deleted(EntityKind kind) {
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
