package org.graphspec.it.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.graphspec.it.Db;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FileUrlIT {
    @RegisterExtension
    static final Db db = Db.shared();

    static final String DOCUMENT = "[{\"labels\": [\"A\"],\r\n \"props\": {\"name\": \"Aloë\"}}]";
    static final String GRAPH = "CREATE (:A {name: 'Aloë'})";

    private static String refusal(Object url) {
        return db.refusal("load", url, Map.of());
    }

    static byte[] zip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.putNextEntry(new ZipEntry("folder/a.json"));
            out.write(content);
        }
        return bytes.toByteArray();
    }

    @Test
    void aFileLoadsHoweverItWasSaved() throws IOException {
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzip)) {
            out.write(("\uFEFF" + DOCUMENT).getBytes(UTF_8));
        }
        for (byte[] saved : List.of(DOCUMENT.getBytes(UTF_16LE), gzip.toByteArray(), zip(DOCUMENT.getBytes(UTF_8)))) {
            db.load(db.file("saved.json", saved), Map.of());
            db.assertGraph(GRAPH);
            assertThat(db.importing(saved)).containsEntry("nodesUnchanged", 1L);
            assertThat(refusal(db.file("cut.json", Arrays.copyOf(saved, saved.length - 1))))
                    .contains("cut off");
            db.clearData();
        }
        db.importing("\uFEFF" + DOCUMENT);
        db.assertGraph(GRAPH);
    }

    @Test
    void aCodePageNeedsTheOption() {
        String url = db.file("latin.json", DOCUMENT.getBytes(ISO_8859_1));
        assertThat(refusal(url)).contains("line 2, column 24", "Set encoding");
        db.load(url, Map.of("encoding", "windows-1252"));
        db.assertGraph(GRAPH);
    }

    @Test
    void aNameMayBeTypedOrEncoded() {
        db.file("sub dir/100% a+b.json", DOCUMENT);
        for (String url : List.of(
                "file:///sub dir/100% a+b.json",
                "FILE:/sub%20dir/100%25%20a+b.json", "file:///x/../sub dir/100% a+b.json")) {
            db.load(url, Map.of());
            db.assertGraph(GRAPH);
        }
    }

    @Test
    void itWorksAfterAWriteAndInAReadProcedure() {
        String url = db.file("plain.json", DOCUMENT);
        assertThat(db.call("diff", url, Map.of("load", true))).hasSize(1);
        db.run(
                GRAPH + " WITH 1 AS one UNWIND [1, 2] AS twice CALL graphspec.load($url) YIELD skipped RETURN skipped",
                Map.of("url", url));
        db.assertGraph(GRAPH);
    }

    @Test
    void nothingOutsideTheImportDirectoryIsRead() throws IOException {
        Path imports = db.importDirectory();
        Path outside = Files.createDirectory(imports.resolveSibling("import-other"));
        Files.writeString(outside.resolve("a.json"), DOCUMENT);
        Files.createSymbolicLink(imports.resolve("out"), outside);
        Files.createSymbolicLink(imports.resolve("out.json"), outside.resolve("a.json"));
        for (String path : List.of(
                "../import-other/a.json",
                "%2e%2e%2Fimport-other/a.json",
                "../none",
                "out/a.json",
                "out/none",
                "out.json")) {
            assertThat(refusal("file:///" + path))
                    .contains("outside the import directory")
                    .doesNotContain(imports.getParent().toString());
        }
        assertThat(refusal(outside.resolve("a.json").toUri().toString())).contains("does not exist");
        db.file("target.json", DOCUMENT);
        Files.createSymbolicLink(imports.resolve("in.json"), imports.resolve("target.json"));
        db.load("file:///in.json", Map.of());
        db.assertGraph(GRAPH);
    }

    @Test
    void otherArgumentsAreRefusedWithTheRemedy() {
        assertThat(refusal("file:///none.json")).contains("'file:///none.json' does not exist");
        assertThat(refusal("file:///")).contains("directory");
        assertThat(refusal("file:///a%00.json")).contains("not a valid file name");
        assertThat(refusal("file://plain.json")).contains("three slashes");
        assertThat(refusal("file:///a.json?secret")).contains("query").doesNotContain("secret");
        assertThat(refusal("jar:file:///a.zip!/a.json")).contains("'jar' is not allowed");
        assertThat(refusal("a.json")).contains("file:///");
        assertThat(refusal(DOCUMENT)).contains("graphspec.import");
        assertThat(refusal(null)).contains("null");
    }
}
