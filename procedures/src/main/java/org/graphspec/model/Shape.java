package org.graphspec.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** What a node item matches on, without the values: labels and keys, both sorted. */
public record Shape(List<String> labels, List<String> keys) {
    public static Shape of(List<String> labels, Collection<String> keys) {
        return new Shape(sorted(labels), sorted(keys));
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
