package org.graphspec.samples.spark;

import static org.apache.spark.sql.functions.approx_count_distinct;
import static org.apache.spark.sql.functions.monotonically_increasing_id;
import static org.apache.spark.sql.functions.xxhash64;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Gives the rows that name one node to one writer, so that writers seldom wait for each other. */
final class Partitioning {
    private static final String POSITION = "graphspec position";

    /** With fewer keys than this for each writer, some writers would have little to do. */
    private static final int KEYS_PER_WRITER = 8;

    private Partitioning() {}

    /** Each writer gets its rows in the source's order, so that the later of two still wins. */
    static Dataset<Row> by(Dataset<Row> rows, List<String> columns, int writers) {
        if (columns.isEmpty()) {
            return rows.coalesce(writers);
        }
        return rows.withColumn(POSITION, monotonically_increasing_id())
                .repartition(writers, hash(rows, columns))
                .sortWithinPartitions(POSITION)
                .drop(POSITION);
    }

    /** Of the keys with enough values to go round, the one that most rows share. It costs a pass over their columns. */
    static List<String> choose(Dataset<Row> rows, LoadConfig config, int writers) {
        List<List<String>> keys = config.keys().stream()
                .map(LoadConfig.NodeKey::columns)
                .filter(columns -> !columns.isEmpty() && columns.stream().allMatch(name -> has(rows, name)))
                .distinct()
                .toList();
        if (keys.size() < 2) {
            return keys.isEmpty() ? List.of() : keys.get(0);
        }
        Row counts = rows.select(keys.stream()
                        .map(key -> approx_count_distinct(hash(rows, key)))
                        .toArray(Column[]::new))
                .first();
        long enough = (long) KEYS_PER_WRITER * writers;
        return keys.get(IntStream.range(0, keys.size())
                .boxed()
                .min(Comparator.<Integer>comparingLong(key -> Math.max(0, enough - counts.getLong(key)))
                        .thenComparingLong(counts::getLong))
                .orElseThrow());
    }

    private static Column hash(Dataset<Row> rows, List<String> columns) {
        return xxhash64(columns.stream().map(name -> column(rows, name)).toArray(Column[]::new));
    }

    /** As in a template, a column's whole name wins over a path. */
    private static Column column(Dataset<Row> rows, String name) {
        return rows.col(Arrays.asList(rows.columns()).contains(name) ? "`" + name.replace("`", "``") + "`" : name);
    }

    private static boolean has(Dataset<Row> rows, String name) {
        try {
            column(rows, name);
            return true;
        } catch (Exception e) {
            // Scala throws this checked exception undeclared.
            if (e instanceof AnalysisException) {
                return false;
            }
            throw e;
        }
    }
}
