package org.graphspec.it.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graphspec.it.job.Jobs.PARTS;
import static org.graphspec.it.job.Jobs.gzip;
import static org.graphspec.it.job.Jobs.json;
import static org.graphspec.it.job.Jobs.parts;
import static org.graphspec.it.job.Jobs.warnings;
import static org.graphspec.it.job.Jobs.zip;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.graphspec.it.Project;
import org.graphspec.it.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** How a job finds its files, and where it may not look. */
class JobFilesIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static Object keys() {
        return db.value("MATCH (n:Part) WITH n ORDER BY n.k RETURN collect(n.k + coalesce('=' + n.v, ''))");
    }

    private static String refusal(String url) {
        return db.refusal("load", url, Map.of());
    }

    @Test
    void theSampleLoadsOnce() throws IOException {
        try (Stream<Path> files = Files.list(Project.root().resolve("samples/depot"))) {
            files.forEach(file -> db.file("depot/" + file.getFileName(), Project.bytes(file)));
        }
        Map<String, Object> summary = db.load("file:///depot/job.json", Map.of());
        assertThat(summary).containsEntry("nodesCreated", 15L).containsEntry("relationshipsCreated", 16L);
        assertThat(warnings(summary)).isEmpty();
        assertThat(db.value("MATCH (:Category {name: 'Components'})<-[:WITHIN*]-()<-[:IN_CATEGORY]-()"
                        + "<-[held:HOLDS]-(:Bin {aisle: 'B', shelf: 2}) RETURN sum(held.quantity)"))
                .isEqualTo(385L);
        assertThat(db.call("diff", "file:///depot/job.json", Map.of("load", true)))
                .isEmpty();
    }

    @Test
    void aGlobIsTakenInNameOrder() {
        db.file("glob/in/p-2.csv.gz", gzip("k;v\na;2\nb;2\n"));
        db.file("glob/in/p-1.csv.gz", gzip("k,v\na,1\nc,1\n"));
        db.file("glob/in/p-3.csv", "k\nnot packed\n");
        db.file("glob/in/.p-4.csv.gz", gzip("k\nhidden\n"));
        db.file("glob/in/p-5.csv.gz/folder", "");
        db.load(db.file("glob/job.json", parts("'in/*-*.csv.gz'")), Map.of());
        assertThat(keys()).isEqualTo(List.of("a=2", "b=2", "c=1"));
        assertThat(refusal(db.file("glob/job.json", parts("'in/q*.csv'"))))
                .contains("sources[0].url", "'in/q*.csv' matches no file");
        assertThat(refusal(db.file("glob/job.json", parts("'*/p-3.csv'")))).contains("only the file's name");
    }

    @Test
    void aJobNeverIncludesItself() {
        db.file("self/rows.json", json("[{'k': 'a'}]"));
        db.load(db.file("self/job.json", parts("'*.json'")), Map.of());
        assertThat(keys()).isEqualTo(List.of("a"));
        assertThat(refusal(db.file("self/job.json", json("{'sources': [{'url': '../self/job.json'}]}"))))
                .contains("../self/job.json: ", "cannot include itself");
    }

    @Test
    void partsAreOneFileAndKeepTheirOwnLines() {
        db.file("parts/header.csv", "\uFEFFk,v");
        db.file("parts/rows-1.csv.gz", gzip("\uFEFFa,1\r\nb,2\r\n"));
        db.file("parts/rows-2.csv", "");
        db.file("parts/rows-3.csv", "c,3\nd,4");
        String job = db.file("parts/job.json", parts("['header.csv', 'rows-*']"));
        db.load(job, Map.of());
        assertThat(keys()).isEqualTo(List.of("a=1", "b=2", "c=3", "d=4"));

        db.file("parts/rows-3.csv", ",3\nd,4\n,5");
        assertThat(db.call("validate", job, Map.of("load", true)))
                .extracting(row -> row.get("path") + " " + row.get("line"))
                .containsExactly("rows-3.csv: k 1", "rows-3.csv: k 3");
        db.file("parts/rows-3.csv", "c,3\né,4".getBytes(ISO_8859_1));
        assertThat(refusal(job)).contains("rows-3.csv (line 2, column 1): 0xE9");
        db.schema("CREATE CONSTRAINT FOR (n:Part) REQUIRE n.v IS UNIQUE");
        db.file("parts/rows-3.csv", "c,3\ne,1");
        assertThat(refusal(job)).contains("rows-3.csv", "(line 2)", "constraint");
        db.file("parts/plant.tg", Project.bytes(Project.root().resolve("samples/plant.tg")));
        assertThat(refusal(db.file("parts/job.json", json("{'sources': [{'url': ['plant.tg', 'plant.tg']}]}"))))
                .contains("only text and tables can come in parts");
    }

    @Test
    void eachFileHasItsOwnEncodingAndName() {
        db.file("own/50% é.csv", "k\né".getBytes(ISO_8859_1));
        db.file("own/b c.csv", "k\nü");
        db.load(
                db.file(
                        "own/job.json",
                        json("{" + PARTS + ", 'sources': [{'url': '50% é.csv', 'encoding': 'latin1'},"
                                + " {'url': '/own/b%20c.csv'}]}")),
                Map.of());
        assertThat(keys()).isEqualTo(List.of("é", "ü"));
        assertThat(refusal(db.file("own/job.json", json("{'sources': [{'url': 'x.csv'}, {'url': 'y.csv'}]}"))))
                .contains("2 problems", "x.csv: 'file:///own/x.csv' does not exist", "y.csv: ");
    }

    @Test
    void aZipOrADirectoryWithOneJobIsThatJob() {
        byte[] zip = zip(
                "shop/job.json", parts("'in/*.csv*'"),
                "shop/other.json", "[]",
                "shop/in/a.csv", "k\na",
                "shop/in/b.csv.gz", gzip("k\nb"),
                "__MACOSX/shop/._job.json", parts("'none'"));
        db.load(db.file("shop.zip", zip), Map.of());
        assertThat(keys()).isEqualTo(List.of("a", "b"));
        assertThat(db.importing(zip)).containsEntry("nodesUnchanged", 2L);

        db.file("folder/c.csv", "k\nc");
        assertThat(refusal("file:///folder")).contains("is a directory");
        db.file("folder/import.json", parts("'*.csv'"));
        db.load("file:///folder/", Map.of());
        assertThat(keys()).isEqualTo(List.of("a", "b", "c"));
    }

    @Test
    void aZipsJobNamesItsMembersAlone() {
        db.file("beside.csv", "k\nbeside");
        for (String url : List.of("'../beside.csv'", "'../*.csv'", "'file:///beside.csv'")) {
            assertThat(refusal(db.file("z.zip", zip("job.json", parts(url), "a.csv", "k\na"))))
                    .contains("outside the zip");
        }
        assertThat(refusal(db.file("z.zip", zip("job.json", parts("'beside.csv'"), "a.csv", "k\na"))))
                .contains("has no member 'beside.csv'");
        assertThat(refusal(db.file("z.zip", zip("job.json", parts("'beside.csv'")))))
                .contains("only member");
        assertThat(refusal(db.file("z.zip", zip("job.json", parts("'a.csv'"), "a.csv", "k,v\n,1"))))
                .contains("z.zip/a.csv: k (line 2");
        assertThat(refusal(db.file("z.zip", zip("a.json", parts("'x'"), "b.json", parts("'x'")))))
                .contains("2 job files: 'a.json', 'b.json'");
        assertThat(refusal(db.file("z.zip", zip("a.csv", "k", "b.csv", "k")))).contains("2 documents", "job file");
        assertThat(refusal(db.file("z.zip", zip("job.json", parts("'in.zip'"), "in.zip", zip("a", "", "b", "")))))
                .contains("zip inside a zip");
    }

    @Test
    void theLimitOnExpansionHoldsForAllMembersTogether() {
        String job = parts(Jsons.write(Collections.nCopies(20, "blank.csv")));
        assertThat(db.refusal("import", zip("job.json", job, "blank.csv", new byte[8 << 20]), Map.of()))
                .contains("expands past the limit");
    }

    @Test
    void neitherUrlsNorGlobsLeaveTheImportDirectory() throws IOException {
        Path outside = Files.createDirectories(db.importDirectory().resolveSibling("not-imports"));
        Files.writeString(outside.resolve("private.csv"), "k\nprivate");
        db.file("confined/job.json", "");
        Path folder = db.importDirectory().resolve("confined");
        Files.createSymbolicLink(folder.resolve("out"), outside);
        Files.createSymbolicLink(folder.resolve("link.csv"), outside.resolve("private.csv"));
        for (String url : List.of(
                "../../not-imports/private.csv",
                "%2E%2E/%2E%2E/not-imports/private.csv",
                "../../not-imports/*.csv",
                "out/*.csv",
                "out/none*",
                "*.csv")) {
            String message = refusal(db.file("confined/job.json", parts("'" + url + "'")));
            assertThat(message).contains("outside the import directory");
            assertThat(message.contains("private")).isEqualTo(url.contains("private"));
        }
        assertThat(refusal(db.file("confined/job.json", parts("'file:///a.csv'"))))
                .contains("cannot refer to the URL");
    }

    @Test
    void aJobFromTheWebNamesNoFile() throws IOException {
        db.file("local.csv", "k\nlocal");
        Map<String, String> pages = Map.of(
                "/d/job.json", parts("'rows.csv?select=*&token=secret'"),
                "/d/rows.csv", "k\nweb",
                "/d/bad.json", parts("'none.csv?token=secret'"),
                "/d/file.json", parts("'file:///local.csv'"),
                "/d/glob.json", parts("'*.csv'"));
        List<String> keysSent = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            keysSent.add(exchange.getRequestHeaders().getFirst("X-Key"));
            String page = pages.get(exchange.getRequestURI().getPath());
            byte[] body = String.valueOf(page).getBytes(UTF_8);
            exchange.sendResponseHeaders(page == null ? 404 : 200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        try {
            String base = "http://127.0.0.1:" + server.getAddress().getPort() + "/d/";
            db.load(base + "job.json", Map.of("headers", Map.of("X-Key", "k")));
            assertThat(keys()).isEqualTo(List.of("web"));
            assertThat(keysSent).containsExactly("k", "k");
            assertThat(refusal(base + "bad.json")).contains("none.csv", "404").doesNotContain("secret");
            assertThat(refusal(base + "file.json")).contains("scheme 'file'");
            assertThat(refusal(base + "glob.json")).contains("cannot be listed");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void theCommandLineConvertsAJobAndPointsAtItsFiles(@TempDir Path folder) throws Exception {
        Path data = Files.createDirectory(folder.resolve("data"));
        Files.writeString(data.resolve("a.csv"), "k\na");
        Files.writeString(data.resolve("config.csv"), "k,v\nb,1");
        Files.writeString(
                data.resolve("job.json"),
                json("{'prune': {'labels': ['Part']}, 'sources': [{'url': '*.csv', " + PARTS + "}, {'data':"
                        + " [{'labels': ['Part'], 'props': {'k': 'a'}}, {'start': 0, 'end': 0, 'type': 'T'}]}]}"));
        Run converted = Run.of(folder, "", "convert", "data/job.json");
        assertThat(converted.err()).contains("prune: the output deletes nothing");
        db.importing(converted.out());
        db.assertGraph("CREATE (a:Part {k: 'a'})-[:T]->(a), (:Part {k: 'b', v: '1'})");

        Files.writeString(data.resolve("config.csv"), "k,v\n,1");
        Run validated = Run.of(folder, "", "validate", "data");
        assertThat(validated.exitCode()).isEqualTo(1);
        assertThat(validated.err()).startsWith("data/config.csv:2:1: error: k: ");
    }
}
