package org.graphspec.format.graph.identity;

import java.util.List;
import java.util.Map;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.item.Match;
import org.graphspec.item.rule.KeysOption;
import org.graphspec.model.Equality;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The options that say what identifies a node and how values are stored.
 *
 * @param idScope null if ids hold within their own document only
 */
record IdentityOptions(KeysOption keys, @Nullable String idScope, PropertyReader reader) {
    /** The stored identity of what has no keys. */
    static final String IMPORT_ID = "_importId";

    static final Match BY_IMPORT_ID = Match.on(IMPORT_ID);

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

    Map<String, Value> read(Json.Obj properties, Fields fields) {
        return reader.readAll(properties, fields::propertiesPlace, fields.problems());
    }

    /** Empty if the option names none for this label or type. */
    List<String> keysOf(String name) {
        return keys.byLabel().getOrDefault(name, List.of());
    }

    /**
     * The keys of the first of its labels, by name, whose keys the node has; failing that, of the first that has keys at
     * all; failing that, the key that its format gives it.
     */
    @Nullable
    NodeKey keyOf(Layout.Node node, Map<String, Value> props) {
        NodeKey best = null;
        for (String label : node.labels()) {
            List<String> names = keysOf(label);
            if (!names.isEmpty()) {
                NodeKey key = new NodeKey(label, names);
                best = best == null || key.isBetterThan(best, props) ? key : best;
            }
        }
        return best != null || node.key() == null
                ? best
                : new NodeKey(node.labels().get(0), List.of(node.key()));
    }

    /** A hash on which the nodes without keys that merge into one agree. A named scope spans a document's graphs too. */
    long identity(Layout.Node node) {
        return Equality.hash(idScope == null ? node.uniqueId() : node.id());
    }

    static Problem replacedImportId(Place properties) {
        return Problem.warning(
                Code.LOSSY,
                properties.key(IMPORT_ID),
                "this property is replaced by the identity from this file. To keep it, name it in keys.");
    }

    /** The label and the properties that a node matches on. */
    record NodeKey(String label, List<String> properties) {
        /** A hash on which the nodes that merge into one agree. */
        long identity(Map<String, Value> props) {
            long hash = Equality.hash(label);
            for (String key : properties) {
                hash = Equality.mix(hash, Equality.hash(props.getOrDefault(key, Value.NULL)));
            }
            return hash;
        }

        private boolean isBetterThan(NodeKey other, Map<String, Value> props) {
            return isIn(props) == other.isIn(props) ? label.compareTo(other.label) < 0 : isIn(props);
        }

        private boolean isIn(Map<String, Value> props) {
            return properties.stream()
                    .noneMatch(key -> props.getOrDefault(key, Value.NULL).isNull());
        }
    }
}
