package org.graphspec.format.linked;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.graphspec.item.EntityState;
import org.graphspec.item.Replacement;
import org.graphspec.model.Value;

/** For each subject, predicate and graph that a document has, its objects take the place of the stored ones. */
public final class ReplacingCombiner implements Replacement {
    /** The name by which a resource claims its labels. */
    static final String LABELS = "";

    private final Prefixes prefixes;

    /** The table tells the labels that stand for classes from the user's own, which stay. */
    public ReplacingCombiner(Prefixes prefixes) {
        this.prefixes = prefixes;
    }

    @Override
    public Map<String, Value> combine(Map<String, Value> stored, Map<String, Value> props) {
        return combine(new EntityState(List.of(), stored), new EntityState(List.of(), props));
    }

    @Override
    public Map<String, Value> combine(EntityState stored, EntityState item) {
        Map<String, Set<String>> claimed = claimed(item);
        if (claimed.isEmpty()) {
            return Resources.COMBINER.combine(stored, item);
        }
        Map<String, Value> changes = new LinkedHashMap<>();
        ExactTerms kept = ExactTerms.of(stored.props());
        ExactTerms given = ExactTerms.of(item.props());
        Value before = kept.toValue();
        labelGraphs(stored, item).forEach(kept::setGraphs);
        claimed.forEach((key, graphs) -> {
            ValueSet old = kept.values(key, stored.props().getOrDefault(key, Value.NULL));
            ValueSet now = replace(old, graphs, given.values(key, item.props().getOrDefault(key, Value.NULL)));
            kept.setValues(key, now);
            if (!now.visible().equals(old.visible())) {
                changes.put(key, now.visible());
            }
        });
        Value after = kept.toValue();
        if (!after.equals(before)) {
            changes.put(Resources.EXACT, after);
        }
        return changes;
    }

    private static Map<String, Set<String>> claimed(EntityState item) {
        Map<String, Set<String>> claimed = new LinkedHashMap<>();
        Replacement.Claim.of(item.props())
                .forEach(claim -> claimed.computeIfAbsent(claim.name(), name -> new HashSet<>())
                        .add(claim.graph()));
        return claimed;
    }

    private static ValueSet replace(ValueSet old, Set<String> graphs, ValueSet given) {
        if (old.visible().isNull() || old.equals(given)) {
            return given;
        }
        SortedSet<Fact> before = old.facts();
        Set<Fact> facts = given.facts();
        before.stream().filter(fact -> !graphs.contains(fact.graph())).forEach(facts::add);
        if (facts.isEmpty()) {
            return new ValueSet(Value.NULL, List.of());
        }
        // A list of one was asked for, and stays a list. A longer one only showed that there were several values.
        boolean asList = given.visible() instanceof Value.ListOf
                || (old.visible() instanceof Value.ListOf list
                        && list.elements().size() == 1);
        return facts.equals(before) && (!asList || old.visible() instanceof Value.ListOf)
                ? old
                : ValueSet.of(facts, asList);
    }

    /** The graphs that give the node each of its classes from now on; none for a class that it loses. */
    private Map<String, Set<String>> labelGraphs(EntityState stored, EntityState item) {
        Set<String> claimed = claimed(item).get(LABELS);
        if (claimed == null) {
            return Map.of();
        }
        ExactTerms kept = ExactTerms.of(stored.props());
        ExactTerms given = ExactTerms.of(item.props());
        Map<String, Set<String>> labels = new LinkedHashMap<>();
        for (String label : stored.labels()) {
            if (prefixes.iri(label).isPresent()) {
                Set<String> graphs = new TreeSet<>(kept.graphs(label));
                graphs.removeAll(claimed);
                labels.put(label, graphs);
            }
        }
        for (String label : item.labels()) {
            labels.computeIfAbsent(label, added -> new TreeSet<>()).addAll(given.graphs(label));
        }
        return labels;
    }

    @Override
    public List<String> lostLabels(EntityState stored, EntityState item) {
        if (item.labels().containsAll(stored.labels())) {
            return List.of();
        }
        return labelGraphs(stored, item).entrySet().stream()
                .filter(label -> label.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .toList();
    }

    @Override
    public Set<String> graphs(Map<String, Value> props) {
        return Resources.graphs(props);
    }

    @Override
    public Map<String, Value> inGraphs(Map<String, Value> props, Set<String> graphs) {
        Map<String, Value> moved = new LinkedHashMap<>(props);
        moved.remove(Resources.GRAPHS);
        moved.putAll(Resources.graphProps(new TreeSet<>(graphs)));
        return moved;
    }

    @Override
    public boolean isAnonymous(EntityState node) {
        return Resources.uri(node)
                .filter(uri -> uri.startsWith(Resources.BLANK))
                .isPresent();
    }
}
