package org.graphspec.it.release;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.graphspec.it.Db;
import org.graphspec.it.Snapshot;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.values.storable.DurationValue;
import org.neo4j.values.storable.PointValue;

/** A graph that is saved and restored without the plugin. A value is its Java type, and then its text or elements. */
record StoredGraph(List<SavedNode> nodes, List<SavedRelationship> relationships) {
    record SavedNode(List<String> labels, Map<String, List<String>> props) {}

    record SavedRelationship(int start, String type, int end, Map<String, List<String>> props) {}

    private record ValueType(Class<?> type, Function<String, Object> parser) {}

    private static final List<ValueType> TYPES = List.of(
            new ValueType(String.class, text -> text),
            new ValueType(boolean.class, Boolean::valueOf),
            new ValueType(byte.class, Byte::valueOf),
            new ValueType(long.class, Long::valueOf),
            new ValueType(double.class, Double::valueOf),
            new ValueType(LocalDate.class, LocalDate::parse),
            new ValueType(LocalTime.class, LocalTime::parse),
            new ValueType(OffsetTime.class, OffsetTime::parse),
            new ValueType(LocalDateTime.class, LocalDateTime::parse),
            new ValueType(ZonedDateTime.class, ZonedDateTime::parse),
            new ValueType(DurationValue.class, DurationValue::parse),
            new ValueType(PointValue.class, PointValue::parse));

    static StoredGraph of(Db db) {
        try (Transaction tx = db.service().beginTx()) {
            List<Node> nodes = tx.getAllNodes().stream()
                    .sorted(Comparator.comparing(node -> saved(node).toString()))
                    .toList();
            return new StoredGraph(
                    nodes.stream().map(StoredGraph::saved).toList(),
                    tx.getAllRelationships().stream()
                            .map(each -> new SavedRelationship(
                                    nodes.indexOf(each.getStartNode()),
                                    each.getType().name(),
                                    nodes.indexOf(each.getEndNode()),
                                    props(each)))
                            .sorted(Comparator.comparing(SavedRelationship::toString))
                            .toList());
        }
    }

    private static SavedNode saved(Node node) {
        return new SavedNode(
                StreamSupport.stream(node.getLabels().spliterator(), false)
                        .map(Label::name)
                        .sorted()
                        .toList(),
                props(node));
    }

    private static Map<String, List<String>> props(Entity entity) {
        Map<String, List<String>> props = new TreeMap<>();
        entity.getAllProperties().forEach((key, value) -> {
            Class<?> type = MethodType.methodType(value.getClass()).unwrap().returnType();
            List<String> texts = new ArrayList<>(List.of(type.getSimpleName()));
            if (type.isArray()) {
                IntStream.range(0, Array.getLength(value))
                        .forEach(i -> texts.add(Array.get(value, i).toString()));
            } else {
                texts.add(value.toString());
            }
            props.put(key, texts);
        });
        return props;
    }

    /** Makes this the whole graph of the database, and gives its {@link Snapshot}. */
    List<String> restore(Db db) {
        db.clearData();
        try (Transaction tx = db.service().beginTx()) {
            List<Node> created = new ArrayList<>();
            for (SavedNode node : nodes) {
                created.add(tx.createNode(node.labels.stream().map(Label::label).toArray(Label[]::new)));
                set(created.get(created.size() - 1), node.props);
            }
            for (SavedRelationship each : relationships) {
                RelationshipType type = RelationshipType.withName(each.type);
                set(created.get(each.start).createRelationshipTo(created.get(each.end), type), each.props);
            }
            tx.commit();
        }
        return db.graph();
    }

    private static void set(Entity entity, Map<String, List<String>> props) {
        props.forEach((key, texts) -> {
            String name = texts.get(0);
            ValueType type = TYPES.stream()
                    .filter(each -> each.type.getSimpleName().equals(name.replace("[]", "")))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("no way to restore a " + name));
            Object array = Array.newInstance(type.type, texts.size() - 1);
            for (int i = 1; i < texts.size(); i++) {
                Array.set(array, i - 1, type.parser.apply(texts.get(i)));
            }
            entity.setProperty(key, name.endsWith("[]") ? array : Array.get(array, 0));
        });
    }
}
