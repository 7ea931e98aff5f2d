package org.graphspec.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.graphspec.item.EntityState;
import org.graphspec.item.Item;
import org.graphspec.item.rule.ItemCheck;
import org.graphspec.model.BadValue;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.store.Entities;
import org.graphspec.store.StoreValues;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;

/** Reads entities for an export, and refuses by name what an import could not take back. */
final class EntityReader {
    private EntityReader() {}

    /** With labels and keys sorted, since the store's own order depends on its history. */
    static EntityState state(Entity entity, Place place) {
        EntityState state = Entities.state(entity, (key, fault) -> {
            throw new Refusal(
                    Code.UNSUPPORTED,
                    place.key("props").key(key),
                    name(entity) + " cannot be exported: " + fault.reason()
                            + " Or select other nodes and relationships.");
        });
        return new EntityState(state.labels().stream().sorted().toList(), new TreeMap<>(state.props()));
    }

    /** Those of the keys that the entity has, with a type that the model knows. */
    static Map<String, Value> values(Entity entity, List<String> keys) {
        Map<String, Value> values = new HashMap<>();
        entity.getProperties(keys.toArray(new String[0])).forEach((key, value) -> {
            try {
                values.put(key, StoreValues.read(value));
            } catch (BadValue e) {
                values.put(key, Value.NULL);
            }
        });
        return values;
    }

    static <T extends Item> T checked(T item, Entity entity) {
        List<Problem> problems = new ArrayList<>(0);
        ItemCheck.check(item, problems);
        if (!problems.isEmpty()) {
            Problem first = problems.get(0);
            throw new Refusal(first.code(), first.place(), name(entity) + " cannot be exported: " + first.message());
        }
        return item;
    }

    static String name(Entity entity) {
        return (entity instanceof Node ? "the node " : "the relationship ") + entity.getElementId();
    }
}
