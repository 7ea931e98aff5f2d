package org.graphspec.format.linked;

import java.net.URI;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.graphspec.item.Combiner;
import org.graphspec.item.EntityState;
import org.graphspec.item.Match;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Update;
import org.graphspec.model.Value;
import org.graphspec.problem.Place;

/** The stored names of linked data, and the items that add to what is stored. */
public final class Resources {
    public static final String LABEL = "Resource";
    public static final String URI = "uri";
    /** On a resource: the languages, datatypes, spellings and graphs that its other properties do not show. */
    public static final String EXACT = "_rdf";
    /** On a relationship: the uris of its graphs, where "" is the default graph. Absent if that is the only one. */
    public static final String GRAPHS = "_graphs";
    /** The type of the relationship from each subject of a named graph to the resource that is the graph. */
    public static final String IN_GRAPH = "_inGraph";

    /**
     * For {@code sink.combineWith}, wherever these items or the prefix table's are used. A property that already has
     * the item's values is left alone; otherwise it becomes the sorted set of both.
     */
    public static final Combiner COMBINER = new ResourceCombiner();

    static final String BLANK = "bnode://";

    /** Where EGF keeps the order and the repeats of values. */
    private static final String EGF_ORDER = "_egf";

    private static final List<String> MATCH_LABELS = List.of(LABEL);
    private static final Match MATCH = Match.on(URI);

    private Resources() {}

    /** The item for a resource. {@code props} has no key that {@link #isReserved}, unless it is the mapping's own. */
    public static NodeItem node(Place place, String uri, Collection<String> labels, Map<String, Value> props) {
        Set<String> allLabels = new LinkedHashSet<>(MATCH_LABELS);
        allLabels.addAll(labels);
        Map<String, Value> allProps = new LinkedHashMap<>();
        allProps.put(URI, Value.of(uri));
        allProps.putAll(props);
        return new NodeItem(
                place,
                List.copyOf(allLabels),
                MATCH_LABELS,
                MergeRequest.of(allProps, MATCH, Update.Fixed.COMBINE),
                null);
    }

    /** The item for a statement in the default graph, between the nodes with these indices. */
    public static RelItem relationship(Place place, int start, String type, int end) {
        return relationship(place, start, type, end, Set.of(""));
    }

    /** The same in the graphs with these uris, where "" is the default graph. */
    public static RelItem relationship(Place place, int start, String type, int end, Set<String> graphs) {
        return RelItem.of(
                place, start, type, end, MergeRequest.of(graphProps(graphs), Match.Fixed.ANY, Update.Fixed.COMBINE));
    }

    static Map<String, Value> graphProps(Set<String> graphs) {
        return graphs.size() == 1 && graphs.contains("") ? Map.of() : Map.of(GRAPHS, Value.ofTexts(graphs));
    }

    /** The uris of the graphs that a relationship with these properties is in. */
    static SortedSet<String> graphs(Map<String, Value> props) {
        SortedSet<String> graphs = new TreeSet<>();
        for (Value element : ValueSet.elements(props.getOrDefault(GRAPHS, Value.NULL))) {
            if (element instanceof Value.Text graph) {
                graphs.add(graph.value());
            }
        }
        if (graphs.isEmpty()) {
            graphs.add("");
        }
        return graphs;
    }

    /** Whether the mapping keeps this key of a resource for itself. */
    public static boolean isReserved(String key) {
        return key.equals(URI) || key.equals(EXACT) || key.equals(EGF_ORDER);
    }

    /** The node's uri, if it is a resource. */
    public static Optional<String> uri(EntityState node) {
        return node.labels().contains(LABEL) && node.props().get(URI) instanceof Value.Text uri
                ? Optional.of(uri.value())
                : Optional.empty();
    }

    /** The uri under which an IRI or a blank node is stored. An IRI that looks like a blank node's gets brackets. */
    public static String uri(Term term) {
        if (term instanceof Term.Blank blank) {
            return BLANK + blank.label();
        }
        String iri = ((Term.Iri) term).value();
        return iri.startsWith(BLANK) ? "<" + iri + ">" : iri;
    }
}
