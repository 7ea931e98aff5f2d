package org.graphspec.it.table.typed;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.graphspec.it.table.typed.WorkbookWriting.Raw;
import org.junit.jupiter.api.Test;

class WorkbookIT extends TypedTableTests {
    private static final String SHEET = "xl/worksheets/sheet1.xml";
    private static final String PARTS = "[{labels: ['R'], columns: ['sku', 'qty'], match: ['sku']}]";

    private final WorkbookWriting book = new WorkbookWriting().sheet("Parts");

    @Test
    void cellsKeepTheirTypes() {
        book.row("text", "zeros", "whole", "big", "real", "huge", "flag", "gap", "sum", "word", "none", "rich", 2024)
                .row(
                        " a_x000D_b_x005F_x0041_ ",
                        "007",
                        new Raw("t='n'", "<v>1.2E1</v>"),
                        9007199254740993L,
                        new Raw("", "<v>1.1000000000000001</v>"),
                        1e20,
                        true,
                        null,
                        new Raw("", "<f>1+2</f><v>3</v>"),
                        new Raw("t='str'", "<f>A1</f><v>x</v>"),
                        new Raw("t='str'", "<f>A9</f><v></v>"),
                        new Raw("t='inlineStr'", "<is><r><t>東</t></r> <r><t>京</t></r><rPh><t>とう</t></rPh></is>"),
                        -5);
        db.importing(book.bytes(), all(""));
        db.assertGraph("""
                CREATE (:R {text: ' a\\rb_x0041_ ', zeros: '007', whole: 12, big: 9007199254740993, real: 1.1,
                  huge: 1e20, flag: true, sum: 3, word: 'x', rich: '東京', `2024`: -5})""");
    }

    @Test
    void aNumbersFormatMakesItADate() {
        book.row("a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m")
                .row(
                        book.formatted(45351, 14),
                        book.formatted(45351.354166666664, 22),
                        book.formatted(0.500810185185185, "hh:mm:ss.000"),
                        book.formatted(1.5, "[h]:mm"),
                        book.formatted(45351, "[$-409]mmmm\\ d\", \"yyyy;@"),
                        book.formatted(45351.5, "yyyy-mm-dd"),
                        book.formatted(59, 14),
                        book.formatted(3, "0\" days\";[Red]0"),
                        book.formatted(4.5, "General"),
                        book.formatted(45351, 31),
                        new Raw("t='d'", "<v>2024-02-29T08:29:59.9999999999975</v>"),
                        new Raw("t='d'", "<v>2024-02-29</v>"),
                        book.formatted(0.25, 10));
        db.importing(book.bytes(), all(""));
        db.assertGraph("""
                WITH date('2024-02-29') AS day
                CREATE (:R {a: day, b: localdatetime('2024-02-29T08:30'), c: localtime('12:01:10'), d: duration('PT36H'),
                  e: day, f: localdatetime('2024-02-29T12:00'), g: date('1900-02-28'), h: 3, i: 4.5, j: day,
                  k: localdatetime('2024-02-29T08:30'), l: day, m: 0.25})""");
    }

    @Test
    void daysMayCountFrom1904AndTypesStillApply() {
        book.from1904().row("day", "at", "zip", "price").row(book.formatted(0, 14), book.formatted(1.5, 22), 1234, 5);
        db.importing(
                book.bytes(),
                all("types: {at: {type: 'datetime', timezone: '+01:00'}, zip: 'string', price: 'float'}"));
        db.assertGraph(
                "CREATE (:R {day: date('1904-01-01'), at: datetime('1904-01-02T12:00+01:00'), zip: '1234', price: 5.0})");
    }

    @Test
    void anErrorCellIsAProblemUnlessItIsListedOrUnused() {
        byte[] file = book.row("sku", "qty", "note")
                .row("a", new Raw("t='e'", "<f>VLOOKUP()</f><v>#N/A</v>"), new Raw("", "<f>1+1</f><v/>"))
                .bytes();
        assertThat(refusal(file, all("")))
                .contains("qty (line 2): the cell holds the error '#N/A'", "nullValues")
                .contains("note (line 2): the formula has no saved value");
        db.importing(file, config(PARTS, "nullValues: ['#N/A']"));
        db.assertGraph("CREATE (:R {sku: 'a'})");
    }

    @Test
    void aListedNumberIsNull() {
        book.row("sku", "qty")
                .row("a", -999)
                .row("b", new Raw("", "<v>99.900000000000006</v>"))
                .row("c", 999);
        db.importing(book.bytes(), config(PARTS, "nullValues: ['-999', '99.9']"));
        db.assertGraph("CREATE (:R {sku: 'a'}), (:R {sku: 'b'}), (:R {sku: 'c', qty: 999})");
    }

