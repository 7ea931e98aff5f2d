package org.graphspec.merge.batch;

import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;

/**
 * Ends a batch that waits for a lock when its caller is terminated, or when the lock may be the caller's own. Neo4j
 * sees neither, because it does not know that the caller is waiting for the batch.
 */
final class Watchdog implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 10;
    private static final int LOOKS_PER_SECOND = 10;

    private final CallContext server;
    private final Thread worker = Thread.currentThread();
    private final AtomicLong steps = new AtomicLong();
    private volatile @Nullable Transaction batch;
    private volatile boolean closed;
    private volatile boolean steppedIn;

    private Watchdog(CallContext server) {
        this.server = server;
    }

    static Watchdog start(CallContext server) {
        Watchdog watchdog = new Watchdog(server);
        Thread thread = new Thread(watchdog::run, "graphspec-watchdog");
        thread.setDaemon(true);
        thread.start();
        return watchdog;
    }

    synchronized void watch(@Nullable Transaction current) {
        batch = current;
        advance();
    }

    void advance() {
        steps.lazySet(steps.getPlain() + 1);
    }

    void refuseIfItSteppedIn() {
        if (steppedIn) {
            throw new Refusal(
                    Code.LOCKED,
                    Options.place("batchSize"),
                    "a batch waited " + PATIENCE_SECONDS
                            + " seconds for a lock while the calling transaction holds locks,"
                            + " which it cannot release before the import ends. Commit first and call graphspec in a"
                            + " transaction of its own, or leave batchSize out.");
        }
    }

    private void run() {
        long seen = -1;
        int looksWaiting = 0;
        while (!closed) {
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1) / LOOKS_PER_SECOND);
            long now = steps.get();
            looksWaiting = now != seen ? 0 : looksWaiting + (worker.getState() == Thread.State.RUNNABLE ? 0 : 1);
            seen = now;
            if (batch != null && looksWaiting == PATIENCE_SECONDS * LOOKS_PER_SECOND) {
                looksWaiting++;
                steppedIn = callerHoldsLocks() && steps.get() == seen;
            }
            terminateIfDue();
        }
    }

    private synchronized void terminateIfDue() {
        Transaction current = batch;
        if (current != null && (steppedIn || isCallerTerminated())) {
            current.terminate();
        }
    }

    private boolean isCallerTerminated() {
        try {
            server.meter().checkTermination();
            return false;
        } catch (RuntimeException terminated) {
            return true;
        }
    }

    /** The status text is the only way to pick out the caller's transaction. If in doubt, it holds some. */
    private boolean callerHoldsLocks() {
        String mark = "graphspec: waiting for a lock (" + UUID.randomUUID() + ")";
        try {
            synchronized (server.status()) {
                server.status().accept(mark);
                return server.db()
                        .executeTransactionally(
                                "SHOW TRANSACTIONS YIELD statusDetails, activeLockCount WHERE statusDetails = $mark AND activeLockCount = 0",
                                Map.of("mark", mark),
                                result -> !result.hasNext());
            }
        } catch (RuntimeException unknown) {
            return true;
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
