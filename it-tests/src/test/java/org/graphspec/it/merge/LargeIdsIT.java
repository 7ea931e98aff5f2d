package org.graphspec.it.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.graphspec.it.RandomDocuments;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** No result depends on where a store's ids lie. */
class LargeIdsIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final int SEEDS = 8;
    private static final Map<String, Object> PRUNE =
            Map.of("labels", List.of("A"), "types", List.of("S"), "force", true);

    /** Like the block format's; alike in their low 32 bits; and at the top of the range. */
    static List<ShiftedIds> stores() {
        return List.of(
                new ShiftedIds(0, 1L << 60, 1),
                new ShiftedIds(1L << 60, 1L << 62, 1L << 32),
                new ShiftedIds(Long.MAX_VALUE - (1L << 30), Long.MAX_VALUE - (1L << 30), 1));
    }

    @ParameterizedTest
    @MethodSource("stores")
    void previewsExportsAndExtractsAreTheSame(ShiftedIds ids) {
        for (int seed = 0; seed < SEEDS; seed++) {
            try (Transaction tx = db.service().beginTx()) {
                RandomDocuments random = new RandomDocuments(seed);
                random.priorGraph(tx);
                String document = random.document().asText();
                Map<String, Object> config = new HashMap<>(random.options());
                config.putAll(Map.of("prune", PRUNE, "dryRun", true, "ids", true));
                for (String procedure : List.of("diff", "validate", "import")) {
                    assertSame(ids, tx, procedure, document, config);
                }
                assertSame(ids, tx, "export", Map.of());
                Object some = tx.execute("MATCH ()-[r]->() WITH r LIMIT 3 RETURN collect(elementId(r)) AS ids")
                        .next()
                        .get("ids");
                assertSame(ids, tx, "export", Map.of("relationships", some));
            }
        }
        db.importing("<urn:a> <urn:p> [ <urn:q> <urn:b> ] .", Map.of("format", "turtle"));
        try (Transaction tx = db.service().beginTx()) {
            assertSame(ids, tx, "extract", "urn:a", Map.of());
            for (Node node : tx.getAllNodes()) {
                if (node.getDegree() > 0) {
                    assertSame(ids, tx, "extract", node, Map.of());
                }
            }
        }
    }

    private static void assertSame(ShiftedIds ids, Transaction tx, String procedure, Object... arguments) {
        assertThat(ids.call(db, tx, procedure, arguments))
                .as(procedure)
                .usingRecursiveComparison()
                .isEqualTo(ShiftedIds.NONE.call(db, tx, procedure, arguments));
    }

    @ParameterizedTest
    @MethodSource("stores")
    void aPreviewListsTheDeletionsThatPruneMakes(ShiftedIds ids) {
        db.run("CREATE (a:A {k: 1})-[:S]->(b:A {k: 2}), (b)-[:S]->(a), (:A {k: 3})");
        String document = Jsons.json(
                "[{labels: 'A', props: {k: 1}}, {labels: 'A', props: {k: 2}}, {labels: 'A', props: {k: 4}},"
                        + " {start: 0, type: 'S', end: 2}, {start: 2, type: 'S', end: 1}, {start: 1, type: 'S', end: 0}]");
        try (Transaction tx = db.service().beginTx()) {
            assertThat(ids.call(db, tx, "diff", document, Map.of("prune", PRUNE)))
                    .map(row -> row.get("action") + (row.get("elementId") == null ? " new" : " stored"))
                    .containsExactly("create new", "create new", "create new", "delete stored", "delete stored");
        }
        try (Transaction tx = db.service().beginTx()) {
            Map<String, Object> summary = ids.call(
                            db, tx, "import", document, Map.of("prune", PRUNE, "batchSize", 2, "ids", true))
                    .get(0);
            assertThat(summary.get("nodeIds"))
                    .isEqualTo(db.value(
                            "MATCH (n) WITH n ORDER BY n.k RETURN collect(elementId(n)) + [null, null, null]"));
        }
        db.assertGraph("CREATE (a:A {k: 1})-[:S]->(:A {k: 4})-[:S]->(:A {k: 2})-[:S]->(a)");
    }
}