    @Test
    void titlesAndBlankRowsArePassedOver() {
        book.row("Stock")
                .row()
                .row(null, " SKU", "qty")
                .row(null, "a", 1)
                .row(" ", "")
                .row(null, "Total", 1);
        assertThat(warnings(db.importing(book.bytes(), config(PARTS, ""))))
                .contains("Set skipRows: 2", "the last row starts with 'Total'");
        db.assertGraph("CREATE (:R {sku: 'a', qty: 1}), (:R {sku: 'Total', qty: 1})");
        assertThat(warnings(db.importing(book.bytes(), config(PARTS, "skipRows: 2"))))
                .doesNotContain("skipRows");
    }

    @Test
    void aDefinedTableEndsAboveItsTotalsAndNotesButNotAboveAddedRows() {
        book.row("many", "small", "notes")
                .row("sku", "qty")
                .row("a", 1)
                .row("All", 1)
                .row("b", 2)
                .row("Counted on Monday")
                .table("ref='A2:B4' totalsRowCount='1'");
        assertThat(warnings(db.importing(book.bytes(), all("")))).contains("line 4", "2 rows of totals or notes");
        db.assertGraph("CREATE (:R {sku: 'a', qty: 1}), (:R {sku: 'b', qty: 2})");
    }

    @Test
    void rowsThatDoNotFitTheHeader() {
        byte[] file = book.row("sku", "qty")
                .row("a", 1, "stray")
                .row("sku", "qty")
                .row("b")
                .bytes();
        assertThat(refusal(file, all("")))
                .contains("line 2: column C has a value but no name", "line 3: the row repeats");
        assertThat(db.importing(file, config(PARTS, "onError: 'skip'"))).containsEntry("skipped", 1L);
        db.assertGraph("CREATE (:R {sku: 'a', qty: 1}), (:R {sku: 'b'})");
        assertThat(refusal(
                        new WorkbookWriting().sheet("x").row("a", "a").row(1, 2).bytes(), all("")))
                .contains("a (line 2): two columns have this name");
    }

    @Test
    void headerNamesTheColumnsOfASheetWithoutOne() {
        db.importing(book.row("a", 1).row("b", 2).bytes(), all("header: ['sku', 'qty']"));
        db.assertGraph("CREATE (:R {sku: 'a', qty: 1}), (:R {sku: 'b', qty: 2})");
    }

    @Test
    void theSheetIsNamedOrHasTheTemplatesColumns() {
        book.row("sku", "name").row("a", "Axle");
        book.sheet("Empty");
        book.sheet("Stock").row("sku", "qty").row("b", 2);
        byte[] file = book.sheet("Old", "hidden").row("sku", "qty").row("c", 3).bytes();
        db.importing(file, config(PARTS, ""));
        db.importing(file, all("sheet: 0"));
        db.importing(file, all("sheet: 'old'"));
        db.assertGraph("CREATE (:R {sku: 'b', qty: 2}), (:R {sku: 'a', name: 'Axle'}), (:R {sku: 'c', qty: 3})");
        assertThat(refusal(file, all(""))).contains("config.sheet", "fits the sheets 'Parts', 'Stock'");
        assertThat(refusal(file, config("[{columns: ['x']}]", ""))).contains("'Stock' has 'sku', 'qty'");
        assertThat(refusal(file, all("sheet: 4"))).contains("no sheet 4; it has 'Parts', 'Empty', 'Stock', 'Old'");
        assertThat(refusal(file, all("sheet: 'Empty'"))).contains("the sheet 'Empty' is empty");
        assertThat(refusal(file, config(PARTS, "sheet: 'Parts'"))).contains("no column 'qty'");
    }

    @Test
    void withoutATemplateItOffersOneThatLoads() {
        book.row("Stock").row("qty", "sku", "bin").row(1, "a", 7).row(1, "b", 8);
        byte[] file = book.sheet("Other").row("x").bytes();
        String refusal = refusal(file, Map.of());
        assertThat(refusal).contains("'Parts', 'Other'", "match: ['sku']", "sheet: 'Parts', skipRows: 1");
        assertThat(db.importing(file, starter(refusal))).containsEntry("warnings", List.of());
        db.assertGraph("CREATE (:Parts {qty: 1, sku: 'a', bin: 7}), (:Parts {qty: 1, sku: 'b', bin: 8})");
    }

    @Test
    void isToldByItsContentEvenInsideAnArchive() throws IOException {
        byte[] file = book.row("sku", "qty").row("a", 1).bytes();
        for (byte[] form : List.of(file, ParquetWriting.gzip(file), WorkbookWriting.zip(Map.of("a.xlsx", file)))) {
            assertThat(db.load(db.file("stock.csv", form), all(""))).containsEntry("nodesCreated", 1L);
        }
        assertThat(db.load(db.file("stock.xlsx", "sku\na"), all(""))).containsEntry("nodesCreated", 1L);
        assertThat(db.refusal("import", "sku\na", all("format: 'xlsx'"))).contains("not an Excel workbook");
    }

