package org.graphspec.cypher.remote;

import java.util.ArrayList;
import java.util.List;
import org.graphspec.item.Item;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;

/** A relationship item between two nodes that are known by their element ids, or a node item, for which both are empty. */
public record BoundEnds(Item item, String start, String end) {
    public static BoundEnds of(NodeItem node) {
        return new BoundEnds(node, "", "");
    }

    /** One for each pair of ends. */
    public static List<BoundEnds> of(RelItem item, List<String> starts, List<String> ends) {
        List<BoundEnds> pairs = new ArrayList<>(1);
        for (String start : starts) {
            for (String end : ends) {
                pairs.add(new BoundEnds(item, start, end));
            }
        }
        return pairs;
    }

    /** The labels or the type that it matches on. */
    public List<String> names() {
        return item instanceof NodeItem node ? node.matchLabels() : List.of(((RelItem) item).type());
    }
}
