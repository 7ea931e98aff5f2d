package org.graphspec.it.table.typed;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.graphspec.it.Project;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files from Excel, LibreOffice, Impala, Arrow, parquet-mr and pandas. */
class PublicTypedTablesIT extends TypedTableTests {
    private static Arguments file(
            String path, String options, long rows, String where, String cells, Object... values) {
        return Arguments.of(path, options, rows, "MATCH (n:R) WHERE " + where + " RETURN " + cells, List.of(values));
    }

    static List<Arguments> files() {
        return List.of(
                file(
                        "xlsx/deaths.xlsx",
                        "sheet: 'arts'",
                        10,
                        "n.Name = 'David Bowie'",
                        "[n.Age, n.`Has kids`, n.`Date of birth`]",
                        69L,
                        true,
                        LocalDate.of(1947, 1, 8)),
                file("xlsx/deaths.xlsx", "sheet: 1", 10, "n.Name = 'Vera Rubin'", "[n.Profession]", "scientist"),
                file("xlsx/datasets.xlsx", "sheet: 'mtcars'", 32, "n.hp = 335", "[n.mpg, n.wt]", 15L, 3.57),
                file("xlsx/datasets.xlsx", "sheet: 'chickwts'", 71, "n.weight = 423", "[n.feed]", "sunflower"),
                file("xlsx/datasets.xlsx", "sheet: 'quakes'", 1000, "n.stations = 132", "[n.mag]", 6L),
                file(
                        "xlsx/libreoffice-dates.xlsx",
                        "sheet: 'sheet'",
                        5,
                        "n.Date = '2018/05/10 12:10:10'",
                        "[n.Data, n.Name]",
                        LocalDate.of(2018, 10, 10),
                        LocalDateTime.of(2018, 10, 10, 0, 0)),
                file("xlsx/libreoffice-dates.xlsx", "sheet: 'zonedDateTime'", 1, "true", "[count(n)]", 1L),
                file("xlsx/libreoffice-dates.xlsx", "sheet: 'dateTime'", 2, "true", "[count(n)]", 2L),
                file(
                        "parquet/alltypes_plain.parquet",
                        "",
                        8,
                        "n.id = 5",
                        "[n.bool_col, n.bigint_col, n.float_col, n.double_col, n.date_string_col, n.timestamp_col]",
                        false,
                        10L,
                        (double) 1.1f,
                        10.1,
                        "03/01/09",
                        LocalDateTime.of(2009, 3, 1, 0, 1)),
                file(
                        "parquet/list_columns.parquet",
                        "nested: 'json'",
                        3,
                        "n.int64_list = [1, 2, 3]",
                        "[x IN n.utf8_list | x]",
                        "abc",
                        "efg",
                        "hij"),
                file(
                        "parquet/datapage_v2.snappy.parquet",
                        "",
                        5,
                        "n.b = 5",
                        "[n.a, n.c, n.d, n.e[1]]",
                        "abc",
                        2.0,
                        true,
                        2L),
                file("parquet/cora_nodes.parquet.gzip", "", 2708, "n.nodeId = 31336", "[size(n.features)]", 1433L));
    }

    @ParameterizedTest
    @MethodSource("files")
    void givesItsRows(String path, String options, long rows, String query, List<Object> values) {
        String url = db.file(path, Project.bytes(Project.publicData(path)));
        Map<String, Object> summary = db.load(url, all(options));
        assertThat(summary).containsEntry("nodesCreated", rows);
        assertThat(db.value(query)).isEqualTo(values);
    }
}
