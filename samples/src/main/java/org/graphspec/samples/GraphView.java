package org.graphspec.samples;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Prints how much the graph holds, and a few nodes of each label and relationships of each type. */
final class GraphView {
    private static final int KINDS_SHOWN = 10;
    private static final int ENTITIES_SHOWN = 20;
    private static final int PROPERTIES_SHOWN = 6;
    private static final List<String> CAPTIONS = List.of("name", "title", "label", "uri", "id");

    /** The entities that have the same labels or type: how many they are, and the first few. */
    private static final class Kind<T> {
        long count;
        final List<T> first = new ArrayList<>();
    }

    private GraphView() {}

    static void print(GraphDatabaseService db, PrintStream out) {
        try (Transaction tx = db.beginTx()) {
            section("Nodes", tx.getAllNodes(), GraphView::labels, GraphView::node, out);
            section("Relationships", tx.getAllRelationships(), GraphView::type, GraphView::relationship, out);
        }
    }

    private static <T> void section(
            String heading,
            Iterable<T> entities,
            Function<T, String> kindOf,
            Function<T, String> show,
            PrintStream out) {
        Map<String, Kind<T>> kinds = new TreeMap<>();
        for (T entity : entities) {
            Kind<T> kind = kinds.computeIfAbsent(kindOf.apply(entity), name -> new Kind<>());
            if (kind.count++ < ENTITIES_SHOWN) {
                kind.first.add(entity);
            }
        }
        long total = kinds.values().stream().mapToLong(kind -> kind.count).sum();
        out.println();
        out.println(heading + ": " + total);
        int each = total <= ENTITIES_SHOWN ? ENTITIES_SHOWN : ENTITIES_SHOWN / Math.min(kinds.size(), KINDS_SHOWN);
        kinds.entrySet().stream()
                .sorted(Comparator.comparingLong(entry -> -entry.getValue().count))
                .limit(KINDS_SHOWN)
                .forEach(entry -> {
                    Kind<T> kind = entry.getValue();
                    kind.first.stream().limit(each).forEach(entity -> out.println("  " + show.apply(entity)));
                    if (kind.count > each) {
                        out.println("  ... and " + (kind.count - each) + " more "
                                + (entry.getKey().isEmpty() ? "without a label" : entry.getKey()));
                    }
                });
        if (kinds.size() > KINDS_SHOWN) {
            out.println("  ... and those of " + (kinds.size() - KINDS_SHOWN) + " more kinds");
        }
    }

    private static String labels(Node node) {
        return StreamSupport.stream(node.getLabels().spliterator(), false)
                .map(label -> ":" + Display.name(label.name()))
                .sorted()
                .collect(Collectors.joining());
    }

    private static String type(Relationship relationship) {
        return ":" + Display.name(relationship.getType().name());
    }

    private static String node(Node node) {
        return "(" + (labels(node) + properties(node)).strip() + ")";
    }

    private static String relationship(Relationship each) {
        return caption(each.getStartNode()) + "-[" + type(each) + properties(each) + "]->" + caption(each.getEndNode());
    }

    private static String caption(Node node) {
        String value = ordered(node)
                .findFirst()
                .map(first -> " " + Display.value(first.getValue()))
                .orElse("");
        return "(" + (labels(node) + value).strip() + ")";
    }

    private static String properties(Entity entity) {
        List<Map.Entry<String, Object>> all = ordered(entity).toList();
        return all.isEmpty()
                ? ""
                : all.stream()
                        .limit(PROPERTIES_SHOWN)
                        .map(entry -> Display.name(entry.getKey()) + ": " + Display.value(entry.getValue()))
                        .collect(Collectors.joining(", ", " {", all.size() > PROPERTIES_SHOWN ? ", ...}" : "}"));
    }

    /** Those that name the entity first. */
    private static Stream<Map.Entry<String, Object>> ordered(Entity entity) {
        return new TreeMap<>(entity.getAllProperties())
                .entrySet().stream().sorted(Comparator.comparingInt(entry -> rank(entry.getKey())));
    }

    private static int rank(String key) {
        int index = CAPTIONS.indexOf(key.toLowerCase(Locale.ROOT));
        return index < 0 ? CAPTIONS.size() : index;
    }
}
