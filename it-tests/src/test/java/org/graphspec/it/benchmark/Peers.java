package org.graphspec.it.benchmark;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphspec.it.Generated;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** What users do today with the same file. Each parses it, in the server's own JVM, and commits. */
final class Peers {
    private static final ObjectMapper MAPPER = new ObjectMapper().enable(DeserializationFeature.USE_LONG_FOR_INTS);
    static final String NODES = "MERGE (n:Item {sku: row.sku}) SET n += row";
    private static final String ENDS = "MATCH (a:Item {sku: row.start}) MATCH (b:Item {sku: row.end}) ";
    static final String RELATIONSHIPS = ENDS + "MERGE (a)-[r:LINKS]->(b) SET r += row.props";

    record NodeRow(List<String> labels, Map<String, Object> props, List<String> match) {}

    record RelRow(int start, int end, String type, Map<String, Object> props) {}

    record Parsed(List<NodeRow> nodes, List<RelRow> rels) {
        static Parsed of(Path file) throws IOException {
            return MAPPER.readValue(file.toFile(), Parsed.class);
        }

        List<?> nodeRows() {
            return nodes.stream().map(NodeRow::props).toList();
        }

        List<?> relationshipRows() {
            return rels.stream()
                    .map(rel -> Map.of("start", key(rel.start()), "end", key(rel.end()), "props", rel.props()))
                    .toList();
        }

        private Object key(int node) {
            return nodes.get(node).props().get("sku");
        }
    }

    private Peers() {}

    static Workload.Step cypher(Path file) {
        return unwind(file, NODES, RELATIONSHIPS, Integer.MAX_VALUE);
    }

    static Workload.Step cypherInBatches(Path file, int batchSize) {
        return unwind(file, NODES, RELATIONSHIPS, batchSize);
    }

    static Workload.Step apocMerge(Path file) {
        return unwind(
                file,
                "CALL apoc.merge.node(['Item'], {sku: row.sku}, row, row) YIELD node RETURN count(*)",
                ENDS
                        + "CALL apoc.merge.relationship(a, 'LINKS', {}, row.props, b, row.props) YIELD rel RETURN count(*)",
                Integer.MAX_VALUE);
    }

    private static Workload.Step unwind(Path file, String forNode, String forRelationship, int batchSize) {
        return db -> {
            Parsed document = Parsed.of(file);
            List<?> nodes = document.nodeRows();
            List<?> relationships = document.relationshipRows();
            if (batchSize == Integer.MAX_VALUE) {
                try (Transaction tx = db.beginTx()) {
                    tx.execute("UNWIND $rows AS row " + forNode, Map.of("rows", nodes))
                            .resultAsString();
                    tx.execute("UNWIND $rows AS row " + forRelationship, Map.of("rows", relationships))
                            .resultAsString();
                    tx.commit();
                }
            } else {
                inBatches(db, forNode, nodes, batchSize);
                inBatches(db, forRelationship, relationships, batchSize);
            }
        };
    }

    private static void inBatches(GraphDatabaseService db, String forRow, List<?> rows, int batchSize) {
        for (int first = 0; first < rows.size(); first += batchSize) {
            db.executeTransactionally(
                    "UNWIND $rows AS row " + forRow,
                    Map.of("rows", rows.subList(first, Math.min(rows.size(), first + batchSize))));
        }
    }

    /** The floor: creation through the Java API, with no matching. */
    static Workload.Step plainCreate(Path file) {
        return db -> {
            Parsed document = Parsed.of(file);
            try (Transaction tx = db.beginTx()) {
                List<Node> nodes = new ArrayList<>();
                for (NodeRow row : document.nodes()) {
                    nodes.add(create(tx, row.labels().get(0), row.props()));
                }
                for (RelRow row : document.rels()) {
                    Relationship created = nodes.get(row.start())
                            .createRelationshipTo(nodes.get(row.end()), RelationshipType.withName(row.type()));
                    row.props().forEach(created::setProperty);
                }
                tx.commit();
            }
        };
    }

    /** The floor for the table of orders. A map stands in for matching, and no cell of that file is quoted. */
    static Workload.Step plainOrders(Path file) {
        return db -> {
            try (Transaction tx = db.beginTx();
                    Stream<String> lines = Files.lines(file)) {
                Map<String, Node> shared = new HashMap<>();
                lines.skip(1).map(line -> line.split(",", -1)).forEach(row -> {
                    Node order =
                            create(tx, "Order", Map.of("id", Long.valueOf(row[0]), "total", Double.valueOf(row[1])));
                    shared.computeIfAbsent(row[2], id -> create(tx, "Customer", Map.of("id", id, "city", row[3])))
                            .createRelationshipTo(order, RelationshipType.withName("PLACED"));
                    Node product = shared.computeIfAbsent(row[4], id -> create(tx, "Product", Map.of("id", id)));
                    order.createRelationshipTo(product, RelationshipType.withName("HAS"))
                            .setProperty("quantity", Long.valueOf(row[5]));
                });
                tx.commit();
            }
        };
    }

    private static Node create(Transaction tx, String label, Map<String, Object> props) {
        Node node = tx.createNode(Label.label(label));
        props.forEach(node::setProperty);
        return node;
    }

    /** APOC's importer reads a layout of its own, and commits as it goes. */
    static Workload.Step apocImport(Generated graph, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int i = 0; i < graph.nodes(); i++) {
                out.write("{\"type\":\"node\"," + apocNode(i) + ",\"properties\":" + graph.nodeProps(i) + "}\n");
            }
            for (int i = 0; i < graph.relationships(); i++) {
                out.write("{\"type\":\"relationship\",\"label\":\"LINKS\",\"properties\":" + graph.relationshipProps(i)
                        + ",\"start\":{" + apocNode(graph.start(i)) + "},\"end\":{" + apocNode(graph.end(i)) + "}}\n");
            }
        }
        return Workload.cypher("CALL apoc.import.json('file:///" + file.getFileName() + "', {importIdName: 'sku'})");
    }

    private static String apocNode(int node) {
        return "\"id\":\"" + Generated.sku(node) + "\",\"labels\":[\"Item\"]";
    }
}
