package org.graphspec.format.graph.identity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.item.rule.KeysOption;
import org.graphspec.model.Equality;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The options that say what identifies a node and how values are stored.
 *
 * @param idScope null if ids hold within their own document only
 */
record IdentityOptions(KeysOption keys, @Nullable String idScope, PropertyReader reader) {
    static IdentityOptions of(Options options) {
        // Other tools wrote these files, and nested values are normal in them.
        Options nested = options.has(PropertyReader.NESTED)
                ? options
                : Options.of(Map.of(PropertyReader.NESTED.name(), "json"), List.of(PropertyReader.NESTED));
        return new IdentityOptions(
                options.get(KeysOption.OPTION, KeysOption.NONE),
                options.find(GraphOptions.ID_SCOPE).orElse(null),
                new PropertyReader(nested));
    }

    Map<String, Value> read(Json.Obj properties, Fields fields, List<Problem> problems) {
        return reader.readAll(properties, fields::propertiesPlace, problems);
    }

    /** Empty if the option names none for this label or type. */
    List<String> keysOf(String name) {
        return keys.byLabel().getOrDefault(name, List.of());
    }

    /** The first of its labels, by name, whose keys the node has; failing that, the first that has keys at all. */
    @Nullable
    String keyLabel(List<String> labels, Map<String, Value> props) {
        List<String> keyed =
                labels.stream().filter(keys.byLabel()::containsKey).sorted().toList();
        return keyed.stream()
                .filter(label -> keysOf(label).stream()
                        .noneMatch(key -> props.getOrDefault(key, Value.NULL).isNull()))
                .findFirst()
                .orElse(keyed.isEmpty() ? null : keyed.get(0));
    }

    boolean hasKeys(Layout.Node node) {
        return !keys.byLabel().isEmpty() && node.labels().stream().anyMatch(keys.byLabel()::containsKey);
    }

    /** A named scope spans the graphs of a document too. */
    String idInScope(Layout.Node node) {
        return idScope == null ? node.uniqueId() : node.id();
    }

    /** A hash on which the nodes that merge into one agree. */
    long identity(Layout.Node node) {
        Map<String, Value> props = hasKeys(node) ? read(node.properties(), node.fields(), new ArrayList<>()) : null;
        String label = props == null ? null : keyLabel(node.labels(), props);
        if (props == null || label == null) {
            return Equality.hash(idInScope(node));
        }
        long hash = Equality.hash(label);
        for (String key : keysOf(label)) {
            hash = Equality.mix(hash, Equality.hash(props.getOrDefault(key, Value.NULL)));
        }
        return hash;
    }
}
