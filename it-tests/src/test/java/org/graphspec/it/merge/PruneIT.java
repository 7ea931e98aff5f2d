package org.graphspec.it.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;

/** Keeping a graph in step with its source. */
class PruneIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String GIVEN = """
            CREATE (a:N {k: 1, from: 'x'}), (b:N {k: 2, from: 'x'}), (c:N {k: 3, from: 'y'}), (o:Other),
                   (a)-[:R {from: 'x'}]->(a), (a)-[:R {from: 'x'}]->(c), (a)-[:R]->(o), (b)-[:S]->(o), (b)-[:S]->(b)""";
    private static final String DOCUMENT = Jsons.json("[{labels: 'N', props: {k: 1}}, {start: 0, end: 0, type: 'R'}]");

    @BeforeEach
    void given() {
        db.run(GIVEN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "batchSize: 1,"})
    void onlyWhatIsInScopeAndUntouchedGoes(String batches) {
        Map<String, Object> config =
                Jsons.map("{" + batches + " prune: {labels: ['N'], types: ['R'], where: {from: 'x'}}}");
        assertThat(db.call("diff", DOCUMENT, config))
                .extracting(row -> row.get("action"))
                .containsOnly("delete")
                .hasSize(4);

        assertThat(db.importing(DOCUMENT, config))
                .containsEntry("nodesDeleted", 1L)
                .containsEntry("relationshipsDeleted", 3L);
        db.assertGraph(
                "CREATE (a:N {k: 1, from: 'x'}), (:N {k: 3, from: 'y'}), (a)-[:R {from: 'x'}]->(a), (a)-[:R]->(:Other)");
    }

    @Test
    void labelsAloneLeaveTheRelationshipsOfNodesThatStay() {
        db.importing(Jsons.json("[{labels: 'N', props: {k: 1}}]"), Jsons.map("{prune: {labels: 'N'}}"));

        db.assertGraph("CREATE (a:N {k: 1, from: 'x'}), (a)-[:R {from: 'x'}]->(a), (a)-[:R]->(:Other)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "[{\"match\": 1}]", "[{\"props\": {\"k\": 9}, \"exists\": true}]"})
    void anEmptyOrPartlySkippedDocumentPrunesOnlyByForce(String document) {
        assertThat(db.refusal("import", document, Jsons.map("{onError: 'skip', prune: {labels: 'N'}}")))
                .contains("force: true");

        db.importing(document, Jsons.map("{onError: 'skip', prune: {labels: 'N', force: true}}"));
        db.assertGraph("CREATE (:Other)");
    }

    @Test
    void aFailedBatchPrunesNothing() {
        String document = Jsons.json("[{labels: 'N', props: {k: 1}}, {labels: 'N', props: {k: 9}, exists: true}]");

        assertThat(db.refusal("import", document, Jsons.map("{batchSize: 1, prune: {labels: 'N'}}")))
                .contains("[1]");
    }

    @Test
    void aNodeThatLeavesTheScopeWhileThePruneWaitsIsKeptWithItsRelationships() throws Exception {
        CompletableFuture<?> pruning;
        try (Transaction other = db.service().beginTx()) {
            other.execute("MATCH (n:N {k: 2}) SET n.from = 'y'").close();
            pruning = CompletableFuture.runAsync(
                    () -> db.importing(DOCUMENT, Jsons.map("{prune: {labels: 'N', where: {from: 'x'}}}")));
            Running.await(db, "status STARTS WITH 'Blocked'");
            other.commit();
        }
        pruning.get();

        db.assertGraph(GIVEN + " SET b.from = 'y'");
    }
}
