package org.graphspec.extract;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graphspec.export.Excerpt;
import org.graphspec.format.GraphWriter;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.linked.Prefixes;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.Resources;
import org.graphspec.format.linked.Term;
import org.graphspec.item.EntityState;
import org.graphspec.item.Match;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Update;
import org.graphspec.model.Equality;
import org.graphspec.model.Value;
import org.graphspec.problem.Place;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/** Extracted quads as nodes and relationships, under the names that they have in the database. */
final class Description {
    private static final int NODE_BYTES = 600;

    /** One statement between two nodes, in whichever graphs. */
    private record Link(Term start, Term.Iri predicate, Term end, SortedSet<String> graphs, Set<Relationship> stored) {}

    private record Part(int index, Term term, Set<Quad> own) {}

    private final Reading reading;
    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final Map<Quad, Link> links = new LinkedHashMap<>();
    private final Set<List<Integer>> graphMembers = new LinkedHashSet<>();

    Description(Reading reading, Term entity, Set<Quad> quads) {
        this.reading = reading;
        if (!quads.isEmpty() || !reading.finder().find(entity).isEmpty()) {
            part(entity);
        }
        quads.forEach(this::add);
    }

    private void add(Quad quad) {
        reading.meter().checkTermination();
        Part subject = part(quad.subject());
        Term graph = quad.graph();
        if (graph != null) {
            graphMembers.add(List.of(subject.index, part(graph).index));
        }
        Set<Relationship> stored = reading.stored().behind(quad);
        boolean isLabel = quad.predicate().equals(Iris.TYPE) && quad.object() instanceof Term.Iri && stored.isEmpty();
        if (isLabel || quad.object() instanceof Term.Literal) {
            subject.own.add(quad);
            return;
        }
        part(quad.object());
        Link link = links.computeIfAbsent(
                new Quad(quad.subject(), quad.predicate(), quad.object(), null),
                key -> new Link(key.subject(), key.predicate(), key.object(), new TreeSet<>(), new LinkedHashSet<>(2)));
        link.graphs.add(graph == null ? "" : Resources.uri(graph));
        link.stored.addAll(stored);
        reading.meter().reserve(NODE_BYTES);
    }

    private Part part(Term term) {
        return parts.computeIfAbsent(term.toString(), key -> {
            reading.meter().reserve(NODE_BYTES);
            return new Part(parts.size(), term, new LinkedHashSet<>());
        });
    }

    /** @param described whether all of a term's statements were asked for */
    void writeTo(GraphWriter writer, Predicate<Term> described) throws IOException {
        Excerpt plain = new Excerpt(reading.tx(), plainNodes(), reading.options(), reading.meter());
        Set<String> names = new HashSet<>();
        for (Part part : parts.values()) {
            reading.meter().checkTermination();
            NodeItem node = node(part, plain, described.test(part.term));
            names.addAll(node.labels());
            names.addAll(node.body().props().keySet());
            writer.node(node);
        }
        List<RelItem> relationships = new ArrayList<>();
        links.values().forEach(link -> relationships.addAll(relationships(link)));
        for (List<Integer> pair : graphMembers) {
            relationships.add(RelItem.of(
                    Place.NOWHERE,
                    pair.get(0),
                    Resources.IN_GRAPH,
                    pair.get(1),
                    MergeRequest.of(Map.of(), Match.Fixed.ABSENT)));
        }
        relationships.forEach(relationship -> names.add(relationship.type()));
        Map<String, Value> table = prefixesOf(names);
        if (!table.isEmpty()) {
            writer.node(NodeItem.of(Place.NOWHERE, List.of(Prefixes.LABEL), MergeRequest.of(table, Match.Fixed.ANY)));
        }
        for (RelItem relationship : relationships) {
            writer.relationship(relationship);
        }
        writer.finish();
    }

    private List<Node> plainNodes() {
        return parts.values().stream()
                .flatMap(part -> reading.finder().find(part.term).stream())
                .filter(node -> TermNodes.uri(node) == null)
                .toList();
    }

