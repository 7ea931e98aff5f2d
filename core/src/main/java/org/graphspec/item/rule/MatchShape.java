package org.graphspec.item.rule;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** What a node item matches on, without the values: labels and keys, both sorted. */
public record MatchShape(List<String> labels, List<String> keys) {
    public static MatchShape of(List<String> labels, Collection<String> keys) {
        return new MatchShape(sorted(labels), sorted(keys));
    }

    private static List<String> sorted(Collection<String> names) {
        if (names.size() == 1) {
            return List.of(names.iterator().next());
        }
        String[] array = names.toArray(new String[0]);
        Arrays.sort(array);
        return List.of(array);
    }
}
