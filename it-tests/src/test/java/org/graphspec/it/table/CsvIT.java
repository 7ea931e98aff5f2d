package org.graphspec.it.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphspec.it.table.Tables.config;
import static org.graphspec.it.table.Tables.parts;
import static org.graphspec.it.table.Tables.warnings;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.it.Db;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String LISTED = "[{labels: 'Part', columns: ['sku', 'name'], match: 'sku'}]";
    private static final String CLEAN = "CREATE (:Part {sku: 'a', name: 'x, y'}), (:Part {sku: 'b', name: 'z'})";

    static Stream<Arguments> saved() {
        return Stream.of(
                arguments("sku,name\ra,\"x, y\"\r\nb,z", ""),
                arguments("sku;name\na;x, y\nb;z\n", ""),
                arguments("sku\tname\na\tx, y\nb\tz\n", ""),
                arguments("sku|name\na|x, y\nb|z\n", ""),
                arguments("\"sku\";\"name\"\n\"a\";\"x, y\"\n\"\";\"\"\n\"b\";\"z\"\n", ""),
                arguments("sep=:\r\nsku:name\r\na:x, y\r\nb:z\r\n", ""),
                arguments("\n\nsku,name\n\na,\"x, y\"\n  \nb,z\n,\n,,,\n", ""),
                arguments(" SKU ,Name\u00A0\na,\"x, y\"\nb,z\n", ""),
                arguments("sku, name\na, \"x, y\"\nb, z\n", ""),
                arguments("name,other,other,sku,\n\"x, y\",1,2,a,\nz,3,4,b,\n", ""),
                arguments("sku,name\na,\"x, y\",\nb,z,\"\", \n", ""),
                arguments("sku,name,,\na,\"x, y\"\nb,z,\n", ""),
                arguments("sku,name,\na,\"x, y\",\nb,z\n", "ragged: 'pad'"),
                arguments("sku,name\r\na,\"x, y\"\r\nb,z\r\n\u001A", ""),
                arguments("sku,name\nb,z\na,\"x, y\"\u001A\u001A\r\n", ""),
                arguments("sku,name,\na;x, y;\nb;z;\n", "header: ['sku', 'name'], skipRows: 1"),
                arguments("sku::name\na::x, y\nb::z\n", "delimiter: '::'"),
                arguments("sku,name\n a , \"x, y\" \nb\u00A0,z\n", "trim: true"),
                arguments("sku,name\na,~x, y~\nb,z\n", "quote: '~'"),
                arguments("\"Stock\" list\r\n\r\nsku,name\na,\"x, y\"\nb,z\n", "skipRows: 2"),
                arguments("a;x, y\nb;z\n", "header: ['sku', 'name']"),
                arguments("SKU;name\na;x, y\nb;z\n", "header: ['sku', 'name']"),
                arguments("code;text\na;x, y\nb;z\n", "header: ['sku', 'name'], skipRows: 1"));
    }

    @ParameterizedTest
    @MethodSource("saved")
    void givesTheCleanFilesResult(String text, String options) {
        assertThat(warnings(db.importing(text, config(LISTED, options)))).isEmpty();
        db.assertGraph(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Stock list\n\n", "Stock list;\n;\n", "Made by;export\nOn;Monday, early\n", "Stock, all\n\n"})
    void aTitleIsPassedOverWithAWarning(String title) {
        Map<String, Object> summary = db.importing(title + "sku;name\na;x, y\nb;z\n", config(LISTED, ""));
        db.assertGraph(CLEAN);
        assertThat(warnings(summary)).contains("line 1", "skipRows: 2");
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments("sku,n\na,\"1\n2\"\nb\n", "", "line 4: the row has 1 cell but the header has 2"),
                arguments("sep=;\nsku;n\na;1;2\n", "", "line 3: the row has 3 cells"),
                arguments("sku,n\na\n", "", "ragged: 'pad'"),
                arguments("sku,n\na,1,2\n", "ragged: 'pad'", "ragged: 'cut'"),
                arguments("sku,n,m\na,1,2\nTotal,3\n", "", "If it holds totals"),
                arguments("sku\tn\tm\na\t\"1\t2\nb\t3\t4\"\n", "", "set quote: ''"),
                arguments("sku,n\na,1\nsku,n,\n", "", "line 3: the row repeats the header"),
                arguments("sku\nRua 7, Porto\n", "", "line 2: the row has 2 cells"),
                arguments("Title\nsku,n\na,1\nb,\"2\n", "", "line 4: a quote in this row is never closed"),
                arguments("sku,n\na,\"5\\\" nail\"\n", "", "line 2: text follows a closing quote"),
                arguments("\"sku,n\n", "", "line 1: a quote in this row is never closed"),
                arguments("sku,n,n\na,1,2\n", "", "n (line 1): two columns have this name"),
                arguments("Sku,SKU\na,b\n", "", "may be any of the columns 'Sku', 'SKU'"),
                arguments(",sku\n0,a\n", "", "line 2: column 1 has a value but no name"),
                arguments("sku,n\na,1\nsku,n\n", "", "line 3: the row repeats the header"),
                arguments("a,1\nsku,2\nb,3\n", "", "no column 'sku'; it has 'a', '1'"),
                arguments("a;1,5\nb;2,5\n", "header: ['sku', 'n']", "separated by ',' or by ';'. Set delimiter"),
                arguments("a,1\n", "header: ['sku', 'n', 'm']", "line 1: the row has 2 cells but the header has 3"),
                arguments("sku\na\n", "types: {qty: 'integer'}", "config.types.qty: the table has no column"),
                arguments("sku\na\n", "header: false", "needs names for its columns"),
                arguments("sku\na\n", "delimiter: '\"'", "Change delimiter or quote"),
                arguments("sku\na\n", "skipRows: 5", "empty after line 5"),
                arguments(" \n", "", "the table is empty"));
    }

    @ParameterizedTest
    @MethodSource("refused")
    void namesTheCause(String text, String options, String message) {
        assertThat(db.refusal("import", text, parts(options))).contains(message);
    }

    @Test
    void hasLimits() {
        assertThat(db.refusal("import", "sku" + ",".repeat(20_000), parts(""))).contains("limit of 20000 cells");
        assertThat(db.refusal("import", "sku\n\"" + "x".repeat(51_000_001), parts("")))
                .contains("line 2", "limit of 50000000 characters");
    }

    @Test
    void whatMayBeMisreadIsWarnedOf() {
        assertThat(warnings(db.importing("sku,n\na,1\nTotal,1\n", parts("")))).contains("line 3", "totals");
        assertThat(warnings(db.importing("sku,n\na, \"1\"\n", parts("")))).contains("n (line 2)", "trim: true");
        assertThat(warnings(db.importing("sku,n\n\"\",1\n", parts("")))).contains("sku (line 2)", "nullValues");
    }

    static Stream<Arguments> doubtful() {
        return Stream.of(
                arguments("sku\tn\na\t\"Tall\r\nb\tLow\r\nc\t12\"\n", "line 2: several lines", "quote: ''"),
                arguments("sku,n,m\na,Oak, red,\n", "line 2: the row has more cells", "in quotes"),
                arguments("sku,n,m\na,1,\nb,1,5,\n", "line 3: the row has more cells", "in quotes"),
                arguments("sku,n\na,1\nSubtotal,1\nb,2\n", "line 3: the row starts with 'Subtotal'", "totals"),
                arguments("n,sku\n1,a\n,Total (1 part)\n", "line 3: the last row", "totals"));
    }

    @ParameterizedTest
    @MethodSource("doubtful")
    void aRowThatMayBeMisreadIsWarnedOf(String text, String cause, String remedy) {
        assertThat(warnings(db.importing(text, parts("")))).hasLineCount(1).contains(cause, remedy);
    }

    @Test
    void whatOnlyResemblesAFaultPassesInSilence() {
        String text = "sku,n,m\nTotal,\"1\n2\",x\nb,\"1\n\",\u001A\nSubway,y\u001A,z\n";

        assertThat(warnings(db.importing(text, parts("")))).isEmpty();
        db.assertGraph("CREATE (:Part {sku: 'Total', n: '1\\n2', m: 'x'}), (:Part {sku: 'b', n: '1\\n', m: '\u001A'}),"
                + " (:Part {sku: 'Subway', n: 'y\u001A', m: 'z'})");
    }

    @Test
    void anEndByteAtTheEdgeOfABufferIsKept() {
        String cell = "\u001A".repeat(200_000) + "x";
        db.importing("sku,n\na," + cell + "\n\u001A", parts(""));

        assertThat(db.value("MATCH (n) RETURN n.n")).isEqualTo(cell);
    }

    @Test
    void raggedRowsAreFittedOnRequest() {
        db.run("CREATE (:Part {sku: 'b', n: 'old'})");

        assertThat(warnings(db.importing("sku,n\na,1,2\nb\nc\n", parts("ragged: 'cut'"))))
                .hasLineCount(2)
                .contains("line 2: the row has more cells", "line 3: the row has fewer cells", "first of 2");
        db.assertGraph("CREATE (:Part {sku: 'a', n: '1'}), (:Part {sku: 'b'}), (:Part {sku: 'c'})");
    }

    @Test
    void quotingCanBeTurnedOff() {
        db.importing("sku\tname\na\t\"Big\" nail\n", parts("quote: ''"));
        db.assertGraph("CREATE (:Part {sku: 'a', name: '\"Big\" nail'})");
    }

    @Test
    void aTsvFileOfOneColumnKeepsItsCommas() {
        db.load(db.file("one.TSV", "sku\na,b\n"), parts(""));
        db.assertGraph("CREATE (:Part {sku: 'a,b'})");
    }

    @Test
    void allColumnsAreSpeltAsInTheTemplate() {
        db.importing("SKU,Qty , Bin,\na,1,x,\n", parts("types: {qty: 'integer'}"));
        db.assertGraph("CREATE (:Part {sku: 'a', qty: 1, Bin: 'x'})");
    }

    @Test
    void aHeaderAloneImportsNothing() {
        assertThat(db.importing("sku,n\n", parts(""))).containsEntry("nodesCreated", 0L);
    }

    @Test
    void aFaultOfEncodingFarIntoTheFileKeepsItsMessage() {
        byte[] latin = ("sku\n" + "a\n".repeat(100_000) + "\u00E9\n").getBytes(StandardCharsets.ISO_8859_1);
        assertThat(db.refusal("import", latin, parts(""))).contains("encoding");
    }

    @Test
    void randomCellsComeBackAsTheyWereWritten() {
        Random random = new Random(4);
        List<String> pieces = List.of(",", ";", "\t", "|", "\"", "\n", "\r\n", " ", "\\", "a", "7", "é", "😀", "sku");
        for (int round = 0; round < 40; round++) {
            db.clearData();
            String delimiter = pieces.get(random.nextInt(4));
            String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
            StringBuilder text = new StringBuilder("sku" + delimiter + "note" + lineEnd);
            List<String> notes = new ArrayList<>();
            for (int row = 0; row < 8; row++) {
                String note = random.ints(1 + random.nextInt(5), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining());
                boolean quote = Stream.of(delimiter, "\"", "\n").anyMatch(note::contains) || random.nextInt(4) == 0;
                text.append(row + delimiter + (quote ? '"' + note.replace("\"", "\"\"") + '"' : note) + lineEnd);
                notes.add(note);
            }
            db.importing(text.toString(), parts(""));
            assertThat(db.value("MATCH (n) WITH n ORDER BY n.sku RETURN collect(n.note)"))
                    .as(text.toString())
                    .isEqualTo(notes);
        }
    }
}
