package org.graphspec.it.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphspec.it.table.Tables.config;
import static org.graphspec.it.table.Tables.parts;

import java.util.Map;
import org.graphspec.it.Db;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetectionIT {
    @RegisterExtension
    static final Db db = Db.shared();

    @ParameterizedTest
    @ValueSource(strings = {"t.dat", "t.json", "t.csv", "t.jsonl", "t.ttl", "t"})
    void aTemplateMakesATableOfAnyFile(String name) {
        db.load(db.file(name, "sku\na\n"), parts(""));
        db.load(db.file(name, " [ {\"sku\": \"b\"}]"), parts(""));
        db.load(db.file(name, "{\"sku\": \"c\"}\n"), parts("format: 'json'"));
        db.assertGraph("CREATE (:Part {sku: 'a'}), (:Part {sku: 'b'}), (:Part {sku: 'c'})");
    }

    @Test
    void whatStandsAboveJsonRowsIsNotTakenForAHeader() {
        assertThat(db.refusal("load", db.file("t.json", "// Monday\n[{\"sku\": 1}]"), parts("")))
                .contains("not valid JSON", "comment");
        assertThat(db.refusal("import", "```json\n[{\"sku\": 1}]\n```", parts("")))
                .contains("code fence");
    }

    @Test
    void aHeaderInBracketsIsNoJson() {
        db.importing("[id],[n]\na,1\n", config("{columns: {id: '[id]'}}", ""));
        db.assertGraph("CREATE ({id: 'a'})");
    }

    @Test
    void theStarterTemplateRunsAsItIsPasted() {
        String text = "Stock\n\nbin;it's \\u0027 `odd`;sku\nx;1;a\nx;1;b\n";
        String url = db.file("spare_parts.csv", text);
        String message = db.refusal("load", url, Map.of());
        assertThat(message).contains("a table needs a template", "match: ['sku']");
        db.run("CALL graphspec.load('" + url + "', " + message.substring(message.indexOf("{template")) + ")");
        assertThat(db.value("MATCH (n:SpareParts {sku: 'b'}) RETURN properties(n)"))
                .isEqualTo(Map.of("bin", "x", "it's \\u0027 `odd`", "1", "sku", "b"));
    }

    @Test
    void aTableIsKnownByItsContentToo() {
        String starter = "{template: {nodes: [{labels: ['Row'], columns: ['id', 'name'], match: ['id']}]}}";
        assertThat(db.refusal("import", "id,name\n1,x\n", Map.of())).endsWith(starter);
        assertThat(db.refusal("import", "\"id\"\t\"name\"\n1\tx\n", Map.of())).endsWith(starter);
        assertThat(db.refusal("load", db.file("row.json", "id,name\n1,x\n"), Map.of()))
                .endsWith(starter);
        assertThat(db.refusal("import", "1,x\n2,y\n", Map.of())).contains("header: [...]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Hello there                      | starts with 'Hello there', which is not JSON
            <!DOCTYPE html><html></html>     | web page
            books.csv                        | graphspec.load
            ```json                          | code fence
            {nodes: []}                      | not valid JSON
            42                               | the document is 42
            ''                               | empty
            """)
    void junkIsNamedForWhatItIs(String text, String message) {
        assertThat(db.refusal("import", text, Map.of())).contains(message);
    }

    @Test
    void brokenJsonIsNotTakenForATable() {
        assertThat(db.refusal("import", "[1,\n2,\n3,\n4]", Map.of())).contains("Give an object");
        assertThat(db.refusal("import", "{'a': 1,\n'b': 2,\n'c': 3}", Map.of())).contains("not valid JSON");
    }
}
