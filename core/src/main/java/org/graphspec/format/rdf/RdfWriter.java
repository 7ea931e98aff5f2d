package org.graphspec.format.rdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.graphspec.format.GraphWriter;
import org.graphspec.format.WriteContext;
import org.graphspec.format.linked.Iris;
import org.graphspec.format.linked.Prefixes;
import org.graphspec.format.linked.Quad;
import org.graphspec.format.linked.RdfMapping;
import org.graphspec.format.linked.Resources;
import org.graphspec.format.linked.Term;
import org.graphspec.item.EntityState;
import org.graphspec.item.Item;
import org.graphspec.item.Match;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.rule.Policy;
import org.graphspec.item.rule.Step;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;

/** From items to quads. It holds the items until the end, since the prefix table may come after its names. */
final class RdfWriter implements GraphWriter {
    private static final Policy POLICY = Policy.of(Options.NONE);
    private static final int ITEM_BYTES = 300;
    /** Starts the labels that this writer makes up. It is no character, so no stored label has it. */
    private static final String FRESH = "\uD800";

    private final RdfSyntax syntax;
    private final OutputStream out;
    private final WriteContext context;
    private final Prefixes prefixes;
    private final RdfMapping mapping;
    private final List<NodeItem> nodes = new ArrayList<>();
    private final List<RelItem> relationships = new ArrayList<>();
    private final Set<Quad> quads = new LinkedHashSet<>();
    /** What each IRI of a plain node was made from. */
    private final Map<String, List<?>> identities = new HashMap<>();

    private int blanks;
    private boolean reified;

    RdfWriter(RdfSyntax syntax, OutputStream out, WriteContext context) {
        this.syntax = syntax;
        this.out = out;
        this.context = context;
        this.prefixes = Prefixes.of(context.stored());
        this.mapping = new RdfMapping(prefixes, context.options());
    }

    @Override
    public void node(NodeItem node) {
        context.meter().reserve(ITEM_BYTES);
        nodes.add(node);
        if (node.labels().contains(Prefixes.LABEL)) {
            prefixes.include(node.body().props());
        }
    }

    @Override
    public void relationship(RelItem relationship) {
        context.meter().reserve(ITEM_BYTES);
        relationships.add(relationship);
    }

    @Override
    public void finish() throws IOException {
        BitSet linked = new BitSet();
        for (RelItem relationship : relationships) {
            linked.set(relationship.startIndex());
            linked.set(relationship.endIndex());
        }
        List<Term> terms = new ArrayList<>();
        for (NodeItem node : nodes) {
            EntityState state = new EntityState(node.labels(), props(node));
            Term term = Resources.uri(state).map(mapping::term).orElseGet(() -> plainTerm(node));
            boolean silent = !describe(node, term, state) && !linked.get(terms.size());
            if (silent && !node.labels().contains(Prefixes.LABEL)) {
                warn(node, "RDF cannot hold a node about which nothing is said, so it is left out. Give it a label.");
            }
            terms.add(term);
        }
        for (RelItem relationship : relationships) {
            link(relationship, terms.get(relationship.startIndex()), terms.get(relationship.endIndex()));
        }
        if (!prefixes.table().containsValue(mapping.namespace())) {
            prefixes.suggest("graph", mapping.namespace());
            prefixes.name(mapping.namespace());
        }
        syntax.write(quads, prefixes, out, context);
    }

    /** An IRI from the node's keys. Without keys it is a blank node, which merges with nothing elsewhere. */
    private Term plainTerm(NodeItem node) {
        Map<String, Value> keys = node.body().match() instanceof Match.Fixed ? null : Step.matchValues(node);
        if (keys == null) {
            return fresh();
        }
        List<String> id = new ArrayList<>(new TreeSet<>(node.matchLabels()));
        new TreeMap<>(keys).forEach((key, value) -> id.addAll(List.of(key, TypedText.print(value))));
        Term.Iri iri = mapping.nodeIri(id);
        // The keys 7 and "7" are spelt alike, and must not become one resource.
        List<?> identity = List.of(Set.copyOf(node.matchLabels()), keys);
        return identities.computeIfAbsent(iri.value(), first -> identity).equals(identity) ? iri : fresh();
    }

    private void link(RelItem relationship, Term start, Term end) {
        Map<String, Value> props = props(relationship);
        Map<String, Value> own = new TreeMap<>(props);
        own.remove(Resources.GRAPHS);
        List<Quad> said = mapping.quads(start, relationship.type(), props, end);
        if (said.isEmpty()) {
            if (!own.isEmpty() || !nodes.get(relationship.endIndex()).labels().contains(Resources.LABEL)) {
                warn(
                        relationship,
                        "this type is reserved for named graphs, so the relationship is left out. Rename it.");
            }
            return;
        }
        if (!add(said) && own.isEmpty()) {
            warn(
                    relationship,
                    "RDF has a statement only once, so parallel " + Texts.quote(relationship.type())
                            + " relationships become one. Export as JSON to keep them apart.");
        }
        if (!own.isEmpty()) {
            Term statement = fresh();
            add(List.of(
                    rdf(statement, "type", new Term.Iri(Iris.RDF + "Statement")),
                    rdf(statement, "subject", start),
                    rdf(statement, "predicate", said.get(0).predicate()),
                    rdf(statement, "object", end)));
            describe(relationship, statement, new EntityState(List.of(), own));
            if (!reified) {
                reified = true;
                warn(
                        relationship,
                        "a triple has no properties, so those of relationships are written on an rdf:Statement,"
                                + " which imports as a node. Export as JSON to keep them in place.");
            }
        }
    }

    /** Adds the quads of the labels and properties, and tells whether there are any. */
    private boolean describe(Item item, Term subject, EntityState state) {
        boolean resource = Resources.uri(state).isPresent();
        state.props().forEach((key, value) -> {
            // On a resource, a list of one is what the option alwaysList makes of a single value.
            boolean lone = !resource
                    && value instanceof Value.ListOf list
                    && list.elements().size() == 1;
            Optional<String> loss = lone
                    ? Optional.of("RDF does not tell a list of one from its value. Export as JSON to keep the list.")
                    : RdfMapping.loss(value);
            if (loss.isPresent() && !(resource && Resources.isReserved(key))) {
                context.warnings().add(Code.LOSSY, item.place().key("props").key(key), loss.get());
            }
        });
        List<Quad> said = mapping.quads(subject, state);
        add(said);
        return !said.isEmpty();
    }

    private boolean add(List<Quad> said) {
        context.meter().checkTermination();
        said.forEach(quad -> context.meter().reserve(quad.bytes()));
        return quads.addAll(said);
    }

    private static Map<String, Value> props(Item item) {
        return Step.of(item, POLICY).onCreate();
    }

    private static Quad rdf(Term subject, String name, Term object) {
        return new Quad(subject, new Term.Iri(Iris.RDF + name), object, null);
    }

    private Term fresh() {
        return new Term.Blank(FRESH + blanks++);
    }

    private void warn(Item item, String message) {
        context.warnings().add(Code.LOSSY, item.place(), message);
    }
}
