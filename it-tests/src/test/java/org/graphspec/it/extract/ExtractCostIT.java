package org.graphspec.it.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphspec.it.Db;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.neo4j.graphdb.Transaction;

/** How much of the store an extraction reads, in page hits, which do not depend on the machine. */
class ExtractCostIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final int SIZE = 3_000;

    private static long pageHits(String shapes, long count) {
        try (Transaction tx = db.service().beginTx()) {
            Map<String, Object> parameters = Map.of("iri", Extracts.EX + "a", "shapes", Extracts.PREFIXES + shapes);
            assertThat(tx.execute("CALL graphspec.extract($iri, {shapes: $shapes})", parameters)
                            .next())
                    .containsEntry("count", count);
            tx.execute("CALL tx.setMetaData({extracting: true})").close();
            return (Long)
                    db.value("SHOW TRANSACTIONS YIELD metaData, pageHits WHERE metaData.extracting RETURN pageHits");
        }
    }

    private static String many(int count, IntFunction<String> statement) {
        return IntStream.range(0, count).mapToObj(statement).collect(Collectors.joining("\n"));
    }

    @Test
    void aPathDoesNotReadTheOtherRelationshipsOfAHub() {
        db.schema("CREATE CONSTRAINT FOR (n:Resource) REQUIRE n.uri IS UNIQUE");
        db.importing(Extracts.PREFIXES + ":a :p :b . " + many(SIZE, i -> ":a :q :n" + i + " . :n" + i + " :q :b ."));
        assertThat(pageHits(":S sh:closed true; sh:property [sh:path :p] .", 1)).isBetween(1L, 100L);
    }

    @Test
    void withoutAnIndexLookUpsShareOneScan() {
        db.importing(Extracts.PREFIXES + many(100, i -> ":a a :T" + i + " .") + many(SIZE, i -> ":n" + i + " :v 1 ."));
        String shapes = ":S sh:property [sh:path <http://www.w3.org/1999/02/22-rdf-syntax-ns#type>; sh:node :Any] .";
        assertThat(pageHits(shapes, 100)).isBetween(1L, 15L * SIZE);
    }
}
