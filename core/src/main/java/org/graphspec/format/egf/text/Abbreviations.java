package org.graphspec.format.egf.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.linked.Prefixes;

/** Spells ids and keys, with a prefix where a reader would expand it to the same text. */
public final class Abbreviations {
    private final boolean enabled;
    private final Map<String, String> prefixOf = new HashMap<>();
    private final Map<String, String> used = new TreeMap<>();

    /** @param table namespaces by prefix */
    public Abbreviations(Map<String, String> table, boolean enabled) {
        this.enabled = enabled;
        table.forEach((prefix, namespace) -> {
            if (Prefixes.isWellFormed(prefix) && Iris.isAbsolute(namespace)) {
                prefixOf.putIfAbsent(namespace, prefix);
            }
        });
        if (!table.containsKey("rdf")) {
            prefixOf.putIfAbsent(Iris.RDF, "rdf");
        }
    }

    public String id(String id) {
        return Escapes.line(shorten(id));
    }

    public String key(String key) {
        return Escapes.word(shorten(key));
    }

    /** The lines for the prefixes that were used so far. */
    public List<String> declarations() {
        return used.entrySet().stream()
                .map(entry -> "@prefix " + entry.getKey() + ": " + Escapes.line(entry.getValue()))
                .toList();
    }

    private String shorten(String name) {
        if (!enabled) {
            return name;
        }
        int split = Math.max(name.lastIndexOf('#'), Math.max(name.lastIndexOf('/'), name.lastIndexOf(':'))) + 1;
        String namespace = name.substring(0, split);
        String prefix = prefixOf.get(namespace);
        if (prefix != null && PrefixScope.isPrefixed(prefix + ":" + name.substring(split))) {
            used.put(prefix, namespace);
            return prefix + ":" + name.substring(split);
        }
        return PrefixScope.isPrefixed(name) || name.startsWith("<") ? "<" + name + ">" : name;
    }
}
