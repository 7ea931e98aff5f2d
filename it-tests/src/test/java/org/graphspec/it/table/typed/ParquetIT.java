package org.graphspec.it.table.typed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graphspec.it.table.typed.ParquetWriting.littleEndian;
import static org.graphspec.it.table.typed.ParquetWriting.parquet;
import static org.graphspec.it.table.typed.ParquetWriting.withFooter;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.NanoTime;
import org.apache.parquet.format.ColumnCryptoMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.EncryptionWithFooterKey;
import org.apache.parquet.format.GeometryType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.VariantType;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParquetIT extends TypedTableTests {
    private static Binary hex(String digits) {
        return Binary.fromConstantByteArray(HexFormat.of().parseHex(digits));
    }

    private static byte[] parts(UnaryOperator<ExampleParquetWriter.Builder> settings) {
        return parquet(
                "required int64 id; optional binary name (STRING);",
                3,
                (row, i) -> row.append("id", (long) i).append("name", "n" + i),
                settings);
    }

    @Test
    void logicalTypesBecomeNeo4js() {
        byte[] file = parquet(
                """
                required boolean flag; required int32 small (INTEGER(8,true)); required int32 u32 (INTEGER(32,false));
                required float single; required fixed_len_byte_array(2) half (FLOAT16); required binary text (STRING);
                required binary kind (ENUM); required binary json (JSON); required binary raw;
                required fixed_len_byte_array(16) id (UUID); required int32 price (DECIMAL(9,2));
                required int64 count (DECIMAL(18,0)); required fixed_len_byte_array(2) debt (DECIMAL(4,1));
                required int32 day (DATE); required int32 clock (TIME(MILLIS,false));
                required int64 utcClock (TIME(NANOS,true)); required int64 instant (TIMESTAMP(MICROS,true));
                required int64 local (TIMESTAMP(MILLIS,false)); required int96 old;
                required fixed_len_byte_array(12) span (INTERVAL); optional int32 nothing;""",
                1,
                (row, i) -> row.append("flag", true)
                        .append("small", -8)
                        .append("u32", -1)
                        .append("single", 1.5f)
                        .append("half", hex("00BE"))
                        .append("text", "é")
                        .append("kind", "RED")
                        .append("json", "{\"a\": 1}")
                        .append("raw", "ab")
                        .append("id", hex("00112233445566778899aabbccddeeff"))
                        .append("price", 1200)
                        .append("count", 7L)
                        .append("debt", hex("FF85"))
                        .append("day", 19782)
                        .append("clock", 1500)
                        .append("utcClock", 1L)
                        .append("instant", -1L)
                        .append("local", 86_400_000L)
                        .append("old", new NanoTime(2_440_589, 5))
                        .append("span", hex("0100000002000000DC050000")));
        db.importing(file, all(""));
        assertThat(db.value("MATCH (n) RETURN n.raw")).isEqualTo(new byte[] {'a', 'b'});
        db.run("MATCH (n) REMOVE n.raw");
        db.assertGraph("""
                CREATE (:R {flag: true, small: -8, u32: 4294967295, single: 1.5, half: -1.5, text: 'é', kind: 'RED',
                  json: '{"a": 1}', id: '00112233-4455-6677-8899-aabbccddeeff', price: 12.0, count: 7, debt: -12.3,
                  day: date('2024-02-29'), clock: localtime('00:00:01.5'), utcClock: time('00:00:00.000000001Z'),
                  instant: datetime('1969-12-31T23:59:59.999999Z'), local: localdatetime('1970-01-02T00:00'),
                  old: localdatetime('1970-01-02T00:00:00.000000005'), span: duration('P1M2DT1.5S')})""");
    }

    @Test
    void theWriterTellsWhatATimeMeans() {
        for (String key : List.of("org.apache.spark.version", "ARROW:schema")) {
            db.importing(
                    parquet(
                            "required int96 at; required int32 clock (TIME(MILLIS,true));",
                            1,
                            (row, i) ->
                                    row.append("at", new NanoTime(2_440_588, 0)).append("clock", 0),
                            writer -> writer.withExtraMetaData(Map.of(key, ""))),
                    all(""));
        }
        db.assertGraph("""
                CREATE (:R {at: datetime('1970-01-01T00:00Z'), clock: time('00:00Z')}),
                  (:R {at: localdatetime('1970-01-01T00:00'), clock: localtime('00:00')})""");
    }

    @Test
    void numbersThatDoNotFitSaySoAndCanBeText() {
        byte[] file = parquet(
                "required int64 big (INTEGER(64,false)); required binary exact (DECIMAL(30,10));",
                1,
                (row, i) -> row.append("big", -1L)
                        .append(
                                "exact",
                                Binary.fromConstantByteArray(new BigInteger("12345678901234567890120").toByteArray())));
        assertThat(refusal(file, all(""))).contains("[0].big: 18446744073709551615 does not fit in 64 bits");
        assertThat(warnings(db.importing(file, all("types: {big: 'string'}, dryRun: true"))))
                .contains("exact", "were rounded");
        db.importing(file, all("types: {big: 'string', exact: 'string'}"));
        db.assertGraph("CREATE (:R {big: '18446744073709551615', exact: '1234567890123.4567890120'})");
    }

    @Test
    void bareBytesAreTextIfTheWriterMarksNoneAndTheWholeColumnIs() {
        db.importing(
                parquet(
                        "required binary name; required binary hash;",
                        2,
                        (row, i) -> row.append("name", "é" + i).append("hash", hex(i == 0 ? "41" : "FF"))),
                all(""));
        assertThat(db.value("MATCH (n {name: 'é0'}) RETURN n.hash")).isEqualTo(new byte[] {'A'});
        assertThat(refusal(parquet("required binary t (STRING);", 1, (row, i) -> row.add("t", hex("FF"))), all("")))
                .contains("[0].t: the text is not valid UTF-8");
    }

    @Test
    void pathsAndEachReachIntoStructsListsAndMaps() {
        byte[] file = parquet("""
                required int32 no; optional group ship { optional binary city (STRING); }
                optional group lines (LIST) { repeated group list { optional group element {
                  required binary sku (STRING);
                  optional group sizes (LIST) { repeated group list { required int32 element; } } } } }
                optional group stock (MAP) { repeated group key_value { required int32 key; optional double value; } }""", 3, (row, i) -> {
            row.add("no", i);
            if (i == 0) {
                row.addGroup("ship").add("city", "Oslo");
                Group lines = row.addGroup("lines");
                Group sizes = lines.addGroup("list")
                        .addGroup("element")
                        .append("sku", "a")
                        .addGroup("sizes");
                sizes.addGroup("list").add("element", 1);
                sizes.addGroup("list").add("element", 2);
                lines.addGroup("list").addGroup("element").append("sku", "b").addGroup("sizes");
                row.addGroup("stock").addGroup("key_value").append("key", 7).add("value", 0.5);
            } else if (i == 1) {
                row.addGroup("lines");
            }
        });
        db.importing(file, config("""
                [{labels: ['Order'], columns: {no: 'no', city: 'ship.city'}, match: ['no']},
                 {each: 'lines', labels: ['Line'], columns: ['sku', 'sizes'], match: ['sku']},
                 {each: 'stock', labels: ['Bin'], columns: {bin: '$key', level: '$value'}},
                 {start: 0, end: 1, type: 'HAS'}]""", ""));
        db.assertGraph("""
                CREATE (o:Order {no: 0, city: 'Oslo'})-[:HAS]->(:Line {sku: 'a', sizes: [1, 2]}),
                  (o)-[:HAS]->(:Line {sku: 'b', sizes: []}), (:Bin {bin: '7', level: 0.5}),
                  (:Order {no: 1}), (:Order {no: 2})""");
        String refusal = refusal(file, Map.of());
        assertThat(refusal).contains("columns: ['no', 'ship', 'lines', 'stock'], match: ['no']");
        assertThat(db.importing(file, starter(refusal))).containsEntry("nodesCreated", 3L);
    }

    @Test
    void listsOfOlderWriters() {
        byte[] file = parquet("""
                repeated int32 bare; required group two (LIST) { repeated int32 array; }
                required group structs (LIST) { repeated group array { required int32 x; } }
                required group lists (LIST) { repeated group array (LIST) { repeated int32 array; } }""", 1, (row, i) -> {
            row.append("bare", 1).append("bare", 2).addGroup("two").add("array", 3);
            row.addGroup("structs").addGroup("array").add("x", 4);
            row.addGroup("lists").addGroup("array").append("array", 5).add("array", 6);
        });
        db.importing(file, all("nested: 'json'"));
        db.assertGraph("CREATE (:R {bare: [1, 2], two: [3], structs: '[{\"x\":4}]', lists: '[[5,6]]'})");
    }

    @Test
    void variantsAndPoints() throws IOException {
        byte[] point = littleEndian(new byte[21])
                .put((byte) 1)
                .putInt(1)
                .putDouble(4.9)
                .putDouble(52.4)
                .array();
        byte[] file = parquet(
                """
                required binary at; required group v { required binary metadata; optional binary value;
                  optional group typed_value { required group n { optional binary value; optional int64 typed_value; } } }""",
                1,
                (row, i) -> row.append("at", Binary.fromConstantByteArray(point))
                        .addGroup("v")
                        .append("metadata", hex("0101000161"))
                        // {a: ['hi', 'yo']}
                        .append("value", hex("020100000b" + "0302000306" + "096869" + "09796f"))
                        .addGroup("typed_value")
                        .addGroup("n")
                        .add("typed_value", 7L));
        file = withFooter(file, footer -> {
            footer.getSchema().get(1).setLogicalType(LogicalType.GEOMETRY(new GeometryType()));
            footer.getSchema().get(2).setLogicalType(LogicalType.VARIANT(new VariantType()));
        });
        db.importing(file, config("[{labels: ['R'], columns: ['at', 'v.*']}]", ""));
        db.assertGraph("CREATE (:R {at: point({longitude: 4.9, latitude: 52.4}), a: ['hi', 'yo'], n: 7})");
    }

    @ParameterizedTest
    @CsvSource({
        "UNCOMPRESSED, PARQUET_1_0, false",
        "SNAPPY, PARQUET_2_0, false",
        "GZIP, PARQUET_2_0, true",
        "ZSTD, PARQUET_1_0, true",
        "LZ4_RAW, PARQUET_1_0, true",
        "LZ4, PARQUET_1_0, false",
        "BROTLI, PARQUET_1_0, true"
    })
    void everyCodecAndEncodingOverSeveralPagesAndGroups(
            CompressionCodecName codec, WriterVersion version, boolean dictionary) {
        byte[] file = parquet(
                "required int64 id; optional binary name (STRING); required boolean odd; required double half;"
                        + " repeated int32 tags; optional int32 none;",
                250,
                (row, i) -> {
                    row.append("id", (long) i).append("odd", i % 2 == 1).add("half", i / 2.0);
                    if (i % 3 > 0) {
                        row.append("name", "name" + i % 5).append("tags", i % 4).add("tags", -1);
                    }
                },
                writer -> writer.withCompressionCodec(codec)
                        .withWriterVersion(version)
                        .withDictionaryEncoding(dictionary)
                        .withByteStreamSplitEncoding(version == WriterVersion.PARQUET_2_0)
                        .withMinRowCountForPageSizeCheck(10)
                        .withPageRowCountLimit(40)
                        .withRowGroupRowCountLimit(100));
        db.importing(file, all(""));
        db.assertGraph("""
                UNWIND range(0, 249) AS i CREATE (:R {id: i, odd: i % 2 = 1, half: i / 2.0,
                  name: CASE WHEN i % 3 > 0 THEN 'name' + i % 5 END,
                  tags: CASE WHEN i % 3 > 0 THEN [i % 4, -1] ELSE [] END})""");
    }

    @Test
    void isToldByItsContentEvenInsideAnArchive() throws IOException {
        byte[] file = parts(writer -> writer);
        for (byte[] form : List.of(file, ParquetWriting.gzip(file), WorkbookWriting.zip(Map.of("a", file)))) {
            assertThat(db.load(db.file("parts.json", form), all(""))).containsEntry("nodesCreated", 3L);
        }
        assertThat(db.load(db.file("par.parquet", "PAR1,PAR2\n1,PAR1"), all("")))
                .containsEntry("nodesCreated", 1L);
        assertThat(db.importing(parquet("required int32 id;", 0, (row, i) -> {}), all("")))
                .containsEntry("nodesCreated", 0L);
        assertThat(refusal(file, config("[{columns: ['nmae']}]", ""))).contains("Did you mean 'name'?");
    }

    @Test
    void theFilesOfAListAreReadOneByOne() {
        db.file("part-0.parquet", parts(writer -> writer));
        db.file("part-1.parquet", parquet("optional int64 id;", 1, (row, i) -> {}));
        String job = db.file("parts-job.json", "{\"sources\": [{\"url\": [\"part-0.parquet\", \"part-1.parquet\"]}]}");
        assertThat(db.load(job, all("format: 'job'"))).containsEntry("nodesCreated", 4L);
        assertThat(db.refusal("load", job, config("[{columns: ['id'], match: ['id']}]", "format: 'job'")))
                .contains("part-1.parquet", "[0].id");
    }

    @Test
    void unreadCodecsAndEncryptionAreRefusedByName() throws IOException {
        assertThat(refusal(parts(writer -> writer.withCompressionCodec(CompressionCodecName.LZO)), all("")))
                .contains("compressed with LZO", "Snappy");
        byte[] unknown = withFooter(
                parts(writer -> writer),
                footer -> footer.getRow_groups()
                        .get(0)
                        .getColumns()
                        .get(0)
                        .getMeta_data()
                        .setCodec(CompressionCodec.LZO));
        unknown[new String(unknown, ISO_8859_1).indexOf("id\025\006") + 3] = 100;
        assertThat(refusal(unknown, all(""))).contains("an unknown codec");

        byte[] sealed = parts(writer -> writer);
        sealed[3] = 'E';
        sealed[sealed.length - 1] = 'E';
        assertThat(refusal(sealed, all(""))).contains("the Parquet file is encrypted");
        byte[] partly = withFooter(
                parts(writer -> writer),
                footer -> footer.getRow_groups()
                        .get(0)
                        .getColumns()
                        .get(1)
                        .setCrypto_metadata(
                                ColumnCryptoMetaData.ENCRYPTION_WITH_FOOTER_KEY(new EncryptionWithFooterKey())));
        assertThat(refusal(partly, all(""))).contains("the column 'name' is encrypted");
        assertThat(db.importing(partly, config("[{columns: ['id']}]", ""))).containsEntry("nodesCreated", 3L);
    }

    @Test
    void damageIsRefusedWhole() throws IOException {
        byte[] file = parts(writer -> writer);
        assertThat(refusal(Arrays.copyOf(file, file.length - 9), all(""))).contains("cut off", "footer is missing");
        assertThat(refusal(
                        withFooter(file, footer -> footer.getRow_groups().get(0).setNum_rows(2)), all("")))
                .contains("too many or too few rows");
        assertThat(refusal(
                        withFooter(file, footer -> footer.getRow_groups().get(0).setNum_rows(1L << 40)), all("")))
                .contains("expands past the limit");
        file[new String(file, ISO_8859_1).indexOf("n1")]++;
        assertThat(refusal(file, all("onError: 'skip'"))).contains("checksum is wrong");
        assertThat(db.graph()).isEmpty();
    }
}
