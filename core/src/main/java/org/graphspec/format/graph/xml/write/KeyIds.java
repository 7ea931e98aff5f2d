package org.graphspec.format.graph.xml.write;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.graphspec.format.graph.xml.value.DeclaredType;
import org.graphspec.model.Value;

/** The declarations that nodes, or edges, need. A property with values of several types gets one for each. */
final class KeyIds {
    record NameAndType(String name, DeclaredType type) {}

    private final Map<NameAndType, String> ids = new TreeMap<>(Comparator.comparing(NameAndType::name)
            .thenComparing(key -> key.type().element())
            .thenComparing(key -> key.type().isList()));

    KeyIds(List<WholeGraph.Written> items, String prefix) {
        for (WholeGraph.Written item : items) {
            item.props().forEach((name, value) -> ids.put(new NameAndType(name, DeclaredType.of(value)), ""));
        }
        int number = 0;
        for (Map.Entry<NameAndType, String> entry : ids.entrySet()) {
            entry.setValue(prefix + number++);
        }
    }

    Map<NameAndType, String> all() {
        return ids;
    }

    String of(String name, Value value) {
        return Objects.requireNonNull(ids.get(new NameAndType(name, DeclaredType.of(value))));
    }
}
