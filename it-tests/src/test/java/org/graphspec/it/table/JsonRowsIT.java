package org.graphspec.it.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphspec.it.table.Tables.config;
import static org.graphspec.it.table.Tables.parts;
import static org.graphspec.it.table.Tables.warnings;

import java.util.List;
import java.util.Map;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonRowsIT {
    @RegisterExtension
    static final Db db = Db.shared();

    @Test
    void arraysLinesAndListsAreAlike() {
        String first = Jsons.json("{sku: 'a', n: 1, tags: ['x'], on: {$type: 'Date', _value: '2024-02-29'}}");
        String second = Jsons.json("{n: 2.5, sku: 'b', note: ''}");
        String array = "[" + first + "," + second + "]";
        for (Object rows : List.of(array, first + "\n" + second, Jsons.parse(array))) {
            db.clearData();
            db.importing(rows, parts(""));
            db.assertGraph("CREATE (:Part {sku: 'a', n: 1, tags: ['x'], on: date('2024-02-29')}),"
                    + " (:Part {sku: 'b', n: 2.5, note: ''})");
        }
    }

    @Test
    void aMissingKeyIsNullOnlyWhereTheTemplateNamesIt() {
        db.run("CREATE (:Part {sku: 'a', bin: 'x'})");
        String rows = Jsons.json("[{SKU: 'a'}, {SKU: 'b', bin: 'y'}]");
        db.importing(rows, parts(""));
        db.assertGraph("CREATE (:Part {sku: 'a', bin: 'x'}), (:Part {sku: 'b', bin: 'y'})");
        db.importing(rows, config("{labels: 'Part', columns: ['sku', 'bin'], match: 'sku'}", ""));
        db.assertGraph("CREATE (:Part {sku: 'a'}), (:Part {sku: 'b', bin: 'y'})");
    }

    @Test
    void typesConvertValuesThatHaveOne() {
        db.importing(
                "[{\"sku\": 7.0, \"i\": 2.0, \"f\": 2, \"g\": 1.5, \"big\": 18446744073709551616, \"l\": [\"1\", \"2\"]}]",
                parts("decimal: ',', types: {sku: 'string', i: 'integer', f: 'float', g: 'float', big: 'string',"
                        + " l: 'integer'}"));
        db.assertGraph("CREATE (:Part {sku: '7', i: 2, f: 2.0, g: 1.5, big: '18446744073709551616', l: [1, 2]})");
    }

    @Test
    void cypherValuesPassThroughRowsAndConstants() {
        db.run("CALL graphspec.import([{on: date('2024-02-29'), at: point({x: 1, y: 2})}],"
                + " {template: [{columns: '*', props: {took: duration('PT1S')}}], types: {on: 'date'}})");
        db.assertGraph("CREATE ({on: date('2024-02-29'), at: point({x: 1, y: 2}), took: duration('PT1S')})");
    }

    @Test
    void nestedValuesMatterOnlyWhereTheyAreUsed() {
        String rows = Jsons.json("[{sku: 'a', size: {w: 2}}]");
        assertThat(db.refusal("import", rows, parts(""))).contains("[0].size (line 1", "nested");
        db.importing(rows, config("{labels: 'A', columns: 'sku'}", ""));
        db.importing(rows, config("{labels: 'B', columns: {w: 'size.w'}}", "nested: 'flatten'"));
        db.importing(rows, config("{labels: 'C', columns: 'size'}", "nested: 'json'"));
        db.assertGraph("CREATE (:A {sku: 'a'}), (:B {w: 2}), (:C {size: '{\"w\":2}'})");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [{"code": "a"}, {"n": 1}]      | graphspec: config.template[0]: the table has no column 'sku'; it has 'code', 'n'
            [{"sku": "a"}, {"n": 1}]       | [1].sku (line 1, column 16): the match key is null
            [{"sku": "a", "sku": "b"}]     | two columns have this name
            [{"sku": "a"}, 3]              | [1] (line 1, column 16): the row is 3
            [["sku"], ["a"]]               | the row is a list
            [{"sku": "a"}] [{"sku": "b"}]  | more follows
            [{"sku": "a"},]                | trailing comma
            [{"sku": "a",}]                | trailing comma
            {"sku": "a"}, {"sku": "b"}     | trailing comma
            [{"sku": }]                    | Unexpected character
            [{"sku": "a"}, {"sk            | ends too early
            """)
    void namesTheCause(String rows, String message) {
        assertThat(db.refusal("import", rows, parts(""))).contains(message);
    }

    @Test
    void noRowsImportNothingAndCsvOptionsAreWarnedOf() {
        Map<String, Object> summary = db.importing("[]", parts("skipRows: 1"));
        assertThat(summary).containsEntry("nodesCreated", 0L);
        assertThat(warnings(summary)).contains("config.skipRows");
    }
}
