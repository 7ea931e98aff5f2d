package org.graphspec.format.rdf.group;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.linked.Prefixes;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.ResourceDraft;
import org.graphspec.format.linked.Resources;
import org.graphspec.format.linked.Term;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.model.Meter;
import org.graphspec.problem.Place;
import org.graphspec.spill.ExternalSort;
import org.jspecify.annotations.Nullable;

/**
 * Groups quads outside the heap, by two sorts. The first brings together what names a resource, so a walk over it gives
 * the nodes in the order of their uris, and numbers them. The second brings each link, now with the number of its end,
 * to the number of its start. The heap holds one resource at a time, and one copy of each predicate, class and datatype.
 */
public final class SortedQuadItems implements QuadGrouping {
    private static final long SORT_BYTES = 24 << 20;
    private static final int NAME_BYTES = 250;
    private static final int STATEMENT_BYTES = 300;

    // What a record says about the resource whose uri it starts with.
    private static final int VALUE = 0;
    private static final int TYPE = 1;
    private static final int CLAIM = 2;
    private static final int LINKED_FROM = 3;
    private static final int NUMBER = 4;
    private static final int LINKS_TO = 5;

    private final Prefixes prefixes;
    private final ResourceDraft.Shaper shaper;
    private final boolean replacing;
    private final Meter meter;
    private final ExternalSort mentions;
    private final ExternalSort links;
    private final SortRecord out = new SortRecord();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> iris = new ArrayList<>();
    /** The IRIs that become labels, keys or types, in the order in which they get their prefixes. */
    private final Set<String> named = new LinkedHashSet<>();

    public SortedQuadItems(Prefixes prefixes, ResourceDraft.Shaper shaper, boolean replacing, Meter meter) {
        this.prefixes = prefixes;
        this.shaper = shaper;
        this.replacing = replacing;
        this.meter = meter;
        this.mentions = new ExternalSort(meter, SORT_BYTES, ExternalSort.WHOLE_RECORD);
        this.links = new ExternalSort(meter, SORT_BYTES, ExternalSort.WHOLE_RECORD);
    }

    @Override
    public void add(Quad quad, Place place) {
        meter.checkTermination();
        String subject = Resources.uri(quad.subject());
        String predicate = quad.predicate().value();
        String graph = quad.graph() == null ? "" : Resources.uri(quad.graph());
        if (!graph.isEmpty()) {
            mentions.add(
                    mention(graph, place, LINKED_FROM, "", "").putName(subject).finish());
        }
        if (quad.object() instanceof Term.Literal literal) {
            named.add(predicate);
            mentions.add(mention(subject, place, VALUE, predicate, graph)
                    .put(number(literal.datatype()))
                    .putName(literal.language())
                    .putRest(literal.lexical())
                    .finish());
        } else if (quad.predicate().equals(Iris.TYPE) && quad.object() instanceof Term.Iri type) {
            named.add(type.value());
            mentions.add(mention(subject, place, TYPE, type.value(), graph).finish());
        } else {
            named.add(predicate);
            mentions.add(mention(subject, place, CLAIM, predicate, graph).finish());
            mentions.add(mention(Resources.uri(quad.object()), place, LINKED_FROM, predicate, graph)
                    .putName(subject)
                    .finish());
        }
    }

    /** The IRI is empty for the link from a subject to its graph. */
    private SortRecord mention(String uri, Place place, int kind, String iri, String graph) {
        return out.putName(uri).put(place).put(kind).put(number(iri)).putName(graph);
    }

    private int number(String iri) {
        return numbers.computeIfAbsent(iri, first -> {
            meter.reserve(NAME_BYTES + 4L * iri.length());
            iris.add(iri);
            return iris.size() - 1;
        });
    }

    @Override
    public void emit(Consumer<NodeItem> nodes, Consumer<RelItem> relationships) {
        named.forEach(prefixes::name);
        emitNodes(nodes);
        mentions.close();
        prefixes.item().ifPresent(nodes);
        emitRelationships(relationships);
    }

    private void emitNodes(Consumer<NodeItem> nodes) {
        ResourceDraft draft = null;
        int index = -1;
        boolean numbered = false;
        long held = 0;
        for (byte[] bytes : mentions) {
            meter.checkTermination();
            SortRecord in = new SortRecord(bytes);
            String uri = in.name();
            Place place = in.place();
            if (draft == null || !draft.uri().equals(uri)) {
                finish(draft, held, nodes);
                draft = new ResourceDraft(uri, place, replacing);
                index++;
                numbered = false;
                held = 0;
            }
            int kind = in.number();
            int iri = in.number();
            String graph = in.name();
            if (kind == LINKED_FROM) {
                links.add(out.putName(in.name())
                        .put(LINKS_TO)
                        .put(index)
                        .put(iri)
                        .put(place)
                        .putName(graph)
                        .finish());
                continue;
            }
            if (!numbered && (kind == CLAIM || !graph.isEmpty())) {
                links.add(out.putName(uri).put(NUMBER).put(index).finish());
                numbered = true;
            }
            if (kind == CLAIM) {
                draft.claim(iris.get(iri), graph);
                continue;
            }
            long more = STATEMENT_BYTES + 2L * bytes.length;
            meter.reserve(more);
            held += more;
            if (kind == TYPE) {
                draft.addType(iris.get(iri), graph);
            } else {
                String datatype = iris.get(in.number());
                String language = in.name();
                draft.addValue(iris.get(iri), new Term.Literal(in.rest(), datatype, language), graph);
            }
        }
        finish(draft, held, nodes);
    }

    private void finish(@Nullable ResourceDraft draft, long held, Consumer<NodeItem> nodes) {
        if (draft != null) {
            nodes.accept(draft.item(prefixes, shaper, meter));
            meter.reserve(-held);
        }
    }

    /** One relationship, which the next records may put in more graphs. */
    private record Link(int start, int iri, int end, Place place, Set<String> graphs) {}

    private void emitRelationships(Consumer<RelItem> relationships) {
        int start = -1;
        Link link = null;
        for (byte[] bytes : links) {
            meter.checkTermination();
            SortRecord in = new SortRecord(bytes);
            in.name();
            if (in.number() == NUMBER) {
                start = in.number();
                continue;
            }
            int end = in.number();
            int iri = in.number();
            Place place = in.place();
            if (link == null || link.start != start || link.end != end || link.iri != iri) {
                finish(link, relationships);
                link = new Link(start, iri, end, place, new TreeSet<>());
            }
            link.graphs.add(in.name());
        }
        finish(link, relationships);
    }

    private void finish(@Nullable Link link, Consumer<RelItem> relationships) {
        if (link != null) {
            String predicate = iris.get(link.iri);
            String type = predicate.isEmpty() ? Resources.IN_GRAPH : prefixes.name(predicate);
            relationships.accept(Resources.relationship(link.place, link.start, type, link.end, link.graphs));
        }
    }

    @Override
    public void close() {
        try (mentions) {
            links.close();
        }
    }
}
