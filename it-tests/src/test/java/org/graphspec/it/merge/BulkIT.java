package org.graphspec.it.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.graphspec.it.Db;
import org.graphspec.it.Generated;
import org.graphspec.it.Jsons;
import org.graphspec.it.MemoryLimit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.impl.transaction.stats.TransactionCounters;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** {@code batchSize: 'auto'} and {@code concurrency}. */
@Timeout(300)
class BulkIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final Map<String, Object> ONE_BY_ONE = Map.of("batchSize", 1, "concurrency", 2);
    private static final String NODES = "CREATE (:N {k: 0}), (:N {k: 1}), (:N {k: 2}), (:N {k: 3})";
    private static final String TWO_PAIRS = Jsons.json("""
            [{labels: 'N', props: {k: 0}}, {labels: 'N', props: {k: 1}},
             {labels: 'N', props: {k: 2}}, {labels: 'N', props: {k: 3}},
             {start: 0, end: 1, type: 'R'}, {start: 2, end: 3, type: 'R'}]""");

    private static String generated(int nodes, int relationships) throws IOException {
        Generated.spread(nodes, relationships).write(db.importDirectory().resolve("bulk.json"));
        return "file:///bulk.json";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{concurrency: 2}                    | config.concurrency: workers need transactions of their own",
                "{batchSize: 'auto', concurrency: 0} | config.concurrency: 0 is out of range",
                "{batchSize: 'automatic'}            | or 'auto'",
                "{batchSize: -1}                     | config.batchSize: -1 is out of range"
            })
    void refusesBadOptions(String config, String message) {
        assertThat(db.refusal("import", TWO_PAIRS, Jsons.map(config))).contains(message);
    }

    @Test
    void previewsTakeTheSameOptions() {
        Map<String, Object> config = Map.of("batchSize", "auto", "concurrency", 2, "dryRun", true);
        assertThat(db.importing(TWO_PAIRS, config)).containsEntry("relationshipsCreated", 2L);
        assertThat(db.call("diff", TWO_PAIRS, config)).hasSize(6);
        assertThat(db.call("cypher", TWO_PAIRS, Map.of("batchSize", "auto"))).isNotEmpty();
        db.assertGraph("");
    }

    @Test
    void givesIds() {
        assertThat(db.importing(TWO_PAIRS, Map.of("batchSize", "auto", "ids", true))
                        .get("nodeIds"))
                .isEqualTo(db.value("MATCH (n:N) WITH n ORDER BY n.k RETURN collect(elementId(n)) + [null, null]"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aFailureSaysWhatWasCommittedAndASecondRunFinishes(int concurrency) {
        String document = TWO_PAIRS.replace("\"end\":3", "\"end\":3,\"exists\":true");
        Map<String, Object> config = Map.of("batchSize", "auto", "concurrency", concurrency);
        assertThatThrownBy(() -> db.importing(document, config))
                .hasMessageContainingAll(
                        "[5] (line 1",
                        "exists is true",
                        "1 batch was committed: 4 of 6 items, nodes before relationships. Run the import again");
        db.assertGraph(NODES);
        db.run("MATCH (a:N {k: 2}), (b:N {k: 3}) CREATE (a)-[:R]->(b)");
        db.importing(document, config);
        db.assertGraph("CREATE (:N {k: 0})-[:R]->(:N {k: 1}), (:N {k: 2})-[:R]->(:N {k: 3})");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void batchesShrinkToFitAMemoryLimit(int concurrency) throws IOException {
        String url = generated(3_000, 6_000);
        try (MemoryLimit unused = new MemoryLimit(db, 3 << 20)) {
            assertThatThrownBy(() -> db.load(url, Map.of())).hasMessageContaining("set batchSize: 'auto'");
            Map<String, Object> summary = db.load(url, Map.of("batchSize", "auto", "concurrency", concurrency));
            assertThat(summary).containsEntry("nodesCreated", 3_000L).containsEntry("relationshipsCreated", 6_000L);
            assertThat((Long) summary.get("batches")).isGreaterThan(5);
        }
        assertThat(db.value("RETURN COUNT { () } + COUNT { ()-->() }")).isEqualTo(9_000L);
    }

    /** Neither the items, nor the sorted relationships, nor the table of keys fit. */
    @Test
    @Tag("slow")
    void aDocumentSeveralTimesTheMemoryLimitLoads() throws IOException {
        String url = generated(100_000, 150_000);
        try (MemoryLimit unused = new MemoryLimit(db, 10 << 20)) {
            db.schema("CREATE CONSTRAINT FOR (n:Item) REQUIRE n.sku IS UNIQUE");
            for (String outcome : List.of("Created", "Unchanged")) {
                assertThat(db.load(url, Map.of("batchSize", "auto", "concurrency", 2)))
                        .containsEntry("nodes" + outcome, 100_000L)
                        .containsEntry("relationships" + outcome, 150_000L);
            }
        } finally {
            db.run("MATCH (n) CALL (n) { DETACH DELETE n } IN TRANSACTIONS OF 2000 ROWS");
        }
    }

    @Test
    void anItemThatFitsNoBatchIsNamed() {
        Object document = List.of(Map.of("props", Map.of("text", "x".repeat(3 << 20)), "match", false));
        String url = db.file("wide.json", Jsons.write(document));
        try (MemoryLimit unused = new MemoryLimit(db, 2 << 20)) {
            assertThatThrownBy(() -> db.load(url, Map.of("batchSize", "auto")))
                    .hasMessageContainingAll("stopped at [0]", "Smaller batches do not help", "No batch was committed");
        }
    }

    @Test
    void workersRunAtOnceAndAllEndWithTheirCaller() throws Exception {
        db.run(NODES);
        try (Transaction other = db.service().beginTx()) {
            other.execute("MATCH (n:N) SET n.other = true").close();
            CompletableFuture<?> waiting = CompletableFuture.runAsync(() -> db.importing(TWO_PAIRS, ONE_BY_ONE));
            while (blocked() < 2) {
                assertThat(waiting).isNotDone();
                Thread.sleep(10);
            }
            Running.terminate(db, "statusDetails STARTS WITH 'graphspec'");
            assertThatThrownBy(() -> waiting.get(1, TimeUnit.MINUTES)).hasMessageContaining("terminated");
            assertThat(blocked()).isZero();
        }
        db.assertGraph(NODES);
    }

    @Test
    void oneWorkersFailureEndsAnotherThatWaits() {
        db.run(NODES);
        String document = TWO_PAIRS.replace("\"end\":3", "\"end\":3,\"exists\":true");
        try (Transaction other = db.service().beginTx()) {
            other.execute("MATCH (n:N {k: 0}) SET n.other = true").close();
            assertThatThrownBy(() -> db.importing(document, ONE_BY_ONE))
                    .hasMessageContainingAll("[5] (line 1", "4 of 6 items");
            assertThat(blocked()).isZero();
        }
        db.assertGraph(NODES);
    }

    /** SHOW TRANSACTIONS tells of a wait only if a query waits. */
    private static long blocked() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> thread.getKey().getName().equals("graphspec-worker"))
                .filter(thread -> Arrays.toString(thread.getValue()).contains("acquireWriteLock"))
                .count();
    }

    /** A batch that meets a deadlock is rolled back, and none is. */
    @Test
    void workersNeverDeadlock() throws IOException {
        String url = generated(1_500, 9_000);
        TransactionCounters counters =
                ((GraphDatabaseAPI) db.service()).getDependencyResolver().resolveDependency(TransactionCounters.class);
        long before = counters.getNumberOfRolledBackWriteTransactions();
        assertThat(db.load(url, Map.of("batchSize", 60, "concurrency", 4)))
                .containsEntry("relationshipsCreated", 9_000L);
        assertThat(counters.getNumberOfRolledBackWriteTransactions()).isEqualTo(before);
    }
}
