package org.graphspec.merge.batch;

import java.util.function.Function;
import org.graphspec.merge.find.TransactionCache;
import org.graphspec.merge.target.DryTarget;
import org.graphspec.merge.target.LiveTarget;
import org.graphspec.merge.target.StoredGraph;
import org.graphspec.merge.target.Target;

/** Runs an import's batches: all in the caller's transaction, or each in one of its own. */
public interface Transactions extends AutoCloseable {
    /** Runs the batch of the parts from {@code first} up to {@code end}, or leaves nothing of it. */
    @FunctionalInterface
    interface Range {
        void run(int first, int end);
    }

    /**
     * Runs one batch and makes it final.
     *
     * @param undo called when an attempt was rolled back and the work is about to run again
     */
    <T> T run(Function<TransactionCache, T> work, Runnable undo);

    /** Cuts {@code size} parts into batches, and runs them in order. */
    default void inBatches(int size, long mostAtOnce, Range batch) {
        for (int first = 0; first < size; ) {
            int end = first + (int) Math.min(size - first, mostAtOnce);
            batch.run(first, end);
            first = end;
        }
    }

    /** Shows that the batch is not stuck. */
    default void advance() {}

    @Override
    default void close() {}

    static Transactions inCallers(CallContext server, long items, boolean dryRun) {
        StoredGraph store = new StoredGraph(server.tx(), items, server.meter());
        Target target = dryRun ? new DryTarget(store, server.meter()) : new LiveTarget(store, server.meter());
        TransactionCache session = new TransactionCache(target, items, server.meter());
        return new Transactions() {
            @Override
            public <T> T run(Function<TransactionCache, T> work, Runnable undo) {
                return work.apply(session);
            }
        };
    }
}
