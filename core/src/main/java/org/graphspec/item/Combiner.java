package org.graphspec.item;

import java.util.Map;
import org.graphspec.model.Value;

/** Joins what an item says with what is stored, for items with {@link Update.Fixed#COMBINE}. */
@FunctionalInterface
public interface Combiner {
    /** The properties to write, where a null value removes one. It may be asked twice, so it has no side effects. */
    Map<String, Value> combine(Map<String, Value> stored, Map<String, Value> props);

    /** What the engine calls. Override it to see the labels too: the stored ones are those from before this item. */
    default Map<String, Value> combine(EntityState stored, EntityState item) {
        return combine(stored.props(), item.props());
    }
}
