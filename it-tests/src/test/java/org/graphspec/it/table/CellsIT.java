package org.graphspec.it.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphspec.it.table.Tables.config;
import static org.graphspec.it.table.Tables.parts;
import static org.graphspec.it.table.Tables.warnings;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells that hold more than one value, or that mean something only with the rest of their row. */
class CellsIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String SITES = "[{labels: 'Site', columns: ['k', 'at'], match: 'k'}]";
    private static final String DEGREES = "types: {at: {type: 'point', latitude: 'lat', longitude: 'lon'}}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "k,lat,lon\na,52.125,4\nb,,\n",
                "k;LAT;lon\na;52.125; 4\nb;\"\";\n",
                "[{\"k\": \"a\", \"lat\": 52.125, \"lon\": 4}, {\"k\": \"b\"}]",
                "[{\"k\": \"a\", \"lat\": \"52.125\", \"lon\": \"4\"}, {\"k\": \"b\", \"lat\": null}]"
            })
    void aPointIsMadeOfColumns(String table) {
        assertThat(warnings(db.importing(table, config(SITES, DEGREES)))).isEmpty();
        db.assertGraph("CREATE (:Site {k: 'a', at: point({latitude: 52.125, longitude: 4})}), (:Site {k: 'b'})");
    }

    @Test
    void aPointMayHaveThreeAxesAndDecimalCommas() {
        db.importing(
                "sku;e;n;h\na;1,5;200;3\n",
                parts("decimal: ',', types: {h: 'integer', at: {type: 'point', x: 'e', y: 'n', z: 'h'}}"));

        db.assertGraph("CREATE (:Part {sku: 'a', e: '1,5', n: '200', h: 3, at: point({x: 1.5, y: 200, z: 3})})");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            52;       | 'lon' is null
            104;52    | the latitude 104.0 in 'lat'
            NaN;4     | not a finite number
            north;4   | 'north' is not a number
            52,5;4,25 | decimal: ','
            """)
    void aBadCoordinateIsNamed(String cells, String cause) {
        assertThat(db.refusal("import", "k;lat;lon\na;" + cells + "\n", config(SITES, DEGREES)))
                .contains("line 2", cause);
    }

    @Test
    void jsonRowsTakeTheSameTypes() {
        db.importing(Jsons.json("""
                        [{sku: 'A', v: [1, '2'], w: '[1 2]', one: 3, at: {type: 'Point', coordinates: [4, 52]},
                          stops: [{type: 'Point', coordinates: [1, 2]}, 'POINT (3 4)']}]"""), parts("""
                        types: {sku: {case: 'lower'}, v: {type: 'float', list: true}, w: {type: 'float', list: true},
                                one: {type: 'integer', list: true}, at: 'point', stops: 'point'}"""));

        db.assertGraph("""
                CREATE (:Part {sku: 'a', v: [1.0, 2.0], w: [1.0, 2.0], one: [3], at: point({longitude: 4, latitude: 52}),
                               stops: [point({longitude: 1, latitude: 2}), point({longitude: 3, latitude: 4})]})""");
    }

    @Test
    void aRowWithBrokenJsonInACellCanBeSkipped() {
        Map<String, Object> summary = db.importing(
                "sku\tinfo\na\t{\"size\": {\"w\": 2}}\nb\t{\"size\":\nc\t\n",
                config(
                        "[{labels: 'Part', columns: {sku: 'sku', w: 'info.size.w'}, match: 'sku'}]",
                        "types: {info: 'json'}, onError: 'skip'"));

        assertThat(warnings(summary)).contains("info (line 3)");
        db.assertGraph("CREATE (:Part {sku: 'a', w: 2}), (:Part {sku: 'c'})");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NULL", "\\N", "N/A", "#N/A", "NaN", "1.23457E+11"})
    void whatAProgramWroteInPlaceOfAKeyIsWarnedOf(String cell) {
        assertThat(warnings(db.importing("sku,n\na,1\n" + cell + ",2\n" + cell + ",3\n", parts(""))))
                .hasLineCount(1)
                .contains("sku (line 3)", cell.contains("E+") ? "rounded" : "nullValues");
    }

    @Test
    void aMissingValueFromPandasCanBeNull() {
        List<Map<String, Object>> rows = List.of(Map.of("sku", "a", "note", Double.NaN));

        assertThat(warnings(db.importing(rows, parts("types: {note: 'string'}"))))
                .contains("nullValues: ['NaN']");
        db.importing(rows, parts("nullValues: ['NaN']"));
        db.assertGraph("CREATE (:Part {sku: 'a'})");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Total,,9    | types: {sku: 'integer'}
            ,TOTAL:,9   | trim: true
            """)
    void theRefusalOfATotalRowNamesIt(String row, String options) {
        assertThat(db.refusal("import", "sku,name,n\n1,a,9\n" + row + "\n", parts(options)))
                .contains("line 3", "If it holds totals");
    }

    @Test
    void randomListsComeBackInEachNotation() {
        Random random = new Random(11);
        List<String> pieces = List.of(",", "'", "\"", "\\", " ", "[", "]", "{", "}", "(", ":", "\n", "a", "7", "😀");
        UnaryOperator<String> python =
                text -> "'" + text.replaceAll("['\\\\]", "\\\\$0").replace("\n", "\\n") + "'";
        UnaryOperator<String> postgres =
                text -> text.matches("[^,\"\\\\{}\\s']+") ? text : '"' + text.replaceAll("[\"\\\\]", "\\\\$0") + '"';
        List<List<String>> lists = Stream.generate(() -> Stream.generate(
                                () -> random.ints(random.nextInt(4), 0, pieces.size())
                                        .mapToObj(pieces::get)
                                        .collect(Collectors.joining()))
                        .limit(random.nextInt(4))
                        .toList())
                .limit(500)
                .toList();
        List<Map<String, Object>> rows = Stream.iterate(0, i -> i + 1)
                .limit(lists.size())
                .map(i -> Map.<String, Object>of(
                        "sku", i,
                        "json", Jsons.write(lists.get(i)),
                        "python", lists.get(i).stream().map(python).collect(Collectors.joining(", ", "[", "]")),
                        "numpy", lists.get(i).stream().map(python).collect(Collectors.joining("\n ", "[", "]")),
                        "pg", lists.get(i).stream().map(postgres).collect(Collectors.joining(",", "{", "}"))))
                .toList();

        db.importing(
                rows,
                parts("types: {json: {list: true}, python: {list: true}, numpy: {list: true}, pg: {list: true}}"));

        for (String notation : List.of("json", "python", "numpy", "pg")) {
            assertThat(db.value("MATCH (n) WITH n ORDER BY n.sku RETURN collect([x IN n." + notation + " | x])"))
                    .as(notation)
                    .isEqualTo(lists);
        }
    }
}
