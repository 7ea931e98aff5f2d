package org.graphspec.it.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphspec.it.Jsons;

/** A few small tables whose names suggest references, and whose cells are as untidy as people's are. */
final class RandomTables {
    private static final List<String> TABLES = List.of("users", "orders", "items", "order_items", "tags");
    private static final List<String> COLUMNS = List.of(
            "id",
            "user_id",
            "order_id",
            "item_id",
            "parent_id",
            "owner",
            "sku",
            "name",
            "tags",
            "items",
            "line",
            "zip",
            "source",
            "target",
            "price",
            "placed",
            "Order ID",
            "a.b",
            "$value",
            "*",
            "properties",
            "attributes");
    private static final List<List<Object>> KINDS = List.of(
            List.of(1L, 2L, 3L),
            List.of("1", "2", "007", "-0", "+3"),
            List.of(1L, 2.5, 1e21, 9007199254740993L),
            List.of("1,5", "2,25", "1.000,5"),
            List.of("1,000", "2,500", "3"),
            List.of("2024-02-29", "2023-12-01", "2024-01-02 03:04:05"),
            List.of("25/04/2024", "01/02/2024"),
            List.of("12:30", "23:59:59", "25:00:00"),
            List.of("2024-01-02T03:04:05Z", "2024-01-02T03:04:05+01:00"),
            List.of(true, false, "TRUE", "no"),
            List.of("1|2", "3", "2|2|"),
            List.of("[1, 2]", "[]", "['a']"),
            List.of("a", "A", " a", "b \"c\"", "d\ne", "f;g"));
    private static final List<Object> STRAYS =
            List.of("", "NULL", "NA", "-", "\\N", " ", "x", 0L, 1.5, "99999999999999999999", "2023-02-30", "NaN");

    /** By file name. */
    final Map<String, String> files = new LinkedHashMap<>();
    /** Texts that each stand in one row, so the graph must have them all. */
    final List<String> witnesses = new ArrayList<>();

    private final Random random;

    RandomTables(Random random) {
        this.random = random;
        for (String name : some(TABLES, 1 + random.nextInt(3))) {
            boolean json = random.nextBoolean();
            List<Map<String, Object>> rows = rows(name, json);
            files.put(name + (json ? ".json" : ".csv"), json ? Jsons.write(rows) : csv(rows));
        }
    }

    private List<Map<String, Object>> rows(String table, boolean json) {
        Map<String, IntFunction<Object>> columns = columns(json ? 2 : 0);
        if (random.nextBoolean()) {
            columns.put("remark", row -> {
                witnesses.add("row " + row + " of " + table);
                return witnesses.get(witnesses.size() - 1);
            });
        }
        return IntStream.rangeClosed(1, 2 + random.nextInt(8))
                .mapToObj(row -> object(columns, row))
                .toList();
    }

    private Map<String, IntFunction<Object>> columns(int depth) {
        Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
        if (random.nextInt(3) > 0) {
            columns.put("id", column(0, true));
        }
        some(COLUMNS, 2 + random.nextInt(3)).forEach(name -> columns.putIfAbsent(name, column(depth, false)));
        return columns;
    }

    private IntFunction<Object> column(int depth, boolean counts) {
        IntFunction<Object> tidy = counts ? row -> (long) row : tidyColumn(depth);
        boolean untidy = random.nextInt(4) == 0;
        return row -> !untidy || random.nextInt(4) > 0 ? tidy.apply(row) : random.nextBoolean() ? pick(STRAYS) : null;
    }

    private IntFunction<Object> tidyColumn(int depth) {
        int shape = random.nextInt(depth > 0 ? 8 : 5);
        if (shape < 3) {
            List<Object> kind = pick(KINDS);
            return row -> pick(kind);
        }
        if (shape < 5) {
            return row -> 1L + random.nextInt(4);
        }
        Map<String, IntFunction<Object>> members = columns(depth - 1);
        IntFunction<Object> element = shape == 5 ? column(0, false) : row -> object(members, 1 + random.nextInt(4));
        return shape == 6
                ? element
                : row -> IntStream.range(0, random.nextInt(3)).mapToObj(element).toList();
    }

    private static Map<String, Object> object(Map<String, IntFunction<Object>> columns, int row) {
        Map<String, Object> object = new LinkedHashMap<>();
        columns.forEach((name, cells) -> object.put(name, cells.apply(row)));
        return object;
    }

    private String csv(List<Map<String, Object>> rows) {
        String delimiter = pick(List.of(",", ";", "\t"));
        return Stream.concat(Stream.of(rows.get(0).keySet()), rows.stream().map(Map::values))
                .map(cells -> cells.stream().map(RandomTables::cell).collect(Collectors.joining(delimiter)))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static String cell(Object value) {
        String text = value == null ? "" : value.toString();
        return text.matches("[^,;\"\n]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }

    private List<String> some(List<String> all, int count) {
        List<String> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, count);
    }
}
