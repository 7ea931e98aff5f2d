package org.graphspec.it.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The file of results, with tabs between its columns. A new result replaces the earlier one of the same side. */
record Results(Path file) {
    private static final String HEADER = "workload\tphase\tside\tmedian\tfastest\tslowest\trounds";

    record Result(
            String workload, String phase, String side, double median, double fastest, double slowest, int rounds) {
        static Result of(String workload, String phase, String side, List<Double> seconds) {
            List<Double> sorted = seconds.stream().sorted().toList();
            int count = sorted.size();
            double median = (sorted.get((count - 1) / 2) + sorted.get(count / 2)) / 2;
            return new Result(workload, phase, side, median, sorted.get(0), sorted.get(count - 1), count);
        }

        private static Result parse(String line) {
            String[] cells = line.split("\t", -1);
            return new Result(
                    cells[0],
                    cells[1],
                    cells[2],
                    Double.parseDouble(cells[3]),
                    Double.parseDouble(cells[4]),
                    Double.parseDouble(cells[5]),
                    Integer.parseInt(cells[6]));
        }

        private String key() {
            return String.join("\t", workload, phase, side);
        }

        private String line() {
            return String.format(Locale.ROOT, "%s\t%.3f\t%.3f\t%.3f\t%d", key(), median, fastest, slowest, rounds);
        }
    }

    List<Result> read() throws IOException {
        return Files.exists(file)
                ? Files.readAllLines(file).stream().skip(1).map(Result::parse).toList()
                : List.of();
    }

    /** Prints the result, and puts it in the file. */
    void add(Result result, String note) throws IOException {
        System.out.printf(
                "%-16s %-16s %-34s %8.3f s (%.3f to %.3f) %s%n",
                result.workload(),
                result.phase(),
                result.side(),
                result.median(),
                result.fastest(),
                result.slowest(),
                note);
        List<Result> all = new ArrayList<>(read());
        all.removeIf(earlier -> earlier.key().equals(result.key()));
        all.add(result);
        Files.write(
                file,
                Stream.concat(Stream.of(HEADER), all.stream().map(Result::line)).toList());
    }
}
