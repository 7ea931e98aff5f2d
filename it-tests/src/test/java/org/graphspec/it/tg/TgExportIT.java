package org.graphspec.it.tg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphspec.it.tg.TgBuilder.L0;
import static org.graphspec.it.tg.TgBuilder.PLANT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graphspec.it.Project;
import org.graphspec.it.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TgExportIT extends TgCase {
    private static void reload(Map<String, ?> options) {
        byte[] file = export(options);
        db.clearData();
        db.importing(file);
    }

    @Test
    void writesSeveralModelsAsOneFileOrOneAtATime() {
        db.importing(ontology("Pump").bytes());
        db.importing(plant().bytes());
        db.importing(plant("Other", 1.0).bytes());
        assertExport("Other", plant("Other", 1.0).bytes());
        assertThatThrownBy(() -> export(Map.of("model", "Nope"))).hasMessageContaining("'tg://Other', 'tg://Plant'");

        Map<String, Object> all = exportRow(Map.of());
        assertThat(all.get("warnings").toString()).contains("one plain graph");
        assertThat(new TgContent((byte[]) all.get("document")).identities())
                .contains(
                        "Root Plant " + PLANT + "Model",
                        "Root Other " + PLANT + "Model",
                        "Internal |example.org|Plant-1.0|Pump");
        assertThat(db.refusal("import", all.get("document"), Map.of())).contains("several stored models");
        reload(Map.of());
        assertThat(column("MATCH (p)-[:InstanceOf]->({HasLabel: 'A Pump'}) RETURN p.flow"))
                .containsExactlyInAnyOrder(1.0, 12.5);
    }

    @Test
    void writesChangedValuesInTheirOwnTypes() {
        db.importing(plant().bytes());
        db.run("MATCH (p {name: 'P1'}) SET p.flow = 20, p.stages = 2.0");
        assertExport(plant("Plant", 20.0).bytes());
        db.run(
                "MATCH (p {name: 'P1'}) SET p.name = 'P9', p.control = '{\"weight\": 1, \"target\": \"tg://Plant\"}' REMOVE p.HasLabel");
        db.run("MATCH (n {length: 4.25}) DETACH DELETE n");
        reload(Map.of());
        assertThat(db.value("MATCH (p {uri: 'tg://Plant/P9'}) RETURN [p.control, p.HasLabel IS NULL]"))
                .isEqualTo(List.of("{\"target\":\"tg://Plant\",\"weight\":1.0}", true));
        assertThat(column("MATCH ()-[r:Feeds]->() RETURN r")).isEmpty();
    }

    @Test
    void writesWhatWasAddedInTheModelsOwnTerms() {
        db.importing(plant().bytes());
        db.run("""
                MATCH (root {uri: 'tg://Plant'}), (type {uri: 'http://example.org/Plant-1.0/Pump'})
                CREATE (root)-[:ConsistsOf]->(p:Resource {name: 'P2', flow: 3})-[:InstanceOf]->(type),
                       (p)-[:ANY {predicate: 'http://example.org/Plant-1.0/Near', inverse: 'http://example.org/Plant-1.0/Near/Inverse'}]->(root)""");
        TgBuilder expected = plant();
        int pump = expected.part(0, "P2", "Pump");
        expected.literal(pump, PLANT + "flow", 3.0);
        expected.link(pump, PLANT + "Near", 0);
        assertExport(expected.bytes());
        assertThat((List<?>) exportRow(Map.of()).get("warnings")).isEmpty();
    }

    @Test
    void aResourceAddedToAnOntologyGetsAnIdentity() {
        db.importing(ontology("Pump").bytes());
        db.run(
                "MATCH (top {name: 'Plant-1.0'}) CREATE (top)-[:ConsistsOf]->(:Resource {uri: top.uri + '/Tank', HasLabel: 'A Tank'})");
        assertExport(ontology("Pump", "Tank").bytes());
    }

    @Test
    void warnsOfWhatItLeavesOut() {
        db.importing(plant().bytes());
        db.run(
                "MATCH (p {name: 'P1'})<-[f:Feeds]-() SET p:Seen, p.note = 1, f.since = 2 CREATE (:Person)-[:OWNS]->(p)");
        assertExport(plant().bytes());
        assertThat(exportRow(Map.of()).get("warnings").toString())
                .contains("label 'Seen'", "property 'note'", "property 'since'", "type 'OWNS'", "belongs to no model");
        db.run("MATCH (t {name: 'Feed tank'}) DETACH DELETE t");
        assertThat(exportRow(Map.of()).get("warnings").toString()).contains("'tg://Plant/Feed%20tank'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SET p.flow = 'fast'                   | 'tg://Plant/P1'.flow: 'fast' does not fit the literal's type, Double
            SET p.stages = 3000000000             | does not fit the literal's type, Integer
            SET p.stages = 1.5                    | does not fit the literal's type, Integer
            SET p.name = ['a']                    | a list does not fit
            SET p.control = '{'                   | JSON is not valid
            SET p.control = '{"weight": 1}'       | all the fields 'target', 'weight'
            SET p.tgProps = ['x flow']            | lacks the form 'x'
            SET m.version = 'one'                 | no 32-bit integer
            SET m.metadata = '{"a": {"Str": 1}}'  | 'Str' is not a type
            DELETE m                              | has no :TgModel node
            """)
    void refusesAnEditThatHasNoMeaning(String edit, String message) {
        db.importing(plant().bytes());
        db.run("MATCH (p {name: 'P1'}), (m:TgModel) " + edit);
        assertThatThrownBy(() -> export(Map.of()))
                .hasMessageContaining("graphspec: ")
                .hasMessageContaining(message);
    }

    @Test
    void anyOtherGraphNeedsABase() {
        db.run("""
                CREATE (a:Publisher {name: 'Low Tide', since: date('1970-01-02')})-[:PRINTED {year: 1}]->(b:Book {pages: 7}),
                       (b)-[:ABOUT]->(:Resource {uri: 'http://example.org/topics/Tea'})""");
        assertThatThrownBy(() -> export(Map.of())).hasMessageContaining("did not come from a Transferable Graph");
        assertThatThrownBy(() -> export(Map.of("base", "urn:x"))).hasMessageContaining("below http://");
        Map<String, String> base = Map.of("base", "http://example.org/books");
        assertThat(exportRow(base).get("warnings").toString()).contains("'since' is written as text", "'year'");
        assertThat(new TgContent(export(base)).identities())
                .contains("Optional ||example.org|books|PRINTED", "Internal ||example.org|topics|Tea");
        reload(base);
        assertThat(db.value("""
                MATCH (type)<-[:InstanceOf]-(a)-[:PRINTED]->(b)-[:ABOUT]->(topic)
                RETURN [type.uri, a.name, a.since, b.pages, topic.uri]"""))
                .isEqualTo(List.of(
                        "http://example.org/books/Publisher",
                        "Low Tide",
                        "1970-01-02",
                        7L,
                        "http://example.org/topics/Tea"));
    }

    @Test
    void aModelSurvivesACopyThroughJson() {
        TgBuilder file = plant();
        file.literal(0, L0 + "data", TgBuilder.array(1, (byte) 1, (byte) -2));
        db.importing(file.bytes());
        Object json = db.value("CALL graphspec.export() YIELD document RETURN document");
        db.clearData();
        db.importing(json);
        assertExport(file.bytes());
    }

    @Test
    void theCommandLineConvertsBothWays(@TempDir Path folder) throws IOException, InterruptedException {
        Files.write(folder.resolve("in.dat"), plant().bytes());
        for (List<String> step : List.of(List.of("in.dat", "graph.json"), List.of("graph.json", "out.tg"))) {
            Run run = Run.of(folder, "", "convert", step.get(0), "-o", step.get(1));
            assertThat(run.exitCode()).as(run.err()).isZero();
        }
        TgContent.assertSame(Project.bytes(folder.resolve("out.tg")), plant().bytes());
    }
}
