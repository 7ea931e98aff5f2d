package org.graphspec.format.linked;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.graphspec.item.Match;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.NodeItem;
import org.graphspec.item.StoredNodes;
import org.graphspec.item.Update;
import org.graphspec.model.Digests;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;

/**
 * The prefix table, and the {@code prefix__local} names that it gives to IRIs. A namespace gets its stored prefix, else
 * the chosen one, else its fixed one, else the document's, else one made from its hash. A prefix is never bound again.
 */
public final class Prefixes {
    /** The label of the one node that holds the table, with a property for each prefix. */
    public static final String LABEL = "_NsPrefDef";

    private static final String SEPARATOR = "__";
    private static final int MAX_PREFIX_LENGTH = 64;
    private static final Pattern PREFIX = Pattern.compile("[A-Za-z][A-Za-z0-9]*+(?:[_-][A-Za-z0-9]++)*+");
    /** Those of neosemantics, by namespace. */
    private static final Map<String, String> FIXED = Map.ofEntries(
            Map.entry(Iris.RDF, "rdf"),
            Map.entry(Iris.XSD, "xsd"),
            Map.entry("http://www.w3.org/2000/01/rdf-schema#", "rdfs"),
            Map.entry("http://www.w3.org/2002/07/owl#", "owl"),
            Map.entry("http://www.w3.org/ns/shacl#", "sh"),
            Map.entry("http://www.w3.org/2004/02/skos/core#", "skos"),
            Map.entry("http://www.w3.org/2008/05/skos-xl#", "skosxl"),
            Map.entry("http://schema.org/", "sch"),
            Map.entry(RdfMapping.DEFAULT_NAMESPACE, "n4sch"));

    private final Map<String, String> namespaceOf = new TreeMap<>();
    private final Map<String, String> prefixOf = new HashMap<>();
    private final Map<String, String> suggested = new HashMap<>();
    private final Map<String, String> declared = new HashMap<>();
    private final Map<String, String> chosen = new HashMap<>();
    private final Set<String> hashed = new HashSet<>();
    private final Map<String, Value> used = new TreeMap<>();
    private final Map<String, String> names = new HashMap<>();

    private Prefixes() {}

    /** The stored table; empty for {@link StoredNodes#NONE}. */
    public static Prefixes of(StoredNodes stored) {
        Prefixes prefixes = new Prefixes();
        stored.withLabel(LABEL).forEach(node -> prefixes.include(node.props()));
        return prefixes;
    }

    /** Adds the properties of a table node, such as one that a writer meets among its items. */
    public void include(Map<String, Value> table) {
        new TreeMap<>(table).forEach((prefix, value) -> {
            if (value instanceof Value.Text namespace
                    && !prefix.contains(SEPARATOR)
                    && namespaceOf.putIfAbsent(prefix, namespace.value()) == null) {
                prefixOf.putIfAbsent(namespace.value(), prefix);
            }
        });
    }

    /** Notes a document's own prefix. It is bound once a name needs it, if it is well formed and free. */
    public void suggest(String prefix, String namespace) {
        if (isWellFormed(prefix) && !prefix.equals(Resources.URI) && !FIXED.containsValue(prefix)) {
            suggested.putIfAbsent(namespace, prefix);
            declared.putIfAbsent(prefix, namespace);
        }
    }

    /** Sets a prefix aside for a namespace. It is bound once a name needs it, unless the table has either of them. */
    public void choose(String prefix, String namespace) {
        chosen.put(namespace, prefix);
    }

    /** Whether the prefix is well formed, and not reserved for something else. */
    public static boolean canBind(String prefix, String namespace) {
        return isWellFormed(prefix)
                && !prefix.equals(Resources.URI)
                && (!FIXED.containsValue(prefix) || prefix.equals(FIXED.get(namespace)));
    }

    /** The IRI of {@code prefix:local}, by the document's own prefixes. */
    public Optional<String> declaredIri(String compact) {
        int colon = compact.indexOf(':');
        return Optional.ofNullable(colon < 0 ? null : declared.get(compact.substring(0, colon)))
                .map(namespace -> namespace + compact.substring(colon + 1));
    }

