package org.graphspec.item;

import java.util.List;

/** The items of one table row. Its relationships index its own nodes, and it is merged or skipped as a whole. */
public record Row(List<NodeItem> nodes, List<RelItem> relationships) implements MergeUnit {
    @Override
    public int size() {
        return nodes.size() + relationships.size();
    }
}
