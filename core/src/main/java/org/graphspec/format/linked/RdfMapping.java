package org.graphspec.format.linked;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.graphspec.item.EntityState;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.jspecify.annotations.Nullable;

/** What stored nodes and relationships say as RDF. Names and nodes that have no IRI get one under a namespace. */
public final class RdfMapping {
    public static final String DEFAULT_NAMESPACE = "neo4j://graph.schema#";
    public static final Option<String> NAMESPACE = new Option<>("namespace", RdfMapping::parseNamespace);

    private static final String NODE = "node/";
    private static final String RESOURCE = "resource/";

    private final Prefixes prefixes;
    private final String namespace;
    private final Map<String, Term.Iri> iris = new HashMap<>();

    /** It reads {@link #NAMESPACE} from the options. The table must be complete before the first call. */
    public RdfMapping(Prefixes prefixes, Options options) {
        this.prefixes = prefixes;
        this.namespace = options.get(NAMESPACE, DEFAULT_NAMESPACE);
    }

    public static String parseNamespace(Object given) {
        String iri = Option.as(String.class, given, "a string");
        if (!Iris.isAbsolute(iri) || "#/:".indexOf(iri.charAt(iri.length() - 1)) < 0) {
            throw new BadValue(
                    Texts.quote(iri)
                            + " is not a namespace. Give an absolute IRI that ends in # or /, such as 'https://example.org/shop#'.");
        }
        return iri;
    }

    public String namespace() {
        return namespace;
    }

    /**
     * The term of a node. One that is no resource gets an IRI, so that a description ends there.
     *
     * @param id tells such a node from all others, as its element id does
     */
    public Term term(EntityState node, String id) {
        return Resources.uri(node).map(this::term).orElseGet(() -> nodeIri(List.of(id)));
    }

    /** The IRI of a node that is no resource, from the texts that identify it. */
    public Term.Iri nodeIri(List<String> id) {
        return new Term.Iri(namespace
                + NODE
                + String.join("/", id.stream().map(Iris::encode).toList()));
    }

    /** The term of the resource with this uri. */
    public Term term(String uri) {
        if (uri.startsWith(Resources.BLANK)) {
            return new Term.Blank(uri.substring(Resources.BLANK.length()));
        }
        boolean bracketed = uri.startsWith("<" + Resources.BLANK) && uri.endsWith(">");
        String iri = bracketed ? uri.substring(1, uri.length() - 1) : uri;
        return new Term.Iri(Iris.isAbsolute(iri) ? iri : namespace + RESOURCE + Iris.encode(uri));
    }

    /** The uris that a resource with this term may have; none for a literal. */
    public List<String> uris(Term term) {
        if (term instanceof Term.Literal) {
            return List.of();
        }
        List<String> uris = new ArrayList<>(List.of(Resources.uri(term)));
        local(term, RESOURCE).filter(uri -> term(uri).equals(term)).ifPresent(uris::add);
        return uris;
    }

    /** The id that {@link #term(State, String)} made this term from, if it did. */
    public Optional<String> nodeId(Term term) {
        return local(term, NODE);
    }

    private Optional<String> local(Term term, String kind) {
        return term instanceof Term.Iri iri && iri.value().startsWith(namespace + kind)
                ? Iris.decode(iri.value().substring(namespace.length() + kind.length()))
                : Optional.empty();
    }

    /** The IRI of a label, a relationship type or a property key. */
    public Term.Iri iri(String name) {
        return iris.computeIfAbsent(
                name,
                key -> new Term.Iri(prefixes.iri(name)
                        .filter(Iris::isAbsolute)
                        .orElseGet(() -> isIri(name) ? name : namespace + Iris.encode(name))));
    }

    /** A name such as {@code size:cm} is an IRI by the grammar, but was hardly meant as one. */
    private static boolean isIri(String name) {
        return (name.contains("://") || name.startsWith("urn:")) && Iris.isAbsolute(name);
    }

    /** The labels, relationship types or property keys that stand for this IRI. */
    public List<String> names(Term.Iri iri) {
        Set<String> names = new LinkedHashSet<>(prefixes.boundNames(iri.value()));
        names.add(iri.value());
        local(iri, "").ifPresent(names::add);
        return names.stream()
                .filter(name -> !name.isEmpty() && iri(name).equals(iri))
                .toList();
    }

    /** The quads of a node's labels and properties. The prefix table has none. */
    public List<Quad> quads(Term subject, EntityState node) {
        List<Quad> quads = new ArrayList<>();
        if (node.labels().contains(Prefixes.LABEL)) {
            return quads;
        }
        boolean resource = Resources.uri(node).isPresent();
        ExactTerms exact = ExactTerms.of(resource ? node.props() : Map.of());
        for (String label : new TreeSet<>(node.labels())) {
            if (!(resource && label.equals(Resources.LABEL))) {
                exact.graphs(label).forEach(graph -> quads.add(new Quad(subject, Iris.TYPE, iri(label), graph(graph))));
            }
        }
        new TreeMap<>(node.props()).forEach((key, value) -> {
            if (!(resource && Resources.isReserved(key))) {
                for (Fact fact : exact.values(key, value).facts()) {
                    quads.add(new Quad(subject, iri(key), fact.literal(), graph(fact.graph())));
                }
            }
        });
        return quads;
    }

    /** The statement of a relationship, once for each graph that it is in. {@link Resources#IN_GRAPH} has none. */
    public List<Quad> quads(Term start, String type, Map<String, Value> props, Term end) {
        return type.equals(Resources.IN_GRAPH)
                ? List.of()
                : Resources.graphs(props).stream()
                        .map(graph -> new Quad(start, iri(type), end, graph(graph)))
                        .toList();
    }

    private @Nullable Term graph(String uri) {
        return uri.isEmpty() ? null : term(uri);
    }

    /** What the quads of a property leave out, as a cause and a remedy. */
    public static Optional<String> loss(Value value) {
        List<Value> elements = ValueSet.elements(value);
        if (value instanceof Value.ListOf && elements.isEmpty()) {
            return Optional.of("RDF has no empty set of values, so this list is left out. Export as JSON to keep it.");
        }
        if (!ValueSet.isSortedSet(elements)) {
            return Optional.of(
                    "RDF values form a set, so this list loses its order and repeats. Export as JSON to keep them.");
        }
        boolean named = elements.stream()
                .anyMatch(element -> element instanceof Value.Time time
                        && time.value() instanceof ZonedDateTime zoned
                        && !(zoned.getZone() instanceof ZoneOffset));
        return named
                ? Optional.of("xsd:dateTime keeps the offset but not the time zone's name. Export as JSON to keep it.")
                : Optional.empty();
    }
}
