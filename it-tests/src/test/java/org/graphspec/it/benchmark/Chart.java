package org.graphspec.it.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.graphspec.it.benchmark.Results.Result;

/** Draws the results of the workload {@code bulk} as bars, on one scale. Of LOAD CSV's sizes it shows the fastest. */
public final class Chart {
    private static final int WIDTH = 760;
    private static final int BARS_FROM = 270;
    private static final int LONGEST_BAR = 420;
    private static final int LINE = 26;

    private final StringBuilder shapes = new StringBuilder();
    private int y = 8;

    private Chart() {}

    /** Takes the file of results, and the SVG file to write. */
    public static void main(String[] args) throws IOException {
        List<Result> results = new Results(Path.of(args[0]))
                .read().stream()
                        .filter(result -> result.workload().equals(BulkWorkload.NAME))
                        .toList();
        if (results.isEmpty()) {
            System.err.println(args[0] + " has no results of the workload " + BulkWorkload.NAME + ". Run that first.");
            System.exit(2);
        }
        Files.writeString(Path.of(args[1]), new Chart().draw(results));
    }

    private String draw(List<Result> results) {
        List<List<Result>> phases = MergeWorkloads.TWICE.stream()
                .map(phase -> bars(results, phase))
                .filter(bars -> !bars.isEmpty())
                .toList();
        double slowest = phases.stream()
                .flatMap(List::stream)
                .mapToDouble(Result::median)
                .max()
                .orElseThrow();
        line(
                "<text x='16' y='%d' font-size='16'>Seconds for %,d nodes and %,d relationships (shorter is faster)</text>",
                y += LINE, BulkWorkload.NODES, 3 * BulkWorkload.NODES);
        for (List<Result> bars : phases) {
            line(
                    "<text x='16' y='%d' font-weight='bold'>%s</text>",
                    y += LINE + 10, bars.get(0).phase());
            bars.forEach(bar -> bar(bar, slowest));
        }
        return String.format(
                Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d'"
                        + " font-family='sans-serif' font-size='14' fill='#222'>%n"
                        + "<rect width='%1$d' height='%2$d' fill='#fff'/>%n%3$s</svg>%n",
                WIDTH,
                y + LINE,
                shapes);
    }

    private static List<Result> bars(List<Result> results, String phase) {
        List<Result> bars = new ArrayList<>(results);
        bars.removeIf(result -> !result.phase().equals(phase));
        bars.sort(Comparator.comparingDouble(Result::median));
        bars.removeAll(bars.stream()
                .filter(result -> result.side().startsWith("LOAD CSV"))
                .skip(1)
                .toList());
        return bars;
    }

    private void bar(Result result, double slowest) {
        int length = (int) Math.round(LONGEST_BAR * result.median() / slowest);
        String colour = result.side().startsWith("graphspec") ? "#1f6feb" : "#9aa4af";
        y += LINE;
        line("<text x='%d' y='%d' text-anchor='end'>%s</text>", BARS_FROM - 10, y, result.side());
        line("<rect x='%d' y='%d' width='%d' height='18' fill='%s'/>", BARS_FROM, y - 14, length, colour);
        line("<text x='%d' y='%d'>%.1f</text>", BARS_FROM + length + 8, y, result.median());
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void line(String format, Object... values) {
        shapes.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
