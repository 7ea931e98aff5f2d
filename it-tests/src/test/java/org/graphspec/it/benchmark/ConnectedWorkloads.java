package org.graphspec.it.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.it.Generated;
import org.graphspec.it.ServerProcess;
import org.graphspec.it.benchmark.Results.Result;
import org.graphspec.it.bolt.InProcess;
import org.neo4j.driver.Session;

/** The command line's two routes, each against its peer, from one file. It runs in this JVM, which leaves out start-up. */
final class ConnectedWorkloads {
    private static final int BATCH = 5_000;
    private static final Generated GRAPH = Generated.spread(40_000 / Benchmark.DIVISOR, 120_000 / Benchmark.DIVISOR);

    @FunctionalInterface
    private interface Side {
        void run(ServerProcess server, Path file) throws IOException;
    }

    private ConnectedWorkloads() {}

    static void viaPlugin(Path home, Results results) throws IOException, InterruptedException {
        compare(
                home,
                results,
                "plugin",
                "graphspec.load",
                (server, file) -> server.one(
                        "CALL graphspec.load('file:///" + file.getFileName() + "', {batchSize: " + BATCH + "})"));
    }

    static void viaCypher(Path home, Results results) throws IOException, InterruptedException {
        compare(home, results, "cypher", "driver with UNWIND", (server, file) -> {
            Peers.Parsed parsed = Peers.Parsed.of(file);
            unwind(server, Peers.NODES, parsed.nodeRows());
            unwind(server, Peers.RELATIONSHIPS, parsed.relationshipRows());
        });
    }

    private static void unwind(ServerProcess server, String clauses, List<?> rows) {
        try (Session session = server.driver().session()) {
            for (int from = 0; from < rows.size(); from += BATCH) {
                Map<String, Object> batch = Map.of("rows", rows.subList(from, Math.min(rows.size(), from + BATCH)));
                session.run("UNWIND $rows AS row " + clauses, batch).consume();
            }
        }
    }

    private static void compare(Path home, Results results, String via, String peerName, Side peer)
            throws IOException, InterruptedException {
        Side ours = (server, file) -> InProcess.summary(InProcess.run(List.of(
                "import",
                file.toString(),
                "--via",
                via,
                "--json",
                "-O",
                "batchSize=" + BATCH,
                "-a",
                server.uri("bolt"),
                "-u",
                "neo4j",
                "-p",
                ServerProcess.PASSWORD)));
        List<String> names = new ArrayList<>(List.of("import --via " + via, peerName));
        Map<List<String>, List<Double>> seconds = new LinkedHashMap<>();
        try (ServerProcess server = new ServerProcess(home, "2g", "server.memory.pagecache.size=1g")) {
            Path file = GRAPH.write(server.home().resolve("import/graph.json"));
            server.start();
            server.run("CREATE CONSTRAINT FOR (n:Item) REQUIRE n.sku IS UNIQUE", Map.of());
            for (int round = -1; round < Benchmark.ROUNDS; round++) {
                for (String name : names) {
                    server.run("MATCH (n) CALL (n) { DETACH DELETE n } IN TRANSACTIONS", Map.of());
                    for (String phase : MergeWorkloads.TWICE) {
                        long started = System.nanoTime();
                        (name.equals(peerName) ? peer : ours).run(server, file);
                        if (round >= 0) {
                            seconds.computeIfAbsent(List.of(phase, name), key -> new ArrayList<>())
                                    .add((System.nanoTime() - started) / 1e9);
                        }
                        assertThat(server.one("RETURN COUNT { () } + COUNT { ()-->() } AS items"))
                                .containsEntry("items", (long) GRAPH.nodes() + GRAPH.relationships());
                    }
                }
                Collections.reverse(names);
            }
        }
        for (String phase : MergeWorkloads.TWICE) {
            for (String name : List.of("import --via " + via, peerName)) {
                results.add(Result.of("via-" + via, phase, name, seconds.get(List.of(phase, name))), "");
            }
        }
    }
}
