package org.graphspec.merge.report;

import java.util.Locale;
import org.graphspec.item.EntityState;
import org.graphspec.merge.collect.EntityIds;
import org.graphspec.merge.collect.StateBytes;
import org.graphspec.merge.target.EntityKind;
import org.graphspec.merge.target.StoredGraph;
import org.graphspec.merge.target.StoredLink;
import org.graphspec.model.Meter;
import org.graphspec.problem.Place;
import org.jspecify.annotations.Nullable;

/**
 * One change that an import would make.
 *
 * @param action create, update or delete
 * @param elementId null for an entity that the import itself would create
 */
public record Difference(
        String path,
        EntityKind kind,
        String action,
        @Nullable String elementId,
        @Nullable Side before,
        @Nullable Side after) {
    /**
     * The entity on one side of the change.
     *
     * @param id its element id, or a name such as {@code new:0} for one that the import would create
     * @param ends null for a node
     */
    public record Side(
            String id, EntityState state, @Nullable Ends ends) {}

    /** A relationship's type, and its nodes' ids as in {@link Side}. */
    public record Ends(String start, String type, String end) {}

    private static final int ROW_BYTES = 400;

    public static Difference of(Change change, StoredGraph store, Meter meter) {
        meter.reserve(ROW_BYTES + StateBytes.of(change.before()) + StateBytes.of(change.after()));
        String id = name(store, change.kind(), change.id());
        StoredLink link = change.link();
        Ends ends = link == null
                ? null
                : new Ends(
                        name(store, EntityKind.NODE, link.start()),
                        link.type(),
                        name(store, EntityKind.NODE, link.end()));
        EntityState before = change.before();
        EntityState after = change.after();
        Place place = change.place();
        return new Difference(
                place.index() < 0 ? place.toString() : place.path(),
                change.kind(),
                change.action().name().toLowerCase(Locale.ROOT),
                EntityIds.isPlanned(change.id()) ? null : id,
                before == null ? null : new Side(id, before, ends),
                after == null ? null : new Side(id, after, ends));
    }

    private static String name(StoredGraph store, EntityKind kind, long id) {
        return EntityIds.isPlanned(id)
                ? "new:" + EntityIds.plannedNumber(id)
                : store.entity(kind, id).getElementId();
    }
}
