package org.graphspec.format.egf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.graphspec.format.egf.text.Escapes;
import org.graphspec.model.BadValue;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;

/**
 * The {@code _egf} property of a resource: the lines of each key whose order, repeats or kinds of value the node and its
 * relationships do not show. An entry is the stored name, a space, and the value as EGF spells it.
 */
final class StoredLines {
    static final String KEY = "_egf";

    private final Map<String, List<EgfDatum>> byName = new TreeMap<>();

    /** An entry that an edit has broken says nothing. */
    static StoredLines of(Map<String, Value> props) {
        StoredLines lines = new StoredLines();
        for (Value element : Series.elements(props.getOrDefault(KEY, Value.NULL))) {
            String[] entry = TypedText.print(element).split(" ", 2);
            try {
                if (entry.length == 2 && !entry[0].isEmpty()) {
                    EgfDatum datum = Spelling.read(entry[1]);
                    lines.byName
                            .computeIfAbsent(Escapes.unescape(entry[0]), name -> new ArrayList<>())
                            .add(datum);
                }
            } catch (BadValue broken) {
                // The property and the relationships still say what they show.
            }
        }
        return lines;
    }

    Set<String> names() {
        return byName.keySet();
    }

    /** What the node with these properties says under one name. It may lack references. */
    Series series(String name, Map<String, Value> props) {
        Value property = props.getOrDefault(name, Value.NULL);
        List<EgfDatum> data = byName.get(name);
        return data == null ? Series.of(property) : new Series(data, false).under(property);
    }

    void put(String name, Series series) {
        if (series.isEvident()) {
            byName.remove(name);
        } else {
            byName.put(name, series.data());
        }
    }

    /** Null if there are no entries. */
    Value toValue() {
        List<String> entries = new ArrayList<>();
        byName.forEach(
                (name, data) -> data.forEach(datum -> entries.add(Escapes.word(name) + " " + Spelling.stored(datum))));
        return entries.isEmpty() ? Value.NULL : Value.ofTexts(entries);
    }
}
