package org.graphspec.samples;

import java.io.PrintStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.neo4j.graphdb.GraphDatabaseService;

/** Shows on one line of a terminal how far an import is, as {@code SHOW TRANSACTIONS} tells any client. */
final class ProgressBar implements AutoCloseable {
    private static final String PREFIX = "graphspec: ";
    private static final String STATUS = "SHOW TRANSACTIONS YIELD statusDetails WHERE statusDetails STARTS WITH '"
            + PREFIX + "' RETURN statusDetails";
    private static final String CLEAR_LINE = "\r\u001B[K";
    private static final Pattern PERCENT = Pattern.compile("\\((\\d{1,3})%\\)");
    private static final int WIDTH = 20;
    private static final long FIRST_LOOK_MILLIS = 1_000;
    private static final long PAUSE_MILLIS = 250;

    private final GraphDatabaseService db;
    private final PrintStream terminal;
    private final CountDownLatch closed = new CountDownLatch(1);
    private boolean drawn;

    private ProgressBar(GraphDatabaseService db, PrintStream terminal) {
        this.db = db;
        this.terminal = terminal;
    }

    /** Does the work, with a bar on {@code terminal} if it takes long. */
    static <T> T during(Supplier<T> work, GraphDatabaseService db, PrintStream terminal) {
        try (ProgressBar bar = new ProgressBar(db, terminal)) {
            Thread watcher = new Thread(bar::watch, "progress");
            watcher.setDaemon(true);
            watcher.start();
            return work.get();
        }
    }

    static String line(String status) {
        String text = status.substring(PREFIX.length());
        Matcher percent = PERCENT.matcher(text);
        if (!percent.find()) {
            return text + "...";
        }
        int filled = Math.min(WIDTH, Integer.parseInt(percent.group(1)) * WIDTH / 100);
        return "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + text;
    }

    private void watch() {
        try {
            for (long wait = FIRST_LOOK_MILLIS; !closed.await(wait, TimeUnit.MILLISECONDS); wait = PAUSE_MILLIS) {
                draw(db.executeTransactionally(
                        STATUS,
                        Map.of(),
                        rows -> rows.<String>columnAs("statusDetails").stream().findFirst()));
            }
        } catch (InterruptedException | RuntimeException e) {
            // The server is stopping, and the import says so itself.
            close();
        }
    }

    /** The status ends with the procedure, before its transaction commits. */
    private synchronized void draw(Optional<String> status) {
        if (closed.getCount() > 0 && (drawn || status.isPresent())) {
            terminal.print(CLEAR_LINE + status.map(ProgressBar::line).orElse("committing..."));
            terminal.flush();
            drawn = true;
        }
    }

    @Override
    public synchronized void close() {
        closed.countDown();
        if (drawn) {
            terminal.print(CLEAR_LINE);
            terminal.flush();
            drawn = false;
        }
    }
}
