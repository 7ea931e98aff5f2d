package org.graphspec.it.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.graphspec.it.MemoryLimit;
import org.graphspec.it.Project;
import org.graphspec.it.RandomDocuments;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

class ExportIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final int SEEDS = Integer.getInteger("graphspec.seeds", 40);
    private static final List<Map<String, Object>> FORMS =
            List.of(Map.of(), Map.of("form", "array"), Map.of("format", "jsonl"));

    private static List<Map<String, Object>> rows(Map<String, ?> config) {
        return db.run("CALL graphspec.export($config)", Map.of("config", config));
    }

    private static Map<String, Object> export(Map<String, ?> config) {
        List<Map<String, Object>> rows = rows(config);
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }

    private static String document(Map<String, ?> config) {
        return (String) export(config).get("document");
    }

    private static void assertRebuilds(Object document) {
        List<String> graph = db.graph();
        db.clearData();
        db.importing(document);
        assertThat(db.graph()).as("%s", document).isEqualTo(graph);
    }

    private static void assertChangesNothing(Object document) {
        List<String> graph = db.graph();
        assertThat(db.importing(document))
                .as("%s", document)
                .containsEntry("nodesCreated", 0L)
                .containsEntry("nodesUpdated", 0L)
                .containsEntry("relationshipsCreated", 0L)
                .containsEntry("relationshipsUpdated", 0L);
        assertThat(db.graph()).isEqualTo(graph);
    }

    private static void randomGraph(int seed) {
        db.clearData();
        RandomDocuments random = new RandomDocuments(seed);
        try (Transaction tx = db.service().beginTx()) {
            random.priorGraph(tx);
            tx.commit();
        }
        db.importing(random.document().asText());
    }

    @Test
    void anExportRebuildsTheGraphWhateverItsKeysAreWorth() {
        Map<String, Object> keys = Jsons.map("{A: ['k'], B: ['k', 'j'], C: 'v', R: ['k']}");
        for (int seed = 0; seed < SEEDS; seed++) {
            randomGraph(seed);
            Map<String, Object> config = new HashMap<>(FORMS.get(seed % 3));
            config.put("keys", seed % 4 == 0 ? null : keys);
            assertRebuilds(document(config));
        }
    }

    @Test
    void aKeyedExportChangesNothing() {
        db.schema("CREATE CONSTRAINT FOR (n:Keyed) REQUIRE n.id IS UNIQUE");
        for (int seed = 0; seed < SEEDS; seed++) {
            randomGraph(seed);
            db.run("MATCH (n) SET n:Keyed, n.id = elementId(n)");
            db.run("""
                    MATCH (a)-[r]->(b), (a)-[s]->(b)
                    WHERE elementId(r) < elementId(s) AND type(r) = type(s) AND properties(r) = properties(s)
                    WITH DISTINCT s DELETE s""");
            Map<String, Object> row = export(FORMS.get(seed % 3));
            assertThat(row).as("seed %d", seed).containsEntry("warnings", List.of());
            assertChangesNothing(row.get("document"));
            assertRebuilds(row.get("document"));
        }
    }

    @Test
    void writesOneItemALineWithSortedNames() {
        db.schema("CREATE CONSTRAINT FOR (n:Part) REQUIRE n.sku IS UNIQUE");
        db.run("CREATE (a:Used:Part {sku: 'a', bin: 2})-[:FITS {z: 1, a: 2}]->(a)");
        String node =
                "{\"labels\":[\"Part\",\"Used\"],\"matchLabels\":[\"Part\"],\"props\":{\"bin\":2,\"sku\":\"a\"},\"match\":[\"sku\"]}";
        String rel = "{\"start\":0,\"end\":0,\"type\":\"FITS\",\"props\":{\"a\":2,\"z\":1}}";
        assertThat(export(Map.of()))
                .isEqualTo(Map.of(
                        "document",
                        "{\"nodes\":[\n" + node + "\n],\"rels\":[\n" + rel + "\n]}\n",
                        "nodes",
                        1L,
                        "relationships",
                        1L,
                        "warnings",
                        List.of()));
        assertThat(document(FORMS.get(1))).isEqualTo("[\n" + node + ",\n" + rel + "\n]\n");
        assertThat(document(FORMS.get(2))).isEqualTo(node + "\n" + rel + "\n");
    }

    @Test
    void anEmptyDatabaseGivesADocumentThatImports() {
        FORMS.forEach(form -> assertChangesNothing(document(form)));
    }

    @Test
    void everyTypeAndNameSurvives() {
        db.run(
                "CREATE (n:V " + Awkward.VALUES
                        + ")-[r:R]->(n) SET n.bytes = $bytes, n.noBytes = $none, r = properties(n)",
                Map.of("bytes", new byte[] {0, -1}, "none", new byte[0]));
        assertChangesNothing(document(Jsons.map("{keys: {V: ['day', 'bytes']}}")));
        try (Transaction tx = db.service().beginTx()) {
            Awkward.createNames(tx);
            tx.commit();
        }
        FORMS.forEach(form -> assertRebuilds(document(form)));
    }

    @Test
    void aKeyThatIsMissingSharedOrNaNIsNotUsed() {
        db.run("CREATE (:P {k: 7}), (:P:Q {k: 7.0}), (:P), (:P {k: 0.0 / 0.0}), (:P {k: 8}), (:Other), (:Other), ()");
        Map<String, Object> row = export(Jsons.map("{keys: {P: 'k', Typo: 'k'}}"));
        assertThat((String) row.get("document")).containsOnlyOnce("\"match\":[\"k\"]");
        assertThat(row.get("warnings").toString())
                .contains(
                        "shares its 'k' with another 'P'",
                        "lacks the key 'k'",
                        "2 nodes labelled 'Other'",
                        "1 node without a label",
                        "config.keys.Typo");
        assertRebuilds(row.get("document"));
    }

    @Test
    void parallelRelationshipsAreMatchedOnWhatTellsThemApart() {
        db.run("""
                CREATE (a:P {k: 1})-[:R {x: 1.0, y: 2}]->(a), (a)-[:R {x: 1}]->(a), (a)-[:R]->(a),
                       (a)-[:R {x: 2, nan: 0.0 / 0.0}]->(a), (a)-[:S {id: 1, v: 1}]->(a), (a)-[:S {id: 2, v: 1}]->(a)""");
        Map<String, Object> config = Jsons.map("{keys: {P: 'k', S: 'id'}}");
        String document = document(config);
        assertChangesNothing(document);
        db.run("MATCH ()-[s:S]->() SET s.v = 9");
        assertThat(db.importing(document))
                .containsEntry("relationshipsUpdated", 2L)
                .containsEntry("relationshipsCreated", 0L);

        db.run("MATCH (a:P) CREATE (a)-[:R {x: 1}]->(a)");
        assertThat(export(config).get("warnings").toString()).contains("no property tells 2 of the 'R' relationships");
        assertRebuilds(document(config));
    }

    @Test
    void aSelectionBringsTheEndsOfItsRelationshipsAndNothingElse() {
        db.run("CREATE (a:P {k: 1})-[:R]->(b:P {k: 2})-[:S]->(a), (b)-[:R]->(:P {k: 3}), (:Q)");
        Map<String, Object> row = db.run("""
                MATCH (q:Q), ({k: 1})-[r:R]->()
                CALL graphspec.export({nodes: [q, null, elementId(q)], relationships: [r, r]})
                YIELD document, nodes, relationships RETURN document, nodes, relationships""").get(0);
        assertThat(row).containsEntry("nodes", 3L).containsEntry("relationships", 1L);
        assertThat(export(Map.of("nodes", List.of()))).containsEntry("nodes", 0L);
        db.clearData();
        db.importing(row.get("document"));
        db.assertGraph("CREATE (:P {k: 1})-[:R]->(:P {k: 2}), (:Q)");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSelectionMatchesNothingOutsideItself(boolean indexed) {
        if (indexed) {
            db.schema("CREATE INDEX FOR (n:P) ON (n.k)");
        }
        db.run("CREATE (a:P {k: 1})-[:R {v: 1}]->(a), (a)-[:R {v: 2}]->(a), (:P {k: 2, v: 1}), (:P {k: 2, v: 2})");
        String export = " CALL graphspec.export({%s, keys: {P: 'k'}}) YIELD document RETURN document";
        assertChangesNothing(db.value("MATCH ()-[r {v: 1}]->()" + export.formatted("relationships: [r]")));
        assertThat((String) db.value("MATCH (n {v: 1})" + export.formatted("nodes: n")))
                .contains("\"match\":false");
    }

    @Test
    void chunksJoinIntoTheDocument() {
        db.run("UNWIND range(1, 5) AS i CREATE (:P {text: '\u00e9\ud83d\ude00' + i})-[:R]->(:Q)");
        for (Map<String, Object> form : FORMS) {
            Map<String, Object> config = new HashMap<>(form);
            config.put("chunkSize", 4);
            List<Map<String, Object>> rows = rows(config);
            assertThat(rows)
                    .extracting(row -> row.get("nodes") + "+" + row.get("relationships"))
                    .containsExactly("4+0", "4+0", "2+2", "0+3");
            assertThat(rows.stream().map(row -> (String) row.get("document")).collect(Collectors.joining()))
                    .isEqualTo(document(form));
            assertThat(rows.get(3).get("warnings")).isEqualTo(export(form).get("warnings"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ntriples", "egf"})
    void chunksOfAnotherFormatSplitNoCharacter(String format) {
        db.importing(
                IntStream.range(0, 60)
                        .mapToObj(
                                i -> "<urn:x:" + i + "> <urn:x:p> \"" + "\ud83d\ude00\u20ac".repeat(150 + i) + "\" .\n")
                        .collect(Collectors.joining()),
                Map.of("format", "ntriples"));
        String joined = rows(Map.of("format", format, "chunkSize", 1)).stream()
                .map(row -> (String) row.get("document"))
                .collect(Collectors.joining());
        assertThat(joined)
                .isEqualTo(document(Map.of("format", format)))
                .contains("\ud83d\ude00\u20ac")
                .doesNotContain("\uFFFD");
    }

    @Test
    void chunksAreMadeOnDemandAndStopWithTheTransaction() {
        db.run("UNWIND range(1, 100) AS i CREATE (:P)");
        try (Transaction tx = db.service().beginTx()) {
            var rows = tx.execute("CALL graphspec.export({chunkSize: 1, format: 'jsonl'})");
            assertThat(rows.next()).containsEntry("nodes", 1L);
            db.run("MATCH (n) SET n.late = true");
            IntStream.range(0, 10).forEach(i -> rows.next());
            assertThat((String) rows.next().get("document")).contains("late");
            tx.terminate();
            assertThatThrownBy(() -> rows.forEachRemaining(row -> {})).hasMessageContaining("terminated");
        }
    }

    @Test
    void aDeletionDuringTheExportIsRefused() {
        db.run("UNWIND range(1, 100) AS i CREATE (:P)");
        try (Transaction tx = db.service().beginTx()) {
            var rows = tx.execute("CALL graphspec.export({chunkSize: 1})");
            rows.next();
            db.clearData();
            assertThatThrownBy(() -> rows.forEachRemaining(row -> {}))
                    .hasMessageContaining("deleted during the export");
        }
    }

    @Test
    void chunksFitAMemoryLimitThatOneRowDoesNot() {
        db.run("UNWIND range(1, 3000) AS i CREATE (:P {text: $text})", Map.of("text", "x".repeat(1000)));
        try (MemoryLimit limit = new MemoryLimit(db, 6 << 20)) {
            assertThatThrownBy(() -> rows(Map.of())).hasMessageContaining("db.memory.transaction.max");
            assertThat(rows(Map.of("chunkSize", 100))).hasSize(30);
        }
    }

    @Test
    void refusesBadOptions() {
        Map.of(
                        "{chunksize: 1}", "Did you mean 'chunkSize'?",
                        "{nodes: [1]}", "a list of nodes",
                        "{relationships: ['x']}", "has the element id 'x'",
                        "{keys: {P: []}}", "has no keys")
                .forEach((config, message) ->
                        assertThatThrownBy(() -> rows(Jsons.map(config))).hasMessageContaining(message));
        assertThat(export(Map.of("format", "jsonl", "form", "array"))
                        .get("warnings")
                        .toString())
                .contains("config.form", "no effect");
    }

    @Test
    void aValueWithoutAFormIsRefusedByName() {
        // Never committed, since not every store format takes the type.
        try (Transaction tx = db.service().beginTx()) {
            Node node = tx.createNode();
            try {
                node.setProperty("token", new UUID(1, 2));
            } catch (RuntimeException e) {
                Assumptions.abort("this server takes no UUID");
            }
            assertThatThrownBy(() -> tx.execute("CALL graphspec.export()").resultAsString())
                    .hasMessageContainingAll("nodes[0].props.token", "UUID", node.getElementId());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"garden.ttl", "instruments.egf", "plant.tg"})
    void whatOurOwnFormatsStoreIsKeyedWithoutAConstraint(String sample) {
        db.load(db.file(sample, Project.bytes(Project.root().resolve("samples").resolve(sample))), Map.of());
        List<String> before = db.graph();

        Map<String, Object> summary = db.importing(db.value("CALL graphspec.export() YIELD document RETURN document"));

        assertThat(summary).containsEntry("nodesCreated", 0L).containsEntry("relationshipsCreated", 0L);
        assertThat(db.graph()).isEqualTo(before);
    }
}
