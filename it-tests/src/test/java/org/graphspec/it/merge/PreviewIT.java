package org.graphspec.it.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.neo4j.driver.Session;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** {@code validate}, {@code dryRun} and {@code diff}. */
class PreviewIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static List<String> problems(Object document, Map<String, ?> config) {
        return db.call("validate", document, config).stream()
                .map(row -> Stream.of("severity", "code", "path", "line", "column")
                        .map(row::get)
                        .map(String::valueOf)
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void validateGivesEveryProblemAndNoFollowOnes() {
        String document = """
                {"meta": 1, "nodes": [
                {"properties": {"k": 1}, "match": ["k"]},
                {"props": {"k": null, "big": 1e999}, "match": ["k"]}],
                "rels": [
                {"start": 0, "end": 1, "type": "R"},
                {"start": 0, "end": 2, "type": "R"}]}""";

        assertThat(problems(document, Map.of()))
                .containsExactlyInAnyOrder(
                        "warning unknown-key meta 1 2",
                        "error unknown-key nodes[0].properties 2 16",
                        "error null-match nodes[1].props.k 3 17",
                        "error bad-value nodes[1].props.big 3 30",
                        "error bad-reference rels[1].end 6 21");
    }

    @Test
    void validateIsNotCutOffAtTenAndEndsWithASyntaxError() {
        assertThat(problems("{\"match\": 1}\n".repeat(30) + "{", Map.of()))
                .hasSize(31)
                .last()
                .asString()
                .startsWith("error syntax");
    }

    @Test
    void validateHoldsASoundDocumentAgainstTheDatabase() {
        db.schema("CREATE CONSTRAINT FOR (n:N) REQUIRE n.k IS UNIQUE");
        db.run("CREATE (:N {k: 1})");
        Object document = Jsons.parse(
                "[{labels: 'N', props: {k: 1, v: 1}}, {labels: 'N', props: {k: 2}, exists: true}, {start: 0, end: 1, type: 'R'}]");

        assertThat(problems(document, Map.of()))
                .containsExactly("error constraint [0] null null", "error not-found [1] null null");
        assertThat(problems("[{}]", Map.of())).isEmpty();
    }

    @Test
    void previewsTakeAUrlWhenAskedTo() {
        String url = db.file("one.json", "[{}]");

        assertThat(db.call("diff", url, Map.of("load", true))).hasSize(1);
        assertThat(problems(url, Map.of("load", true))).isEmpty();
        assertThat(problems("file:///absent.json", Map.of("load", true)))
                .singleElement()
                .asString()
                .startsWith("error unreadable");
        assertThat(db.refusal("diff", url, Map.of())).contains("load: true");
    }

    @Test
    void diffShowsBothSidesInAReadTransaction() {
        Object id = db.value("CREATE (n:N {k: 1, v: 1}) RETURN elementId(n)");
        String document = Jsons.json(
                "[{labels: 'N', props: {k: 1, v: 2}, match: 'k'}, {labels: 'M'}, {start: 0, end: 1, type: 'R'}, {labels: 'N', props: {k: 1}}]");

        try (Session session = db.driver().session()) {
            List<Object> rows = session.executeRead(tx -> tx.run("CALL graphspec.diff($d)", Map.of("d", document))
                    .list(row -> Jsons.parse(Jsons.write(row.asMap()))));
            assertThat(rows).isEqualTo(Jsons.parse("""
                    [{path: '[0]', entity: 'node', action: 'update', elementId: 'ID',
                      before: {id: 'ID', labels: ['N'], props: {k: 1, v: 1}}, after: {id: 'ID', labels: ['N'], props: {k: 1, v: 2}}},
                     {path: '[1]', entity: 'node', action: 'create', elementId: null, before: null, after: {id: 'new:0', labels: ['M'], props: {}}},
                     {path: '[2]', entity: 'relationship', action: 'create', elementId: null, before: null,
                      after: {id: 'new:1', type: 'R', start: 'ID', end: 'new:0', props: {}}}]""".replace("ID", id.toString())));
        }
    }

    @Test
    void previewsAndRefusalsCreateNoNames() {
        String document =
                Jsons.json("[{labels: 'UnseenLabel', props: {unseenKey: 1}}, {start: 0, end: 0, type: 'UNSEEN_TYPE'}]");

        db.call("validate", document, Map.of());
        db.call("diff", document, Map.of());
        db.refusal("import", document.replace("\"end\":0", "\"end\":5"), Map.of());
        assertThat(db.importing(document, Map.of("dryRun", true, "batchSize", 1)))
                .containsEntry("relationshipsCreated", 1L)
                .containsEntry("batches", 2L);

        try (Transaction tx = db.service().beginTx()) {
            assertThat(tx.getAllLabels()).extracting(Label::name).doesNotContain("UnseenLabel");
            assertThat(tx.getAllPropertyKeys()).doesNotContain("unseenKey");
            assertThat(tx.getAllRelationshipTypes())
                    .extracting(RelationshipType::name)
                    .doesNotContain("UNSEEN_TYPE");
        }
    }

    @Test
    void missingANodeThatAConstraintKeptOutIsNoProblemOfItsOwn() {
        db.schema("CREATE CONSTRAINT FOR (n:N) REQUIRE n.k IS UNIQUE");
        db.run("CREATE (:N {k: 1})");
        Object document =
                Jsons.parse("[{labels: 'N', props: {k: 1, x: 2}}, {labels: 'N', props: {x: 2}, exists: true}]");

        assertThat(problems(document, Map.of())).containsExactly("error constraint [0] null null");
    }
}
