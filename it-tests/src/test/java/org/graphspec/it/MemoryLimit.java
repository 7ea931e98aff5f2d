package org.graphspec.it;

import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** Limits each transaction's memory until it is closed. */
public final class MemoryLimit implements AutoCloseable {
    private final Config config;

    public MemoryLimit(Db db, long bytes) {
        config = ((GraphDatabaseAPI) db.service()).getDependencyResolver().resolveDependency(Config.class);
        set(bytes);
    }

    private void set(long bytes) {
        config.setDynamic(GraphDatabaseSettings.memory_transaction_max_size, bytes, "test");
    }

    @Override
    public void close() {
        set(0);
    }
}
