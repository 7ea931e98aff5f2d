package org.graphspec.merge;

import java.util.function.Function;

/** Runs an import's batches: all in the caller's transaction, or each in one of its own. */
interface Transactions extends AutoCloseable {
    /**
     * Runs one batch and makes it final.
     *
     * @param undo called when an attempt was rolled back and the work is about to run again
     */
    <T> T run(Function<Session, T> work, Runnable undo);

    /** Shows that the batch is not stuck. */
    default void advance() {}

    @Override
    default void close() {}

    static Transactions inCallers(Server server, long items, boolean dryRun) {
        Store store = new Store(server.tx(), items, server.meter());
        Target target = dryRun ? new DryTarget(store, server.meter()) : new LiveTarget(store, server.meter());
        Session session = new Session(target, items, server.meter());
        return new Transactions() {
            @Override
            public <T> T run(Function<Session, T> work, Runnable undo) {
                return work.apply(session);
            }
        };
    }
}
