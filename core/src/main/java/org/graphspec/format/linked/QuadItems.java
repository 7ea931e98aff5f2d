package org.graphspec.format.linked;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.problem.Place;

/**
 * Gathers quads, in any order and with repeats, into the items that store them. A blank node keeps its label. The items
 * need {@link Resources#COMBINER}.
 */
public final class QuadItems {
    private static final int RESOURCE_BYTES = 250;

    private record Attribute(String predicate, Term.Literal literal, String graph) {}

    private record Type(String iri, String graph) {}

    /** The predicate is empty for the link from a subject to its graph. */
    private record Link(String predicate, int end, String graph, Place place) {}

    private record Resource(
            int index, String uri, Place place, List<Type> types, List<Attribute> values, List<Link> links) {}

    private final Prefixes prefixes;
    private final boolean alwaysList;
    private final Meter meter;
    private final Map<String, Resource> resources = new LinkedHashMap<>();
    /** One copy of each predicate, class and graph name. */
    private final Map<String, String> shared = new HashMap<>();

    private long reserved;

    /** With {@code alwaysList}, a single value is stored as a list too. */
    public QuadItems(Prefixes prefixes, boolean alwaysList, Meter meter) {
        this.prefixes = prefixes;
        this.alwaysList = alwaysList;
        this.meter = meter;
    }

    public void add(Quad quad, Place place) {
        meter.checkTermination();
        reserve(quad.bytes());
        Resource subject = resource(quad.subject(), place);
        String predicate = share(quad.predicate().value());
        String graph = "";
        if (quad.graph() != null) {
            Resource named = resource(quad.graph(), place);
            graph = named.uri;
            subject.links.add(new Link("", named.index, "", place));
        }
        if (quad.object() instanceof Term.Literal literal) {
            subject.values.add(new Attribute(predicate, literal, graph));
        } else if (quad.predicate().equals(Iris.TYPE) && quad.object() instanceof Term.Iri type) {
            subject.types.add(new Type(share(type.value()), graph));
        } else {
            subject.links.add(new Link(predicate, resource(quad.object(), place).index, graph, place));
        }
    }

    private Resource resource(Term term, Place place) {
        return resources.computeIfAbsent(Resources.uri(term), uri -> {
            reserve(RESOURCE_BYTES + 2L * uri.length());
            return new Resource(resources.size(), uri, place, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        });
    }

    private String share(String iri) {
        return shared.computeIfAbsent(iri, first -> {
            reserve(RESOURCE_BYTES + 4L * iri.length());
            return first;
        });
    }

    private void reserve(long bytes) {
        meter.reserve(bytes);
        reserved += bytes;
    }

    /** Gives all nodes, the last of them the prefix table, then all relationships, and forgets them. Indices start at 0. */
    public void emit(Consumer<NodeItem> nodes, Consumer<RelItem> relationships) {
        for (Resource resource : resources.values()) {
            meter.checkTermination();
            nodes.accept(node(resource));
            // Binds the prefixes of relationship types before the table is given.
            resource.links.forEach(this::type);
        }
        prefixes.item().ifPresent(nodes);
        for (Resource resource : resources.values()) {
            meter.checkTermination();
            Map<String, List<Link>> alike = new LinkedHashMap<>();
            for (Link link : resource.links) {
                alike.computeIfAbsent(link.end + " " + link.predicate, key -> new ArrayList<>(1))
                        .add(link);
            }
            for (List<Link> links : alike.values()) {
                Link first = links.get(0);
                Set<String> graphs = new TreeSet<>();
                links.forEach(link -> graphs.add(link.graph));
                relationships.accept(
                        Resources.relationship(first.place, resource.index, type(first), first.end, graphs));
            }
        }
        resources.clear();
        reserve(-reserved);
    }

    private String type(Link link) {
        return link.predicate.isEmpty() ? Resources.IN_GRAPH : prefixes.name(link.predicate);
    }

    private NodeItem node(Resource resource) {
        Map<String, Set<String>> labels = new TreeMap<>();
        for (Type type : resource.types) {
            labels.computeIfAbsent(prefixes.name(type.iri), label -> new TreeSet<>())
                    .add(type.graph);
        }
        Map<String, SortedSet<Fact>> facts = new LinkedHashMap<>();
        for (Attribute value : resource.values) {
            meter.checkTermination();
            facts.computeIfAbsent(prefixes.name(value.predicate), key -> new TreeSet<>())
                    .add(Fact.of(value.literal, value.graph));
        }
        ExactTerms exact = new ExactTerms();
        labels.forEach(exact::setGraphs);
        Map<String, Value> props = new LinkedHashMap<>();
        facts.forEach((key, said) -> {
            ValueSet values = ValueSet.of(said, alwaysList);
            props.put(key, values.visible());
            exact.setValues(key, values);
        });
        Value entries = exact.toValue();
        if (!entries.isNull()) {
            props.put(Resources.EXACT, entries);
        }
        return Resources.node(resource.place, resource.uri, labels.keySet(), props);
    }
}
