package org.graphspec.it.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.graphspec.it.RandomDocuments;
import org.graphspec.it.Snapshot;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;

/** Bulk mode, at any concurrency, gives the graph and the counts of one transaction. */
class BulkPropertiesIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final int SEEDS = Integer.getInteger("graphspec.seeds", 20);
    private static final Map<String, Object> PRUNE = Jsons.map("{labels: ['A'], types: ['S'], force: true}");
    private static final String IMPORT = "CALL graphspec.import($document, $config)";

    /** Small sizes make many batches of a small document, and take the same path as 'auto'. */
    private static Map<String, Object> bulk(int seed) {
        return seed % 3 == 0
                ? Map.of("batchSize", "auto", "concurrency", 1 + seed % 4)
                : Map.of("batchSize", 1 + seed % 11, "concurrency", 2 + seed % 4);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void forCollidingDocuments(boolean indexed) {
        if (indexed) {
            RandomDocuments.INDEXES.forEach(db::schema);
        }
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomDocuments random = onPriorGraph(indexed ? -seed : seed);
            Map<String, Object> config = new HashMap<>(random.options());
            if (seed % 2 == 0) {
                config.put("prune", PRUNE);
            }
            if (seed % 5 == 0) {
                config.putAll(Map.of("onError", "skip", "onMultipleMatches", "fail"));
            }
            assertSame(seed, random.document().asText(), config, bulk(seed));
        }
    }

    @Test
    void forJobsOfDocumentsAndTables() {
        for (int seed = 0; seed < SEEDS; seed++) {
            onPriorGraph(seed);
            // A job refuses a key whose type differs between its sources.
            RandomDocuments random = new RandomDocuments(seed, List.of(0L, 1L, 2L));
            List<Object> sources = List.of(
                    Map.of("data", random.document().asText(), "labels", "add"),
                    with(table(new Random(seed)), Map.of("data", rows(new Random(seed), 20, 4))),
                    Map.of("data", random.document().asText(), "nulls", "ignore"));
            assertSame(seed, Jsons.write(Map.of("sources", sources)), Map.of("prune", PRUNE), bulk(seed));
        }
    }

    @Test
    void forTablesWhoseRowsAreSkipped() {
        db.schema("CREATE CONSTRAINT FOR (n:A) REQUIRE n.k IS UNIQUE");
        db.schema("CREATE CONSTRAINT FOR (n:B) REQUIRE n.v IS UNIQUE");
        db.schema("CREATE CONSTRAINT FOR ()-[r:U]-() REQUIRE r.v IS UNIQUE");
        long skipped = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            db.clearData();
            Random random = new Random(seed * 7919L);
            for (int load = 0; load < 2; load++) {
                skipped += (Long) assertSame(seed, rows(random, 30, 8), table(random), bulk(seed))
                        .get("skipped");
            }
        }
        assertThat(skipped).isPositive();
    }

    /** A reference is answered from memory. With update: true the same item looks at the node, and writes nothing. */
    @Test
    void referencesFollowWhatEarlierItemsDid() {
        db.schema("CREATE CONSTRAINT FOR (n:A) REQUIRE n.k IS UNIQUE");
        List<String> items = List.of(
                "{labels: 'A', props: {k: %1$d}, match: 'k'}",
                "{labels: 'A', props: {k: %1$d}, match: 'k'}",
                "{labels: 'A', props: {k: %2$d}, match: {k: %1$d}}",
                "{labels: 'B', matchLabels: [], props: {k: %1$d}, match: 'k'}",
                "{labels: 'A', props: {k: {'$type': 'Date', _value: '2024-01-0%1$d'}}, match: 'k'}",
                "{labels: 'A', matchLabels: 'A', props: {k: '2024-01-0%1$d'}, match: 'k', exists: true, update: UPDATE}",
                "{labels: 'A', matchLabels: 'A', props: {k: %1$d}, match: 'k', exists: true, update: UPDATE}",
                "{labels: 'A', matchLabels: 'A', props: {k: %1$d}, match: 'k', exists: true, update: UPDATE}");
        for (int seed = 0; seed < SEEDS; seed++) {
            db.clearData();
            db.run("UNWIND range(0, 5) AS k CREATE (:A {k: k})");
            Random random = new Random(seed * 7919L);
            List<String> document = new ArrayList<>();
            for (int i = 0; i < 60; i++) {
                document.add(
                        items.get(random.nextInt(items.size())).formatted(1 + random.nextInt(9), random.nextInt(9)));
            }
            List<Map<String, Object>> summaries = new ArrayList<>();
            for (String update : List.of("true", "false")) {
                summaries.add(counts(db.importing(
                        Jsons.json(document.toString().replace("UPDATE", update)),
                        Map.of("onError", "skip", "dryRun", update.equals("true")))));
            }
            assertThat(summaries.get(1)).as("seed %d", seed).isEqualTo(summaries.get(0));
        }
    }

    /** Enough for many automatic batches: hubs, the same key in many rows, and parallel relationships. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void forALargeTableLoadedAndThenChanged(int concurrency) {
        db.schema("CREATE CONSTRAINT FOR (n:A) REQUIRE n.k IS UNIQUE");
        Map<String, Object> config = Jsons.map("""
                {template: [{labels: 'A', columns: {k: 'a'}, match: 'k'},
                            {labels: 'A', columns: {k: 'b', v: 'v'}, match: 'k'},
                            {start: 0, end: 1, type: 'S', columns: ['w', 'v'], match: 'w'}],
                 prune: {labels: ['A'], types: ['S']}}""");
        for (int load = 0; load < 2; load++) {
            String rows = rows(new Random(concurrency), 3_500, 2_000)
                    + rows(new Random(load), 500, 2_000).substring(8);
            assertSame(
                    load,
                    rows,
                    with(config, Map.of("format", "csv")),
                    Map.of("batchSize", "auto", "concurrency", concurrency));
        }
    }

    private static RandomDocuments onPriorGraph(int seed) {
        db.clearData();
        RandomDocuments random = new RandomDocuments(seed);
        try (Transaction tx = db.service().beginTx()) {
            random.priorGraph(tx);
            tx.commit();
        }
        return random;
    }

    /** Low keys are much commoner than high ones. */
    private static String rows(Random random, int count, int keys) {
        StringBuilder csv = new StringBuilder("a,b,v,w\n");
        for (int row = 0; row < count; row++) {
            csv.append("%d,%d,%d,%d\n"
                    .formatted(
                            (int) (keys * Math.pow(random.nextDouble(), 3)),
                            (int) (keys * Math.pow(random.nextDouble(), 2)),
                            random.nextInt(keys),
                            random.nextInt(3)));
        }
        return csv.toString();
    }

    private static Map<String, Object> table(Random random) {
        Function<List<String>, String> pick = choices -> choices.get(random.nextInt(choices.size()));
        List<String> items = new ArrayList<>(List.of(
                "{labels: 'A', columns: {k: 'a', j: 'w'}, match: 'k'}",
                pick.apply(List.of(
                        "{labels: 'B', columns: {k: 'b', v: 'v'}, match: 'k'}",
                        "{labels: 'A', columns: {k: 'b'}, match: 'k', exists: true}",
                        "{labels: 'A', columns: {j: 'w'}, match: 'j', exists: true}",
                        "{labels: 'C', columns: {k: 'b'}, match: 'k'}")),
                pick.apply(List.of(
                        "{labels: 'B', columns: {k: 'a', v: 'w'}, match: 'v'}",
                        "{labels: 'A', columns: {k: 'v'}, match: 'k', exists: true}"))));
        for (int i = 0; i < 3; i++) {
            items.add("{start: %d, end: %d, type: '%s', columns: ['v', 'w']%s}"
                    .formatted(
                            random.nextInt(2),
                            random.nextInt(3),
                            pick.apply(List.of("R", "S", "S", "U")),
                            pick.apply(List.of("", "", ", match: 'w'", ", match: false", ", exists: false"))));
        }
        return Jsons.map(
                "{format: 'csv', onError: 'skip', types: {a: 'integer', b: 'integer', v: 'integer', w: 'integer'},"
                        + " template: " + items + "}");
    }

    private static Map<String, Object> assertSame(
            int seed, String document, Map<String, Object> config, Map<String, Object> bulk) {
        Map<String, Object> expected;
        List<String> graph;
        try (Transaction tx = db.service().beginTx()) {
            expected = tx.execute(IMPORT, Map.of("document", document, "config", config))
                    .next();
            graph = Snapshot.of(tx);
        }
        assertThat(counts(db.importing(document, with(config, bulk))))
                .as("seed %d", seed)
                .isEqualTo(counts(expected));
        assertThat(db.graph()).as("seed %d", seed).isEqualTo(graph);
        return expected;
    }

    private static Map<String, Object> with(Map<String, Object> config, Map<String, Object> more) {
        Map<String, Object> both = new HashMap<>(config);
        both.putAll(more);
        return both;
    }

    private static Map<String, Object> counts(Map<String, Object> summary) {
        Map<String, Object> counts = new TreeMap<>(summary);
        counts.keySet().removeAll(Set.of("timeMillis", "warnings", "batches"));
        return counts;
    }
}
