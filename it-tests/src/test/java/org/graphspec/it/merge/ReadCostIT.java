package org.graphspec.it.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graphspec.it.Db;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.graphdb.Transaction;

/** How much of the store an import reads, in page hits, which do not depend on the machine. */
class ReadCostIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final int SIZE = 20_000;

    private static long pageHits(Object document, Map<String, Object> config) {
        try (Transaction tx = db.service().beginTx()) {
            tx.execute("CALL graphspec.import($d, $c)", Map.of("d", document, "c", config))
                    .next();
            tx.execute("CALL tx.setMetaData({measured: true})").close();
            return (Long)
                    db.value("SHOW TRANSACTIONS YIELD metaData, pageHits WHERE metaData.measured RETURN pageHits");
        }
    }

    private static List<Object> nodes(int count, IntFunction<Map<String, Object>> props) {
        return IntStream.range(0, count)
                .<Object>mapToObj(i -> Map.of("labels", "N", "props", props.apply(i)))
                .toList();
    }

    private static void store(int count, String props) {
        db.run("UNWIND range(0, $last) AS i CREATE (:N " + props + ")", Map.of("last", count - 1));
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 0"})
    void addingARelationshipToAHubDoesNotReadItsOthers(int start, int end) {
        db.schema("CREATE CONSTRAINT FOR (n:N) REQUIRE n.k IS UNIQUE");
        db.run(
                "CREATE (h:N {k: 0}), (:N {k: 1}) WITH h UNWIND range(2, $n) AS i CREATE (h)-[:R]->(:N {k: i})-[:R]->(h)",
                Map.of("n", SIZE));
        List<Object> document = new ArrayList<>(nodes(2, i -> Map.of("k", i)));
        document.add(Map.of("start", start, "end", end, "type", "R"));

        assertThat(pageHits(document, Map.of())).isBetween(1L, 80L);
    }

    @Test
    void aRunOfItemsFromOneHubReadsTheHubAndNotAllItsEnds() {
        db.schema("CREATE CONSTRAINT FOR (n:N) REQUIRE n.k IS UNIQUE");
        store(500, "{k: i}");
        db.run("MATCH (a:N WHERE a.k < 60), (b:N WHERE b.k >= 100) CREATE (a)-[:R]->(b)");
        List<Object> document = new ArrayList<>(nodes(500, i -> Map.of("k", i)));
        long forNodes = pageHits(document, Map.of());
        IntStream.range(100, 500).forEach(i -> document.add(Map.of("start", 0, "end", i, "type", "R")));

        assertThat(pageHits(document, Map.of()) - forNodes).isLessThan(1_000);
    }

    @Test
    void withoutAnIndexTheLabelIsReadOnceAndAWarningGivesTheRemedy() {
        store(2_000, "{k: i}");
        List<Object> document = nodes(2_000, i -> Map.of("k", i));
        assertThat(pageHits(document, Map.of())).isLessThan(10L * 2_000);

        String warning = (String) ((List<?>) db.importing(document).get("warnings")).get(0);
        db.schema(warning.substring(warning.indexOf("CREATE CONSTRAINT")));
        assertThat(db.importing(document)).containsEntry("warnings", List.of()).containsEntry("nodesUnchanged", 2_000L);
    }

    @Test
    void aSmallDocumentFindsItsNodesInALargeLabelWithoutAnIndex() {
        store(SIZE, "{k: i}");

        assertThat(db.importing(nodes(3, i -> Map.of("k", (SIZE - 1) * i))))
                .containsEntry("nodesUnchanged", 2L)
                .containsEntry("nodesCreated", 1L);
    }

    @Test
    void anIndexThatNarrowsNothingIsGivenUp() {
        db.schema("CREATE INDEX FOR (n:N) ON (n.kind)");
        store(SIZE, "{kind: 1, k: i}");

        assertThat(pageHits(nodes(500, i -> Map.of("kind", 1, "k", i)), Map.of()))
                .isLessThan(20L * SIZE);
    }

    @Test
    void everyItemMayHaveAShapeOfItsOwn() {
        List<Object> document = nodes(300, i -> Map.of("kind", 1, "k", i, "key" + i, true));
        db.importing(document);

        assertThat(pageHits(document, Map.of())).isLessThan(10L * 300);
        assertThat(db.importing(document)).containsEntry("nodesUnchanged", 300L);
    }

    @Test
    void aRepeatedNodeIsLookedUpOnce() {
        db.schema("CREATE CONSTRAINT FOR (n:N) REQUIRE n.k IS UNIQUE");
        store(SIZE, "{k: i}");

        assertThat(pageHits(nodes(2_000, i -> Map.of("k", 7)), Map.of())).isLessThan(100);
    }

    @Test
    void manyParallelRelationshipsAreMatchedByTheirKeys() {
        List<Object> document = new ArrayList<>(nodes(2, i -> Map.of("k", i)));
        IntStream.range(0, 2_000)
                .forEach(i ->
                        document.add(Map.of("start", 0, "end", 1, "type", "R", "props", Map.of("n", i), "match", "n")));
        db.importing(document);

        assertThat(pageHits(document, Map.of())).isLessThan(10L * 2_000);
        assertThat(db.importing(document)).containsEntry("relationshipsUnchanged", 2_000L);
    }
}
