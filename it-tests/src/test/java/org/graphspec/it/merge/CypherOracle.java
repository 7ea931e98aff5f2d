package org.graphspec.it.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.graphspec.it.RandomDocuments;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** The contract, read anew: one real Cypher MERGE for each item. It shares no code with the product. */
final class CypherOracle {
    private final Transaction tx;
    private final boolean addLabels;
    private final boolean ignoreNulls;

    CypherOracle(Transaction tx, Map<String, Object> options) {
        this.tx = tx;
        this.addLabels = "add".equals(options.get("labels"));
        this.ignoreNulls = "ignore".equals(options.get("nulls"));
    }

    void merge(RandomDocuments.Doc document) {
        List<List<String>> ids = document.nodes().stream().map(this::node).toList();
        for (Map<String, Object> rel : document.rels()) {
            for (String start : ids.get(((Long) rel.get("start")).intValue())) {
                for (String end : ids.get(((Long) rel.get("end")).intValue())) {
                    relationship(rel, start, end);
                }
            }
        }
    }

    private List<String> node(Map<String, Object> item) {
        Map<String, Object> match = item.containsKey("match") ? explicitMatch(item) : present(props(item));
        boolean create =
                Boolean.FALSE.equals(item.get("match")) || (match.isEmpty() && !Boolean.TRUE.equals(item.get("match")));
        List<String> labels = cast(item.get("labels"));
        List<String> matchLabels = cast(item.getOrDefault("matchLabels", labels));
        List<String> ids = new ArrayList<>();
        for (Map<String, Object> row : run(create, "", "(e" + labelText(matchLabels) + " %s)", match, Map.of())) {
            Node node = (Node) row.get("e");
            boolean created = (Boolean) row.get("created");
            if (write("(e)", node, created, item, match, !item.containsKey("match")) && !labels.isEmpty()) {
                RandomDocuments.LABELS.stream()
                        .filter(label -> !addLabels && !labels.contains(label))
                        .forEach(label -> node.removeLabel(Label.label(label)));
                labels.forEach(label -> node.addLabel(Label.label(label)));
            }
            ids.add(node.getElementId());
        }
        return ids;
    }

    private void relationship(Map<String, Object> item, String start, String end) {
        Map<String, Object> match = explicitMatch(item);
        String ends = "MATCH (a), (b) WHERE elementId(a) = $a AND elementId(b) = $b ";
        String pattern = "(a)-[e:" + item.get("type") + " %s]->(b)";
        for (Map<String, Object> row :
                run(Boolean.FALSE.equals(item.get("match")), ends, pattern, match, Map.of("a", start, "b", end))) {
            write("()-[e]->()", (Entity) row.get("e"), (Boolean) row.get("created"), item, match, false);
        }
    }

    private List<Map<String, Object>> run(
            boolean create, String prefix, String pattern, Map<String, Object> match, Map<String, Object> ends) {
        String keys = match.keySet().stream()
                .sorted()
                .map(key -> key + ": $m." + key)
                .collect(Collectors.joining(", ", "{", "}"));
        String clause = create
                ? "CREATE " + pattern.formatted("{fresh: true}")
                : "MERGE " + pattern.formatted(keys) + " ON CREATE SET e.fresh = true";
        Map<String, Object> parameters = new HashMap<>(ends);
        parameters.put("m", match);
        return tx.execute(prefix + clause + " RETURN e, e.fresh IS NOT NULL AS created", parameters).stream()
                .toList();
    }

    /** Whether the entity was written to. */
    private boolean write(
            String pattern,
            Entity entity,
            boolean created,
            Map<String, Object> item,
            Map<String, Object> match,
            boolean defaultMatch) {
        Object update = created ? true : item.getOrDefault("update", true);
        if (update.equals(false) || update.equals(List.of()) || update.equals(Map.of())) {
            return false;
        }
        Map<String, Object> given = update instanceof Map
                ? cast(update)
                : update instanceof List ? pick(props(item), cast(update)) : props(item);
        Map<String, Object> set =
                new HashMap<>(ignoreNulls || (defaultMatch && !(update instanceof Map)) ? present(given) : given);
        if (!created && item.containsKey("replace")) {
            entity.getAllProperties().keySet().stream()
                    .filter(key -> !match.containsKey(key) && !(ignoreNulls && given.containsKey(key)))
                    .forEach(key -> set.putIfAbsent(key, null));
        }
        set.put("fresh", null);
        // Neo4j 5 skips the write of 0.0 over -0.0, so each key is cleared first.
        set.keySet().forEach(entity::removeProperty);
        tx.execute(
                        "MATCH " + pattern + " WHERE elementId(e) = $id SET e += $set",
                        Map.of("id", entity.getElementId(), "set", set))
                .close();
        return true;
    }

    private static Map<String, Object> explicitMatch(Map<String, Object> item) {
        Object match = item.get("match");
        return match instanceof Map ? cast(match) : match instanceof List ? pick(props(item), cast(match)) : Map.of();
    }

    private static Map<String, Object> props(Map<String, Object> item) {
        return cast(item.get("props"));
    }

    private static Map<String, Object> pick(Map<String, Object> props, List<String> keys) {
        Map<String, Object> picked = new HashMap<>(props);
        picked.keySet().retainAll(keys);
        return picked;
    }

    private static Map<String, Object> present(Map<String, Object> props) {
        Map<String, Object> present = new HashMap<>(props);
        present.values().removeIf(Objects::isNull);
        return present;
    }

    private static String labelText(List<String> labels) {
        return labels.stream().map(label -> ":" + label).collect(Collectors.joining());
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <T> T cast(Object value) {
        return (T) value;
    }
}
