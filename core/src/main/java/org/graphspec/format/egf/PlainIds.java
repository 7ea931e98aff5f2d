package org.graphspec.format.egf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.linked.RdfLiterals;
import org.graphspec.item.Match;
import org.graphspec.item.NodeItem;
import org.graphspec.item.rule.Step;
import org.graphspec.model.Digests;
import org.graphspec.model.Value;

/**
 * Ids for nodes that have no uri. They come from the node's content, so that two exports agree on a node and the
 * documents of different graphs do not collide.
 */
final class PlainIds {
    private static final int DIGEST_LENGTH = 16;

    private final Map<String, Integer> twins = new HashMap<>();

    /** The labels and the key values, as in {@code Book/isbn=0-1}, or else a digest of all properties. */
    String of(NodeItem node, Map<String, Value> props) {
        Map<String, Value> match = Step.matchValues(node);
        boolean keyed = match != null && !match.isEmpty() && node.body().match() != Match.Fixed.ABSENT;
        List<String> labels = node.matchLabels().isEmpty() ? List.of("node") : node.matchLabels();
        String kind = labels.stream().sorted().map(Iris::encode).collect(Collectors.joining("+"));
        if (match != null && keyed) {
            return kind + "/" + spell(match);
        }
        String id =
                kind + "/" + Digests.hex(spell(match == null ? props : match)).substring(0, DIGEST_LENGTH);
        return match == null ? id + "-" + twins.merge(id, 1, Integer::sum) : id;
    }

    private static String spell(Map<String, Value> values) {
        StringJoiner text = new StringJoiner(",");
        new TreeMap<>(values).forEach((key, value) -> text.add(Iris.encode(key) + "=" + spell(value)));
        return text.toString();
    }

    /** The text 7 and the number 7 are different keys. */
    private static String spell(Value value) {
        if (value instanceof Value.Text text) {
            return Iris.encode(text.value());
        }
        if (value instanceof Value.ListOf list) {
            return list.elements().stream().map(PlainIds::spell).collect(Collectors.joining(",", "[", "]"));
        }
        return "(" + Iris.encode(RdfLiterals.literal(value).lexical()) + ")";
    }
}
