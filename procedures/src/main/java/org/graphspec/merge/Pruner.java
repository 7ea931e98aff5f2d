package org.graphspec.merge;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.graphspec.model.Equality;
import org.graphspec.model.Meter;
import org.graphspec.model.Place;
import org.graphspec.model.Scope;
import org.graphspec.model.State;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.NotFoundException;

/** Deletes what lies in the given scopes and was not touched: relationships first, then nodes. */
final class Pruner {
    private static final Place PLACE = Place.of("prune");
    private static final int ID_BYTES = 12;

    private final Meter meter;
    /** Touched by the document, or already listed. */
    private final Map<Kind, IdSet> passed = new EnumMap<>(Kind.class);

    private final IdSet staleNodes;
    private final LongArrayList relationships = new LongArrayList();
    private final LongArrayList nodes = new LongArrayList();
    private List<Scope> scopes = List.of();

    Pruner(Meter meter) {
        this.meter = meter;
        this.staleNodes = new IdSet(meter);
    }

    void touched(Change change) {
        passed(change.kind()).add(change.id());
    }

    private IdSet passed(Kind kind) {
        return passed.computeIfAbsent(kind, any -> new IdSet(meter));
    }

    /** Lists what is to go, and gives its number. */
    int plan(Target target, List<Scope> given) {
        scopes = given;
        for (Scope scope : scopes) {
            for (String label : scope.labels()) {
                target.scan(label, id -> visitNode(target, scope, id));
            }
        }
        for (Scope scope : scopes) {
            for (String type : scope.types()) {
                target.store().scanRelationships(type, id -> visitRelationship(target, scope, id));
            }
        }
        return relationships.size() + nodes.size();
    }

    private boolean visitNode(Target target, Scope scope, long id) {
        if (EntityIds.isPlanned(id)
                || (!scope.attached() && passed(Kind.NODE).contains(id))
                || !covers(scope, target.read(Kind.NODE, id))) {
            return true;
        }
        boolean goes = list(Kind.NODE, id) && staleNodes.add(id);
        for (long relationship : target.store().attached(id).toArray()) {
            if (goes) {
                list(Kind.RELATIONSHIP, relationship);
            } else {
                visitRelationship(target, scope, relationship);
            }
        }
        return true;
    }

    private boolean visitRelationship(Target target, Scope scope, long id) {
        State state = passed(Kind.RELATIONSHIP).contains(id) ? null : target.read(Kind.RELATIONSHIP, id);
        if (state != null && Equality.holds(state.props(), scope.where())) {
            list(Kind.RELATIONSHIP, id);
        }
        return true;
    }

    private static boolean covers(Scope scope, @Nullable State node) {
        return node != null
                && !Collections.disjoint(node.labels(), scope.labels())
                && Equality.holds(node.props(), scope.where());
    }

    private boolean list(Kind kind, long id) {
        boolean isNew = passed(kind).add(id);
        if (isNew) {
            meter.reserve(ID_BYTES);
            (kind == Kind.NODE ? nodes : relationships).add(id);
        }
        return isNew;
    }

    /** Deletes one of the planned entities, by its position in the plan, unless another transaction took it out of scope. */
    void delete(Target target, int position, Consumer<Change> listener) {
        if (position < relationships.size()) {
            long id = relationships.get(position);
            State state = readUnderLock(target, Kind.RELATIONSHIP, id);
            if (state != null && isStale(target, target.store().link(id), state)) {
                deleteRelationship(target, id, listener);
            }
            return;
        }
        long id = nodes.get(position - relationships.size());
        if (isStale(target, id)) {
            // Another transaction may have added relationships since the plan was made.
            for (long relationship : target.store().attached(id).toArray()) {
                deleteRelationship(target, relationship, listener);
            }
            listener.accept(new Change(PLACE, id, null, target.read(Kind.NODE, id), null));
            target.delete(Kind.NODE, id);
        }
    }

    private boolean isStale(Target target, Link link, State relationship) {
        return scopes.stream()
                        .anyMatch(scope -> (scope.attached() || scope.types().contains(link.type()))
                                && Equality.holds(relationship.props(), scope.where()))
                || isStale(target, link.start())
                || isStale(target, link.end());
    }

    private boolean isStale(Target target, long node) {
        State state = staleNodes.contains(node) ? readUnderLock(target, Kind.NODE, node) : null;
        return scopes.stream().anyMatch(scope -> covers(scope, state));
    }

    private static @Nullable State readUnderLock(Target target, Kind kind, long id) {
        try {
            target.lock(kind, id);
            return target.read(kind, id);
        } catch (NotFoundException deleted) {
            return null;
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
