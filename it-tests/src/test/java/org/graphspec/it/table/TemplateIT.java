package org.graphspec.it.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphspec.it.table.Tables.config;
import static org.graphspec.it.table.Tables.parts;
import static org.graphspec.it.table.Tables.warnings;

import java.util.List;
import java.util.Map;
import org.graphspec.it.ContractCase;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.graphspec.it.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String EDGES = "from,to,w\na,b,1\nb,,2\n";
    private static final String FROM = "labels: 'Part', columns: {sku: 'from'}, match: 'sku'";
    private static final String TO = "labels: 'Part', columns: {sku: 'to'}, match: 'sku', optional: true";
    private static final String FITS = "type: 'FITS', columns: 'w', props: {by: 'hand'}";

    static List<ContractCase> cases() {
        return ContractCase.all("tables.json");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void contract(ContractCase each) {
        each.check(db, "import", each.text());
        each.check(db, "import", each.document());
        each.check(db, "load", db.file("case.dat", each.text()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{rels: [{start: 0, end: 1, " + FITS + "}], nodes: [{" + FROM + "}, {" + TO + "}]}",
                "[{start: 1, end: 2, " + FITS + "}, {" + FROM + "}, {" + TO + "}]",
                "[{id: 't', " + TO + "}, {id: 'f', " + FROM + "}, {start: {id: 'f'}, end: {id: 't'}, " + FITS + "}]"
            })
    void everyFormOfTemplateGivesTheSameGraph(String template) {
        for (Object given : List.of(Jsons.parse(template), Jsons.json(template))) {
            db.clearData();
            db.importing(EDGES, Map.of("template", given));
            db.assertGraph("CREATE (:Part {sku: 'a'})-[:FITS {w: '1', by: 'hand'}]->(:Part {sku: 'b'})");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {nodes: [{column: '*'}]}                             | config.template.nodes[0].column | Did you mean 'columns'?
            {nodes: [{columns: '*', colour: 1}]}                 | config.template.nodes[0].colour | unknown key
            {nodes: [{columns: [1]}]}                            | config.template.nodes[0].columns | a list of column names
            {nodes: [{columns: '*', optional: 'yes'}]}           | config.template.nodes[0].optional | true or false
            {nodes: [{columns: {sku: 'from'}, match: 'from'}]}   | config.template.nodes[0].match | not a property that columns
            {nodes: [{columns: 'w', props: {w: 1}}]}             | config.template.nodes[0].columns.w | constants
            {nodes: [{columns: '*', props: {w: 1}}]}             | w (line 1) | constant
            {nodes: [{columns: '*', labels: ['']}]}              | config.template.nodes[0].labels | empty
            {nodes: [{columns: '*'}], types: {}}                 | config.template.types | beside it
            {nodes: [{columns: '*'}], rels: [{start: 0, end: 1, type: 'R'}]} | config.template.rels[0].end | no such node
            [{columns: '*'}, {start: 0, end: 1, type: 'R'}]      | config.template[1].end | no such node
            [{columns: '*', id: 'a'}, {id: 'a'}]                 | config.template[1].id | unique
            [{labels: ['Part'], props: {sku: 'from'}}]           | config.template | takes nothing from the table
            [{columns: ['form']}]                                | config.template[0].columns | it has 'from', 'to', 'w'. Did you mean 'from'?
            [{columns: '*', match: 'sku'}]                       | config.template[0] | no column 'sku'
            '{nodes'                                             | config.template (line 1 | not valid JSON
            7                                                    | config.template | wrong type
            """)
    void aFaultyTemplateIsRefusedOnceEvenUnderSkip(String template, String place, String cause) {
        assertThat(db.refusal("import", EDGES, config(template, "onError: 'skip'")))
                .contains("graphspec: " + place, cause);
    }

    @Test
    void aNullMatchCellNamesItsLineAndColumn() {
        assertThat(db.refusal("import", EDGES, config("[{columns: {sku: 'to'}, match: 'sku'}]", "")))
                .contains("graphspec: to (line 3): the match key is null", "optional: true on template[0]");
    }

    @Test
    void anOptionalItemWithoutListedKeysGoesWhenAllItsCellsAreNull() {
        db.importing("a,b\n1,x\n2,\n", config("[{columns: 'a'}, {labels: 'B', columns: 'b', optional: true}]", ""));
        db.assertGraph("CREATE ({a: '1'}), ({a: '2'}), (:B {b: 'x'})");
        assertThat(warnings(db.importing("a,b\n2,\n", config("[{labels: 'B', columns: 'b'}]", ""))))
                .contains("line 2", "optional: true");
    }

    @Test
    void aRelationshipMayBeOptional() {
        db.importing(
                "a,k\n1,x\n2,\n",
                config(
                        "[{columns: 'a'}, {start: 0, end: 0, type: 'R', columns: 'k', match: 'k', optional: true}]",
                        ""));
        db.assertGraph("CREATE (n {a: '1'})-[:R {k: 'x'}]->(n), ({a: '2'})");
    }

    @Test
    void skipLeavesOutWholeRows() {
        Map<String, Object> summary = db.importing(
                "sku,qty\na,1\nb,many\nc,3,4\n,5\nd,6\n", parts("types: {qty: 'integer'}, onError: 'skip'"));
        db.assertGraph("CREATE (:Part {sku: 'a', qty: 1}), (:Part {sku: 'd', qty: 6})");
        assertThat(summary).containsEntry("skipped", 3L);
        assertThat(warnings(summary)).contains("qty (line 3)", "line 4", "sku (line 5)");
    }

    @Test
    void theEnginesErrorsNameTheRowAndTheItem() {
        Map<String, Object> config = config("{nodes: [{columns: 'sku', exists: true}]}", "");
        assertThat(db.refusal("import", "sku\n\na\n", config)).contains("template.nodes[0]", "line 3");
        assertThat(db.refusal("import", List.of(Map.of("sku", "a")), config)).contains("[0].template.nodes[0]");
    }

    @Test
    void aNullCellRemovesAPropertyUnlessNullsAreIgnored() {
        db.run("CREATE (:Part {sku: 'a', bin: 'x'})");
        db.importing("sku,bin\na,\n", parts("nulls: 'ignore'"));
        db.assertGraph("CREATE (:Part {sku: 'a', bin: 'x'})");
        db.importing("sku,bin\na,\n", parts(""));
        db.assertGraph("CREATE (:Part {sku: 'a'})");
    }

    @Test
    void theSampleLoadsTwice() {
        String url = db.file("books.csv", Project.bytes(Project.root().resolve("samples/books.csv")));
        Map<String, Object> config = Jsons.map(Project.text(Project.root().resolve("samples/books.config.json")));
        assertThat(db.load(url, config)).containsEntry("nodesCreated", 9L).containsEntry("relationshipsCreated", 9L);
        assertThat(db.load(url, config))
                .containsEntry("nodesUnchanged", 14L)
                .containsEntry("relationshipsUnchanged", 9L)
                .containsEntry("propertiesSet", 0L);
    }
}
