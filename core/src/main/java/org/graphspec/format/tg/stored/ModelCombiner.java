package org.graphspec.format.tg.stored;

import java.util.LinkedHashMap;
import java.util.Map;
import org.graphspec.item.Combiner;
import org.graphspec.model.Value;

/** Replaces what an earlier save of the model wrote on a node, and nothing else. */
public record ModelCombiner(String model) implements Combiner {
    @Override
    public Map<String, Value> combine(Map<String, Value> stored, Map<String, Value> props) {
        Map<String, Value> written = new LinkedHashMap<>();
        if (!props.containsKey(TgNames.URI)) {
            // The model's own node, whose one optional property this is.
            written.put(ModelNode.DATABASE_ROOT_TYPE, Value.NULL);
        } else if (props.containsKey(TgNames.MODEL)
                || TgNames.text(stored, TgNames.MODEL).equals(model)) {
            TgNames.formIds(stored).keySet().forEach(key -> written.put(key, Value.NULL));
            TgNames.BOOKKEEPING.forEach(key -> written.put(key, Value.NULL));
        } else if (props.containsKey(TgNames.PLACEHOLDER)) {
            return Map.of();
        } else {
            written.put(TgNames.PLACEHOLDER, Value.NULL);
        }
        written.keySet().retainAll(stored.keySet());
        written.putAll(props);
        return written;
    }
}
