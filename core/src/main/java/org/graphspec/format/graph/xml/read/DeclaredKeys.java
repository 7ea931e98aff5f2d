package org.graphspec.format.graph.xml.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graphspec.format.graph.xml.value.DeclaredType;
import org.graphspec.model.BadValue;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** The keys of nodes, or those of edges, by id. */
final class DeclaredKeys {
    private static final int ENTRY_BYTES = 40;

    private final XmlWalk walk;
    private final Map<String, DeclaredKey> byId = new HashMap<>();
    private final Set<String> undeclared = new HashSet<>();
    private final Map<String, Value> defaults = new LinkedHashMap<>();

    DeclaredKeys(XmlWalk walk) {
        this.walk = walk;
    }

    /** The type of a declaration, where {@code given} is its name in the format's own attribute. */
    static DeclaredType type(@Nullable String given, Attributes declaration, XmlWalk walk) {
        return Optional.ofNullable(declaration.getValue(DeclaredType.NAMESPACE, "valueType"))
                .flatMap(DeclaredType::ownNamed)
                .or(() -> given == null ? Optional.of(DeclaredType.UNDECLARED) : DeclaredType.named(given))
                .orElseGet(() -> {
                    walk.warnOnce(
                            Code.LOSSY,
                            walk.place(),
                            "the type " + Texts.quote(String.valueOf(given))
                                    + " is unknown, so its values are stored as text.");
                    return DeclaredType.STRING;
                });
    }

    void declare(String id, DeclaredKey key) {
        if (undeclared.remove(id)) {
            throw new Refusal(
                    Code.SYNTAX,
                    walk.place(),
                    Texts.quote(id) + " is declared after its first use. Move the declaration before the nodes.");
        }
        add(id, key);
    }

    private void add(String id, DeclaredKey key) {
        walk.keep(HeapBytes.ENTITY_BYTES + HeapBytes.of(id) + HeapBytes.of(key.name()));
        byId.put(id, key);
    }

    void setDefault(DeclaredKey key, String text) {
        try {
            Value value = walk.parse(key, text);
            if (!text.isEmpty() && !value.isNull()) {
                walk.keep(HeapBytes.of(value, ENTRY_BYTES));
                defaults.put(key.name(), value);
            }
        } catch (BadValue e) {
            throw new Refusal(
                    Code.BAD_VALUE, walk.place(), "the default of " + Texts.quote(key.name()) + ": " + e.reason());
        }
    }

    /** A key that is not declared here is as {@code others} declare it, or else is named by its id. */
    DeclaredKey get(String id, @Nullable DeclaredKeys others) {
        DeclaredKey key = byId.get(id);
        if (key == null) {
            key = others == null ? null : others.byId.get(id);
            key = key == null ? new DeclaredKey(id, DeclaredType.UNDECLARED) : key;
            undeclared.add(id);
            add(id, key);
        }
        return key;
    }

    void addDefaults(OpenItem item) {
        defaults.forEach((name, value) -> {
            if (item.putIfAbsent(name, value)) {
                walk.expand(HeapBytes.of(value, 1));
            }
        });
    }
}
