package org.graphspec.it.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.graphspec.it.NestedOrders;
import org.graphspec.it.ServerProcess;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rows inside an envelope are streamed. The two properties scale this test up. */
@Tag("slow")
class LargeReplyIT {
    private static final int MEGABYTES = Integer.getInteger("graphspec.reply.megabytes", 300);
    private static final int ORDERS = Integer.getInteger("graphspec.reply.orders", 20_000);
    private static final int HEAP_MEGABYTES = Math.max(256, MEGABYTES / 2);

    @Test
    void aReplyLargerThanTheHeapLoadsInBatches(@TempDir Path home) throws Exception {
        try (ServerProcess server =
                new ServerProcess(home, HEAP_MEGABYTES + "m", "server.memory.pagecache.size=128m")) {
            Path file = NestedOrders.write(
                    home.resolve("import/reply.json"), ORDERS, (int) (((long) MEGABYTES << 20) / ORDERS) - 200);
            assertThat(Files.size(file)).isGreaterThan((long) MEGABYTES << 20);
            server.start();
            NestedOrders.CONSTRAINTS.forEach(constraint -> server.run(constraint, Map.of()));

            assertThat(server.one("CALL graphspec.load('file:///reply.json', "
                            + NestedOrders.config(", batchSize: 10000") + ")"))
                    .containsEntry("nodesCreated", ORDERS + 1_050L)
                    .containsEntry("relationshipsCreated", (long) ORDERS * NestedOrders.RELATIONSHIPS_PER_ORDER);
            assertThatThrownBy(
                            () -> server.one("CALL graphspec.load('file:///reply.json', {template: {columns: 'no'}})"))
                    .hasMessageContaining("rows: 'data.orders'");
        }
    }
}
