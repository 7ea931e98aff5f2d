package org.graphspec.it.merge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.graphspec.it.Db;
import org.graphspec.it.Generated;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;

/** {@code batchSize}, and imports that are stopped. */
class BatchesIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final Map<String, Object> BY_TWO = Map.of("batchSize", 2);
    private static final String CHAIN = "CREATE (:N {k: 0})-[:R]->(:N {k: 1})-[:R]->(:N {k: 2})";

    private static String node(int key) {
        return "{\"labels\": \"N\", \"props\": {\"k\": " + key + "}}";
    }

    private static String rel(int start, int end) {
        return "{\"start\": " + start + ", \"end\": " + end + ", \"type\": \"R\"}";
    }

    static List<String> forms() {
        List<String> items = List.of(rel(1, 2), node(0), node(1), rel(2, 4), node(2));
        return List.of(
                "{\"rels\": [%s, %s], \"nodes\": [%s, %s, %s]}"
                        .formatted(rel(0, 1), rel(1, 2), node(0), node(1), node(2)),
                items.toString(),
                String.join("\n", items));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormLoadsInBatches(String document) {
        assertThat(db.load(db.file("chain.json", document), BY_TWO))
                .containsEntry("batches", 3L)
                .containsEntry("nodesCreated", 3L);
        db.assertGraph(CHAIN);
    }

    @Test
    void aTypoOnTheLastLineWritesNothing() {
        String document = String.join("\n", node(0), node(1), node(2), rel(0, 1), rel(1, 7));

        assertThat(db.refusal("import", document, BY_TWO)).contains("[4].end (line 5");
    }

    @Test
    void aFailureSaysWhatWasCommittedAndASecondRunFinishes() {
        String document = String.join(
                "\n", node(0), node(1), node(3), node(2).replace("}}", "}, \"exists\": true}"), rel(0, 1), rel(1, 3));

        assertThatThrownBy(() -> db.importing(document, BY_TWO))
                .hasMessageContainingAll(
                        "[3] (line 4, column 1): exists", "1 batch was committed: 2 of 6 items, up to [1] (line 2");
        db.assertGraph("CREATE (:N {k: 0}), (:N {k: 1})");

        db.run("CREATE (:N {k: 2})");
        assertThat(db.importing(document, BY_TWO))
                .containsEntry("nodesCreated", 1L)
                .containsEntry("nodesUnchanged", 3L);
        db.assertGraph(CHAIN + ", (:N {k: 3})");
    }

    @Test
    void batchesOutliveTheCallersRollbackAndGiveIds() {
        List<?> ids;
        try (Transaction tx = db.service().beginTx()) {
            ids = (List<?>) tx.execute("CALL graphspec.import($d, {batchSize: 1, ids: true})", Map.of("d", node(0)))
                    .next()
                    .get("nodeIds");
        }
        assertThat(ids).isEqualTo(db.value("MATCH (n:N) RETURN collect(elementId(n))"));
    }

    @Test
    void aBatchGivesUpOnItsOwnCallersLock() {
        db.run("CREATE (:N {k: 0})");
        String document = Jsons.json("[{labels: 'N', props: {k: 0, v: 2}, match: 'k'}]");

        assertThatThrownBy(() -> db.run(
                        "MATCH (n:N) SET n.v = 1 WITH n CALL graphspec.import($d, {batchSize: 1}) YIELD batches RETURN batches",
                        Map.of("d", document)))
                .hasMessageContainingAll("the calling transaction holds locks", "No batch was committed");
        db.assertGraph("CREATE (:N {k: 0})");
    }

    @Test
    void aBatchGoesOnWaitingForSomebodyElsesLock() throws Exception {
        db.run("CREATE (:N {k: 0})");
        String url = db.file("wait.json", Jsons.json("[{labels: 'N', props: {k: 0, v: 2}, match: 'k'}]"));
        CompletableFuture<?> waiting;
        try (Transaction other = db.service().beginTx()) {
            other.execute("MATCH (n:N) SET n.other = true").close();
            waiting = CompletableFuture.runAsync(() -> db.load(url, BY_TWO));
            Running.await(db, "statusDetails STARTS WITH 'graphspec: waiting for a lock'");
            Thread.sleep(1000);
            other.commit();
        }
        waiting.get();
        db.assertGraph("CREATE (:N {k: 0, v: 2, other: true})");
    }

    @Test
    void terminatingTheCallerEndsABatchThatWaits() throws Exception {
        db.run("CREATE (:N {k: 0})");
        try (Transaction other = db.service().beginTx()) {
            other.execute("MATCH (n:N) SET n.other = true").close();
            CompletableFuture<?> waiting = CompletableFuture.runAsync(
                    () -> db.importing(Jsons.json("[{labels: 'N', props: {k: 0, v: 2}, match: 'k'}]"), BY_TWO));
            Thread.sleep(300);
            Running.terminate(db, "statusDetails STARTS WITH 'graphspec'");
            assertThatThrownBy(() -> waiting.get(1, TimeUnit.MINUTES)).hasMessageContaining("terminated");
        }
        db.assertGraph("CREATE (:N {k: 0})");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"statusDetails = 'graphspec: reading the document'", "statusDetails CONTAINS 'of 400000 items'"})
    void terminateStopsAnImport(String phase) throws Exception {
        Generated.spread(100_000, 300_000).write(db.importDirectory().resolve("long.json"));
        db.run("SHOW TRANSACTIONS YIELD transactionId, status, statusDetails WHERE " + phase);
        CompletableFuture<?> running = CompletableFuture.runAsync(() -> db.load("file:///long.json", Map.of()));

        Running.terminate(db, phase);

        assertThatThrownBy(running::join).hasMessageContaining("terminated");
        db.assertGraph("");
    }

    /** The text ends in a syntax error, which only a parser that ran on would meet. */
    @Test
    void aTimeOutStopsTheParser() throws IOException {
        byte[] block = (node(1) + "\n").repeat(100_000).getBytes(UTF_8);
        Path file = db.importDirectory().resolve("endless.jsonl");
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int i = 0; i < 40; i++) {
                out.write(block);
            }
            out.write('!');
        }
        assertThatThrownBy(() -> db.service()
                        .executeTransactionally(
                                "CALL graphspec.load('file:///endless.jsonl')",
                                Map.of(),
                                result -> result.next(),
                                Duration.ofMillis(100)))
                .hasMessageContaining("timeout");
        Files.delete(file);
    }

    @Test
    void aNodeDeletedBetweenBatchesStopsTheImportWithATransientError() throws Exception {
        db.run("CREATE (:N {k: 1})");
        String document =
                String.join("\n", node(0), Jsons.json("{labels: 'N', props: {k: 1, v: 2}, match: 'k'}"), rel(0, 1));
        CompletableFuture<?> running;
        try (Transaction other = db.service().beginTx()) {
            other.execute("MATCH (n:N) SET n.other = true").close();
            running = CompletableFuture.runAsync(() -> db.importing(document, Map.of("batchSize", 1)));
            while (!running.isDone()
                    && db.run("MATCH (n:N {k: 0}) DELETE n RETURN 1").isEmpty()) {
                Thread.sleep(10);
            }
            other.commit();
        }

        assertThatThrownBy(running::join)
                .hasMessageContainingAll("stopped at [2]", "Another transaction deleted", "2 batches were committed")
                .cause()
                .extracting("statusCode")
                .isEqualTo("Neo.TransientError.Transaction.Outdated");
    }
}
