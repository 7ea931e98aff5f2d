package org.graphspec.merge.target;

import com.carrotsearch.hppc.LongArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.graphspec.item.EntityState;
import org.graphspec.merge.collect.CacheSize;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.store.Entities;
import org.graphspec.store.Indexes;
import org.graphspec.store.StoreValues;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** Reads the stored graph by numeric id, in one transaction. */
public final class StoredGraph {
    private static final int MOST_HANDLES = 1 << 17;

    private final Transaction tx;
    private final Meter meter;
    /** Getting a node by id checks that it exists, which is worth saving. */
    private final @Nullable Node[] handles;

    private final Map<String, List<Indexes.Index>> labelIndexes = new HashMap<>();
    private final Map<String, List<Indexes.Index>> typeIndexes = new HashMap<>();

    public StoredGraph(Transaction tx, long expectedItems, Meter meter) {
        this.tx = tx;
        this.meter = meter;
        this.handles = new Node[CacheSize.count(expectedItems, MOST_HANDLES)];
    }

    public Transaction tx() {
        return tx;
    }

    public Node node(long id) {
        Node node = handles[slot(id)];
        return node != null && Entities.id(node) == id ? node : remember(Entities.node(tx, id));
    }

    Node remember(Node node) {
        handles[slot(Entities.id(node))] = node;
        return node;
    }

    void forget(long node) {
        handles[slot(node)] = null;
    }

    private int slot(long id) {
        return (int) id & (handles.length - 1);
    }

    public Entity entity(EntityKind kind, long id) {
        return kind == EntityKind.NODE ? node(id) : Entities.relationship(tx, id);
    }

    @Nullable
    EntityState read(EntityKind kind, long id) {
        try {
            return Entities.state(entity(kind, id));
        } catch (NotFoundException deleted) {
            return null;
        }
    }

    public StoredLink link(long relationship) {
        Relationship stored = Entities.relationship(tx, relationship);
        return new StoredLink(
                Entities.id(stored.getStartNode()), stored.getType().name(), Entities.id(stored.getEndNode()));
    }

    /** The indexes of a label, or of a relationship type. */
    public List<Indexes.Index> indexes(EntityKind kind, String name) {
        return kind == EntityKind.NODE
                ? labelIndexes.computeIfAbsent(name, label -> Indexes.ofLabel(tx, label))
                : typeIndexes.computeIfAbsent(name, type -> Indexes.ofType(tx, type));
    }

    LongArrayList seek(EntityKind kind, String name, Map<String, Value> values) {
        Map<String, Object> wanted = new HashMap<>();
        values.forEach((key, value) -> wanted.put(key, StoreValues.write(value)));
        LongArrayList ids = new LongArrayList(1);
        try (ResourceIterator<? extends Entity> found = kind == EntityKind.NODE
                ? tx.findNodes(Label.label(name), wanted)
                : tx.findRelationships(RelationshipType.withName(name), wanted)) {
            while (found.hasNext()) {
                Entity entity = found.next();
                ids.add(Entities.id(entity instanceof Node node ? remember(node) : entity));
            }
        }
        return ids;
    }

    /** Whether the scan reached its end, which it does unless the visitor returns false. */
    boolean scanNodes(@Nullable String label, LongPredicate visitor) {
        if (label != null) {
            return visit(tx.findNodes(Label.label(label)), visitor);
        }
        try (ResourceIterable<Node> all = tx.getAllNodes()) {
            return visit(all.iterator(), visitor);
        }
    }

    public void scanRelationships(String type, LongPredicate visitor) {
        visit(tx.findRelationships(RelationshipType.withName(type)), visitor);
    }

    private boolean visit(ResourceIterator<? extends Entity> entities, LongPredicate visitor) {
        try (entities) {
            while (entities.hasNext()) {
                meter.checkTermination();
                Entity entity = entities.next();
                if (!visitor.test(Entities.id(entity instanceof Node node ? remember(node) : entity))) {
                    return false;
                }
            }
            return true;
        }
    }

    /** How many nodes have the label, counting no further than {@code limit}. */
    public long count(@Nullable String label, long limit) {
        long[] count = {0};
        scanNodes(label, id -> ++count[0] < limit);
        return count[0];
    }

    /** Visits at most {@code limit} of a node's relationships; true if those were all. */
    public boolean neighbours(
            long node, RelationshipType type, Direction direction, long limit, Target.Neighbours visitor) {
        try (ResourceIterable<Relationship> relationships = node(node).getRelationships(direction, type)) {
            long seen = 0;
            for (Relationship relationship : relationships) {
                if (++seen > limit) {
                    return false;
                }
                meter.checkTermination();
                visitor.accept(Entities.id(relationship), Entities.otherEnd(relationship, node));
            }
            return true;
        }
    }

    /** Every relationship of a node. */
    public LongArrayList attached(long node) {
        LongArrayList ids = new LongArrayList();
        try (ResourceIterable<Relationship> relationships = node(node).getRelationships()) {
            relationships.forEach(relationship -> ids.add(Entities.id(relationship)));
        }
        return ids;
    }
}
