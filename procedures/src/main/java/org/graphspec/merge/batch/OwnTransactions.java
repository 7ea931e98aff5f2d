package org.graphspec.merge.batch;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.graphspec.merge.find.TransactionCache;
import org.graphspec.merge.target.LiveTarget;
import org.graphspec.merge.target.StoredGraph;
import org.graphspec.model.MemoryLease;
import org.neo4j.graphdb.Transaction;

/** Commits each batch in a transaction of its own, and runs a deadlocked one again. */
public final class OwnTransactions implements Transactions {
    /** The caller's time-out is the one that counts, and the watchdog ends a batch with its caller. */
    private static final long NO_TIME_OUT = 0;

    private static final int MOST_ATTEMPTS = 50;
    private static final long LONGEST_PAUSE_MILLIS = 2_000;
    private static final long LONGEST_TURN_SECONDS = 5;

    private final CallContext server;
    private final long batchItems;
    private final Lock commitTurn;
    private final Watchdog watchdog;

    public OwnTransactions(CallContext server, long batchItems) {
        this(server, batchItems, new ReentrantLock());
    }

    OwnTransactions(CallContext server, long batchItems, Lock commitTurn) {
        this.commitTurn = commitTurn;
        this.server = server;
        this.batchItems = batchItems;
        this.watchdog = Watchdog.start(server);
    }

    @Override
    public <T> T run(Function<TransactionCache, T> work, Runnable undo) {
        for (int attempt = 1; ; attempt++) {
            MemoryLease memory = new MemoryLease(server.meter());
            try (Transaction tx = server.db().beginTx(NO_TIME_OUT, TimeUnit.MILLISECONDS)) {
                watchdog.watch(tx);
                try {
                    T result = work.apply(new TransactionCache(
                            new LiveTarget(new StoredGraph(tx, batchItems, memory), memory), batchItems, memory));
                    memory.release();
                    commit(tx);
                    return result;
                } finally {
                    watchdog.watch(null);
                }
            } catch (RuntimeException e) {
                server.meter().checkTermination();
                watchdog.refuseIfItSteppedIn();
                if (!FailureAdvice.isDeadlock(e) || attempt == MOST_ATTEMPTS) {
                    throw e;
                }
                server.log().debug("graphspec: a batch met a deadlock, and runs again");
            } finally {
                memory.release();
            }
            undo.run();
            pause(attempt);
        }
    }

    /**
     * Workers commit in turn. A commit locks the relationships that its nodes already have, so two could deadlock although
     * they share no node. The wait is bounded, because Neo4j cannot see a deadlock that runs through it.
     */
    private void commit(Transaction tx) {
        boolean inTurn;
        try {
            inTurn = commitTurn.tryLock(LONGEST_TURN_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the import was interrupted");
        }
        try {
            watchdog.advance();
            tx.commit();
        } finally {
            if (inTurn) {
                commitTurn.unlock();
            }
        }
    }

    /** For a random time, so that the two sides of a deadlock do not meet again. */
    private static void pause(int attempt) {
        long longest = Math.min(LONGEST_PAUSE_MILLIS, 10L << Math.min(attempt, 10));
        LockSupport.parkNanos(
                TimeUnit.MILLISECONDS.toNanos(ThreadLocalRandom.current().nextLong(longest)));
    }

    @Override
    public void advance() {
        watchdog.advance();
    }

    @Override
    public void close() {
        watchdog.close();
    }
}
