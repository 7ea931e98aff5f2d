package org.graphspec.it;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** A graph as sorted lines without ids. Nodes that look alike are told apart by hashing their surroundings. */
public final class Snapshot {
    private static final int ROUNDS = 4;

    private record Edge(String start, String text, String end) {}

    private Snapshot() {}

    public static List<String> of(Transaction tx) {
        Map<String, String> nodes = new HashMap<>();
        for (Node node : tx.getAllNodes()) {
            Set<String> labels = new TreeSet<>();
            node.getLabels().forEach(label -> labels.add(label.name()));
            nodes.put(node.getElementId(), labels + " " + properties(node));
        }
        List<Edge> edges = new ArrayList<>();
        for (Relationship each : tx.getAllRelationships()) {
            String loop = each.getStartNode().equals(each.getEndNode()) ? " loop " : " ";
            edges.add(new Edge(
                    each.getStartNode().getElementId(),
                    each.getType().name() + loop + properties(each),
                    each.getEndNode().getElementId()));
        }
        Map<String, Long> colours = colours(nodes, edges);
        List<String> lines = new ArrayList<>();
        nodes.forEach((id, text) -> lines.add("(" + text + ") #" + Long.toHexString(colours.get(id))));
        edges.forEach(edge ->
                lines.add("(" + nodes.get(edge.start) + ")-[" + edge.text + "]->(" + nodes.get(edge.end) + ")"));
        Collections.sort(lines);
        return lines;
    }

    private static Map<String, Long> colours(Map<String, String> nodes, List<Edge> edges) {
        Map<String, Long> colours = new HashMap<>();
        nodes.forEach((id, text) -> colours.put(id, mix(text.hashCode(), 0)));
        for (int round = 0; round < ROUNDS; round++) {
            Map<String, Long> before = new HashMap<>(colours);
            for (Edge edge : edges) {
                colours.merge(edge.start, mix(before.get(edge.end), edge.text.hashCode()), Long::sum);
                colours.merge(edge.end, mix(before.get(edge.start), ~edge.text.hashCode()), Long::sum);
            }
        }
        return colours;
    }

    private static long mix(long a, long b) {
        return new SplittableRandom(a * 31 + b).nextLong();
    }

    private static String properties(Entity entity) {
        Map<String, String> texts = new TreeMap<>();
        entity.getAllProperties().forEach((key, value) -> texts.put(key, text(value)));
        return texts.toString();
    }

    private static String text(Object value) {
        if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> text(Array.get(value, i)))
                    .collect(Collectors.joining(", ", value instanceof byte[] ? "bytes[" : "[", "]"));
        }
        if (value instanceof Float narrow) {
            // Cypher sees it widened.
            return String.valueOf(narrow.doubleValue());
        }
        return value instanceof String ? "'" + value + "'" : value.toString();
    }
}
