package org.graphspec.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.item.Match;
import org.graphspec.item.NodeItem;
import org.graphspec.item.rule.MatchShape;
import org.graphspec.item.rule.Step;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;

/** Counts how many node items match in each shape. */
final class ShapeCounts {
    private static final int SHAPE_BYTES = 400;
    private static final int MOST_SHORTCUTS = 8;

    /** Listed keys give the same shape whatever the values, so it is worked out once. */
    private static final class Shortcut {
        final List<String> labels;
        final List<String> keys;
        final int[] count;

        Shortcut(List<String> labels, List<String> keys, int[] count) {
            this.labels = labels;
            this.keys = keys;
            this.count = count;
        }
    }

    private final Meter meter;
    private final Map<MatchShape, int[]> counts = new LinkedHashMap<>();
    private final List<Shortcut> shortcuts = new ArrayList<>();

    ShapeCounts(Meter meter) {
        this.meter = meter;
    }

    void add(NodeItem node) {
        if (node.body().match() instanceof Match.Keys listed) {
            for (Shortcut shortcut : shortcuts) {
                if (shortcut.labels.equals(node.matchLabels()) && shortcut.keys.equals(listed.keys())) {
                    shortcut.count[0]++;
                    return;
                }
            }
        }
        Map<String, Value> match = Step.matchValues(node);
        if (match == null) {
            return;
        }
        int[] count = counts.computeIfAbsent(MatchShape.of(node.matchLabels(), match.keySet()), shape -> new int[1]);
        if (count[0]++ == 0) {
            meter.reserve(SHAPE_BYTES);
        }
        if (shortcuts.size() < MOST_SHORTCUTS && node.body().match() instanceof Match.Keys listed) {
            shortcuts.add(new Shortcut(node.matchLabels(), listed.keys(), count));
        }
    }

    Map<MatchShape, Integer> asMap() {
        Map<MatchShape, Integer> copy = new LinkedHashMap<>();
        counts.forEach((shape, count) -> copy.put(shape, count[0]));
        return copy;
    }
}
