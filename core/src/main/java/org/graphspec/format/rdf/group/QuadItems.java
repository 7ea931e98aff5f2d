package org.graphspec.format.rdf.group;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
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

/** Groups quads on the heap. The resources keep the order in which they were first named. */
public final class QuadItems implements QuadGrouping {
    private static final int RESOURCE_BYTES = 250;

    /** The predicate is empty for the link from a subject to its graph. */
    private record Link(String predicate, int end, String graph, Place place) {}

    private record Resource(int index, ResourceDraft draft, List<Link> links) {}

    private final Prefixes prefixes;
    private final ResourceDraft.Shaper shaper;
    private final boolean replacing;
    private final Meter meter;
    private final Map<String, Resource> resources = new LinkedHashMap<>();
    /** One copy of each predicate, class and graph name. */
    private final Map<String, String> shared = new HashMap<>();

    private long reserved;

    public QuadItems(Prefixes prefixes, ResourceDraft.Shaper shaper, boolean replacing, Meter meter) {
        this.prefixes = prefixes;
        this.shaper = shaper;
        this.replacing = replacing;
        this.meter = meter;
    }

    @Override
    public void add(Quad quad, Place place) {
        meter.checkTermination();
        reserve(quad.bytes());
        Resource subject = resource(quad.subject(), place);
        String predicate = share(quad.predicate().value());
        String graph = "";
        if (quad.graph() != null) {
            Resource named = resource(quad.graph(), place);
            graph = named.draft.uri();
            subject.links.add(new Link("", named.index, "", place));
        }
        if (quad.object() instanceof Term.Literal literal) {
            subject.draft.addValue(predicate, literal, graph);
        } else if (quad.predicate().equals(Iris.TYPE) && quad.object() instanceof Term.Iri type) {
            subject.draft.addType(share(type.value()), graph);
        } else {
            subject.draft.claim(predicate, graph);
            subject.links.add(new Link(predicate, resource(quad.object(), place).index, graph, place));
        }
    }

    private Resource resource(Term term, Place place) {
        return resources.computeIfAbsent(Resources.uri(term), uri -> {
            reserve(RESOURCE_BYTES + 2L * uri.length());
            return new Resource(resources.size(), new ResourceDraft(uri, place, replacing), new ArrayList<>());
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

    @Override
    public void emit(Consumer<NodeItem> nodes, Consumer<RelItem> relationships) {
        for (Resource resource : resources.values()) {
            meter.checkTermination();
            nodes.accept(resource.draft.item(prefixes, shaper, meter));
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
    }

    @Override
    public void close() {
        resources.clear();
        reserve(-reserved);
    }

    private String type(Link link) {
        return link.predicate.isEmpty() ? Resources.IN_GRAPH : prefixes.name(link.predicate);
    }
}
