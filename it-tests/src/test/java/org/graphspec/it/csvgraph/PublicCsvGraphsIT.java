package org.graphspec.it.csvgraph;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.graphspec.it.Project;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other tools' files, each set as a zip, with no option. */
class PublicCsvGraphsIT extends CsvGraphTests {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "neo4j-admin-csv/ldbc-snb",
                "neo4j-admin-csv/apoc-bulk",
                "neo4j-admin-csv/biocypher",
                "neo4j-admin-csv/pg-datatype",
                "neo4j-admin-csv/neptune",
                "apoc-export-csv/dgraph-example.csv",
                "apoc-export-csv/katana-movies.csv"
            })
    void givesItsCounts(String name) throws IOException {
        JsonNode counts = new ObjectMapper()
                .readTree(Project.publicData("counts.json").toFile())
                .get(name);
        Path path = Project.publicData(name);
        Object document = counts.has("files") ? zip(path, counts.get("files")) : Project.bytes(path);
        assertThat(twice("import", document, Map.of()))
                .containsEntry("nodesCreated", counts.get("nodes").asLong())
                .containsEntry(
                        "relationshipsCreated", counts.get("relationships").asLong());
    }

    private static byte[] zip(Path folder, JsonNode files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (JsonNode file : files) {
                out.putNextEntry(new ZipEntry(file.asText()));
                out.write(Project.bytes(folder.resolve(file.asText())));
            }
        }
        return bytes.toByteArray();
    }
}
