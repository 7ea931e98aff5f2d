package org.graphspec.it.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graphspec.it.Db;
import org.graphspec.it.RandomDocuments;
import org.graphspec.it.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;

/** Seeded documents full of collisions, on seeded prior graphs. */
class MergePropertiesIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final int SEEDS = Integer.getInteger("graphspec.seeds", 120);

    /** One seed's prior graph, in a transaction that is rolled back, and its document. */
    private record Trial(Transaction tx, RandomDocuments.Doc document, Map<String, Object> options) {
        static <T> T run(int seed, Function<Trial, T> body) {
            try (Transaction tx = db.service().beginTx()) {
                RandomDocuments random = new RandomDocuments(seed);
                random.priorGraph(tx);
                return body.apply(new Trial(tx, random.document(), random.options()));
            }
        }

        List<Map<String, Object>> call(String procedure, Map<String, Object> more) {
            Map<String, Object> config = new HashMap<>(options);
            config.putAll(more);
            return tx
                    .execute("CALL graphspec." + procedure + "($d, $c)", Map.of("d", document.asText(), "c", config))
                    .stream()
                    .toList();
        }

        List<String> imported(Map<String, Object> more) {
            call("import", more);
            return Snapshot.of(tx);
        }
    }

    @Test
    void anImportEqualsOneMergePerItemWithAndWithoutIndexes() {
        List<List<String>> expected = IntStream.range(0, SEEDS)
                .mapToObj(seed -> Trial.run(seed, trial -> {
                    new CypherOracle(trial.tx(), trial.options()).merge(trial.document());
                    return Snapshot.of(trial.tx());
                }))
                .toList();
        for (int seed = 0; seed < SEEDS; seed++) {
            assertThat(Trial.<List<String>>run(seed, trial -> trial.imported(Map.of())))
                    .as("seed %d", seed)
                    .isEqualTo(expected.get(seed));
        }
        RandomDocuments.INDEXES.forEach(db::schema);
        for (int seed = 0; seed < SEEDS; seed++) {
            assertThat(committedImport(seed, Map.of()))
                    .as("seed %d, indexed", seed)
                    .isEqualTo(expected.get(seed));
            assertThat(committedImport(seed, Map.of("batchSize", 1 + seed % 20)))
                    .as("seed %d, in batches", seed)
                    .isEqualTo(expected.get(seed));
        }
    }

    /** An index treats committed entries and a transaction's own differently, so here the prior graph is committed. */
    private static List<String> committedImport(int seed, Map<String, Object> more) {
        db.clearData();
        RandomDocuments random = new RandomDocuments(seed);
        try (Transaction tx = db.service().beginTx()) {
            random.priorGraph(tx);
            tx.commit();
        }
        RandomDocuments.Doc document = random.document();
        Map<String, Object> config = new HashMap<>(random.options());
        config.putAll(more);
        db.importing(document.asMap(), config);
        return db.graph();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDryRunGivesTheRealSummaryAndItsDiffTheRealGraph(boolean indexed) {
        if (indexed) {
            RandomDocuments.INDEXES.forEach(db::schema);
        }
        for (int seed = 0; seed < SEEDS; seed++) {
            Map<String, Object> prune = Map.of("labels", List.of("A"), "types", List.of("S"), "force", true);
            checkPreviews(
                    seed,
                    switch (seed % 3) {
                        case 0 -> Map.of();
                        case 1 -> Map.of("prune", prune);
                        default -> Map.of("prune", prune, "onError", "skip", "onMultipleMatches", "fail");
                    });
        }
    }

    @Test
    void aDryRunSkipsWhatConstraintsWouldRefuse() {
        db.schema("CREATE CONSTRAINT FOR (n:A) REQUIRE n.k IS UNIQUE");
        db.schema("CREATE CONSTRAINT FOR (n:B) REQUIRE (n.k, n.j) IS UNIQUE");
        db.schema("CREATE CONSTRAINT FOR ()-[r:R]-() REQUIRE r.v IS UNIQUE");
        long skipped = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            db.clearData();
            Map<String, Object> skip = Map.of("onError", "skip");
            db.importing(plain(new RandomDocuments(-seed).document()), skip);
            String document = plain(new RandomDocuments(seed).document());
            Map<String, Object> dry = db.importing(document, Map.of("onError", "skip", "dryRun", true));
            Map<String, Object> real = db.importing(document, skip);
            assertThat(counts(dry)).as("seed %d", seed).isEqualTo(counts(real));
            skipped += (Long) real.get("skipped");
        }
        assertThat(skipped).isPositive();
    }

    /** A constraint holds 0 and -0.0 equal within a transaction, but not once one of them is committed. */
    private static String plain(RandomDocuments.Doc document) {
        return document.asText().replace("-0.0", "3");
    }

    private static void checkPreviews(int seed, Map<String, Object> more) {
        Map<String, Object> dryRun = new HashMap<>(more);
        dryRun.put("dryRun", true);
        List<String> imported = Trial.run(seed, trial -> {
            List<String> before = Snapshot.of(trial.tx());
            Map<String, Object> dry = trial.call("import", dryRun).get(0);
            assertThat(Snapshot.of(trial.tx())).isEqualTo(before);
            Map<String, Object> real = trial.call("import", more).get(0);
            assertThat(counts(dry)).as("seed %d", seed).isEqualTo(counts(real));
            assertThat(dry.get("warnings")).as("seed %d", seed).isEqualTo(real.get("warnings"));
            return Snapshot.of(trial.tx());
        });
        List<String> applied = Trial.run(seed, trial -> {
            DiffApplier.apply(trial.tx(), trial.call("diff", more));
            return Snapshot.of(trial.tx());
        });
        assertThat(applied).as("seed %d", seed).isEqualTo(imported);
    }

    private static Map<String, Object> counts(Map<String, Object> summary) {
        Map<String, Object> counts = new TreeMap<>(summary);
        counts.keySet().removeAll(Set.of("timeMillis", "warnings"));
        return counts;
    }
}
