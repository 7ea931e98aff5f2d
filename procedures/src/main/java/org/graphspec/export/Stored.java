package org.graphspec.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.graphspec.model.BadValue;
import org.graphspec.model.Code;
import org.graphspec.model.Item;
import org.graphspec.model.ItemCheck;
import org.graphspec.model.Place;
import org.graphspec.model.Problem;
import org.graphspec.model.Refusal;
import org.graphspec.model.State;
import org.graphspec.model.Value;
import org.graphspec.store.Entities;
import org.graphspec.store.StoreValues;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;

/** Reads entities for an export, and refuses by name what an import could not take back. */
final class Stored {
    private Stored() {}

    /** With labels and keys sorted, since the store's own order depends on its history. */
    static State state(Entity entity, Place place) {
        State state = Entities.state(entity, (key, fault) -> {
            throw new Refusal(
                    Code.UNSUPPORTED,
                    place.key("props").key(key),
                    name(entity) + " cannot be exported: " + fault.reason()
                            + " Or select other nodes and relationships.");
        });
        return new State(state.labels().stream().sorted().toList(), new TreeMap<>(state.props()));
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
