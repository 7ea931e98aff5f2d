package org.graphspec.cypher;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.cypher.remote.BoundEnds;
import org.graphspec.cypher.remote.MatchedNodes;
import org.graphspec.cypher.remote.RemoteTransaction;
import org.graphspec.document.Section;
import org.graphspec.item.Item;
import org.graphspec.item.MergeUnit;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Row;
import org.graphspec.problem.Code;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.problem.Warnings;

/** One attempt at some units of a section, in one transaction. What it found counts only once that is final. */
final class RemoteBatch {
    /** For each node item in order, the nodes that it stands for. */
    final List<List<String>> nodes = new ArrayList<>();

    final List<List<String>> relationships = new ArrayList<>();
    final Warnings warnings = new Warnings();
    long skipped;

    private final Section section;
    private final MatchedNodes earlier;
    private final RemoteItems server;
    /** The relationships that wait for the nodes. Those of different types never match each other. */
    private final Map<String, List<BoundEnds>> byType = new LinkedHashMap<>();

    RemoteBatch(RemoteTransaction tx, Section section, MatchedNodes earlier) {
        this.section = section;
        this.earlier = earlier;
        this.server = new RemoteItems(tx, section);
    }

    static List<Item> itemsOf(MergeUnit unit) {
        if (unit instanceof Row row) {
            List<Item> items = new ArrayList<>(row.nodes());
            items.addAll(row.relationships());
            return items;
        }
        return List.of((Item) unit);
    }

    static List<NodeItem> nodesOf(MergeUnit unit) {
        return unit instanceof Row row ? row.nodes() : unit instanceof NodeItem node ? List.of(node) : List.of();
    }

    RemoteBatch merge(List<MergeUnit> units) {
        if (!section.policy().skipErrors()) {
            write(units, Map.of());
            return this;
        }
        // A statement cannot take a row back, so what is to be skipped must be known before it.
        SkipChecks checks = new SkipChecks(server, section.policy());
        for (List<MergeUnit> run : checks.independentRuns(units)) {
            write(run, checks.failures(run, this::withEnds));
        }
        return this;
    }

    /** @param failures by position among the units */
    private void write(List<MergeUnit> units, Map<Integer, Problem> failures) {
        List<BoundEnds> items = new ArrayList<>();
        for (int i = 0; i < units.size(); i++) {
            if (!failures.containsKey(i)) {
                nodesOf(units.get(i)).forEach(node -> items.add(BoundEnds.of(node)));
            }
        }
        Iterator<List<String>> merged = mergeAll(items).iterator();
        for (int i = 0; i < units.size(); i++) {
            MergeUnit unit = units.get(i);
            Problem failure = failures.get(i);
            int first = nodes.size();
            nodesOf(unit).forEach(node -> nodes.add(failure == null ? merged.next() : List.of()));
            if (failure != null) {
                skip(failure.skipped());
            } else if (unit instanceof Row row) {
                for (RelItem item : row.relationships()) {
                    hold(
                            item,
                            BoundEnds.of(
                                    item, nodes.get(first + item.startIndex()), nodes.get(first + item.endIndex())));
                }
            } else if (unit instanceof RelItem item) {
                hold(item, withEnds(item));
            }
        }
        byType.values().forEach(ofType -> relationships.addAll(mergeAll(ofType)));
        byType.clear();
    }

    private List<BoundEnds> withEnds(RelItem free) {
        return BoundEnds.of(free, node(free.startIndex()), node(free.endIndex()));
    }

    private List<String> node(int number) {
        return number < earlier.size() ? earlier.get(number) : nodes.get(number - earlier.size());
    }

    private void hold(RelItem item, List<BoundEnds> pairs) {
        if (!pairs.isEmpty()) {
            byType.computeIfAbsent(item.type(), type -> new ArrayList<>()).addAll(pairs);
        } else {
            skip(Problem.endSkipped(item.place()));
        }
    }

    private void skip(Problem warning) {
        skipped++;
        warnings.add(warning);
    }

    private List<List<String>> mergeAll(List<BoundEnds> items) {
        List<List<String>> ids = server.merge(items);
        for (int i = 0; i < ids.size(); i++) {
            Item item = items.get(i).item();
            if (ids.get(i).isEmpty()) {
                throw new Refusal(
                        Code.NOT_FOUND,
                        item.place(),
                        "another transaction deleted what this item had matched. Run the import again.");
            } else if (ids.get(i).size() > 1) {
                warnings.add(
                        Code.MULTIPLE_MATCHES,
                        item.place(),
                        ids.get(i).size() + (item instanceof NodeItem ? " nodes" : " relationships")
                                + " match, and all were used. Match on more keys to pick one.");
            }
        }
        return ids;
    }
}
