package org.graphspec.format.linked;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.graphspec.item.Combiner;
import org.graphspec.item.EntityState;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;

/** Adds what a document says to a stored resource, relationship or prefix table. */
final class ResourceCombiner implements Combiner {
    @Override
    public Map<String, Value> combine(Map<String, Value> stored, Map<String, Value> props) {
        return combine(new EntityState(List.of(), stored), new EntityState(List.of(), props));
    }

    @Override
    public Map<String, Value> combine(EntityState stored, EntityState item) {
        Map<String, Value> props = item.props();
        if (props.containsKey(Resources.URI)) {
            return resource(stored, item);
        }
        if (props.isEmpty() || props.containsKey(Resources.GRAPHS)) {
            SortedSet<String> graphs = Resources.graphs(stored.props());
            return graphs.addAll(Resources.graphs(props)) ? Resources.graphProps(graphs) : Map.of();
        }
        props.forEach((prefix, namespace) -> {
            if (!stored.props().getOrDefault(prefix, namespace).equals(namespace)) {
                throw new Refusal(
                        Code.ALREADY_EXISTS,
                        Place.NOWHERE,
                        "the prefix " + Texts.quote(prefix)
                                + " was given to another namespace while this document was read. Import it again.");
            }
        });
        return props;
    }

    private static Map<String, Value> resource(EntityState stored, EntityState item) {
        Map<String, Value> changes = new LinkedHashMap<>();
        ExactTerms kept = ExactTerms.of(stored.props());
        ExactTerms added = ExactTerms.of(item.props());
        Value before = kept.toValue();
        item.props().forEach((key, value) -> {
            if (Resources.isReserved(key) || value.isNull()) {
                return;
            }
            ValueSet old = kept.values(key, stored.props().getOrDefault(key, Value.NULL));
            ValueSet joined = join(old, added.values(key, value));
            kept.setValues(key, joined);
            if (!joined.visible().equals(old.visible())) {
                changes.put(key, joined.visible());
            }
        });
        Set<String> storedLabels = new HashSet<>(stored.labels());
        for (String label : item.labels()) {
            Set<String> graphs = new TreeSet<>(added.graphs(label));
            if (storedLabels.contains(label)) {
                graphs.addAll(kept.graphs(label));
            }
            kept.setGraphs(label, graphs);
        }
        Value after = kept.toValue();
        if (!after.equals(before)) {
            changes.put(Resources.EXACT, after);
        }
        return changes;
    }

    private static ValueSet join(ValueSet old, ValueSet added) {
        if (old.visible().isNull() || old.equals(added)) {
            return added;
        }
        SortedSet<Fact> facts = old.facts();
        boolean wasList = old.visible() instanceof Value.ListOf;
        boolean asList = wasList || added.visible() instanceof Value.ListOf;
        return facts.addAll(added.facts()) || asList != wasList ? ValueSet.of(facts, asList) : old;
    }
}