    /** Warns of the namespaces in use that did not get a readable prefix, or not the chosen one. */
    public void warn(Consumer<Problem> warnings) {
        Place option = Options.place("vocabulary");
        used.keySet().forEach(prefix -> {
            String namespace = requireNonNull(namespaceOf.get(prefix));
            String wanted = chosen.getOrDefault(namespace, prefix);
            if (!wanted.equals(prefix)) {
                warnings.accept(Problem.warning(
                        Code.IGNORED,
                        option,
                        "the namespace " + Texts.quote(namespace) + " has the prefix " + Texts.quote(prefix) + ", not "
                                + Texts.quote(wanted)
                                + ", because the stored table has already bound one of the two, and never changes."));
            } else if (hashed.contains(namespace)) {
                warnings.accept(Problem.warning(
                        Code.NO_PREFIX,
                        Place.NOWHERE,
                        "the namespace " + Texts.quote(namespace) + " has no prefix, so its names start with "
                                + prefix + SEPARATOR
                                + ". For readable names, give it one with the option vocabulary, a map from prefix to namespace or 'common',"
                                + " in the first import that uses it: a stored prefix never changes."));
            }
        });
    }

    /** Letters and digits, with single hyphens or underscores inside. */
    public static boolean isWellFormed(String prefix) {
        return prefix.length() <= MAX_PREFIX_LENGTH && PREFIX.matcher(prefix).matches();
    }

    /** The label, type or key for an IRI, which is split after its last {@code #}, {@code /} or {@code :}. */
    public String name(String iri) {
        return names.computeIfAbsent(iri, this::shorten);
    }

    private String shorten(String iri) {
        int split = Iris.namespace(iri).length();
        if (iri.length() - split > Texts.MAX_NAME_LENGTH - 2 * MAX_PREFIX_LENGTH) {
            split = iri.length();
        }
        String namespace = iri.substring(0, split);
        String prefix = prefixOf.computeIfAbsent(namespace, this::freePrefix);
        namespaceOf.put(prefix, namespace);
        used.put(prefix, Value.of(namespace));
        return prefix + SEPARATOR + iri.substring(split);
    }

    private String freePrefix(String namespace) {
        String prefix = chosen.get(namespace);
        if (prefix != null && !namespaceOf.containsKey(prefix)) {
            return prefix;
        }
        prefix = FIXED.getOrDefault(namespace, suggested.get(namespace));
        for (int attempt = 0;
                prefix == null || namespaceOf.containsKey(prefix) || chosen.containsValue(prefix);
                attempt++) {
            hashed.add(namespace);
            prefix = "ns"
                    + Digests.hex(attempt == 0 ? namespace : namespace + " " + attempt)
                            .substring(0, 8);
        }
        return prefix;
    }

    /** The IRI that a stored name stands for, if its prefix is in the table. */
    public Optional<String> iri(String name) {
        int split = name.indexOf(SEPARATOR);
        return split < 0
                ? Optional.empty()
                : Optional.ofNullable(namespaceOf.get(name.substring(0, split)))
                        .map(namespace -> namespace + name.substring(split + SEPARATOR.length()));
    }

    /** Every name that the table expands to this IRI. It binds nothing. */
    List<String> boundNames(String iri) {
        List<String> found = new ArrayList<>();
        namespaceOf.forEach((prefix, namespace) -> {
            if (iri.startsWith(namespace)) {
                found.add(prefix + SEPARATOR + iri.substring(namespace.length()));
            }
        });
        return found;
    }

    /** The namespaces by prefix, sorted. */
    public Map<String, String> table() {
        return Collections.unmodifiableMap(namespaceOf);
    }

    /** The item that stores the prefixes which {@link #name} has used so far; empty if there are none. */
    public Optional<NodeItem> item() {
        MergeRequest body = MergeRequest.of(new TreeMap<>(used), Match.Fixed.ANY, Update.Fixed.COMBINE);
        return used.isEmpty() ? Optional.empty() : Optional.of(NodeItem.of(Place.NOWHERE, List.of(LABEL), body));
    }
}
