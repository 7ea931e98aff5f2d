package org.graphspec.it.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.graphspec.it.Generated;
import org.graphspec.it.Project;
import org.graphspec.it.ServerProcess;
import org.graphspec.it.benchmark.Results.Result;

/** The workloads that need a real server, called over Bolt. */
final class ServerWorkloads {
    @FunctionalInterface
    interface Runner {
        void run(Path home, Results results) throws IOException, InterruptedException;
    }

    private static final String UNIQUE_KEY = "CREATE CONSTRAINT FOR (n:Item) REQUIRE n.sku IS UNIQUE";
    private static final int BIG_NODES = 2_000_000 / Benchmark.DIVISOR;
    private static final int BIG_RELATIONSHIPS = 5_000_000 / Benchmark.DIVISOR;

    private ServerWorkloads() {}

    static Map<String, Runner> all() {
        Map<String, Runner> all = new LinkedHashMap<>();
        all.put("inline", ServerWorkloads::inline);
        all.put("big", ServerWorkloads::big);
        all.put("via-plugin", ConnectedWorkloads::viaPlugin);
        all.put("via-cypher", ConnectedWorkloads::viaCypher);
        return all;
    }

    /** Documents that are already stored, sent again as a parameter. */
    private static void inline(Path home, Results results) throws IOException, InterruptedException {
        try (ServerProcess server = new ServerProcess(home, "4g", "server.memory.pagecache.size=1g")) {
            server.start();
            server.run(UNIQUE_KEY, Map.of());
            repeat(
                    server,
                    results,
                    "inline",
                    Generated.spread(40_000 / Benchmark.DIVISOR, 120_000 / Benchmark.DIVISOR));
            server.run("MATCH (n) DETACH DELETE n", Map.of());
            repeat(server, results, "inline, dense", Generated.spread(400, 50_000 / Benchmark.DIVISOR));
        }
    }

    private static void repeat(ServerProcess server, Results results, String name, Generated graph) throws IOException {
        Path file = graph.write(server.home().resolve("inline.json"));
        Map<String, Object> text = Map.of("document", Project.text(file));
        Peers.Parsed parsed = Peers.Parsed.of(file);
        Map<String, Object> rows = Map.of("nodes", parsed.nodeRows(), "rels", parsed.relationshipRows());
        String unwind = "CALL () { UNWIND $nodes AS row " + Peers.NODES + " } CALL () { UNWIND $rels AS row "
                + Peers.RELATIONSHIPS + " }";
        List<Double> graphspec = new ArrayList<>();
        List<Double> cypher = new ArrayList<>();
        for (int round = -1 - Benchmark.WARM_UPS; round < Benchmark.ROUNDS; round++) {
            double ours = withoutSending(server, "CALL graphspec.import($document)", text);
            double theirs = withoutSending(server, unwind, rows);
            if (round >= 0) {
                graphspec.add(ours);
                cypher.add(theirs);
            }
        }
        assertThat(server.one("RETURN COUNT { () } + COUNT { ()-->() } AS items"))
                .containsEntry("items", (long) graph.nodes() + graph.relationships());
        results.add(Result.of(name, "the same again", "graphspec", graphspec), "");
        results.add(Result.of(name, "the same again", "cypher", cypher), "");
    }

    /** The statement's seconds, less those of one that takes the same parameters and does nothing. */
    private static double withoutSending(ServerProcess server, String cypher, Map<String, Object> parameters) {
        long started = System.nanoTime();
        server.run("RETURN 1", parameters);
        long sent = System.nanoTime();
        server.run(cypher, parameters);
        return (System.nanoTime() - sent - (sent - started)) / 1e9;
    }

    /** Two million nodes and five million relationships, twice, into a server with a heap of 1 GB. */
    private static void big(Path home, Results results) throws IOException, InterruptedException {
        try (ServerProcess server = new ServerProcess(home, "1g", "server.memory.pagecache.size=2g")) {
            Generated.spread(BIG_NODES, BIG_RELATIONSHIPS).write(home.resolve("import/big.json"));
            server.start();
            server.run(UNIQUE_KEY, Map.of());
            loadBig(server, results, "first load", "Created");
            loadBig(server, results, "the same again", "Unchanged");
        }
    }

    private static void loadBig(ServerProcess server, Results results, String phase, String outcome)
            throws IOException, InterruptedException {
        CompletableFuture<Map<String, Object>> running = CompletableFuture.supplyAsync(
                () -> server.one("CALL graphspec.load('file:///big.json', {batchSize: 'auto'})"));
        long most = 0;
        while (!running.isDone()) {
            Thread.sleep(1000);
            for (Map<String, Object> row : server.run(
                    "SHOW TRANSACTIONS YIELD statusDetails, estimatedUsedHeapMemory AS heap"
                            + " WHERE statusDetails STARTS WITH 'graphspec' RETURN heap",
                    Map.of())) {
                most = Math.max(most, (Long) row.get("heap"));
            }
        }
        Map<String, Object> summary = running.join();
        assertThat(summary)
                .containsEntry("nodes" + outcome, (long) BIG_NODES)
                .containsEntry("relationships" + outcome, (long) BIG_RELATIONSHIPS);
        results.add(
                Result.of("big", phase, "graphspec document", List.of((Long) summary.get("timeMillis") / 1e3)),
                "the call counted at most " + (most >> 20) + " MB");
    }
}
