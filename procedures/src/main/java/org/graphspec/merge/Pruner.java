package org.graphspec.merge;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.graphspec.document.Document;
import org.graphspec.document.FarEnds;
import org.graphspec.item.EntityState;
import org.graphspec.item.Scope;
import org.graphspec.merge.collect.EntityIds;
import org.graphspec.merge.collect.IdSet;
import org.graphspec.merge.report.Change;
import org.graphspec.merge.target.EntityKind;
import org.graphspec.merge.target.StoredLink;
import org.graphspec.merge.target.Target;
import org.graphspec.model.Equality;
import org.graphspec.model.Meter;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.RelationshipType;

/** Deletes what lies in the given scopes and was not touched: relationships first, then nodes. */
final class Pruner {
    private static final Place PLACE = Place.of("prune");
    private static final int ID_BYTES = 12;

    private final Meter meter;
    /** Touched by the document, or already listed. */
    private final Map<EntityKind, IdSet> passed = new EnumMap<>(EntityKind.class);

    /** A node that the document created has no earlier relationships, so only these can have stale ones. */
    private final IdSet matchedNodes;

    private final IdSet staleNodes;
    private final LongArrayList relationships = new LongArrayList();
    private final LongArrayList nodes = new LongArrayList();
    private List<Scope> scopes = List.of();
    private final Map<Direction, Owners> owners = new EnumMap<>(Direction.class);
    private int doubtfulOwners;

    Pruner(Meter meter) {
        this.meter = meter;
        this.matchedNodes = new IdSet(meter);
        this.staleNodes = new IdSet(meter);
    }

    synchronized void touched(Change change) {
        passed(change.kind()).add(change.id());
        if (change.kind() == EntityKind.NODE && change.action() != Change.Action.CREATE) {
            matchedNodes.add(change.id());
        }
    }

    private IdSet passed(EntityKind kind) {
        return passed.computeIfAbsent(kind, any -> new IdSet(meter));
    }

    /** Call it before planning a scope with {@code from} or {@code to}. */
    void findOwners(Document document, NodeIds nodeIds, Scope scope) {
        FarEnds items = new FarEnds(document, scope, meter);
        if (!scope.from().isEmpty()) {
            owners.put(Direction.OUTGOING, new Owners(items, nodeIds, true, meter));
        }
        if (!scope.to().isEmpty()) {
            owners.put(Direction.INCOMING, new Owners(items, nodeIds, false, meter));
        }
    }

    /** What the plan gives cause to warn of. */
    Optional<Problem> doubt() {
        return doubtfulOwners == 0
                ? Optional.empty()
                : Optional.of(Problem.warning(
                        Code.LOSSY,
                        Options.place("prune"),
                        (doubtfulOwners == 1 ? "1 node that is" : doubtfulOwners + " nodes that are")
                                + " named only as the other end lost relationships too. Give such items"
                                + " update: false to keep them."));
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
            if (scope.isAnchored()) {
                matchedNodes.forEach(node -> visitOwnRelationships(target, scope, node));
            } else {
                for (String type : scope.types()) {
                    target.store().scanRelationships(type, id -> visitRelationship(target, scope, id));
                }
            }
        }
        return relationships.size() + nodes.size();
    }

    private void visitOwnRelationships(Target target, Scope scope, long node) {
        meter.checkTermination();
        List<String> labels = labelsIfMatched(target, node);
        owners.forEach((direction, nodesOwning) -> {
            if (owns(scope, direction, node, labels)) {
                int before = relationships.size();
                for (String type : scope.types()) {
                    target.store()
                            .neighbours(
                                    node,
                                    RelationshipType.withName(type),
                                    direction,
                                    Long.MAX_VALUE,
                                    (id, otherEnd) -> visitRelationship(target, scope, id));
                }
                doubtfulOwners += relationships.size() > before && !nodesOwning.isFirm(node) ? 1 : 0;
            }
        });
    }

    private boolean owns(Scope scope, Direction direction, long node, List<String> labels) {
        Owners owning = owners.get(direction);
        return owning != null
                && owning.contains(node)
                && !Collections.disjoint(labels, direction == Direction.OUTGOING ? scope.from() : scope.to());
    }

    private List<String> labelsIfMatched(Target target, long node) {
        EntityState state =
                !EntityIds.isPlanned(node) && matchedNodes.contains(node) ? target.read(EntityKind.NODE, node) : null;
        return state == null ? List.of() : state.labels();
    }

    private boolean visitNode(Target target, Scope scope, long id) {
        if (EntityIds.isPlanned(id)
                || (!scope.attached() && passed(EntityKind.NODE).contains(id))
                || !covers(scope, target.read(EntityKind.NODE, id))) {
            return true;
        }
        boolean goes = list(EntityKind.NODE, id) && staleNodes.add(id);
        for (long relationship : target.store().attached(id).toArray()) {
            if (goes) {
                list(EntityKind.RELATIONSHIP, relationship);
            } else {
                visitRelationship(target, scope, relationship);
            }
        }
        return true;
    }

    private boolean visitRelationship(Target target, Scope scope, long id) {
        EntityState state =
                passed(EntityKind.RELATIONSHIP).contains(id) ? null : target.read(EntityKind.RELATIONSHIP, id);
        if (state != null && Equality.holds(state.props(), scope.where())) {
            list(EntityKind.RELATIONSHIP, id);
        }
        return true;
    }

    private static boolean covers(Scope scope, @Nullable EntityState node) {
        return node != null
                && !Collections.disjoint(node.labels(), scope.labels())
                && Equality.holds(node.props(), scope.where());
    }

    private boolean list(EntityKind kind, long id) {
        boolean isNew = passed(kind).add(id);
        if (isNew) {
            meter.reserve(ID_BYTES);
            (kind == EntityKind.NODE ? nodes : relationships).add(id);
        }
        return isNew;
    }

    /** Deletes one of the planned entities, by its position in the plan, unless another transaction took it out of scope. */
    void delete(Target target, int position, Consumer<Change> listener) {
        if (position < relationships.size()) {
            long id = relationships.get(position);
            EntityState state = target.readUnderLock(EntityKind.RELATIONSHIP, id);
            if (state != null && isStale(target, target.store().link(id), state)) {
                Change.deleteRelationship(target, PLACE, id, listener);
            }
            return;
        }
        long id = nodes.get(position - relationships.size());
        if (isStale(target, id)) {
            // Another transaction may have added relationships since the plan was made.
            for (long relationship : target.store().attached(id).toArray()) {
                Change.deleteRelationship(target, PLACE, relationship, listener);
            }
            listener.accept(new Change(PLACE, id, null, target.read(EntityKind.NODE, id), null));
            target.delete(EntityKind.NODE, id);
        }
    }

    private boolean isStale(Target target, StoredLink link, EntityState relationship) {
        return scopes.stream()
                        .anyMatch(scope -> (scope.attached() || scope.types().contains(link.type()))
                                && Equality.holds(relationship.props(), scope.where())
                                && (!scope.isAnchored() || isOwn(target, scope, link)))
                || isStale(target, link.start())
                || isStale(target, link.end());
    }

    private boolean isOwn(Target target, Scope scope, StoredLink link) {
        return owns(scope, Direction.OUTGOING, link.start(), labelsIfMatched(target, link.start()))
                || owns(scope, Direction.INCOMING, link.end(), labelsIfMatched(target, link.end()));
    }

    private boolean isStale(Target target, long node) {
        EntityState state = staleNodes.contains(node) ? target.readUnderLock(EntityKind.NODE, node) : null;
        return scopes.stream().anyMatch(scope -> covers(scope, state));
    }
}
