package org.graphspec.it.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.graphspec.it.Db;
import org.graphspec.it.Generated;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.graphdb.event.TransactionEventListener;
import org.neo4j.graphdb.event.TransactionEventListenerAdapter;

/** An import is part of its caller's transaction. */
class TransactionIT {
    @RegisterExtension
    static final Db db = Db.shared();

    @Test
    void itSeesUncommittedWritesAndIsRolledBackWithThem() {
        try (Transaction tx = db.service().beginTx()) {
            tx.execute("CREATE (:N {k: 1})-[:R]->(:N {k: 2})").close();
            Object document = Jsons.parse(
                    "[{labels: 'N', props: {k: 1}}, {labels: 'N', props: {k: 2}}, {}, {start: 0, end: 1, type: 'R'}]");

            assertThat(tx.execute("CALL graphspec.import($d)", Map.of("d", document))
                            .next())
                    .containsEntry("nodesUnchanged", 2L)
                    .containsEntry("nodesCreated", 1L)
                    .containsEntry("relationshipsUnchanged", 1L);
        }
        db.assertGraph("");
    }

    @Test
    void itRunsOncePerRow() {
        assertThat(db.value("""
                UNWIND [1, 2, 1] AS k
                CALL graphspec.import({labels: 'N', props: {k: k}}) YIELD nodesCreated
                RETURN collect(nodesCreated)""")).isEqualTo(List.of(1L, 1L, 0L));
    }

    @Test
    void aCallerThatSwallowsTheErrorCannotCommitHalfAnImport() {
        try (Transaction tx = db.service().beginTx()) {
            assertThatThrownBy(() -> tx.execute("CALL graphspec.import([{}, {props: {k: 1}, exists: true}])")
                            .next())
                    .hasMessageContaining("[1]");
            assertThatThrownBy(tx::commit).isInstanceOf(RuntimeException.class);
        }
        db.assertGraph("");
    }

    @Test
    void idsFollowTheDocumentsIndices() {
        Object first = db.value(
                "CREATE (n:N {k: 1}), (m:N {k: 1}) WITH [n, m] AS both UNWIND both AS n WITH n ORDER BY id(n) LIMIT 1 RETURN elementId(n)");
        String document = Jsons.json(
                "[{labels: 'N', props: {k: 1}}, {start: 0, end: 3, type: 'R'}, {match: 7}, {labels: 'New'}]");

        Object ids =
                db.importing(document, Map.of("ids", true, "onError", "skip")).get("nodeIds");

        assertThat(ids).isEqualTo(Arrays.asList(first, null, null, db.value("MATCH (n:New) RETURN elementId(n)")));
    }

    @Test
    void anItemThatBreaksAConstraintIsSkippedWhole() {
        db.schema("CREATE CONSTRAINT FOR (n:N) REQUIRE n.u IS UNIQUE");
        db.run("CREATE (:N:Old {k: 1, u: 1, gone: true}), (:N {k: 2, u: 2})");
        String document = Jsons.json("""
                [{labels: 'N', props: {k: 1, a: 1, u: 2}, match: 'k', replace: true}, {labels: 'N', props: {k: 3, u: 1}, match: 'k'},
                 {labels: 'N', props: {k: 4, u: 4}, match: 'k'}, {start: 1, end: 2, type: 'R'}]""");

        assertThat(db.importing(document, Map.of("onError", "skip")))
                .containsEntry("skipped", 3L)
                .containsEntry("nodesCreated", 1L);
        db.assertGraph("CREATE (:N:Old {k: 1, u: 1, gone: true}), (:N {k: 2, u: 2}), (:N {k: 4, u: 4})");
    }

    @Test
    void aCompositeKeyMayPassThroughAnothersValues() {
        db.schema("CREATE CONSTRAINT FOR (n:N) REQUIRE (n.x, n.y) IS UNIQUE");
        db.run("CREATE (:N {x: 1, y: 1}), (:N {x: 2, y: 1}), (:N {x: 1, y: 2})");

        db.importing(Jsons.json("[{labels: 'N', match: {x: 1, y: 1}, props: {x: 2, y: 2}}]"));

        db.assertGraph("CREATE (:N {x: 2, y: 2}), (:N {x: 2, y: 1}), (:N {x: 1, y: 2})");
    }

    @Test
    void anUnchangedImportCommitsNothing() throws IOException {
        db.schema("CREATE CONSTRAINT FOR (n:Item) REQUIRE n.sku IS UNIQUE");
        Generated.spread(200, 600).write(db.importDirectory().resolve("same.json"));
        db.load("file:///same.json", Map.of());
        AtomicInteger commits = new AtomicInteger();
        TransactionEventListener<Object> counter = new TransactionEventListenerAdapter<>() {
            @Override
            public void afterCommit(TransactionData data, Object state, GraphDatabaseService service) {
                commits.incrementAndGet();
            }
        };
        db.server().registerTransactionEventListener("neo4j", counter);
        try {
            db.load("file:///same.json", Map.of());
            db.load("file:///same.json", Map.of("batchSize", 100));
            assertThat(commits).hasValue(0);
            db.importing("[{}]");
            assertThat(commits).hasValue(1);
        } finally {
            db.server().unregisterTransactionEventListener("neo4j", counter);
        }
    }

    @Test
    void aTablesIdsKeepTheirPlacesWhenNodesAndRowsAreLeftOut() {
        Map<String, Object> config = Jsons.map("""
                {ids: true, onError: 'skip', format: 'csv',
                 template: [{columns: {k: 'a'}, match: 'k', optional: true}, {columns: {k: 'b'}, match: 'k', optional: true}]}""");

        Object ids = db.importing("a,b,c\n,1,x\n,,x\ntoo,few\n2,3,x\n", config).get("nodeIds");

        assertThat(db.run(
                        "UNWIND $ids AS id OPTIONAL MATCH (n) WHERE elementId(n) = id RETURN n.k AS k",
                        Map.of("ids", ids)))
                .extracting(row -> row.get("k"))
                .containsExactly(null, "1", null, null, null, null, "2", "3");
    }
}
