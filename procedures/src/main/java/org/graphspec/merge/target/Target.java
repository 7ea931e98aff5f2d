package org.graphspec.merge.target;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Map;
import java.util.function.LongPredicate;
import org.graphspec.item.EntityState;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.NotFoundException;

/** Where the engine's writes go: into a transaction, or into a record of what would have been written. */
public interface Target {
    /** Takes a relationship's id and the id of its other end. */
    @FunctionalInterface
    interface Neighbours {
        void accept(long relationship, long otherEnd);
    }

    /** The stored graph. A dry run's writes do not show in it. */
    StoredGraph store();

    /** Null if there is no such entity any more. */
    @Nullable
    EntityState read(EntityKind kind, long id);

    /** Whether a relationship has just these values under their keys. False is always a safe answer. */
    default boolean surelyHas(long relationship, Map<String, Value> values) {
        return false;
    }

    /** A superset of the nodes that have the label and the values, whose keys are those of an index. */
    LongArrayList seek(String label, Map<String, Value> values);

    /** A superset of the nodes that have the label, or of all nodes; it ends when the visitor returns false. */
    void scan(@Nullable String label, LongPredicate visitor);

    /** Keeps others from writing the entity until the transaction ends. */
    void lock(EntityKind kind, long id);

    /** Null if there is no such entity any more. */
    default @Nullable EntityState readUnderLock(EntityKind kind, long id) {
        try {
            lock(kind, id);
            return read(kind, id);
        } catch (NotFoundException deleted) {
            return null;
        }
    }

    /** Each of the three writes leaves nothing behind if it throws {@link Violation}. */
    long createNode(EntityState state);

    long createRelationship(StoredLink link, EntityState state);

    void change(EntityKind kind, long id, EntityState before, EntityState after);

    /** A node's relationships must be gone. */
    void delete(EntityKind kind, long id);
}
