package org.graphspec.export;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.graphspec.export.KeyRules.Rule;
import org.graphspec.item.EntityState;
import org.graphspec.item.Match;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.NodeItem;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Warnings;
import org.graphspec.store.Entities;
import org.graphspec.store.StoreValues;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** Makes the item of each node, which matches that node and no other. */
final class NodeItems {
    private static final int LABEL_SET_BYTES = 200;

    private final Transaction tx;
    private final Selection selection;
    private final KeyRules rules;
    private final Meter meter;
    private final Warnings warnings;
    private final Map<Rule, SortedIds> sharedKeys = new HashMap<>();
    private final Map<List<String>, Long> keyless = new LinkedHashMap<>();

    NodeItems(Transaction tx, Selection selection, KeyRules rules, Meter meter, Warnings warnings) {
        this.tx = tx;
        this.selection = selection;
        this.rules = rules;
        this.meter = meter;
        this.warnings = warnings;
    }

    NodeItem item(int index) {
        Place place = Place.item("nodes", index);
        Node node = Entities.node(tx, selection.nodeAt(index));
        EntityState state = EntityReader.state(node, place);
        List<Rule> candidates = rules.ofLabels(state.labels());
        String firstFault = null;
        for (Rule rule : candidates) {
            String fault = fault(rule, state.props());
            if (fault == null) {
                if (firstFault != null && !rules.isGiven(rule) && rules.isGiven(candidates.get(0))) {
                    warn(node, place, firstFault, "it is matched on " + Texts.quoteAll(rule.keys()) + " instead");
                }
                MergeRequest body = MergeRequest.of(
                        state.props(), rule.keys().isEmpty() ? Match.Fixed.ANY : new Match.Keys(rule.keys()));
                return EntityReader.checked(
                        new NodeItem(place, state.labels(), List.of(rule.name()), body, null), node);
            }
            firstFault = firstFault == null ? fault : firstFault;
        }
        if (firstFault != null) {
            warn(node, place, firstFault, "every import creates it again");
        } else if (keyless.merge(state.labels(), 1L, Long::sum) == 1) {
            meter.reserve(LABEL_SET_BYTES);
        }
        return EntityReader.checked(
                NodeItem.of(place, state.labels(), MergeRequest.of(state.props(), Match.Fixed.NEVER)), node);
    }

    private void warn(Node node, Place place, String fault, String outcome) {
        warnings.add(
                Code.NO_KEY,
                place,
                EntityReader.name(node) + " " + fault + ", so " + outcome + ". Correct the node, or name other keys.");
    }

    /** Tells of the nodes that had no rule at all, once for each set of labels. */
    void finish() {
        keyless.forEach((labels, count) -> warnings.add(
                Code.NO_KEY,
                Place.NOWHERE,
                "no key is known for " + count + (count == 1 ? " node " : " nodes ")
                        + (labels.isEmpty() ? "without a label" : "labelled " + Texts.quoteAll(labels))
                        + ", which every import creates again. "
                        + (labels.isEmpty() ? "Add a label and" : "Add") + " a uniqueness constraint, or set keys."));
    }

    /** Why the rule does not identify a node with these properties; null if it does. */
    private @Nullable String fault(Rule rule, Map<String, Value> props) {
        OptionalLong hash = KeyRules.hash(props, rule.keys());
        if (hash.isPresent() && isUnique(rule, props, hash.getAsLong())) {
            return null;
        }
        String keys = rule.keys().isEmpty() ? "label" : Texts.quoteAll(rule.keys());
        return hash.isEmpty()
                ? "lacks the key " + keys + " of " + Texts.quote(rule.name()) + " or has NaN there"
                : "shares its " + keys + " with another " + Texts.quote(rule.name());
    }

    /** Among all nodes of the label, selected or not, since an import would match those too. */
    private boolean isUnique(Rule rule, Map<String, Value> props, long hash) {
        if (rule.indexed() && rule.keys().stream().map(props::get).allMatch(NodeItems::indexAgreesOn)) {
            if (rule.constrained()) {
                return true;
            }
            if (!selection.isWholeDatabase()) {
                Map<String, Object> values = new HashMap<>();
                rule.keys().forEach(key -> values.put(key, StoreValues.write(requireNonNull(props.get(key)))));
                try (ResourceIterator<Node> found = tx.findNodes(Label.label(rule.name()), values)) {
                    return found.stream().limit(2).count() < 2;
                }
            }
        }
        return sharedKeys.computeIfAbsent(rule, this::scan).indexOf(hash) < 0;
    }

    /** An index tells apart some values that are equal: 0.0 and -0.0, and empty lists of two types. */
    private static boolean indexAgreesOn(@Nullable Value value) {
        if (value instanceof Value.ListOf list) {
            return !list.elements().isEmpty() && list.elements().stream().allMatch(NodeItems::indexAgreesOn);
        }
        return !(value instanceof Value.Bytes) && !(value instanceof Value.Real real && real.value() == 0);
    }

    private SortedIds scan(Rule rule) {
        SortedIds hashes = new SortedIds(meter);
        try (ResourceIterator<Node> nodes = tx.findNodes(Label.label(rule.name()))) {
            nodes.forEachRemaining(node -> {
                meter.checkTermination();
                KeyRules.hash(EntityReader.values(node, rule.keys()), rule.keys())
                        .ifPresent(hashes::add);
            });
        }
        return hashes.repeats();
    }
}
