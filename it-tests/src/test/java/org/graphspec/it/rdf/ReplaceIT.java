package org.graphspec.it.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code statements: 'replace'}. */
class ReplaceIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String EX = "@prefix ex: <http://e.org/> .\n";
    private static final Map<String, Object> REPLACE = Map.of("statements", "replace");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ex:a ex:n 1 ; ex:m 5 . ex:b ex:n 1 .       | ex:a ex:n 2 .           | ex:a ex:n 2 ; ex:m 5 . ex:b ex:n 1 .
            ex:a ex:n 1, 2, 'x'@en .                   | ex:a ex:n 2 .           | ex:a ex:n 2 .
            ex:a a ex:T, ex:U ; ex:n 1 .               | ex:a a ex:U, ex:V .     | ex:a a ex:U, ex:V ; ex:n 1 .
            ex:a a ex:T .                              | ex:a ex:n 1 .           | ex:a a ex:T ; ex:n 1 .
            ex:a ex:to ex:b, ex:c . ex:b ex:to ex:a .  | ex:a ex:to ex:c .       | ex:a ex:to ex:c . ex:b ex:to ex:a .
            ex:a ex:p 'x'@en . ex:b ex:p ex:a .        | ex:a ex:p ex:b . ex:b ex:p 1 . | ex:a ex:p ex:b . ex:b ex:p 1 .
            ex:a ex:p ( 1 [ ex:q ( 2 ) ] ) .           | ex:a ex:p ( 1 3 ) .     | ex:a ex:p ( 1 3 ) .
            ex:a ex:p _:x . _:x ex:q _:y . _:y ex:q _:x . | ex:a ex:p 1 .        | ex:a ex:p 1 .
            ex:g { ex:a a ex:T ; ex:n 1 } ex:a a ex:T ; ex:n 1 . | ex:g { ex:a a ex:U ; ex:n 2 } | ex:g { ex:a a ex:U ; ex:n 2 } ex:a a ex:T ; ex:n 1 .
            ex:g { ex:a ex:p ex:a } ex:a ex:p ex:a .   | ex:a ex:p ex:g .        | ex:g { ex:a ex:p ex:a } ex:a ex:p ex:g .
            ex:g { ex:a ex:p [ ex:n 1 ] }              | ex:g { ex:a ex:p [ ex:n 2 ] } | ex:g { ex:a ex:p [ ex:n 2 ] }
            """)
    void theGraphIsThatOfAFreshImport(String stored, String edited, String expected) {
        db.importing(EX + expected);
        List<String> fresh = db.graph();
        for (Map<String, Object> config :
                List.of(REPLACE, Map.<String, Object>of("statements", "replace", "batchSize", 2))) {
            db.clearData();
            db.importing(EX + stored);
            Map<String, Object> preview = db.importing(EX + edited, Map.of("statements", "replace", "dryRun", true));
            Map<String, Object> done = db.importing(EX + edited, config);
            assertThat(db.graph()).isEqualTo(fresh);
            assertThat(List.of(
                            "nodesDeleted",
                            "nodesUpdated",
                            "relationshipsDeleted",
                            "relationshipsUpdated",
                            "labelsRemoved"))
                    .allSatisfy(count -> assertThat(preview).containsEntry(count, done.get(count)));
        }
    }

    @Test
    void diffShowsEachChangeOnce() {
        db.importing(EX + "ex:a ex:n 1 ; ex:at [ ex:n 1 ] .");
        List<String> before = db.graph();
        assertThat(db.call("diff", EX + "ex:a ex:n 2 ; ex:at [ ex:n 2 ] .", REPLACE))
                .map(row -> row.get("action") + " " + row.get("entity"))
                .containsExactly(
                        "update node", "create node", "create relationship", "delete relationship", "delete node");
        assertThat(db.graph()).isEqualTo(before);
    }

    @Test
    void aBlankNodeStaysWhileSomethingLeadsToIt() {
        db.importing(EX + "ex:a ex:p [ ex:n 1 ; ex:p _:s ] . ex:b ex:p _:s . _:s ex:n 2 ; ex:p [ ex:n 3 ] .");
        db.importing(EX + "ex:a ex:p 0 .", REPLACE);
        assertThat(db.value("MATCH (n) WITH n ORDER BY n.ex__n RETURN collect(n.ex__n)"))
                .isEqualTo(List.of(2L, 3L));
    }

    @Test
    void whatTheUserAddedStays() {
        db.importing(EX + "ex:a a ex:T ; ex:n 1 .", Map.of("alwaysList", true));
        db.run("MATCH (n:Resource) SET n:Mine, n.note = 'kept' CREATE (n)-[:SEE]->(n)");
        db.importing(EX + "ex:a a ex:U ; ex:n 2 .", REPLACE);
        db.assertGraph("""
                CREATE (a:Resource:Mine:ex__U {uri: 'http://e.org/a', note: 'kept', ex__n: [2]})-[:SEE]->(a),
                (:_NsPrefDef {ex: 'http://e.org/'})""");
    }

    @Test
    void aJobsSourcesReplaceAndAddInTheirOrder() {
        db.importing(EX + "ex:a ex:p ex:old, ex:again, 1 .");
        db.importing(Map.of(
                "sources",
                List.of(
                        Map.of("data", EX + "ex:a ex:p ex:new, 2 .", "statements", "replace"),
                        Map.of("data", EX + "ex:a ex:p ex:again, 3 ."))));
        assertThat(db.value("MATCH (a)-[:ex__p]->(b) WITH a, b ORDER BY b.uri RETURN collect(b.uri)"))
                .isEqualTo(List.of("http://e.org/again", "http://e.org/new"));
        assertThat(db.value("MATCH (a) UNWIND a.ex__p AS n RETURN collect(n)")).isEqualTo(List.of(2L, 3L));
    }

    @Test
    void pruningTheRelationshipStillRemovesItsOrphan() {
        db.importing(EX + "ex:a ex:p [ ex:n 1 ] .");
        assertThat(db.importing(
                        EX + "ex:a ex:p ex:a .",
                        Map.of("statements", "replace", "prune", Map.of("types", List.of("ex__p")))))
                .containsEntry("nodesDeleted", 1L)
                .containsEntry("relationshipsDeleted", 1L);
    }

    @Test
    void aSkippedLineForbidsIt() {
        String lines = "<urn:a> <urn:p> \"1\" .\n<urn:a> <urn:p> \"2\n";
        assertThat(db.refusal(
                        "import", lines, Map.of("format", "ntriples", "statements", "replace", "onError", "skip")))
                .contains("lines were skipped");
    }

    @Test
    void generatedCypherSaysThatItDeletesNothing() {
        assertThat(db.call("cypher", EX + "ex:a ex:n 1 .", REPLACE).toString())
                .contains("deletes nothing")
                .doesNotContain("claims");
    }

    @Test
    void replacingLabelsPointsHere() {
        assertThat(db.importing(EX + "ex:a a ex:T .", Map.of("labels", "replace"))
                        .get("warnings")
                        .toString())
                .contains("statements: 'replace'");
    }
}