    @Test
    void prefixesAndAddressesAreOptional() {
        book.part(SHEET, """
                <x:worksheet xmlns:x='http://purl.oclc.org/ooxml/spreadsheetml/main'><x:sheetData>
                <x:row><x:c t='str'><x:v>a</x:v></x:c><x:c r='AB1' t='str'><x:v>b</x:v></x:c><x:c><x:v>3</x:v></x:c></x:row>
                <x:row><x:c><x:v>1</x:v></x:c><x:c r='AC2'><x:v>2</x:v></x:c></x:row></x:sheetData></x:worksheet>""");
        db.importing(book.bytes(), all(""));
        db.assertGraph("CREATE (:R {a: 1, `3`: 2})");
    }

    @Test
    void textsPastTheHeapsShareComeFromDisk() {
        book.row("id", "text");
        for (int i = 0; i < 90; i++) {
            book.row("é" + i, i + "x".repeat(100_000));
        }
        db.importing(book.row("é89", "last").bytes(), all(""));
        assertThat(db.value("MATCH (n:R) WHERE n.text STARTS WITH substring(n.id, 1) + 'x' RETURN count(n)"))
                .isEqualTo(90L);
        assertThat(db.value("MATCH (n:R {text: 'last'}) RETURN n.id")).isEqualTo("é89");
    }

    @Test
    void otherSpreadsheetsAreRefusedByName() {
        byte[] old = Arrays.copyOf(HexFormat.of().parseHex("D0CF11E0A1B11AE1"), 1024);
        assertThat(refusal(old, all(""))).contains("old Excel workbook (.xls)", "Save it as .xlsx");
        byte[] name = "EncryptedPackage".getBytes(UTF_16LE);
        System.arraycopy(name, 0, old, 640, name.length);
        assertThat(refusal(old, Map.of())).contains("the workbook is encrypted");
        assertThat(refusal(WorkbookWriting.zip(Map.of("xl/workbook.bin", new byte[1])), all("")))
                .contains(".xlsb");
    }

    @Test
    void damageIsRefusedWhole() {
        byte[] file = book.row("sku").row("a").bytes();
        assertThat(refusal(Arrays.copyOf(file, file.length - 30), all(""))).contains("cut off");
        int directory = ParquetWriting.littleEndian(file).getInt(file.length - 6);
        file[directory + 16]++;
        assertThat(refusal(file, all(""))).contains("the workbook is damaged", "checksum");
        assertThat(refusal(book.part(SHEET, "<worksheet><sheetData><row>").bytes(), all("")))
                .contains("the workbook is damaged", SHEET, "not valid XML");
        assertThat(refusal(
                        new WorkbookWriting()
                                .sheet("x")
                                .row(new Raw("t='s'", "<v>9</v>"))
                                .bytes(),
                        all("")))
                .contains("the text 9, which is missing");
    }

    @Test
    void theXmlOpensNothingAndExpandsLittle() {
        db.file("outside.txt", "outside".getBytes(UTF_8));
        String uri = db.importDirectory().resolve("outside.txt").toUri().toString();
        book.row("sku").part("xl/sharedStrings.xml", "<!DOCTYPE s [<!ENTITY e SYSTEM '" + uri + "'>]><s>&e;</s>");
        assertThat(refusal(book.bytes(), all(""))).contains("sharedStrings.xml", "is external");
        StringBuilder entities = new StringBuilder("<!ENTITY e0 'ha'>");
        for (int i = 1; i < 10; i++) {
            entities.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
        }
        book.part("xl/sharedStrings.xml", "<!DOCTYPE s [" + entities + "]><s>&e9;</s>");
        assertThat(refusal(book.bytes(), all(""))).contains("entity expansion passes the limit");
    }

    @Test
    void expansionIsLimited() {
        byte[] file = book.row("sku").bytes();
        int directory = ParquetWriting.littleEndian(file).getInt(file.length - 6);
        ParquetWriting.littleEndian(file).putInt(directory + 24, 1 << 30);
        assertThat(refusal(file, all(""))).contains("expands past the limit of 128 MiB");

        WorkbookWriting repeats = new WorkbookWriting().sheet("x").row("sku", "qty", "text");
        String text = "x".repeat(1_000_000);
        for (int i = 0; i < 2_000; i++) {
            repeats.row(i, i, text);
        }
        assertThat(refusal(repeats.bytes(), config(PARTS, ""))).contains("expands past the limit");
    }
}
