package org.graphspec.format.graph.xml.write;

import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.graphspec.format.GraphWriter;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.rule.Policy;
import org.graphspec.item.rule.Step;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.jspecify.annotations.Nullable;

/**
 * A writer that gathers the graph first, since these formats declare every property before the first node. Items that
 * match alike, as the rows of a table often do, become one node or edge.
 */
abstract class WholeGraph implements GraphWriter {
    private static final Policy POLICY = Policy.of(Options.NONE);

    /**
     * A node or an edge.
     *
     * @param names its labels, or its type
     * @param source of an edge, the position of that node
     */
    record Written(List<String> names, int source, int target, Map<String, Value> props) {}

    private record Matched(Set<String> names, int source, int target, Map<String, Value> values) {}

    private final Meter meter;
    private final List<Written> nodes = new ArrayList<>();
    private final List<Written> edges = new ArrayList<>();
    private final Map<Matched, Integer> positions = new HashMap<>();
    /** For each node item, the position of its node. */
    private final IntArrayList nodeOfItem = new IntArrayList();

    WholeGraph(Meter meter) {
        this.meter = meter;
    }

    abstract void write(List<Written> nodes, List<Written> edges) throws IOException;

    @Override
    public final void node(NodeItem node) {
        Step step = Step.of(node, POLICY);
        nodeOfItem.add(add(nodes, new Written(node.labels(), -1, -1, step.onCreate()), node.matchLabels(), step));
    }

    @Override
    public final void relationship(RelItem relationship) {
        Step step = Step.of(relationship, POLICY);
        List<String> type = List.of(relationship.type());
        int source = nodeOfItem.get(relationship.startIndex());
        add(edges, new Written(type, source, nodeOfItem.get(relationship.endIndex()), step.onCreate()), type, step);
    }

    private int add(List<Written> all, Written given, List<String> matchNames, Step step) {
        meter.checkTermination();
        meter.reserve(HeapBytes.ENTITY_BYTES + HeapBytes.of(given.props));
        Map<String, Value> match = step.match();
        Integer earlier = match == null
                ? null
                : positions.putIfAbsent(
                        new Matched(Set.copyOf(matchNames), given.source, given.target, match), all.size());
        if (earlier == null) {
            all.add(given);
            return all.size() - 1;
        }
        all.set(earlier, updated(all.get(earlier), step.onMatch()));
        return earlier;
    }

    private static Written updated(Written earlier, Step.@Nullable OnMatch update) {
        if (update == null) {
            return earlier;
        }
        Map<String, Value> props = new LinkedHashMap<>(earlier.props);
        props.putAll(update.set());
        props.values().removeIf(Value::isNull);
        if (update.keepOnly() != null) {
            props.keySet().retainAll(update.keepOnly());
        }
        List<String> names = update.dropOtherLabels()
                ? update.labels()
                : Stream.concat(earlier.names.stream(), update.labels().stream())
                        .distinct()
                        .toList();
        return new Written(names, earlier.source, earlier.target, props);
    }

    @Override
    public final void finish() throws IOException {
        write(nodes, edges);
    }
}
