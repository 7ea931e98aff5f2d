package org.graphspec.cypher;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.graphspec.cypher.remote.BoundEnds;
import org.graphspec.cypher.remote.RemoteTransaction;
import org.graphspec.document.Section;
import org.graphspec.item.EntityState;
import org.graphspec.item.Item;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Update;
import org.graphspec.item.rule.Step;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** Finds and merges items on a server. The items of one call are all nodes, or all relationships. */
final class RemoteItems {
    private static final String ENDS =
            "MATCH (a) WHERE elementId(a) = row.start\nWITH row, a SKIP 0\nMATCH (b) WHERE elementId(b) = row.end";

    /** An entity that matches. The id is null if an earlier item of the same statement is to create it. */
    static final class Hit {
        final @Nullable String id;
        EntityState state;

        Hit(@Nullable String id, EntityState state) {
            this.id = id;
            this.state = state;
        }
    }

    private record Sought(
            List<String> names,
            String start,
            String end,
            @Nullable Map<String, Value> match) {
        Sought(BoundEnds bound) {
            this(bound.names(), bound.start(), bound.end(), Step.matchValues(bound.item()));
        }
    }

    private final RemoteTransaction tx;
    private final Section section;

    RemoteItems(RemoteTransaction tx, Section section) {
        this.tx = tx;
        this.section = section;
    }

    /** Gives the element ids that each item stands for. */
    List<List<String>> merge(List<BoundEnds> items) {
        Map<Sought, List<Hit>> stored = findCombined(items);
        List<Operation> operations = new ArrayList<>(items.size());
        List<List<String>> ids = new ArrayList<>(items.size());
        for (BoundEnds bound : items) {
            Step step = Step.of(bound.item(), section.policy());
            Step.OnMatch onMatch = step.onMatch();
            for (Operation operation : onMatch != null && onMatch.combine()
                    ? combine(bound.item(), step, onMatch, requireNonNull(stored.get(new Sought(bound))))
                    : List.of(Operation.of(bound.item(), step, section.policy()))) {
                operations.add(placed(operation, bound, ids.size()));
            }
            ids.add(new ArrayList<>(1));
        }
        run(items, operations, "", (slot, row) -> ids.get(slot).add((String) row.get(1)));
        return ids;
    }

    /** What each item matches now. */
    List<List<Hit>> find(List<BoundEnds> items) {
        List<Operation> operations = new ArrayList<>();
        List<List<Hit>> hits = new ArrayList<>();
        for (BoundEnds bound : items) {
            if (Step.matchValues(bound.item()) != null) {
                operations.add(placed(Operation.finding(bound.item(), section.policy()), bound, hits.size()));
            }
            hits.add(new ArrayList<>(1));
        }
        Map<String, Hit> byId = new HashMap<>();
        String state = areNodes(items) ? ", labels(n), properties(n)" : ", [], properties(r)";
        run(
                items,
                operations,
                state,
                (slot, row) -> hits.get(slot)
                        .add(byId.computeIfAbsent(
                                (String) row.get(1), id -> new Hit(id, tx.state(row.get(2), row.get(3))))));
        return hits;
    }

    private Map<Sought, List<Hit>> findCombined(List<BoundEnds> items) {
        Map<Sought, BoundEnds> distinct = new LinkedHashMap<>();
        for (BoundEnds bound : items) {
            if (bound.item().body().update() == Update.Fixed.COMBINE) {
                distinct.putIfAbsent(new Sought(bound), bound);
            }
        }
        Iterator<List<Hit>> hits = find(List.copyOf(distinct.values())).iterator();
        Map<Sought, List<Hit>> stored = new HashMap<>();
        distinct.keySet().forEach(sought -> stored.put(sought, hits.next()));
        return stored;
    }

    /** Cypher cannot add to a stored value as a format does, so the client works out what to write. */
    private List<Operation> combine(Item item, Step step, Step.OnMatch given, List<Hit> hits) {
        if (hits.isEmpty()) {
            hits.add(new Hit(null, new EntityState(given.labels(), step.onCreate())));
            return List.of(Operation.of(item, step, section.policy()));
        }
        List<Operation> operations = new ArrayList<>();
        for (Hit hit : hits) {
            Map<String, Value> set =
                    section.combiner().combine(hit.state, new EntityState(given.labels(), given.set()));
            Map<String, Value> after = new LinkedHashMap<>(hit.state.props());
            set.forEach((key, value) -> after.compute(key, (same, old) -> value.isNull() ? null : value));
            hit.state = new EntityState(
                    Stream.concat(hit.state.labels().stream(), given.labels().stream())
                            .distinct()
                            .toList(),
                    after);
            Step combined = new Step(
                    step.match(),
                    step.onCreate(),
                    new Step.OnMatch(set, given.keepOnly(), given.labels(), false, false));
            operations.add(
                    hit.id == null || hits.size() == 1 || section.policy().refuseMultiple()
                            ? Operation.of(item, combined, section.policy())
                            : Operation.updating(hit.id, item, combined, section.policy()));
        }
        return operations;
    }

    /** The operation is new, so its row can be added to. */
    private static Operation placed(Operation operation, BoundEnds bound, int slot) {
        operation.row().put("slot", Data.of(slot));
        if (bound.item() instanceof RelItem) {
            operation.row().put("start", Data.of(bound.start()));
            operation.row().put("end", Data.of(bound.end()));
        }
        return operation;
    }

    private static boolean areNodes(List<BoundEnds> items) {
        return items.isEmpty() || items.get(0).item() instanceof NodeItem;
    }

    /** Each result is a list of the slot, the element id and {@code more}. */
    private void run(
            List<BoundEnds> items, List<Operation> operations, String more, BiConsumer<Integer, List<?>> results) {
        boolean nodes = areNodes(items);
        for (Batch batch : new Batch(operations).split()) {
            Statement statement = new Statement(
                    (nodes ? batch.nodeClauses(true) : batch.relationshipClauses(ENDS, true))
                            + "\nRETURN collect([row.slot, elementId(" + (nodes ? "n" : "r") + ")" + more + "])",
                    Map.of(nodes ? "nodes" : "rels", batch.rows()));
            tx.run(statement.text(), statement.parameters(tx::parameter), all -> {
                for (Object each : (List<?>) all) {
                    List<?> row = (List<?>) each;
                    results.accept(((Long) row.get(0)).intValue(), row);
                }
            });
        }
    }
}
