package org.graphspec.it.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.graphspec.it.Generated;
import org.graphspec.it.ServerProcess;

/** Two million nodes and five million relationships, twice, into a real server with a heap of 1 GB. */
final class BigLoad {
    private static final long NODES = 2_000_000;
    private static final long RELATIONSHIPS = 5_000_000;

    private BigLoad() {}

    static void run(Path home) throws IOException, InterruptedException {
        try (ServerProcess server = new ServerProcess(home, "1g", "server.memory.pagecache.size=2g")) {
            Generated.spread((int) NODES, (int) RELATIONSHIPS).write(home.resolve("import/big.json"));
            server.start();
            server.run("CREATE CONSTRAINT FOR (n:Item) REQUIRE n.sku IS UNIQUE", Map.of());
            System.out.printf(
                    "%nbig: %,d nodes and %,d relationships, heap 1 GB, batchSize 50000, one run%n",
                    NODES, RELATIONSHIPS);
            load(server, "Created");
            load(server, "Unchanged");
        }
    }

    private static void load(ServerProcess server, String outcome) throws InterruptedException {
        CompletableFuture<Map<String, Object>> running = CompletableFuture.supplyAsync(
                () -> server.one("CALL graphspec.load('file:///big.json', {batchSize: 50000})"));
        long least = Long.MAX_VALUE;
        long most = 0;
        while (!running.isDone()) {
            Thread.sleep(1000);
            for (Map<String, Object> row : server.run(
                    "SHOW TRANSACTIONS YIELD statusDetails, estimatedUsedHeapMemory AS heap"
                            + " WHERE statusDetails =~ '.*[(][5-9].%[)].*' RETURN heap",
                    Map.of())) {
                least = Math.min(least, (Long) row.get("heap"));
                most = Math.max(most, (Long) row.get("heap"));
            }
        }
        Map<String, Object> summary = running.join();
        assertThat(summary)
                .containsEntry("nodes" + outcome, NODES)
                .containsEntry("relationships" + outcome, RELATIONSHIPS);
        System.out.printf(
                "  all %-10s %6.1f s; in its second half the call counted %d to %d bytes per node%n",
                outcome.toLowerCase(Locale.ROOT), (Long) summary.get("timeMillis") / 1e3, least / NODES, most / NODES);
    }
}
