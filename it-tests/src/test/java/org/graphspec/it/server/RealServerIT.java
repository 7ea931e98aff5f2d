package org.graphspec.it.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.graphspec.it.Generated;
import org.graphspec.it.Project;
import org.graphspec.it.ServerProcess;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Driver;
import org.neo4j.driver.exceptions.AuthenticationException;
import org.neo4j.driver.exceptions.ClientException;
import org.neo4j.driver.exceptions.Neo4jException;

/** The jar as users run it: in a server process with a small heap, called over Bolt. */
class RealServerIT {
    private static final String COUNTS = "RETURN COUNT { () } AS nodes, COUNT { ()-->() } AS relationships";

    private static ServerProcess server;
    private static String startUpLog;

    @BeforeAll
    static void start(@TempDir Path home) throws Exception {
        server = new ServerProcess(home, "512m", "server.memory.pagecache.size=128m");
        if (Project.runsOnNeo4j5()) {
            Project.installApoc(home.resolve("plugins"));
        }
        Generated.spread(200_000, 600_000).write(home.resolve("import/large.json"));
        Generated.spread(20_000, 40_000).write(home.resolve("import/medium.json"));
        server.start();
        startUpLog = Project.text(home.resolve("console.txt")) + Project.text(home.resolve("logs/debug.log"));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void clear() {
        server.run("MATCH (n) CALL (n) { DETACH DELETE n } IN TRANSACTIONS OF 5000 ROWS", Map.of());
    }

    /** APOC, which lacks some of its libraries here, has warnings of its own. */
    @Test
    void theJarCausesNoWarningAtStartUp() {
        assertThat(startUpLog).contains("INFO");
        assertThat(startUpLog.lines().filter(line -> line.contains("WARN") || line.contains("ERROR")))
                .filteredOn(line -> line.contains("graphspec"))
                .isEmpty();
    }

    @Test
    void needsAPassword() {
        try (Driver stranger = server.connect("not the password")) {
            assertThatThrownBy(stranger::verifyConnectivity).isInstanceOf(AuthenticationException.class);
        }
    }

    @Test
    void runsBesideApoc() {
        assumeTrue(Project.runsOnNeo4j5(), "this APOC is built for Neo4j 5");
        assertThat(server.one("CALL graphspec.import(apoc.convert.toJson([{labels: ['A'], props: {k: 1}}]))"))
                .containsEntry("nodesCreated", 1L);
    }

    @Test
    void takesWhatADriverSends() {
        Map<String, Object> props = Map.of(
                "id", 1, "on", LocalDate.of(2024, 2, 29), "for", Duration.ofMinutes(90), "raw", new byte[] {1, 2});
        List<?> document = List.of(
                Map.of("labels", "A", "props", props, "match", "id"), Map.of("start", 0.0, "end", 0.0, "type", "R"));

        assertThat(server.run("CALL graphspec.import($document)", Map.of("document", document))
                        .get(0))
                .containsEntry("nodesCreated", 1L)
                .containsEntry("relationshipsCreated", 1L);
        assertThat(
                        server.one(
                                "MATCH (n:A)-[:R]->(n) RETURN n.on = date('2024-02-29') AND n.for = duration('PT1H30M') AND size(n.raw) = 2 AS same"))
                .containsEntry("same", true);
    }

    @Test
    void aRefusalReachesTheDriverWhole() {
        String document = "{\"nodes\": [\n{\"props\": {\"100%s\": null}, \"match\": [\"100%s\"]}]}";

        assertThatThrownBy(() -> server.run("CALL graphspec.import($document)", Map.of("document", document)))
                .isInstanceOf(ClientException.class)
                .hasMessageEndingWith("graphspec: nodes[0].props.100%s (line 2, column 21): the match key is null."
                        + " Give it a value, or match on another key.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"readme-object.json", "readme-array.json"})
    void loadsTheSpecsExamples(String name) throws IOException {
        Files.copy(Project.publicData("json-graph-spec/" + name), server.home().resolve("import/" + name));
        assertLoadsTwice(name, 2, 1);
    }

    @Test
    void loadsOpenFlights() throws IOException {
        Files.writeString(server.home().resolve("import/flights.json"), OpenFlights.document());
        assertLoadsTwice("flights.json", 7_698, 66_771);
    }

    private static void assertLoadsTwice(String name, long nodes, long relationships) {
        for (String outcome : List.of("Created", "Unchanged")) {
            assertThat(server.run("CALL graphspec.load($url)", Map.of("url", "file:///" + name))
                            .get(0))
                    .containsEntry("nodes" + outcome, nodes)
                    .containsEntry("relationships" + outcome, relationships);
            assertThat(server.one(COUNTS)).isEqualTo(Map.of("nodes", nodes, "relationships", relationships));
        }
    }

    @Test
    void aDocumentTooLargeForOneTransactionLeavesTheServerAlive() {
        Neo4jException failure = catchThrowableOfType(
                Neo4jException.class, () -> server.one("CALL graphspec.load('file:///large.json')"));

        assertThat(failure).hasMessageContaining("set batchSize");
        assertThat(failure.code()).endsWith("OutOfMemoryError");
        assertThat(server.one(COUNTS)).containsEntry("nodes", 0L);
    }

    @Test
    void aKilledServerKeepsAllOfAnAtomicImportOrNone() throws Exception {
        killDuring("CALL graphspec.load('file:///medium.json')", "statusDetails =~ '.*[(][3-9].%[)].*'");

        assertThat(server.one(COUNTS))
                .isIn(Map.of("nodes", 0L, "relationships", 0L), Map.of("nodes", 20_000L, "relationships", 40_000L));
    }

    @Test
    void aKilledServerKeepsWholeBatchesAndASecondRunFinishes() throws Exception {
        String load = "CALL graphspec.load('file:///medium.json', {batchSize: 700})";
        killDuring(load, "statusDetails =~ '.*[(][3-9].%[)].*'");

        Map<String, Object> counts = server.one(COUNTS);
        long kept = (Long) counts.get("nodes") + (Long) counts.get("relationships");
        assertThat(kept).isPositive().matches(items -> items % 700 == 0 || items == 60_000, "whole batches");
        server.one(load);
        assertThat(server.one(COUNTS)).isEqualTo(Map.of("nodes", 20_000L, "relationships", 40_000L));
    }

    @Test
    @Tag("slow")
    void aSecondRunFinishesABulkLoadWhoseServerWasKilled() throws Exception {
        String load = "CALL graphspec.load('file:///medium.json', {batchSize: 'auto', concurrency: 2})";
        killDuring(load, "statusDetails =~ '.*[(][4-9].%[)].*'");
        Map<String, Object> kept = server.one(COUNTS);
        assertThat(kept).containsEntry("nodes", 20_000L);
        assertThat(server.one(load))
                .containsEntry("nodesUnchanged", 20_000L)
                .containsEntry("relationshipsUnchanged", kept.get("relationships"))
                .containsEntry("relationshipsCreated", 40_000L - (Long) kept.get("relationships"));
        assertThat(server.one(COUNTS)).isEqualTo(Map.of("nodes", 20_000L, "relationships", 40_000L));
    }

    @Test
    @Tag("slow")
    void workersActAsTheCallingUser() {
        CompletableFuture<?> running = CompletableFuture.runAsync(
                () -> server.one("CALL graphspec.load('file:///medium.json', {batchSize: 'auto', concurrency: 2})"));
        Set<Object> users = new HashSet<>();
        while (!running.isDone()) {
            server.run("SHOW TRANSACTIONS YIELD username, activeLockCount WHERE activeLockCount > 100", Map.of())
                    .forEach(row -> users.add(row.get("username")));
        }
        running.join();
        assertThat(users).containsExactly("neo4j");
    }

    private static void killDuring(String cypher, String condition) throws Exception {
        CompletableFuture<?> running = CompletableFuture.runAsync(() -> server.one(cypher));
        while (!running.isDone()
                && server.run("SHOW TRANSACTIONS YIELD statusDetails WHERE " + condition, Map.of())
                        .isEmpty()) {
            Thread.sleep(5);
        }
        server.close();
        server.start();
    }
}
