package org.graphspec.cypher.remote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.graphspec.document.FarEnds;
import org.graphspec.item.Scope;
import org.graphspec.model.Texts;
import org.jspecify.annotations.Nullable;

/** Deletes what lies in the given scopes and was not touched: relationships first, then nodes. */
public final class RemotePruner {
    /**
     * What is to go.
     *
     * @param condition what {@code e} must still be like when it does, as another transaction may have changed it
     */
    private record Stale(ElementIdSet ids, boolean nodes, String condition, Scope scope) {}

    private final RemoteTransaction.Runner transactions;
    private final int batchSize;
    private final ElementIdSet nodes = new ElementIdSet();
    private final ElementIdSet relationships = new ElementIdSet();
    /** The nodes whose outgoing, and whose incoming, relationships the document stands for. */
    private final ElementIdSet starts = new ElementIdSet();

    private final ElementIdSet ends = new ElementIdSet();
    private final @Nullable FarEnds farEnds;
    private int nodeItems;

    /** @param farEnds null unless a scope has {@code from} or {@code to} */
    public RemotePruner(RemoteTransaction.Runner transactions, int batchSize, @Nullable FarEnds farEnds) {
        this.farEnds = farEnds;
        this.transactions = transactions;
        this.batchSize = batchSize;
    }

    public void touched(List<List<String>> nodeIds, List<List<String>> relationshipIds) {
        for (List<String> matches : nodeIds) {
            matches.forEach(nodes::add);
            if (farEnds != null && farEnds.claim(nodeItems, true) != FarEnds.Claim.NONE) {
                matches.forEach(starts::add);
            }
            if (farEnds != null && farEnds.claim(nodeItems, false) != FarEnds.Claim.NONE) {
                matches.forEach(ends::add);
            }
            nodeItems++;
        }
        relationshipIds.forEach(matches -> matches.forEach(relationships::add));
    }

    public void prune(List<Scope> scopes) {
        List<Stale> plan = new ArrayList<>();
        scopes.forEach(scope -> plan.add(staleRelationships(scope)));
        scopes.stream().filter(scope -> !scope.labels().isEmpty()).forEach(scope -> plan.add(staleNodes(scope)));
        for (Stale stale : plan) {
            String text = "UNWIND $ids AS id\nMATCH " + (stale.nodes ? "(e)" : "()-[e]->()")
                    + " WHERE elementId(e) = id\nWITH e SKIP 0 WHERE " + stale.condition + "\nDETACH DELETE e";
            stale.ids.inLists(batchSize, ids -> run(text, stale.scope, ids, none -> {}));
        }
    }

    private Stale staleNodes(Scope scope) {
        String where = where("e", scope);
        Stale stale = new Stale(new ElementIdSet(), true, "e" + anyOf(scope.labels()) + " AND " + where, scope);
        list("MATCH (e" + anyOf(scope.labels()) + ") WHERE " + where, List.of(), stale);
        return stale;
    }

    private Stale staleRelationships(Scope scope) {
        Stale stale = new Stale(new ElementIdSet(), false, where("e", scope), scope);
        if (scope.attached() && !scope.labels().isEmpty()) {
            list(
                    "MATCH (n" + anyOf(scope.labels()) + ")-[e]-() WHERE " + where("n", scope) + " AND "
                            + stale.condition,
                    List.of(),
                    stale);
        }
        if (scope.isAnchored()) {
            listOwn(starts, scope.from(), "(n)-[e" + anyOf(scope.types()) + "]->()", stale);
            listOwn(ends, scope.to(), "(n)<-[e" + anyOf(scope.types()) + "]-()", stale);
        } else if (!scope.types().isEmpty()) {
            list("MATCH ()-[e" + anyOf(scope.types()) + "]->() WHERE " + stale.condition, List.of(), stale);
        }
        return stale;
    }

    private void listOwn(ElementIdSet owners, List<String> labels, String pattern, Stale stale) {
        if (!labels.isEmpty()) {
            // SKIP keeps the planner from starting at the label or the type, which would read them all.
            String match = "UNWIND $ids AS id\nMATCH (n) WHERE elementId(n) = id\nWITH n SKIP 0 WHERE n" + anyOf(labels)
                    + "\nMATCH " + pattern + " WHERE " + stale.condition;
            owners.inLists(batchSize, ids -> list(match, ids, stale));
        }
    }

    private void list(String match, List<String> ids, Stale stale) {
        ElementIdSet touched = stale.nodes ? nodes : relationships;
        run(match + "\nRETURN elementId(e)", stale.scope, ids, id -> {
            if (!touched.contains((String) id)) {
                stale.ids.add((String) id);
            }
        });
    }

    private void run(String text, Scope scope, List<String> ids, Consumer<Object> values) {
        transactions.run(tx -> {
            Map<String, Object> where = new HashMap<>();
            scope.where().forEach((key, value) -> where.put(key, tx.parameter(value)));
            tx.run(text, Map.of("ids", ids, "where", where), values);
            return true;
        });
    }

    private static String where(String entity, Scope scope) {
        return scope.where().keySet().stream()
                .map(Texts::cypherName)
                .map(key -> entity + "." + key + " = $where." + key)
                .reduce((first, second) -> first + " AND " + second)
                .orElse("true");
    }

    private static String anyOf(List<String> names) {
        return names.stream().map(Texts::cypherName).collect(Collectors.joining("|", ":", ""));
    }
}
