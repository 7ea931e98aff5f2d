package org.graphspec.merge;

import org.graphspec.model.Place;
import org.graphspec.model.State;
import org.jspecify.annotations.Nullable;

/**
 * What one item did to one entity. With neither state, it matched and changed nothing.
 *
 * @param link null for a node
 * @param before null if it was created
 * @param after null if it was deleted
 */
record Change(
        Place place,
        long id,
        @Nullable Link link,
        @Nullable State before,
        @Nullable State after) {
    enum Action {
        CREATE,
        UPDATE,
        KEEP,
        DELETE
    }

    Kind kind() {
        return link == null ? Kind.NODE : Kind.RELATIONSHIP;
    }

    Action action() {
        if (before == null) {
            return after == null ? Action.KEEP : Action.CREATE;
        }
        return after == null ? Action.DELETE : Action.UPDATE;
    }
}
