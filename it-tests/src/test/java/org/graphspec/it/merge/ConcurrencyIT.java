package org.graphspec.it.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.TransientException;
import org.neo4j.graphdb.Transaction;

/** Several clients at once, through Bolt. */
class ConcurrencyIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final int CLIENTS = 8;

    private final ExecutorService pool = Executors.newCachedThreadPool();

    @BeforeEach
    void constrain() {
        db.schema("CREATE CONSTRAINT FOR (n:Item) REQUIRE n.k IS UNIQUE");
    }

    @AfterEach
    void stop() {
        pool.shutdownNow();
    }

    /** A ring over the keys from {@code first} on, with its items in an order of the seed's own. */
    private static Map<String, Object> ring(int first, int size, int seed) {
        List<Integer> keys = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(keys, new Random(seed));
        return Map.of(
                "nodes",
                keys.stream()
                        .map(k -> Map.of("labels", "Item", "props", Map.of("k", first + k), "match", "k"))
                        .toList(),
                "rels",
                keys.stream()
                        .map(k -> Map.of("start", keys.indexOf(k), "end", keys.indexOf((k + 1) % size), "type", "NEXT"))
                        .toList());
    }

    private static void assertNoDuplicates(long size) {
        assertThat(
                        db.run(
                                "MATCH (a)-[r]->() RETURN COUNT { () } AS nodes, count(r) AS rels, count(DISTINCT a.k) AS starts"))
                .containsExactly(Map.of("nodes", size, "rels", size, "starts", size));
    }

    @ParameterizedTest
    @CsvSource({"3, 0, false", "40, 0, false", "40, 0, true", "40, 7, false", "40, 7, true"})
    void overlappingImportsMakeNoDuplicates(int size, int batchSize, boolean nodesExist) throws Exception {
        int rounds = 4;
        if (nodesExist) {
            db.run("UNWIND range(0, $last) AS k CREATE (:Item {k: k})", Map.of("last", rounds * size - 1));
        }
        Map<String, Object> config = batchSize == 0 ? Map.of() : Map.of("batchSize", batchSize);
        CyclicBarrier together = new CyclicBarrier(CLIENTS);
        List<Callable<Long>> clients = IntStream.range(0, CLIENTS)
                .<Callable<Long>>mapToObj(client -> () -> {
                    long created = 0;
                    for (int round = 0; round < rounds; round++) {
                        together.await(2, TimeUnit.MINUTES);
                        created += importRetrying(ring(round * size, size, client), config);
                    }
                    return created;
                })
                .toList();
        long created = 0;
        for (Future<Long> client : pool.invokeAll(clients)) {
            created += client.get();
        }
        assertNoDuplicates((long) rounds * size);
        assertThat(created).isEqualTo((long) rounds * size);
    }

    /** Any failure but a deadlock fails the test, and in batches a deadlock does too. */
    private static long importRetrying(Object document, Map<String, Object> config) throws InterruptedException {
        for (int attempt = 1; ; attempt++) {
            try (Session session = db.driver().session()) {
                return session.run("CALL graphspec.import($d, $c)", Map.of("d", document, "c", config))
                        .single()
                        .get("relationshipsCreated")
                        .asLong();
            } catch (TransientException e) {
                assertThat(e.code()).isEqualTo("Neo.TransientError.Transaction.DeadlockDetected");
                assertThat(config).isEmpty();
                assertThat(attempt).isLessThan(200);
                Thread.sleep(ThreadLocalRandom.current().nextInt(10 * attempt));
            }
        }
    }

    @Test
    void concurrentTransactionsOfOneQueryMakeNoDuplicates() {
        List<?> documents =
                IntStream.range(0, 64).mapToObj(i -> ring(i / 8 * 2, 2, i)).toList();
        List<?> left = documents;
        for (int attempt = 0; attempt < 50 && !left.isEmpty(); attempt++) {
            List<Map<String, Object>> failed = db.run("""
                    UNWIND $documents AS document
                    CALL (document) { CALL graphspec.import(document) YIELD skipped RETURN skipped }
                    IN 8 CONCURRENT TRANSACTIONS OF 1 ROW ON ERROR CONTINUE REPORT STATUS AS status
                    WITH document, status WHERE status.errorMessage IS NOT NULL
                    RETURN document, status.errorMessage AS error""", Map.of("documents", left));
            failed.forEach(row -> assertThat((String) row.get("error")).containsPattern("(?i)deadlock|can't acquire"));
            left = failed.stream().map(row -> row.get("document")).toList();
        }
        assertNoDuplicates(16);
    }

    @Test
    void theLoserOfARaceUpdatesTheWinnersNode() throws Exception {
        Future<Map<String, Object>> loser;
        try (Transaction winner = db.service().beginTx()) {
            winner.execute("CREATE (:Item {k: 1, first: true})").close();
            loser = pool.submit(
                    () -> db.importing(Jsons.json("[{labels: 'Item', props: {k: 1, second: true}, match: 'k'}]")));
            Running.await(db, "status STARTS WITH 'Blocked'");
            winner.commit();
        }
        assertThat(loser.get()).containsEntry("nodesCreated", 0L).containsEntry("nodesUpdated", 1L);
        db.assertGraph("CREATE (:Item {k: 1, first: true, second: true})");
    }
}
