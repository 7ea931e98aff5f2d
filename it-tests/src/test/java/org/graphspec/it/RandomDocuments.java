package org.graphspec.it;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Documents and prior graphs drawn from so few labels, keys and values that nearly every item collides. */
public final class RandomDocuments {
    public static final List<String> LABELS = List.of("A", "B", "C");
    public static final List<String> KEYS = List.of("k", "j", "v");
    public static final List<String> INDEXES = List.of(
            "CREATE INDEX FOR (n:A) ON (n.k)",
            "CREATE INDEX FOR (n:B) ON (n.k, n.j)",
            "CREATE INDEX FOR (n:C) ON (n.v)");

    private static final List<String> TYPES = List.of("R", "S");
    private static final List<Object> VALUES =
            List.of(1L, 1L, 1.0, 2L, 2L, "1", true, 0L, -0.0, List.of(1L, 2L), List.of(1.0, 2.0), List.of());

    /** A document in the object form. Its items are maps, as in JSON. */
    public record Doc(List<Map<String, Object>> nodes, List<Map<String, Object>> rels) {
        public Map<String, Object> asMap() {
            return Map.of("nodes", nodes, "rels", rels);
        }

        public String asText() {
            return Jsons.write(asMap());
        }
    }

    private final Random random;
    private final List<Object> pool;

    public RandomDocuments(long seed) {
        this(seed, VALUES);
    }

    public RandomDocuments(long seed, List<Object> pool) {
        this.pool = pool;
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    public Map<String, Object> options() {
        return Map.of(
                "labels",
                pick(List.of("replace", "replace", "add")),
                "nulls",
                pick(List.of("remove", "remove", "ignore")));
    }

    /** Builds a small graph. The same seed builds the same one. */
    public void priorGraph(Transaction tx) {
        List<Node> nodes = new ArrayList<>();
        for (int i = random.nextInt(8); i > 0; i--) {
            Node node = tx.createNode(some(LABELS).stream().map(Label::label).toArray(Label[]::new));
            setProperties(tx, node);
            nodes.add(node);
        }
        for (int i = nodes.isEmpty() ? 0 : random.nextInt(10); i > 0; i--) {
            setProperties(tx, pick(nodes).createRelationshipTo(pick(nodes), RelationshipType.withName(pick(TYPES))));
        }
    }

    private void setProperties(Transaction tx, Entity entity) {
        String pattern = entity instanceof Node ? "(e)" : "()-[e]->()";
        tx.execute(
                        "MATCH " + pattern + " WHERE elementId(e) = $id SET e = $props",
                        Map.of("id", entity.getElementId(), "props", values(false)))
                .close();
    }

    /** Mostly a few items, and now and then enough to change how the engine looks nodes up. */
    public Doc document() {
        boolean large = random.nextInt(8) == 0;
        List<Map<String, Object>> nodes = new ArrayList<>();
        for (int i = 1 + random.nextInt(large ? 90 : 9); i > 0; i--) {
            nodes.add(!nodes.isEmpty() && random.nextInt(5) == 0 ? pick(nodes) : node());
        }
        List<Map<String, Object>> rels = new ArrayList<>();
        int ends = large ? Math.min(2, nodes.size()) : nodes.size();
        for (int i = random.nextInt(large ? 60 : 9); i > 0; i--) {
            Map<String, Object> rel = body();
            rel.putAll(Map.of(
                    "start", (long) random.nextInt(ends), "end", (long) random.nextInt(ends), "type", pick(TYPES)));
            rels.add(rel);
        }
        return new Doc(nodes, rels);
    }

    private Map<String, Object> node() {
        Map<String, Object> node = body();
        List<String> labels = some(LABELS);
        node.put("labels", labels);
        if (random.nextInt(4) == 0) {
            node.put("matchLabels", some(labels));
        }
        return node;
    }

    private Map<String, Object> body() {
        Map<String, Object> item = new TreeMap<>();
        Map<String, Object> props = values(true);
        item.put("props", props);
        List<String> present =
                props.keySet().stream().filter(key -> props.get(key) != null).toList();
        switch (random.nextInt(12)) {
            case 0 -> item.put("match", true);
            case 1, 2 -> item.put("match", false);
            case 3, 4 -> item.put("match", values(false));
            case 5, 6 -> {}
            default -> item.put("match", some(present));
        }
        switch (random.nextInt(10)) {
            case 0 -> item.put("update", random.nextBoolean());
            case 1 -> item.put("update", some(List.copyOf(props.keySet())));
            case 2, 3 -> item.put("update", values(true));
            default -> {}
        }
        if (random.nextInt(5) == 0) {
            item.put("replace", true);
        }
        return item;
    }

    private Map<String, Object> values(boolean withNulls) {
        Map<String, Object> values = new TreeMap<>();
        some(KEYS).forEach(key -> values.put(key, withNulls && random.nextInt(7) == 0 ? null : pick(pool)));
        return values;
    }

    private List<String> some(List<String> names) {
        return names.stream().filter(name -> random.nextInt(5) < 3).toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
