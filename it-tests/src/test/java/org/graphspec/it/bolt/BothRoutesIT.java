package org.graphspec.it.bolt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.graphspec.it.ContractCase;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.graphspec.it.Project;
import org.graphspec.it.RandomDocuments;
import org.graphspec.it.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The command line gives the graph that the procedures give, with the plugin and with plain Cypher. */
@Tag("slow")
class BothRoutesIT {
    private static final List<String> ROUTES = List.of("plugin", "cypher");
    private static final List<String> TOLD_BY_CYPHER = List.of(
            "nodesCreated",
            "nodesDeleted",
            "relationshipsCreated",
            "relationshipsDeleted",
            "labelsAdded",
            "labelsRemoved",
            "skipped");

    @RegisterExtension
    static final Db db = Db.shared();

    @TempDir
    Path folder;

    static Stream<Arguments> cases() {
        return ContractCase.all("merge.json").stream()
                .filter(each -> !each.text().startsWith("file:"))
                .flatMap(each -> ROUTES.stream().map(via -> Arguments.of(each, via)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theMergeCases(ContractCase example, String via) throws IOException {
        example.prepare(db);
        List<String> before = db.graph();
        Path file = Files.writeString(folder.resolve("case.json"), example.text());
        Run run = InProcess.importing(db, file, via, example.options());
        if (example.error() != null) {
            assertThat(run.exitCode()).as(run.err()).isIn(1, 2);
            assertThat(run.err()).contains("error: ").doesNotContain("Exception");
            assertThat(db.graph()).isEqualTo(before);
            return;
        }
        for (int i = 1; example.times() != null && i < example.times(); i++) {
            run = InProcess.importing(db, file, via, example.options());
        }
        Map<String, Object> summary = InProcess.summary(run);
        db.assertGraph(example.then());
        Objects.requireNonNullElse(example.summary(), Map.<String, Long>of()).forEach((column, count) -> {
            if (via.equals("plugin") || TOLD_BY_CYPHER.contains(column)) {
                assertThat(summary).containsEntry(column, count);
            }
        });
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("graphspec.seeds", 16));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void randomDocuments(long seed) throws IOException {
        RandomDocuments random = new RandomDocuments(seed);
        Map<String, Object> config = new HashMap<>(random.options());
        if (seed % 2 == 0) {
            config.put("batchSize", 1 + seed % 5);
        }
        List<Map<String, Object>> scopes = List.of(
                Map.of("labels", List.of("A", "B"), "types", List.of("R"), "force", true),
                Map.of("types", List.of("R", "S"), "from", List.of("A"), "to", List.of("C"), "force", true),
                Map.of("labels", List.of("C"), "types", List.of("S"), "where", Map.of("k", 1), "force", true));
        if (seed % 3 == 0) {
            config.put("prune", scopes.get((int) (seed / 3 % 3)));
        }
        if (seed % 4 == 1) {
            config.putAll(Map.of("onError", "skip", "onMultipleMatches", "fail"));
        }
        Path file = Files.writeString(
                db.importDirectory().resolve("random.json"), random.document().asText());
        assertSameAsLoad(file, config, () -> {
            try (var tx = db.service().beginTx()) {
                new RandomDocuments(seed).priorGraph(tx);
                tx.commit();
            }
        });
    }

    /** Over an earlier load too, where formats that add to what is stored must read it. */
    static Stream<Path> samples() {
        return Stream.of(
                        "bicycle.jsonl",
                        "books.csv",
                        "books.xlsx",
                        "books.parquet",
                        "depot",
                        "ferries.graphml",
                        "garden.ttl",
                        "observatory.egf",
                        "orders-1.json",
                        "plant.tg")
                .map(Project.root().resolve("samples")::resolve);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void theSamples(Path sample) throws IOException {
        try (Stream<Path> all = Files.walk(sample.getParent(), 2)) {
            for (Path each : all.filter(Files::isRegularFile).toList()) {
                db.file("samples/" + sample.getParent().relativize(each), Project.bytes(each));
            }
        }
        String name = sample.getFileName().toString();
        Path configFile = sample.resolveSibling(name.replaceFirst("([-.].*)?$", ".config.json"));
        Map<String, Object> config = Files.exists(configFile) ? Jsons.map(Project.text(configFile)) : Map.of();
        Path file = db.importDirectory().resolve("samples/" + name);
        assertSameAsLoad(file, config, () -> {});
        assertSameAsLoad(file, config, () -> db.load("file:///samples/" + name, config));
    }

    @Test
    void rdfAddsToWhatIsStored() {
        String first =
                db.file("first.ttl", "@prefix e: <http://e.org/> . e:a a e:A; e:p 1, 2; e:q e:b . e:b e:p 'x' .");
        db.file(
                "more.ttl",
                "@prefix f: <http://e.org/> . f:a a f:B; f:p 2, 3 . f:c f:p 1 . f:a f:p 4; f:q f:c . f:c f:p 2 .");
        assertSameAsLoad(db.importDirectory().resolve("more.ttl"), Map.of(), () -> db.load(first, Map.of()));
        assertSameAsLoad(db.importDirectory().resolve("more.ttl"), Map.of(), () -> {
            db.load(first, Map.of());
            db.run("MATCH (n) WHERE n.uri = 'http://e.org/a' CREATE (m) SET m = properties(n), m:$(labels(n))");
        });
    }

    @Test
    void aDocumentBringsTheFilesThatItNames() {
        db.file("egf/parts/b.egf", "@include ../c.egf\n\nb\n\tname B\n");
        db.file("egf/c.egf", "c\n\tname C\n");
        db.file("egf/a.egf", "@include parts/b.egf\n\na\n\tknows -> b\n");
        assertSameAsLoad(db.importDirectory().resolve("egf/a.egf"), Map.of(), () -> {});
        assertThat(db.value("MATCH (n {name: 'C'}) RETURN count(n)")).isEqualTo(1L);
    }

    @Test
    void aJobWithGlobsAndSkippedRowsAsAFileAndAsAFolder() {
        db.file("shop/people.csv", "id,boss\n1,1\n2,1\n3,9\n4,2\n");
        db.file("shop/orders/1.csv", "no,by\na,1\nb,3\n");
        db.file("shop/orders/2.csv", "no,by\nc,4\n");
        db.file("shop/shop.json", Jsons.json("""
                {onError: 'skip', batchSize: 7, prune: {labels: ['Order'], force: true}, sources: [
                  {url: 'people.csv', template: [{labels: 'P', columns: ['id'], match: 'id'},
                    {labels: 'P', columns: {id: 'boss'}, match: 'id', exists: true}, {start: 0, end: 1, type: 'UNDER'}]},
                  {url: 'orders/*.csv', template: [{labels: 'Order', columns: ['no'], match: 'no'},
                    {labels: 'P', columns: {id: 'by'}, match: 'id', exists: true}, {start: 0, end: 1, type: 'BY'}]}]}"""));
        for (String path : List.of("shop/shop.json", "shop")) {
            assertSameAsLoad(db.importDirectory().resolve(path), Map.of(), () -> db.run("CREATE (:Order {no: 'old'})"));
            assertThat(db.value("MATCH (n:Order) WITH n ORDER BY n.no RETURN collect(n.no)"))
                    .isEqualTo(List.of("a", "c"));
        }
    }

    @Test
    void aNodeThatIsOnlyPointedAtKeepsItsOwnRelationships() {
        db.file("follows.csv", "k,follows\na,b\n");
        assertSameAsLoad(
                db.importDirectory().resolve("follows.csv"),
                Jsons.map("""
                        {prune: {types: 'R', from: 'U'}, template: [{labels: 'U', columns: 'k', exists: true},
                          {labels: 'U', columns: {k: 'follows'}, exists: true}, {start: 0, end: 1, type: 'R'}]}"""),
                () -> db.run("CREATE (:U {k: 'a'})-[:R]->(:U {k: 'c'})<-[:R]-(:U {k: 'b'})"));
        db.assertGraph("CREATE (:U {k: 'a'})-[:R]->(:U {k: 'b'})-[:R]->(:U {k: 'c'})");
    }

    private static void assertSameAsLoad(Path file, Map<String, Object> config, Runnable prior) {
        db.clearData();
        prior.run();
        Map<String, Object> expected = db.load("file:///" + db.importDirectory().relativize(file), config);
        List<String> graph = db.graph();
        for (String via : ROUTES) {
            db.clearData();
            prior.run();
            Map<String, Object> summary = InProcess.summary(InProcess.importing(db, file, via, config));
            assertThat(db.graph()).as(via).isEqualTo(graph);
            TOLD_BY_CYPHER.forEach(column -> assertThat(summary).as(via).containsEntry(column, expected.get(column)));
        }
    }
}
