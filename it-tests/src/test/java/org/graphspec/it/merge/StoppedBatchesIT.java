package org.graphspec.it.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.ClientException;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.config.Setting;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** What stops a batch that waits for a lock, and whether a driver may then retry. */
class StoppedBatchesIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String IMPORT = "CALL graphspec.import($d, {batchSize: 1})";
    private static final String LOCKED = "{labels: 'L', props: {id: 0, v: 2}, match: 'id'}";
    private static final String NODE = "{labels: 'N', props: {k: 1}}";

    private static <T> T part(Class<T> type) {
        return ((GraphDatabaseAPI) db.service()).getDependencyResolver().resolveDependency(type);
    }

    private static void set(Setting<Duration> setting, long millis) {
        part(Config.class).setDynamic(setting, Duration.ofMillis(millis), "test");
    }

    @AfterEach
    void restoreSettings() {
        set(GraphDatabaseSettings.lock_acquisition_timeout, 0);
        set(GraphDatabaseSettings.transaction_timeout, 0);
    }

    private static Transaction lock() {
        db.run("CREATE (:L {id: 0})");
        Transaction other = db.service().beginTx(1, TimeUnit.HOURS);
        other.execute("MATCH (n:L) SET n.other = true").close();
        return other;
    }

    private static Map<String, Object> document(String items) {
        return Map.of("d", Jsons.json("[" + items + "]"));
    }

    private static QueryExecutionException lockTimeOut(String query, String items) {
        set(GraphDatabaseSettings.lock_acquisition_timeout, 50);
        try (Transaction unused = lock()) {
            return catchThrowableOfType(
                    QueryExecutionException.class, () -> db.run(query, document(items + ", " + LOCKED)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{labels: 'N', props: {k: 1}, match: false}",
                "{labels: 'N'}",
                "{labels: 'N', props: {k: 1}, exists: false}",
                "{labels: 'N', props: {k: 2}, match: {k: 1}}",
                "{labels: 'N', props: {k: 1}, match: 'k', update: {seen: true}}",
                NODE + ", {labels: 'N', props: {k: 1}, match: 'k', update: {k: 2}}"
            })
    void afterWhatCannotBeRepeatedTheStatusIsNotTransient(String items) {
        QueryExecutionException failure = lockTimeOut(IMPORT, items);

        assertThat(failure.getStatusCode()).isEqualTo("Neo.ClientError.Procedure.ProcedureCallFailed");
        assertThat(failure).hasMessageContainingAll("cannot be repeated", "LockAcquisitionTimeout");
    }

    @Test
    void aRelationshipThatAlwaysCreatesCountsToo() {
        set(GraphDatabaseSettings.lock_acquisition_timeout, 50);
        Map<String, Object> document = document(
                NODE
                        + ", {labels: 'L', props: {id: 0}}, {start: 0, type: 'R', end: 0, match: false}, {start: 0, type: 'R', end: 1}");
        try (Transaction unused = lock()) {
            assertThatThrownBy(() -> db.run(IMPORT, document))
                    .extracting("statusCode")
                    .isEqualTo("Neo.ClientError.Procedure.ProcedureCallFailed");
        }
    }

    @Test
    void afterRepeatableItemsItIs() {
        QueryExecutionException failure = lockTimeOut(
                IMPORT, NODE + ", {labels: 'N', props: {k: 1, v: 1}, match: 'k'}, {start: 0, type: 'R', end: 0}");

        assertThat(failure.getStatusCode()).isEqualTo("Neo.TransientError.Transaction.LockAcquisitionTimeout");
    }

    @Test
    void whatWasRolledBackDoesNotCount() {
        QueryExecutionException failure = lockTimeOut(
                "CALL graphspec.import($d, {batchSize: 2})", NODE + ", " + NODE + ", {labels: 'N', match: false}");

        assertThat(failure.getStatusCode()).isEqualTo("Neo.TransientError.Transaction.LockAcquisitionTimeout");
    }

    @Test
    void aDriverMakesNoDuplicates() {
        set(GraphDatabaseSettings.lock_acquisition_timeout, 50);
        Map<String, Object> document = document("{labels: 'N', match: false}, " + LOCKED);
        try (Transaction unused = lock();
                Session session = db.driver().session()) {
            assertThatThrownBy(() ->
                            session.executeWrite(tx -> tx.run(IMPORT, document).consume()))
                    .isInstanceOf(ClientException.class);
        }
        db.assertGraph("CREATE (:N), (:L {id: 0})");
    }

    private static CompletableFuture<?> importWithin(Duration timeOut) {
        return CompletableFuture.runAsync(() -> db.service()
                .executeTransactionally(IMPORT, document(NODE + ", " + LOCKED), result -> result.next(), timeOut));
    }

    @Test
    void aBatchOutlastsTheServersTimeOutIfItsCallerMay() throws Exception {
        CompletableFuture<?> waiting;
        try (Transaction other = lock()) {
            set(GraphDatabaseSettings.transaction_timeout, 100);
            waiting = importWithin(Duration.ofHours(1));
            while (!waiting.isDone() && committedNodes() < 2) {
                Thread.sleep(10);
            }
            // Neo4j looks for expired transactions at this interval.
            Thread.sleep(part(Config.class)
                            .get(GraphDatabaseSettings.transaction_monitor_check_interval)
                            .toMillis()
                    + 500);
            other.commit();
        }
        waiting.get(1, TimeUnit.MINUTES);
        restoreSettings();
        db.assertGraph("CREATE (:N {k: 1}), (:L {id: 0, v: 2, other: true})");
    }

    private static long committedNodes() {
        try (Transaction tx = db.service().beginTx(1, TimeUnit.HOURS)) {
            return tx.getAllNodes().stream().count();
        }
    }

    @Test
    void theCallersTimeOutEndsABatchThatWaits() {
        try (Transaction unused = lock()) {
            CompletableFuture<?> waiting = importWithin(Duration.ofMillis(500));
            assertThatThrownBy(() -> waiting.get(1, TimeUnit.MINUTES)).hasMessageContaining("timeout");
        }
    }

    /** The watchdog would take them for the user's, and give up on a batch that waits for somebody else. */
    @ParameterizedTest
    @ValueSource(strings = {"turtle", "egf", "tg"})
    void readersLeaveNoLocksInTheCallersTransaction(String format) {
        db.importing("@prefix e: <http://example.org/> . e:a e:p e:b .", Map.of("format", "turtle"));
        Object document = db.run(
                        "CALL graphspec.export({format: $f, base: 'http://example.org/g'})", Map.of("f", format))
                .get(0)
                .get("document");
        try (Transaction tx = db.service().beginTx()) {
            tx.execute("CALL graphspec.import($d, {format: $f, batchSize: 1})", Map.of("d", document, "f", format))
                    .resultAsString();

            assertThat(db.value("SHOW TRANSACTIONS YIELD activeLockCount RETURN sum(activeLockCount)"))
                    .isEqualTo(0L);
        }
    }
}
