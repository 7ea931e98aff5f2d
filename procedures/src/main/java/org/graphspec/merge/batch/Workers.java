package org.graphspec.merge.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.graphspec.merge.find.TransactionCache;
import org.graphspec.model.Meter;

/**
 * Runs batches on the calling thread or on several others, and makes them smaller when they meet a memory limit. Closing
 * it ends those that still run, and waits for them.
 */
public final class Workers implements Transactions {
    private static final int BATCHES_BEFORE_GROWING = 64;

    private final CallContext server;
    private final int count;
    private final int mostItems;
    private final Map<Thread, OwnTransactions> transactions = new ConcurrentHashMap<>();
    private final Lock commitTurn = new ReentrantLock(true);
    private final Semaphore seats;
    private final ExecutorService threads;
    private final List<CompletableFuture<?>> started = new ArrayList<>();
    private int items;
    private int batchesSinceResize;
    private volatile boolean closed;

    /** With a {@code count} above 1, the context's meter must be one that threads can share. */
    public Workers(CallContext server, int count, int mostItems) {
        this.server = server;
        this.count = count;
        this.mostItems = mostItems;
        this.items = mostItems;
        this.seats = new Semaphore(count, true);
        this.threads = Executors.newFixedThreadPool(count, work -> {
            Thread thread = new Thread(work, "graphspec-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    public int count() {
        return count;
    }

    /** The most items that a batch should have now. */
    public synchronized int batchItems() {
        return items;
    }

    @Override
    public <T> T run(Function<TransactionCache, T> work, Runnable undo) {
        return own().run(work, undo);
    }

    @Override
    public void advance() {
        own().advance();
    }

    private OwnTransactions own() {
        OwnTransactions own = transactions.get(Thread.currentThread());
        return own != null
                ? own
                : transactions.computeIfAbsent(
                        Thread.currentThread(),
                        thread -> new OwnTransactions(server.with(new ThreadMeter()), mostItems, commitTurn));
    }

    /** After a memory limit, the next try is half as large and has the memory of the other workers too. */
    @Override
    public void inBatches(int size, long mostAtOnce, Range batch) {
        boolean again = false;
        for (int first = 0; first < size; ) {
            int length = (int) Math.min(size - first, Math.min(mostAtOnce, batchItems()));
            int taken = again ? count : 1;
            seats.acquireUninterruptibly(taken);
            try {
                batch.run(first, first + length);
                first += length;
                again = false;
                grow();
            } catch (RuntimeException e) {
                if (!FailureAdvice.isOutOfMemory(e) || (again && length == 1)) {
                    throw e;
                }
                server.log().debug("graphspec: a batch met a memory limit, and runs again in smaller ones");
                again = true;
                resize(Math.max(1, length / 2));
            } finally {
                seats.release(taken);
            }
        }
    }

    private synchronized void grow() {
        if (++batchesSinceResize == BATCHES_BEFORE_GROWING) {
            resize((int) Math.min(mostItems, 2L * items));
        }
    }

    private synchronized void resize(int newItems) {
        items = newItems;
        batchesSinceResize = 0;
    }

    /** For the calling thread alone, as is {@link #awaitAny}. */
    public CompletableFuture<?> start(Runnable work) {
        CompletableFuture<?> task = CompletableFuture.runAsync(work, threads);
        started.add(task);
        return task;
    }

    /** Waits until some started work has ended, and throws what it threw. */
    public void awaitAny() {
        try {
            CompletableFuture.anyOf(started.toArray(CompletableFuture<?>[]::new))
                    .join();
            for (int i = started.size() - 1; i >= 0; i--) {
                if (started.get(i).isDone()) {
                    started.remove(i).join();
                }
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    /** It interrupts no thread, because that would close Neo4j's files. */
    @Override
    public void close() {
        closed = true;
        threads.shutdown();
        started.forEach(task -> task.exceptionally(overtaken -> null).join());
        transactions.values().forEach(OwnTransactions::close);
    }

    /** One thread's way to the call's meter, which it takes seldom. */
    private final class ThreadMeter implements Meter {
        private static final long STEP_BYTES = 32 << 10;

        private long unreported;

        @Override
        public void checkTermination() {
            if (closed) {
                throw new CancellationException("the import has stopped");
            }
            server.meter().checkTermination();
        }

        @Override
        public void reserve(long bytes) {
            unreported += bytes;
            if (Math.abs(unreported) >= STEP_BYTES) {
                long step = unreported;
                unreported = 0;
                server.meter().reserve(step);
            }
        }
    }
}
