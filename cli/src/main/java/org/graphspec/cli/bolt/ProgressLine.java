package org.graphspec.cli.bolt;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One line of a terminal that shows how far the work is. Anything else gets nothing. */
public final class ProgressLine {
    private static final String CLEAR = "\r\u001B[K";
    private static final int WIDTH = 20;
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final PrintWriter err;
    private final boolean shown = errorsGoToTerminal();
    private String unit = "";
    private long started;
    private long doneAtStart;
    private long drawnAt = System.nanoTime();
    private boolean drawn;

    public ProgressLine(PrintWriter err) {
        this.err = err;
    }

    /** The console, unless it is only the stand-in that Java 22 to 24 give a pipe. */
    @SuppressWarnings("SystemConsoleNull")
    static @Nullable Console terminal() {
        Console console = System.console();
        try {
            return console == null
                            || Console.class
                                    .getMethod("isTerminal")
                                    .invoke(console)
                                    .equals(true)
                    ? console
                    : null;
        } catch (ReflectiveOperationException beforeJava22) {
            return console;
        }
    }

    /** Java tells only of standard input and output together. */
    private static boolean errorsGoToTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return terminal() != null;
        }
    }

    boolean isShown() {
        return shown;
    }

    /** A bar with the rate and the time left, which start anew with each {@code newUnit}. */
    synchronized void show(long done, long total, String newUnit) {
        if (!unit.equals(newUnit) || done < doneAtStart) {
            unit = newUnit;
            started = System.nanoTime();
            doneAtStart = done;
        }
        if (!shown || total == 0 || System.nanoTime() - drawnAt < PAUSE_NANOS) {
            return;
        }
        int filled = (int) Math.min(WIDTH, WIDTH * done / total);
        String bar = String.format(
                Locale.ROOT,
                "[%s%s] %3d%% of %,d %s",
                "#".repeat(filled),
                "-".repeat(WIDTH - filled),
                100 * done / total,
                total,
                unit);
        if (done > doneAtStart) {
            double rate = (done - doneAtStart) * 1e9 / (System.nanoTime() - started);
            long left = Math.round((total - done) / rate);
            bar += String.format(Locale.ROOT, ", %,.0f/s, %d:%02d left", rate, left / 60, left % 60);
        }
        draw(bar);
    }

    /** For a step of unknown length. */
    synchronized void show(String step) {
        if (shown) {
            draw(step + "...");
        }
    }

    /** A line that stays, for a pipe too. */
    synchronized void say(String line) {
        clear();
        err.println(line);
    }

    private void draw(String text) {
        err.print(CLEAR + text);
        err.flush();
        drawn = true;
        drawnAt = System.nanoTime();
    }

    public synchronized void clear() {
        if (drawn) {
            err.print(CLEAR);
            err.flush();
            drawn = false;
        }
    }
}