    private NodeItem node(Part part, Excerpt plain, boolean described) {
        List<Node> nodes = reading.finder().find(part.term);
        if (!nodes.isEmpty() && TermNodes.uri(nodes.get(0)) == null) {
            return narrowed(plain.item(nodes.get(0)), part.own, described);
        }
        ResourceItems resources = new ResourceItems(reading.mapping(), reading.prefixes());
        if (nodes.isEmpty()) {
            EntityState bare = new EntityState(
                    List.of(Resources.LABEL), Map.of(Resources.URI, Value.of(Resources.uri(part.term))));
            return resources.item(bare, Set.of(), part.own, false);
        }
        Node node = nodes.get(0);
        return resources.item(
                Excerpt.state(node), new HashSet<>(reading.stored().own(node)), part.own, described);
    }

    /** A plain node keeps its labels and its key, without which an import could not find it. */
    private NodeItem narrowed(NodeItem whole, Set<Quad> own, boolean described) {
        if (described) {
            return whole;
        }
        Set<Term.Iri> predicates = own.stream().map(Quad::predicate).collect(Collectors.toSet());
        List<String> keys = whole.body().match() instanceof Match.Keys listed ? listed.keys() : List.of();
        Map<String, Value> props = new LinkedHashMap<>(whole.body().props());
        props.keySet()
                .removeIf(key -> !keys.contains(key)
                        && !predicates.contains(reading.mapping().iri(key)));
        MergeRequest body = MergeRequest.of(
                props, whole.body().match(), own.isEmpty() && !keys.isEmpty() ? Update.Fixed.NONE : Update.Fixed.ALL);
        return new NodeItem(whole.place(), whole.labels(), whole.matchLabels(), body, null);
    }

    private List<RelItem> relationships(Link link) {
        int start = part(link.start).index;
        int end = part(link.end).index;
        boolean named = !link.graphs.equals(Set.of(""));
        Map<String, Value> graphs = named ? Map.of(Resources.GRAPHS, Value.ofTexts(link.graphs)) : Map.of();
        if (link.stored.isEmpty()) {
            String type = reading.prefixes().name(link.predicate.value());
            return List.of(RelItem.of(Place.NOWHERE, start, type, end, MergeRequest.of(graphs, Match.Fixed.ABSENT)));
        }
        Match match = matchOf(link.stored);
        List<RelItem> items = new ArrayList<>();
        for (Relationship each : link.stored) {
            Map<String, Value> stored = Excerpt.state(each).props();
            Map<String, Value> props = new LinkedHashMap<>(stored);
            if (link.stored.size() == 1) {
                props.remove(Resources.GRAPHS);
                props.putAll(graphs);
            }
            MergeRequest body =
                    MergeRequest.of(props, match, props.equals(stored) ? Update.Fixed.ALL : Update.Fixed.NONE);
            items.add(RelItem.of(Place.NOWHERE, start, each.getType().name(), end, body));
        }
        return items;
    }

    /** Parallel relationships are matched on their properties if those tell them apart, and are otherwise created. */
    private static Match matchOf(Set<Relationship> parallel) {
        if (parallel.size() == 1) {
            return Match.Fixed.ABSENT;
        }
        List<Map<String, Value>> all =
                parallel.stream().map(each -> Excerpt.state(each).props()).toList();
        List<String> keys = List.copyOf(all.get(0).keySet());
        Set<Long> hashes = new HashSet<>();
        boolean distinct = all.stream()
                .allMatch(props -> props.keySet().equals(all.get(0).keySet())
                        && props.values().stream().noneMatch(Equality::hasNaN)
                        && hashes.add(props.values().stream()
                                .mapToLong(Equality::hash)
                                .reduce(0, Equality::mix)));
        return distinct ? new Match.Keys(keys) : Match.Fixed.NEVER;
    }

    /** The part of the prefix table that these names need. */
    private Map<String, Value> prefixesOf(Set<String> names) {
        Map<String, Value> table = new TreeMap<>();
        for (String name : names) {
            String prefix = name.substring(0, Math.max(0, name.indexOf("__")));
            String namespace = reading.prefixes().table().get(prefix);
            if (namespace != null) {
                table.put(prefix, Value.of(namespace));
            }
        }
        return table;
    }
}
