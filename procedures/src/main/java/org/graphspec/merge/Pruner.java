package org.graphspec.merge;

import com.carrotsearch.hppc.LongArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.graphspec.model.Equality;
import org.graphspec.model.Meter;
import org.graphspec.model.Place;
import org.graphspec.model.Scope;
import org.graphspec.model.State;

/** Deletes what lies in the given scopes and was not touched: relationships first, then nodes. */
final class Pruner {
    private static final Place PLACE = Place.of("prune");
    private static final int ID_BYTES = 12;

    private final Meter meter;
    /** Touched by the document, or already listed. */
    private final Map<Kind, IdSet> passed = new EnumMap<>(Kind.class);

    private final LongArrayList relationships = new LongArrayList();
    private final LongArrayList nodes = new LongArrayList();

    Pruner(Meter meter) {
        this.meter = meter;
    }

    void touched(Change change) {
        passed(change.kind()).add(change.id());
    }

    private IdSet passed(Kind kind) {
        return passed.computeIfAbsent(kind, any -> new IdSet(meter));
    }

    /** Lists what is to go, and gives its number. */
    int plan(Target target, List<Scope> scopes) {
        Store store = target.store();
        for (Scope scope : scopes) {
            for (String type : scope.types()) {
                store.scanRelationships(type, id -> listIfInScope(target, scope, id));
            }
            for (String label : scope.labels()) {
                target.scan(label, id -> visitNode(target, scope, label, id));
            }
        }
        return relationships.size() + nodes.size();
    }

    private boolean visitNode(Target target, Scope scope, String label, long id) {
        if (id >= DryTarget.FIRST_NEW_ID
                || (!scope.attached() && passed(Kind.NODE).contains(id))) {
            return true;
        }
        State node = target.read(Kind.NODE, id);
        if (node == null || !node.labels().contains(label) || !Equality.holds(node.props(), scope.where())) {
            return true;
        }
        boolean goes = list(Kind.NODE, id);
        for (long relationship : target.store().attached(id).toArray()) {
            if (goes) {
                list(Kind.RELATIONSHIP, relationship);
            } else {
                listIfInScope(target, scope, relationship);
            }
        }
        return true;
    }

    private boolean listIfInScope(Target target, Scope scope, long relationship) {
        State state =
                passed(Kind.RELATIONSHIP).contains(relationship) ? null : target.read(Kind.RELATIONSHIP, relationship);
        if (state != null && Equality.holds(state.props(), scope.where())) {
            list(Kind.RELATIONSHIP, relationship);
        }
        return true;
    }

    private boolean list(Kind kind, long id) {
        boolean isNew = passed(kind).add(id);
        if (isNew) {
            meter.reserve(ID_BYTES);
            (kind == Kind.NODE ? nodes : relationships).add(id);
        }
        return isNew;
    }

    /** Deletes one of the planned entities, by its position in the plan. */
    void delete(Target target, int position, Consumer<Change> listener) {
        if (position < relationships.size()) {
            deleteRelationship(target, relationships.get(position), listener);
            return;
        }
        long id = nodes.get(position - relationships.size());
        State node = target.read(Kind.NODE, id);
        if (node != null) {
            // Another transaction may have added relationships since the plan was made.
            target.lock(Kind.NODE, id);
            for (long relationship : target.store().attached(id).toArray()) {
                deleteRelationship(target, relationship, listener);
            }
            listener.accept(new Change(PLACE, id, null, node, null));
            target.delete(Kind.NODE, id);
        }
    }

    private static void deleteRelationship(Target target, long id, Consumer<Change> listener) {
        State state = target.read(Kind.RELATIONSHIP, id);
        if (state != null) {
            listener.accept(new Change(PLACE, id, target.store().link(id), state, null));
            target.delete(Kind.RELATIONSHIP, id);
        }
    }
}
