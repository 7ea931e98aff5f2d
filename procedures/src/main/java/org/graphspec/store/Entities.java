package org.graphspec.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.graphspec.item.EntityState;
import org.graphspec.model.BadValue;
import org.graphspec.model.Value;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Reads nodes and relationships into the model's terms. */
public final class Entities {
    private Entities() {}

    /**
     * Labels and properties.
     *
     * @param unknown stands in for a property of a type that the model lacks, or throws
     */
    public static EntityState state(Entity entity, BiFunction<String, BadValue, Value> unknown) {
        Map<String, Object> stored = entity.getAllProperties();
        Map<String, Value> props = new LinkedHashMap<>(stored.size() + stored.size() / 2);
        stored.forEach((key, value) -> {
            try {
                props.put(key, StoreValues.read(value));
            } catch (BadValue e) {
                props.put(key, unknown.apply(key, e));
            }
        });
        return new EntityState(entity instanceof Node node ? labels(node) : List.of(), props);
    }

    /** Labels and properties, where a value of a type that the model lacks is {@link Value#NULL}: it equals nothing. */
    public static EntityState state(Entity entity) {
        return state(entity, (key, fault) -> Value.NULL);
    }

    public static List<String> labels(Node node) {
        List<String> labels = new ArrayList<>(2);
        for (Label label : node.getLabels()) {
            labels.add(label.name());
        }
        return labels;
    }

    /** Numeric ids are deprecated, but an element id takes ten times the memory. This class alone uses them. */
    @SuppressWarnings("removal")
    public static long id(Entity entity) {
        return entity.getId();
    }

    @SuppressWarnings("removal")
    public static Node node(Transaction tx, long id) {
        return tx.getNodeById(id);
    }

    @SuppressWarnings("removal")
    public static Relationship relationship(Transaction tx, long id) {
        return tx.getRelationshipById(id);
    }

    @SuppressWarnings("removal")
    public static long otherEnd(Relationship relationship, long end) {
        return relationship.getOtherNodeId(end);
    }
}
