package org.graphspec.merge.find;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.graphspec.document.Document;
import org.graphspec.item.EntityState;
import org.graphspec.item.NodeItem;
import org.graphspec.item.rule.MatchShape;
import org.graphspec.item.rule.Step;
import org.graphspec.merge.collect.IdSet;
import org.graphspec.merge.collect.MatchFingerprints;
import org.graphspec.merge.target.EntityKind;
import org.graphspec.merge.target.StoredGraph;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.problem.Problem;
import org.graphspec.store.Indexes;
import org.jspecify.annotations.Nullable;

/** Chooses once, for each match shape of a document, the label and the index through which its nodes are found. */
public final class NodeFinder {
    private static final int WANTED_BYTES = 24;

    /** The label is "" for a shape without labels. */
    private record Route(String label, Indexes.@Nullable Index index) {}

    private final Document document;
    private final Meter meter;
    private final Consumer<Problem> warnings;
    private final Set<Problem> warned = new HashSet<>();
    private final Map<MatchShape, Route> routes = new HashMap<>();
    private final Map<String, LabelLookup> lookups = new HashMap<>();
    private final IdSet doubted;
    private @Nullable LongHashSet wanted;

    public NodeFinder(Document document, Meter meter, Consumer<Problem> warnings) {
        this.document = document;
        this.meter = meter;
        this.warnings = warnings;
        this.doubted = new IdSet(meter);
    }

    /**
     * The matches, lowest id first.
     *
     * @param isReference whether the item needs only an id, because it can neither create nor write
     */
    public List<Found> find(
            TransactionCache session, List<String> labels, Map<String, Value> match, boolean isReference) {
        if (routes.isEmpty()) {
            plan(session.target().store());
        }
        MatchShape shape = MatchShape.of(labels, match.keySet());
        Route route = requireNonNull(routes.get(shape));
        LabelLookup lookup = requireNonNull(lookups.get(route.label()));
        Found recalled = isReference ? lookup.recall(session, shape, match) : null;
        return recalled != null && !doubted.contains(recalled.id())
                ? List.of(recalled)
                : lookup.find(session, shape, route.index(), match);
    }

    /** The node may no longer be what it is filed as. */
    public void doubt(long id) {
        doubted.add(id);
    }

    /** The matches among the nodes that kept this one from being created: another transaction has just made them. */
    public List<Found> findWinners(
            TransactionCache session, NodeItem item, Map<String, Value> match, Map<String, Value> refused) {
        LongArrayList candidates = new LongArrayList();
        for (String label : item.labels()) {
            for (Indexes.Index index : session.target().store().indexes(EntityKind.NODE, label)) {
                Map<String, Value> values = index.unique() ? MatchFingerprints.pick(refused, index.keys()) : null;
                if (values != null) {
                    candidates.addAll(session.target().seek(label, values));
                }
            }
        }
        for (long id : candidates.toArray()) {
            session.changedNode(id, null);
        }
        List<Found> winners =
                LabelLookup.verify(session, candidates, MatchShape.of(item.matchLabels(), match.keySet()), match);
        winners.forEach(winner -> file(winner.id(), null, requireNonNull(winner.state())));
        return winners;
    }

    /** Tells the lookups of a write. */
    public void file(long id, @Nullable EntityState before, EntityState after) {
        if (before != null && !after.labels().containsAll(before.labels())) {
            doubt(id);
        }
        LabelLookup unlabelled = lookups.get("");
        if (unlabelled != null) {
            unlabelled.file(id, before, after);
        }
        for (String label : after.labels()) {
            LabelLookup lookup = lookups.get(label);
            if (lookup != null) {
                // A node that has just gained the label was never filed here, under any fingerprint.
                lookup.file(id, before != null && before.labels().contains(label) ? before : null, after);
            }
        }
    }

    /** After a rollback, what the lookups know is no longer true. */
    public void forget() {
        lookups.values().forEach(LabelLookup::forget);
    }

    boolean hasIndex(MatchShape shape) {
        return requireNonNull(routes.get(shape)).index() != null;
    }

    void warn(Problem warning) {
        if (warned.add(warning)) {
            warnings.accept(warning);
        }
    }

    /** The fingerprints that the document asks for, so that scanning a large label keeps only those. */
    LongHashSet wanted() {
        if (wanted == null) {
            LongHashSet fingerprints = new LongHashSet();
            document.forEachNode(node -> {
                meter.checkTermination();
                Map<String, Value> match = Step.matchValues(node);
                if (match != null) {
                    MatchShape shape = MatchShape.of(node.matchLabels(), match.keySet());
                    LabelLookup lookup = requireNonNull(
                            lookups.get(requireNonNull(routes.get(shape)).label()));
                    meter.reserve((long) WANTED_BYTES
                            * fingerprints.addAll(lookup.probes().ofItem(shape, match)));
                }
            });
            wanted = fingerprints;
        }
        return wanted;
    }

    private void plan(StoredGraph store) {
        Map<MatchShape, Route> chosen = new HashMap<>();
        Map<MatchShape, Integer> counts = document.shapes();
        List<MatchShape> commonestFirst = new ArrayList<>(counts.keySet());
        commonestFirst.sort(Comparator.comparing(shape -> -counts.getOrDefault(shape, 0)));
        Map<String, List<MatchShape>> byLabel = new HashMap<>();
        Map<List<String>, String> smallest = new HashMap<>();
        for (MatchShape shape : commonestFirst) {
            meter.checkTermination();
            Route route = indexed(store, shape)
                    .orElseGet(() -> new Route(
                            smallest.computeIfAbsent(shape.labels(), labels -> smallest(store, labels)), null));
            chosen.put(shape, route);
            byLabel.computeIfAbsent(route.label(), label -> new ArrayList<>()).add(shape);
        }
        byLabel.forEach((label, shapes) -> {
            long items = 0;
            for (MatchShape shape : shapes) {
                items += counts.getOrDefault(shape, 0);
            }
            lookups.put(label, new LabelLookup(label.isEmpty() ? null : label, shapes, items, this, meter));
        });
        // Last, so that a batch that fails on the way plans anew.
        routes.putAll(chosen);
    }

    /** Through a unique index if there is one, and else the one that covers the most keys. */
    private static Optional<Route> indexed(StoredGraph store, MatchShape shape) {
        Route best = null;
        int bestRank = 0;
        for (String label : shape.labels()) {
            for (Indexes.Index index : store.indexes(EntityKind.NODE, label)) {
                int rank = index.unique() ? Integer.MAX_VALUE : index.keys().size();
                if (rank > bestRank && shape.keys().containsAll(index.keys())) {
                    best = new Route(label, index);
                    bestRank = rank;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The label with about the fewest nodes, found without counting the larger ones to their end. */
    private static String smallest(StoredGraph store, List<String> labels) {
        if (labels.size() <= 1) {
            return labels.isEmpty() ? "" : labels.get(0);
        }
        for (long limit = 64; ; limit *= 8) {
            for (String label : labels) {
                if (store.count(label, limit) < limit) {
                    return label;
                }
            }
        }
    }
}
