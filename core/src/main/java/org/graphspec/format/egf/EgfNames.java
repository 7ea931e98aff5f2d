package org.graphspec.format.egf;

import java.util.Set;
import org.graphspec.format.egf.text.PrefixScope;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.linked.Prefixes;
import org.graphspec.format.linked.RdfMapping;
import org.graphspec.format.linked.Resources;

/** The stored names of keys and types. An IRI gets the name that RDF gives it; any other key stays as it is. */
record EgfNames(Prefixes prefixes) {
    static final String TYPE = Iris.TYPE.value();

    private static final Set<String> RESERVED = Set.of(
            Resources.URI, Resources.EXACT, Resources.IN_GRAPH, Resources.LABEL, StoredLines.KEY, Prefixes.LABEL);

    /** A key such as {@code size:cm} is an IRI by the grammar, but was hardly meant as one. */
    static boolean isIri(String key) {
        return key.indexOf(':') > 0 && Iris.isAbsolute(key) && (key.startsWith("urn:") || !PrefixScope.isPrefixed(key));
    }

    /** A plain key that the mapping would take for something else moves into its default namespace. */
    String stored(String key) {
        if (isIri(key)) {
            return prefixes.name(key);
        }
        return isTaken(key) ? prefixes.name(RdfMapping.DEFAULT_NAMESPACE + Iris.encode(key)) : key;
    }

    /** The inverse of {@link #stored}. */
    String key(String name) {
        String key = prefixes.iri(name).orElse(name);
        if (!key.startsWith(RdfMapping.DEFAULT_NAMESPACE)) {
            return key;
        }
        String local = key.substring(RdfMapping.DEFAULT_NAMESPACE.length());
        return isTaken(local) && Iris.encode(local).equals(local) ? local : key;
    }

    private boolean isTaken(String key) {
        return RESERVED.contains(key) || prefixes.iri(key).isPresent();
    }
}
