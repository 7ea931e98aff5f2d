package org.graphspec.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.graphspec.item.EntityState;
import org.graphspec.item.NodeItem;
import org.graphspec.item.StoredNodes;
import org.graphspec.item.rule.Step;
import org.graphspec.model.Equality;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;

/**
 * The stored nodes as a job's earlier sources will leave them, so that a later one maps to the names that it would get
 * if it were loaded after them: an RDF prefix that one binds is taken for the next.
 */
final class EarlierNodes implements StoredNodes {
    private final StoredNodes stored;
    private final Document document;
    private final Meter meter;
    /** The labels that were asked for, kept up to date, since each of many sources may ask. */
    private final Map<String, List<EntityState>> byLabel = new HashMap<>();

    EarlierNodes(StoredNodes stored, Document document, Meter meter) {
        this.stored = stored;
        this.document = document;
        this.meter = meter;
    }

    void note(NodeItem node, Section section) {
        byLabel.forEach((label, states) -> {
            if (node.labels().contains(label)) {
                merge(node, section, states);
            }
        });
    }

    @Override
    public List<EntityState> withLabel(String label) {
        return List.copyOf(byLabel.computeIfAbsent(label, key -> {
            List<EntityState> states = new ArrayList<>(stored.withLabel(label));
            earlier(label).forEach(each -> merge((NodeItem) each.item(), each.section(), states));
            return states;
        }));
    }

    @Override
    public List<EntityState> withValues(String label, String key, Set<Value> values) {
        Map<Value, List<EntityState>> byValue = new LinkedHashMap<>();
        for (EntityState state : stored.withValues(label, key, values)) {
            byValue.computeIfAbsent(state.props().getOrDefault(key, Value.NULL), value -> new ArrayList<>())
                    .add(state);
        }
        earlier(label).forEach(each -> {
            Value value = Step.of(each.item(), each.policy()).onCreate().get(key);
            if (value != null && values.contains(value)) {
                merge(
                        (NodeItem) each.item(),
                        each.section(),
                        byValue.computeIfAbsent(value, first -> new ArrayList<>()));
            }
        });
        return byValue.values().stream().flatMap(List::stream).toList();
    }

    private Stream<SectionItem> earlier(String label) {
        return document.nodeItems().filter(each -> {
            meter.checkTermination();
            return ((NodeItem) each.item()).labels().contains(label);
        });
    }

    private void merge(NodeItem node, Section section, List<EntityState> states) {
        Step step = Step.of(node, section.policy());
        Map<String, Value> match = step.match();
        for (int i = 0; match != null && i < states.size(); i++) {
            if (Equality.holds(states.get(i).props(), match)) {
                Step.OnMatch write = step.onMatch();
                if (write != null) {
                    states.set(i, updated(states.get(i), write, section));
                }
                return;
            }
        }
        meter.reserve(HeapBytes.of(step.onCreate()));
        states.add(new EntityState(node.labels(), step.onCreate()));
    }

    private static EntityState updated(EntityState before, Step.OnMatch write, Section section) {
        Map<String, Value> props = new LinkedHashMap<>(before.props());
        props.putAll(
                write.combine()
                        ? section.combiner().combine(before, new EntityState(write.labels(), write.set()))
                        : write.set());
        props.values().removeIf(Value::isNull);
        return new EntityState(
                Stream.concat(before.labels().stream(), write.labels().stream())
                        .distinct()
                        .toList(),
                props);
    }
}
