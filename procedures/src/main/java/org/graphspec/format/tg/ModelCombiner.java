package org.graphspec.format.tg;

import java.util.LinkedHashMap;
import java.util.Map;
import org.graphspec.model.Combiner;
import org.graphspec.model.Value;

/** Replaces what an earlier save of the model wrote on a node, and nothing else. */
record ModelCombiner(String model) implements Combiner {
    @Override
    public Map<String, Value> combine(Map<String, Value> stored, Map<String, Value> props) {
        Map<String, Value> written = new LinkedHashMap<>();
        if (!props.containsKey(Stored.URI)) {
            // The model's own node, whose one optional property this is.
            written.put(ModelNode.DATABASE_ROOT_TYPE, Value.NULL);
        } else if (props.containsKey(Stored.MODEL)
                || Stored.text(stored, Stored.MODEL).equals(model)) {
            Stored.formIds(stored).keySet().forEach(key -> written.put(key, Value.NULL));
            Stored.BOOKKEEPING.forEach(key -> written.put(key, Value.NULL));
        } else if (props.containsKey(Stored.PLACEHOLDER)) {
            return Map.of();
        } else {
            written.put(Stored.PLACEHOLDER, Value.NULL);
        }
        written.keySet().retainAll(stored.keySet());
        written.putAll(props);
        return written;
    }
}
