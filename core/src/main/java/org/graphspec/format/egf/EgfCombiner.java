package org.graphspec.format.egf;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphspec.format.linked.Resources;
import org.graphspec.item.Combiner;
import org.graphspec.item.EntityState;
import org.graphspec.model.Value;

/** Adds an EGF node to a stored resource. It joins values as RDF does, but keeps their order and repeats. */
final class EgfCombiner implements Combiner {
    @Override
    public Map<String, Value> combine(Map<String, Value> stored, Map<String, Value> props) {
        return combine(new EntityState(List.of(), stored), new EntityState(List.of(), props));
    }

    @Override
    public Map<String, Value> combine(EntityState stored, EntityState item) {
        Map<String, Value> props = new LinkedHashMap<>(item.props());
        props.remove(StoredLines.KEY);
        Map<String, Value> asRdf = Resources.COMBINER.combine(stored, new EntityState(item.labels(), props));
        if (!props.containsKey(Resources.URI)) {
            return asRdf;
        }
        StoredLines kept = StoredLines.of(stored.props());
        StoredLines added = StoredLines.of(item.props());
        Set<String> names = new LinkedHashSet<>(props.keySet());
        names.removeIf(Resources::isReserved);
        names.addAll(added.names());
        Map<String, Value> changes = new LinkedHashMap<>();
        Value linesBefore = kept.toValue();
        for (String name : names) {
            Series before = kept.series(name, stored.props());
            Series after = before.plus(added.series(name, props));
            if (!after.equals(before)) {
                kept.put(name, after);
                changes.put(name, after.visible());
            }
        }
        changes.entrySet()
                .removeIf(change -> change.getValue().equals(stored.props().getOrDefault(change.getKey(), Value.NULL)));
        if (!kept.toValue().equals(linesBefore)) {
            changes.put(StoredLines.KEY, kept.toValue());
        }
        if (asRdf.containsKey(Resources.EXACT)) {
            changes.put(Resources.EXACT, asRdf.get(Resources.EXACT));
        }
        return changes;
    }

    /**
     * What RDF records for keys whose values differ in type, so that it gives each its own datatype; null if there are
     * none. RDF works that out when it adds values to a first one.
     */
    static Value datatypes(Map<String, Series> byName) {
        Map<String, Value> first = new HashMap<>();
        Map<String, Value> all = new HashMap<>(Map.of(Resources.URI, Value.of("")));
        byName.forEach((name, series) -> {
            List<Value> values = series.values();
            if (!Series.elements(series.visible()).equals(values)) {
                first.put(name, values.get(0));
                all.put(name, new Value.ListOf(values));
            }
        });
        return first.isEmpty()
                ? Value.NULL
                : Resources.COMBINER.combine(first, all).getOrDefault(Resources.EXACT, Value.NULL);
    }
}
