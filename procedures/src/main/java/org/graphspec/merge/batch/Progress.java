package org.graphspec.merge.batch;

import java.util.concurrent.TimeUnit;

/** Tells SHOW TRANSACTIONS and the log how far a long import is. */
public final class Progress {
    private static final int ITEMS_BETWEEN_LOOKS = 1_000;
    private static final long NANOS_BETWEEN_LOG_LINES = TimeUnit.SECONDS.toNanos(10);

    private final CallContext server;
    private final long total;
    private final long started = System.nanoTime();
    private long nextLook = ITEMS_BETWEEN_LOOKS;
    private long logged = started;
    private boolean everLogged;

    public Progress(CallContext server, long total) {
        this.server = server;
        this.total = total;
    }

    public void reached(long items) {
        if (items < nextLook) {
            return;
        }
        nextLook = items + ITEMS_BETWEEN_LOOKS;
        long now = System.nanoTime();
        // A watchdog may be looking for its own text there.
        synchronized (server.status()) {
            server.status().accept(describe(items, now));
        }
        if (now - logged > NANOS_BETWEEN_LOG_LINES) {
            logged = now;
            everLogged = true;
            server.log().info(describe(items, now));
        }
    }

    /** An import that was long, or in batches, ends with a line in the log. */
    public void finished(boolean batched) {
        if (everLogged || batched) {
            server.log().info(describe(total, System.nanoTime()));
        }
    }

    private String describe(long items, long now) {
        long percent = total == 0 ? 100 : 100 * items / total;
        long rate = (long) (items * 1e9 / Math.max(1, now - started));
        return "graphspec: " + items + " of " + total + " items (" + percent + "%), " + rate + " items/s";
    }
}
