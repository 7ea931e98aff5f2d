package org.graphspec.it.table.typed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.graphspec.it.ServerProcess;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LargeTypedTablesIT extends TypedTableTests {
    @Test
    void aStringPastTheLimitIsRefused() {
        String text = "x".repeat(50_000_001);
        assertThat(refusal(new WorkbookWriting().sheet("x").row("t").row(text).bytes(), all("")))
                .contains("a cell is longer than the limit of 50000000");
        byte[] file = ParquetWriting.parquet(
                "required binary t (STRING);",
                1,
                (row, i) -> row.add("t", text),
                writer -> writer.withStatisticsEnabled(false).withCompressionCodec(CompressionCodecName.ZSTD));
        assertThat(refusal(file, all(""))).contains("[0].t: the cell is longer than the limit of 50000000");
    }

    @Test
    void aMillionParquetRowsAndALongSheetLoadInASmallHeap(@TempDir Path home) throws Exception {
        try (ServerProcess server = new ServerProcess(home, "512m", "server.memory.pagecache.size=128m")) {
            Files.write(
                    home.resolve("import/rows.parquet"),
                    ParquetWriting.parquet(
                            "required int64 id; optional binary name (STRING); required double score;",
                            1_000_000,
                            (row, i) -> row.append("id", (long) i)
                                    .append("name", "name " + i)
                                    .add("score", i / 4.0),
                            writer -> writer.withCompressionCodec(CompressionCodecName.SNAPPY)));
            WorkbookWriting book = new WorkbookWriting().sheet("Rows").row("id", "name", "mail", "score");
            for (int i = 0; i < 200_000; i++) {
                book.row(i, "name " + i, i + "@example.org", i / 4.0);
            }
            Files.write(home.resolve("import/rows.xlsx"), book.bytes());
            server.start();

            Map.of("parquet", 1_000_000L, "xlsx", 200_000L).forEach((format, rows) -> {
                assertThat(server.one("CALL graphspec.load('file:///rows." + format + "', {batchSize: 10000, template:"
                                + " [{labels: ['" + format + "'], columns: '*', match: ['id']}]})"))
                        .containsEntry("nodesCreated", rows);
                assertThat(server.one("MATCH (n:" + format + ") WHERE n.name = 'name ' + n.id AND n.score * 4 = n.id"
                                + " RETURN count(n) AS right"))
                        .containsEntry("right", rows);
            });
        }
    }
}
