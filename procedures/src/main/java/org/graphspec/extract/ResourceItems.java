package org.graphspec.extract;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.format.egf.EgfFormats;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.linked.Prefixes;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.RdfMapping;
import org.graphspec.format.linked.ResourceDraft;
import org.graphspec.format.linked.Resources;
import org.graphspec.format.linked.Term;
import org.graphspec.format.rdf.group.QuadItems;
import org.graphspec.item.EntityState;
import org.graphspec.item.Match;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.NodeItem;
import org.graphspec.item.Update;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.problem.Place;

/** The item of a resource, for those of its labels and properties that were extracted. */
record ResourceItems(RdfMapping mapping, Prefixes prefixes) {
    private static final List<String> MATCH_LABELS = List.of(Resources.LABEL);

    /**
     * @param stored the node as it is stored; for one that was only fetched, its uri alone
     * @param storedQuads all that {@code stored} says
     * @param quads those extracted, which may include fetched ones
     * @param described whether all its statements were asked for, so also what no quad shows
     */
    NodeItem item(EntityState stored, Set<Quad> storedQuads, Set<Quad> quads, boolean described) {
        if (described && quads.equals(storedQuads)) {
            return item(stored, true);
        }
        Set<Term.Iri> omitted = predicates(storedQuads, quad -> !quads.contains(quad));
        Set<Term.Iri> extended = predicates(quads, quad -> !storedQuads.contains(quad));
        Set<Term.Iri> taken = predicates(quads, storedQuads::contains);
        Set<Term> types = quads.stream()
                .filter(quad -> quad.predicate().equals(Iris.TYPE))
                .map(Quad::object)
                .collect(Collectors.toSet());

        // A plain name, as EGF stores it, would come back from RDF with a prefix.
        Set<String> labels = new TreeSet<>(MATCH_LABELS);
        stored.labels().stream()
                .filter(label -> isPlain(label) && types.contains(mapping.iri(label)))
                .forEach(labels::add);
        Set<Term> plainNames = labels.stream().map(mapping::iri).collect(Collectors.toCollection(HashSet::new));
        Map<String, Value> copied = new TreeMap<>();
        stored.props().forEach((key, value) -> {
            Term.Iri iri = mapping.iri(key);
            if (!Resources.isReserved(key)
                    && taken.contains(iri)
                    && !omitted.contains(iri)
                    && !extended.contains(iri)) {
                copied.put(key, value);
            }
        });
        Set<Term.Iri> plainKeys =
                copied.keySet().stream().filter(this::isPlain).map(mapping::iri).collect(Collectors.toSet());
        Optional<NodeItem> rebuilt = rebuild(quads.stream()
                .filter(quad -> !plainKeys.contains(quad.predicate()) && !plainNames.contains(quad.object()))
                .toList());

        Map<String, Value> props = new TreeMap<>();
        rebuilt.ifPresent(node -> {
            labels.addAll(node.labels());
            props.putAll(node.body().props());
        });
        props.putAll(copied);
        props.put(Resources.URI, requireNonNull(stored.props().get(Resources.URI)));
        linesOf(stored, copied.keySet()).ifPresent(lines -> props.put(EgfFormats.LINES, lines));

        // An import replaces labels and whole values, so an item that leaves some out must not update.
        boolean partial = omitted.contains(Iris.TYPE)
                || omitted.stream().anyMatch(iri -> taken.contains(iri) || extended.contains(iri))
                || Stream.of(Resources.EXACT, EgfFormats.LINES)
                        .anyMatch(key -> props.containsKey(key)
                                && stored.props().containsKey(key)
                                && !props.get(key).equals(stored.props().get(key)));
        return item(new EntityState(List.copyOf(labels), props), !quads.isEmpty() && !partial);
    }

    private static NodeItem item(EntityState state, boolean update) {
        MergeRequest body =
                MergeRequest.of(state.props(), Match.on(Resources.URI), update ? Update.Fixed.ALL : Update.Fixed.NONE);
        return new NodeItem(Place.NOWHERE, state.labels(), MATCH_LABELS, body, null);
    }

    private boolean isPlain(String name) {
        return prefixes.iri(name).isEmpty();
    }

    private static Set<Term.Iri> predicates(Set<Quad> quads, Predicate<Quad> wanted) {
        return quads.stream().filter(wanted).map(Quad::predicate).collect(Collectors.toSet());
    }

    /** The node that an import of one subject's quads would store. */
    private Optional<NodeItem> rebuild(List<Quad> quads) {
        QuadItems items = new QuadItems(prefixes, ResourceDraft.Shaper.NATURAL, false, Meter.NONE);
        quads.forEach(quad -> items.add(quad, Place.NOWHERE));
        List<NodeItem> nodes = new ArrayList<>();
        items.emit(nodes::add, relationship -> {});
        return quads.isEmpty() ? Optional.empty() : Optional.of(nodes.get(0));
    }

    private static Optional<Value> linesOf(EntityState stored, Set<String> keys) {
        return Optional.of(EgfFormats.linesOf(stored.props(), keys)).filter(lines -> !lines.isNull());
    }
}
