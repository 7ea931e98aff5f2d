package org.graphspec.it.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphspec.it.table.Tables.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A nested template stands for a flat document, however its rows arrive. */
class NestedPropertiesIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final int SEEDS = Integer.getInteger("graphspec.seeds", 6);

    static IntStream seeds() {
        return IntStream.range(0, SEEDS);
    }

    static IntStream fewSeeds() {
        return IntStream.range(0, SEEDS / 5);
    }

    private static List<String> graphOf(Runnable load) {
        db.clearData();
        load.run();
        return db.graph();
    }

    private static Map<String, Object> options(String more) {
        return config(RandomOrders.TEMPLATE, more);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void itGivesTheGraphOfItsFlatDocumentInAnyPages(int seed) {
        Random random = new Random(seed);
        RandomOrders data = new RandomOrders(random);
        List<String> expected = graphOf(() -> db.importing(data.flatDocument()));
        List<String> pages = new ArrayList<>();
        for (int from = 0, to; from < data.rows.size(); from = to) {
            to = Math.min(data.rows.size(), from + random.nextInt(4));
            pages.add(Jsons.write(Map.of("page", pages.size(), "data", Map.of("all", data.rows.subList(from, to)))));
        }
        Map<String, Object> paged = options("rows: 'data.all'");

        assertThat(expected).hasSizeGreaterThan(20);
        assertThat(graphOf(() -> db.importing(data.rows, options("")))).isEqualTo(expected);
        assertThat(graphOf(() -> pages.forEach(page -> db.importing(page, paged))))
                .isEqualTo(expected);
        assertThat(graphOf(() -> db.importing(String.join("\n", pages), paged))).isEqualTo(expected);
        assertThat(graphOf(() -> db.importing(
                        asCsv(data.rows),
                        options("types: {id: 'integer', home: 'json', orders: 'json', tags: 'json', cards: 'json'}"))))
                .isEqualTo(expected);
    }

    private static String asCsv(List<Map<String, Object>> rows) {
        List<String> cells = List.of("home", "orders", "tags", "cards");
        return rows.stream()
                .map(row -> row.get("id") + "," + (row.get("kind") == null ? "" : row.get("kind"))
                        + cells.stream()
                                .map(cell -> ",\"" + Jsons.write(row.get(cell)).replace("\"", "\"\"") + "\"")
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("\n", "id,kind," + String.join(",", cells) + "\n", "\n"));
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    @SuppressWarnings("unchecked")
    void everyProcedureAgrees(int seed) {
        RandomOrders data = new RandomOrders(new Random(seed));
        String text = Jsons.write(data.rows);

        assertThat(db.call("validate", text, options("")))
                .noneMatch(row -> row.get("severity").equals("error"));
        Map<String, Object> dry = db.importing(text, options("dryRun: true"));
        List<Map<String, Object>> differences = db.call("diff", text, options(""));
        assertThat(db.graph()).isEmpty();
        Map<String, Object> real = db.importing(text, options(""));
        List<String> expected = db.graph();

        for (String count : List.of("nodesCreated", "nodesUpdated", "relationshipsCreated", "propertiesSet")) {
            assertThat(dry.get(count)).as(count).isEqualTo(real.get(count));
        }
        assertThat(differences.stream()
                        .filter(row -> row.get("action").equals("create"))
                        .count())
                .isEqualTo((Long) real.get("nodesCreated") + (Long) real.get("relationshipsCreated"));
        assertThat(graphOf(() -> db.importing(text, options("batchSize: 20")))).isEqualTo(expected);
        assertThat(graphOf(() -> db.call("cypher", text, options(""))
                        .forEach(row ->
                                db.run((String) row.get("statement"), (Map<String, Object>) row.get("parameters")))))
                .isEqualTo(expected);
    }
}
