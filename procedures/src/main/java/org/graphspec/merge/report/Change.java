package org.graphspec.merge.report;

import java.util.function.Consumer;
import org.graphspec.item.EntityState;
import org.graphspec.merge.target.EntityKind;
import org.graphspec.merge.target.StoredLink;
import org.graphspec.merge.target.Target;
import org.graphspec.problem.Place;
import org.jspecify.annotations.Nullable;

/**
 * What one item did to one entity. With neither state, it matched and changed nothing.
 *
 * @param link null for a node
 * @param before null if it was created
 * @param after null if it was deleted
 */
public record Change(
        Place place,
        long id,
        @Nullable StoredLink link,
        @Nullable EntityState before,
        @Nullable EntityState after) {
    public enum Action {
        CREATE,
        UPDATE,
        KEEP,
        DELETE
    }

    /** Deletes a relationship and tells of it, unless it is gone. */
    public static void deleteRelationship(Target target, Place place, long id, Consumer<Change> listener) {
        EntityState state = target.read(EntityKind.RELATIONSHIP, id);
        if (state != null) {
            listener.accept(new Change(place, id, target.store().link(id), state, null));
            target.delete(EntityKind.RELATIONSHIP, id);
        }
    }

    public EntityKind kind() {
        return link == null ? EntityKind.NODE : EntityKind.RELATIONSHIP;
    }

    public Action action() {
        if (before == null) {
            return after == null ? Action.KEEP : Action.CREATE;
        }
        return after == null ? Action.DELETE : Action.UPDATE;
    }
}
