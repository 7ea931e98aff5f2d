package org.graphspec.it.bolt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.graphspec.it.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The flags and the output of import, diff and export. */
class ConnectedCommandsIT {
    private static final String BOOK = """
            [{labels: 'Author', props: {id: 1, born: {'$type': 'Date', _value: '1970-01-02'}}, match: 'id'},
             {labels: 'Book', props: {isbn: '0-1'}, match: 'isbn'}, {start: 0, end: 1, type: 'WROTE'}]""";
    private static final String BOOK_GRAPH =
            "CREATE (:Author {id: 1, born: date('1970-01-02')})-[:WROTE]->(:Book {isbn: '0-1'})";

    @RegisterExtension
    static final Db db = Db.shared();

    @TempDir
    Path folder;

    private Path file(String json) throws IOException {
        return Files.writeString(folder.resolve("in.json"), Jsons.json(json));
    }

    @Test
    void cypherMarksWhatItCannotCount() throws IOException {
        Map<String, Object> summary =
                InProcess.summary(InProcess.importing(db, file(BOOK), "cypher", Map.of("ids", true)));
        db.assertGraph(BOOK_GRAPH);
        assertThat(summary)
                .containsOnlyKeys(db.importing("[]").keySet())
                .containsEntry("nodesCreated", 2L)
                .containsEntry("nodesUpdated", null)
                .containsEntry("propertiesSet", null);
        assertThat((List<?>) summary.get("nodeIds"))
                .hasSize(3)
                .first()
                .isEqualTo(db.value("MATCH (n:Author) RETURN elementId(n)"));
        assertThat(InProcess.on(db, "import", file(BOOK), "--via", "cypher").out())
                .startsWith("nodes: 0 created, updated unknown, unchanged unknown, 0 deleted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plugin", "cypher"})
    void aDryRunKeepsNothingEvenInBatches(String via) throws IOException {
        db.run("CREATE (:Book {isbn: 'old'})");
        Run run = InProcess.on(
                db,
                "import",
                file(BOOK),
                "--via",
                via,
                "--dry-run",
                "--json",
                "--create-constraints",
                "-c",
                "{batchSize: 1, prune: {labels: ['Book']}}");
        assertThat(InProcess.summary(run)).containsEntry("nodesCreated", 2L).containsEntry("nodesDeleted", 1L);
        assertThat(run.err()).contains("would run CREATE CONSTRAINT");
        assertThat(db.run("SHOW CONSTRAINTS")).isEmpty();
        db.assertGraph("CREATE (:Book {isbn: 'old'})");
    }

    @Test
    void createsConstraintsOnlyForKeysThatTellNodesApart() throws IOException {
        Path file = file("""
                [{labels: 'A', props: {k: 1}, match: 'k'}, {labels: 'Tag', props: {text: 'x'}},
                 {labels: ['B', 'C'], props: {k: 1}, match: 'k'}, {labels: ['B', 'D'], props: {k: 1}, match: 'k'}]""");
        InProcess.summary(InProcess.on(db, "import", file, "--create-constraints", "--json"));
        assertThat(
                        db.run(
                                "SHOW INDEXES YIELD labelsOrTypes AS on, owningConstraint AS c WHERE on IS NOT NULL RETURN on[0] AS label, c IS NOT NULL AS isKey"))
                .containsExactlyInAnyOrder(Map.of("label", "A", "isKey", true), Map.of("label", "B", "isKey", false));
        assertThat(db.value("MATCH (n) RETURN count(n)")).isEqualTo(4L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plugin", "cypher"})
    void aFailureSaysWhatStays(String via) throws IOException {
        Path file = file(
                "[{labels: 'A', props: {k: 1}}, {labels: 'A', props: {k: 2}, exists: true}, {start: 0, end: 1, type: 'R'}]");
        Run whole = InProcess.importing(db, file, via, Map.of());
        assertThat(whole.exitCode()).isEqualTo(1);
        assertThat(whole.err())
                .contains("graphspec: error: [1]", "nothing matches")
                .doesNotContain("Date");
        db.assertGraph("");
        assertThat(InProcess.importing(db, file, via, Map.of("batchSize", 1)).err())
                .contains("1 batch was committed: 1 of 3 items");
        db.assertGraph("CREATE (:A {k: 1})");
    }

    @Test
    void diffListsChangesAndExportReadsBack() throws IOException {
        db.run("CREATE (:Author {id: 1})");
        Run text = InProcess.on(db, "diff", file(BOOK));
        assertThat(text.out().lines())
                .hasSize(3)
                .first()
                .asString()
                .startsWith("[0]: update node ")
                .contains(" -> ", "1970-01-02");
        assertThat(InProcess.on(db, "diff", file(BOOK), "--json")
                        .out()
                        .lines()
                        .map(line -> Jsons.map(line).get("action")))
                .containsExactly("update", "create", "create");
        db.assertGraph("CREATE (:Author {id: 1})");

        db.load(db.file("book.json", Jsons.json(BOOK)), Map.of());
        Path out = folder.resolve("out.jsonl.gz");
        assertThat(InProcess.on(db, "export", "-o", out, "-O", "chunkSize=1").err())
                .contains("exported (nodes: 2, relationships: 1)");
        db.clearData();
        InProcess.summary(InProcess.importing(db, out, "plugin", Map.of()));
        db.assertGraph(BOOK_GRAPH);
    }

    @Test
    void anUploadIsReadOnceAndNamesOnlyItsOwnFiles() {
        String send = "CALL graphspec.upload($path, $bytes, $upload)";
        Map<String, Object> piece = new HashMap<>(Map.of("path", "a.json", "bytes", "[{\"labels\":".getBytes(UTF_8)));
        piece.put("upload", null);
        String upload = (String) db.run(send, piece).get(0).get("upload");
        piece.putAll(Map.of("upload", upload, "bytes", "\"A\"}]".getBytes(UTF_8)));
        assertThat(db.run(send, piece).get(0)).containsEntry("size", 16L);
        assertThat(db.load(upload + "/a.json", Map.of())).containsEntry("nodesCreated", 1L);
        assertThat(db.refusal("load", upload + "/a.json", Map.of())).contains("no such upload");

        db.file("beside.json", "[]");
        piece.put("bytes", "{\"sources\": [{\"url\": \"beside.json\"}]}".getBytes(UTF_8));
        piece.put("upload", null);
        assertThat(db.refusal("load", db.run(send, piece).get(0).get("upload") + "/a.json", Map.of()))
                .contains("was not uploaded");

        piece.put("bytes", "text");
        assertThatThrownBy(() -> db.run(send, piece)).hasMessageContaining("a byte array");
    }

    @Test
    void theJarAloneImportsStandardInputInSilence() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("aura.txt"), "# Wait a minute\r\nNEO4J_URI=" + db.boltUri() + "\r\n");
        db.schema("CREATE INDEX FOR (n:Author) ON n.id");
        db.schema("CREATE INDEX FOR (n:Book) ON n.isbn");
        Run run = Run.of(
                folder,
                Jsons.json(BOOK),
                "import",
                "-",
                "--env-file",
                "aura.txt",
                "--uri",
                db.boltUri().toString());
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).startsWith("nodes: 2 created, 0 updated, 0 unchanged, 0 deleted");
        db.assertGraph(BOOK_GRAPH);
    }
}
