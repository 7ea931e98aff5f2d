package org.graphspec.merge.target;

import com.carrotsearch.hppc.LongArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.graphspec.item.EntityState;
import org.graphspec.model.BadValue;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.store.Entities;
import org.graphspec.store.Indexes;
import org.graphspec.store.StoreValues;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.ConstraintViolationException;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;

/** Writes into a transaction. */
public final class LiveTarget implements Target {
    // Neo4j builds its records at commit, after the procedure has returned. Counting that heap now makes a document
    // that is too large fail here, where the error can say what to do.
    private static final int COMMIT_BYTES_PER_ENTITY = 300;
    private static final int COMMIT_BYTES_PER_PROPERTY = 150;

    private record Property(Entity entity, String key) {}

    private final StoredGraph store;
    private final Meter meter;
    /** Overwritten values of types that the model lacks, in case the write is taken back. */
    private final Map<Property, Object> foreignValues = new HashMap<>();

    public LiveTarget(StoredGraph store, Meter meter) {
        this.store = store;
        this.meter = meter;
    }

    @Override
    public StoredGraph store() {
        return store;
    }

    @Override
    public @Nullable EntityState read(EntityKind kind, long id) {
        return store.read(kind, id);
    }

    @Override
    public boolean surelyHas(long relationship, Map<String, Value> values) {
        try {
            Entity entity = store.entity(EntityKind.RELATIONSHIP, relationship);
            for (Map.Entry<String, Value> entry : values.entrySet()) {
                if (!entry.getValue().equals(StoreValues.read(entity.getProperty(entry.getKey(), null)))) {
                    return false;
                }
            }
            return true;
        } catch (NotFoundException | BadValue deletedOrForeign) {
            return false;
        }
    }

    @Override
    public LongArrayList seek(String label, Map<String, Value> values) {
        return store.seek(EntityKind.NODE, label, values);
    }

    @Override
    public void scan(@Nullable String label, LongPredicate visitor) {
        store.scanNodes(label, visitor);
    }

    @Override
    public void lock(EntityKind kind, long id) {
        store.tx().acquireWriteLock(store.entity(kind, id));
    }

    @Override
    public long createNode(EntityState state) {
        Node node = store.tx().createNode();
        fill(node, state);
        return Entities.id(store.remember(node));
    }

    @Override
    public long createRelationship(StoredLink link, EntityState state) {
        Relationship relationship = store.node(link.start())
                .createRelationshipTo(store.node(link.end()), RelationshipType.withName(link.type()));
        fill(relationship, state);
        return Entities.id(relationship);
    }

    /** Labels come last, so that Neo4j looks at the indexes once and not for each property. */
    private void fill(Entity entity, EntityState state) {
        meter.reserve(COMMIT_BYTES_PER_ENTITY
                + (long) COMMIT_BYTES_PER_PROPERTY * state.props().size());
        try {
            state.props().forEach((key, value) -> entity.setProperty(key, StoreValues.write(value)));
            for (String label : state.labels()) {
                ((Node) entity).addLabel(Label.label(label));
            }
        } catch (ConstraintViolationException e) {
            delete(entity);
            throw violation(e);
        }
    }

    @Override
    public void change(EntityKind kind, long id, EntityState before, EntityState after) {
        Entity entity = store.entity(kind, id);
        meter.reserve(COMMIT_BYTES_PER_ENTITY);
        try {
            write(entity, before, after);
        } catch (ConstraintViolationException e) {
            write(entity, Entities.state(entity), before);
            throw violation(e);
        }
    }

    /** Takes away before it adds, so that no step on the way breaks a constraint that the end state keeps. */
    private void write(Entity entity, EntityState before, EntityState after) {
        StateDelta delta = StateDelta.between(before, after);
        meter.reserve((long) COMMIT_BYTES_PER_PROPERTY
                * (delta.set().size() + delta.removed().size()));
        delta.labelsRemoved().forEach(label -> ((Node) entity).removeLabel(Label.label(label)));
        boolean clearFirst = delta.set().size() > 1 && hasCompositeConstraint(entity, after);
        before.props().forEach((key, value) -> {
            boolean overwritten = delta.set().contains(key);
            if (!after.props().containsKey(key) || (overwritten && (clearFirst || value.isNull()))) {
                Object old = entity.removeProperty(key);
                if (value.isNull()) {
                    foreignValues.put(new Property(entity, key), old);
                }
            }
        });
        for (String key : delta.set()) {
            Value value = after.props().getOrDefault(key, Value.NULL);
            entity.setProperty(
                    key, value.isNull() ? foreignValues.get(new Property(entity, key)) : StoreValues.write(value));
        }
        delta.labelsAdded().forEach(label -> ((Node) entity).addLabel(Label.label(label)));
    }

    private boolean hasCompositeConstraint(Entity entity, EntityState state) {
        Stream<Indexes.Index> indexes = entity instanceof Relationship relationship
                ? store.indexes(EntityKind.RELATIONSHIP, relationship.getType().name()).stream()
                : state.labels().stream().flatMap(label -> store.indexes(EntityKind.NODE, label).stream());
        return indexes.anyMatch(index -> index.unique() && index.keys().size() > 1);
    }

    @Override
    public void delete(EntityKind kind, long id) {
        meter.reserve(COMMIT_BYTES_PER_ENTITY);
        delete(store.entity(kind, id));
        if (kind == EntityKind.NODE) {
            store.forget(id);
        }
    }

    private static void delete(Entity entity) {
        if (entity instanceof Node node) {
            node.delete();
        } else {
            ((Relationship) entity).delete();
        }
    }

    private static Violation violation(ConstraintViolationException e) {
        return new Violation(Texts.printable(String.valueOf(e.getMessage()), 300));
    }
}
