package org.graphspec.samples;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.graphdb.GraphDatabaseService;

/** Calls {@code graphspec.load}, and prints what it answers. */
record Importer(GraphDatabaseService db, Path importDirectory, PrintStream out, boolean showProgress) {
    private static final String CALL = "CALL graphspec.load($url, $config)";
    private static final int COLUMNS_A_LINE = 4;
    private static final int IDS_SHOWN = 10;

    /** @throws Stop if the file is refused */
    void load(Load load) {
        Map<String, Object> parameters = Map.of("url", load.url(importDirectory), "config", load.config());
        Supplier<Map<String, Object>> call = () -> db.executeTransactionally(CALL, parameters, result -> {
            Map<String, Object> row = result.next();
            Map<String, Object> inOrder = new LinkedHashMap<>();
            result.columns().forEach(column -> inOrder.put(column, row.get(column)));
            return inOrder;
        });
        try {
            print(showProgress ? ProgressBar.during(call, db, System.err) : call.get());
        } catch (RuntimeException e) {
            throw refused(e);
        }
    }

    static Stop refused(RuntimeException failure) {
        String message = String.valueOf(failure.getMessage());
        return Stop.refused(message.substring(Math.max(0, message.indexOf("graphspec: "))));
    }

    private void print(Map<String, Object> summary) {
        List<String> numbers = summary.keySet().stream()
                .filter(column -> summary.get(column) instanceof Number)
                .toList();
        for (int from = 0; from < numbers.size(); from += COLUMNS_A_LINE) {
            List<String> columns = numbers.subList(from, Math.min(numbers.size(), from + COLUMNS_A_LINE));
            printLine(columns.stream());
            printLine(columns.stream().map(column -> String.valueOf(summary.get(column))));
        }
        if (summary.get("nodeIds") instanceof List<?> ids && !ids.isEmpty()) {
            out.println("  nodeIds");
            ids.stream().limit(IDS_SHOWN).forEach(id -> out.println("    " + id));
            if (ids.size() > IDS_SHOWN) {
                out.println("    ... and " + (ids.size() - IDS_SHOWN) + " more");
            }
        }
        if (summary.get("warnings") instanceof List<?> warnings && !warnings.isEmpty()) {
            out.println("  warnings");
            warnings.forEach(warning -> out.println("    " + warning));
        }
    }

    private void printLine(Stream<String> cells) {
        out.println(
                cells.map("  %-22s"::formatted).collect(Collectors.joining()).stripTrailing());
    }
}
