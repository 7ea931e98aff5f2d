package org.graphspec.it.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphspec.it.ContractCase;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.graphspec.it.RandomDocuments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Transaction;

/** The statements of {@code graphspec.cypher}, run as a server without the plugin would. */
class CypherIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final int SEEDS = Integer.getInteger("graphspec.seeds", 8);
    private static final String NEWEST = System.getProperty("neo4j.version").startsWith("5.") ? "" : "CYPHER 25 ";
    private static final String PAIR =
            Jsons.json("[{labels: 'A', props: {k: 1}}, {labels: 'B'}, {start: 0, end: 1, type: 'R'}]");

    private record Statement(String text, Map<String, Object> parameters) {}

    @SuppressWarnings("unchecked")
    private static List<Statement> statements(Object document, Map<String, ?> config) {
        return db.call("cypher", document, config).stream()
                .map(row -> new Statement((String) row.get("statement"), (Map<String, Object>) row.get("parameters")))
                .toList();
    }

    private static void run(List<Statement> statements) {
        statements.forEach(each -> db.run(NEWEST + each.text(), each.parameters()));
    }

    private static void runInOneTransaction(List<Statement> statements) {
        try (Transaction tx = db.service().beginTx()) {
            statements.forEach(each ->
                    tx.execute("CYPHER 5 " + each.text(), each.parameters()).resultAsString());
            tx.commit();
        }
    }

    private static Map<String, Object> with(Map<String, Object> config, String key, Object value) {
        Map<String, Object> more = new HashMap<>(config);
        more.put(key, value);
        return more;
    }

    /** The graph after the action, or nothing if it fails. */
    private static Optional<List<String>> outcome(Runnable action) {
        try {
            action.run();
            return Optional.of(db.graph());
        } catch (QueryExecutionException e) {
            assertThat(e).hasMessageContaining("graphspec: ");
            return Optional.empty();
        }
    }

    private static RandomDocuments prepare(int seed) {
        db.clearData();
        RandomDocuments random = new RandomDocuments(seed);
        try (Transaction tx = db.service().beginTx()) {
            random.priorGraph(tx);
            tx.commit();
        }
        return random;
    }

    /** Nearly every random item has a form of its own, and the server takes a tenth of a second to plan each. */
    private static RandomDocuments.Doc shortened(RandomDocuments.Doc document) {
        return new RandomDocuments.Doc(
                document.nodes().stream().limit(9).toList(),
                document.rels().stream().limit(6).toList());
    }

    @Test
    void itemsOfManyFormsKeepTheirOrder() {
        List<Object> items = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            items.add(Map.of("labels", "L" + i % 20, "props", Map.of("k", 1, "last", i), "match", "k"));
        }
        IntStream.range(0, 40)
                .forEach(i -> items.add(Map.of("start", i, "end", 39 - i, "type", "R", "props", Map.of("last", i))));
        db.importing(items);
        List<String> expected = db.graph();
        db.clearData();
        run(statements(items, Map.of()));
        assertThat(db.graph()).isEqualTo(expected);
    }

    @Test
    void aZeroReplacesTheOtherZero() {
        db.run("CREATE (:A {k: 0.0, v: -0.0, list: [0.0]})");
        run(statements(Jsons.json("[{labels: 'A', props: {k: -0.0, v: 0.0, list: [-0.0]}, match: 'k'}]"), Map.of()));
        db.assertGraph("CREATE (:A {k: -0.0, v: 0.0, list: [-0.0]})");
    }

    @Test
    void itemsThatAddToEachOtherAreJoinedWithAWarning() {
        String turtle = "@prefix : <urn:x:> . :a a :T; :p 1 . :b :q :a . :a :p 2; a :U . :b :q :a .";
        Map<String, Object> config = Map.of("format", "turtle");
        List<Statement> statements = statements(turtle, config);
        assertThat(statements.get(0).text()).contains("// warning: lossy: the input adds to stored values");
        run(statements);
        List<String> graph = db.graph();
        db.clearData();
        db.importing(turtle, config);
        assertThat(graph).isEqualTo(db.graph());
    }

    @Test
    void statementsGiveTheGraphOfAnImport() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomDocuments random = prepare(seed);
            RandomDocuments.Doc document = shortened(random.document());
            Map<String, Object> config =
                    seed % 7 == 6 ? with(random.options(), "onMultipleMatches", "fail") : random.options();
            if (seed % 5 == 4) {
                List<Map<String, Object>> items =
                        seed % 2 == 0 || document.rels().isEmpty() ? document.nodes() : document.rels();
                items.get(items.size() - 1).put("exists", seed % 3 == 0);
            }
            Optional<List<String>> expected = outcome(() -> db.importing(document.asText(), config));

            prepare(seed);
            List<Statement> statements =
                    statements(document.asText(), seed % 3 == 0 ? config : with(config, "batchSize", 1 + seed % 4));
            Runnable action = seed % 2 == 0 ? () -> run(statements) : () -> runInOneTransaction(statements);
            assertThat(outcome(action)).as("seed %d", seed).isEqualTo(expected);
        }
    }

    static Stream<ContractCase> cases() {
        return Stream.of("merge.json", "tables.json").flatMap(file -> ContractCase.all(file).stream());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theContractHoldsForStatements(ContractCase each) {
        each.prepare(db);
        if (each.error() != null) {
            List<String> before = db.graph();
            assertThatThrownBy(() -> runInOneTransaction(statements(each.text(), each.options())))
                    .isInstanceOf(RuntimeException.class);
            assertThat(db.graph()).isEqualTo(before);
            return;
        }
        for (int i = 0; i < (each.times() == null ? 1 : each.times()); i++) {
            run(statements(each.text(), each.options()));
        }
        db.assertGraph(each.then());
    }

    @Test
    void aSmallDocumentIsOneStatementWithItsValuesInParameters() {
        List<Statement> statements = statements(PAIR.replace("1}", "\"secret\"}"), Map.of());
        assertThat(statements).singleElement().satisfies(only -> {
            assertThat(only.text())
                    .contains("MERGE (n:`A` {`k`: row.match.`k`})")
                    .doesNotContain("secret", "_Graphspec");
            assertThat(only.parameters().toString()).contains("secret");
        });
        assertThat(statements("[]", Map.of())).isEmpty();
    }

    @Test
    void namesStayNames() {
        List<String> expected = Awkward.namesGraph(db);
        run(statements(Awkward.names(), Map.of()));
        assertThat(db.graph()).isEqualTo(expected);
    }

    @Test
    void everyTypeReachesADriverAndComesBack() {
        db.run("CREATE (n:V " + Awkward.VALUES + ") SET n.bytes = $bytes", Map.of("bytes", new byte[] {0, -1}));
        List<String> expected = db.graph();
        Object document = db.value("CALL graphspec.export() YIELD document RETURN document");
        db.clearData();
        try (var session = db.driver().session()) {
            for (var row : session.run("CALL graphspec.cypher($d)", Map.of("d", document))
                    .list()) {
                session.run(row.get("statement").asString(), row.get("parameters"))
                        .consume();
            }
        }
        assertThat(db.graph()).isEqualTo(expected);
    }

    @Test
    void aFailedCheckNamesItsItem() {
        String document = Jsons.json("[{labels: 'A', props: {k: 1}}, {labels: 'A', props: {k: 2}, exists: true}]");
        assertThatThrownBy(() -> run(statements(document, Map.of())))
                .hasMessageContaining("graphspec: [1] (line 1, column 33): it must exist");
        db.assertGraph("");
    }

    @Test
    void aRunThatStoppedCanBeStartedAgainButNotResumedWithoutItsEnds() {
        List<Statement> statements = statements(PAIR.replace("\"B\"", "\"B\",\"match\":true"), Map.of("batchSize", 1));
        run(statements.subList(0, 2));
        assertThatThrownBy(() -> run(statements.subList(3, 4))).hasMessageContaining("Run all statements");
        run(statements);
        db.assertGraph("CREATE (:A {k: 1})-[:R]->(:B)");
    }

    @Test
    void anItemThatMatchesEveryNodeMatchesNoHelper() {
        String document = Jsons.json("""
                [{labels: 'A', props: {k: 1}}, {match: true, update: {v: 1}, replace: true}, {match: true, props: {w: 2}},
                 {start: 0, end: 1, type: 'R'}]""");
        run(statements(document, Map.of("batchSize", 1, "onMultipleMatches", "fail")));
        db.assertGraph("CREATE (a:A {v: 1, w: 2})-[:R]->(a)");
    }

    @Test
    void endsWithoutKeysAreFoundAtACostThatDoesNotGrowWithTheDocument() {
        long small = hitsPerRelationship(1200);
        assertThat(hitsPerRelationship(4800)).isLessThanOrEqualTo(small + 1);
    }

    private static long hitsPerRelationship(int size) {
        db.clearData();
        List<Object> items = new ArrayList<>();
        IntStream.range(0, size)
                .forEach(i ->
                        items.add(Map.of("labels", i % 2 == 0 ? "A" : "B", "props", Map.of("i", i), "match", false)));
        IntStream.range(0, size)
                .forEach(i -> items.add(Map.of("start", i, "end", (i * 7 + 1) % size, "type", i % 2 == 0 ? "R" : "S")));
        List<Statement> statements = statements(Jsons.write(items), Map.of());
        assertThat(statements.size()).isLessThan(size / 100);
        long hits = 0;
        for (Statement each : statements) {
            long cost = db.service().executeTransactionally("PROFILE " + each.text(), each.parameters(), result -> {
                result.resultAsString();
                return hits(result.getExecutionPlanDescription());
            });
            hits += each.parameters().containsKey("rels") ? cost : 0;
        }
        assertThat(db.value("MATCH (a)-->(b) WHERE b.i = (a.i * 7 + 1) % " + size + " RETURN count(*)"))
                .isEqualTo((long) size);
        assertThat(db.value("MATCH (n) RETURN count(n)")).isEqualTo((long) size);
        return hits / size;
    }

    private static long hits(org.neo4j.graphdb.ExecutionPlanDescription plan) {
        return (plan.hasProfilerStatistics() ? plan.getProfilerStatistics().getDbHits() : 0)
                + plan.getChildren().stream().mapToLong(CypherIT::hits).sum();
    }

    @Test
    void warningsAreCommentsThatNoKeyCanBreakOutOf() {
        String document =
                Jsons.write(Map.of("nodes", List.of(Map.of("labels", "A")), "x\nCREATE (:Y)\\u000ACREATE (:Z)", 1));
        List<Statement> statements = statements(document, Map.of());
        assertThat(statements.get(0).text()).startsWith("// warning: unknown-key: x");
        run(statements);
        db.assertGraph("CREATE (:A)");
        run(statements(Jsons.json("{nodes: [], meta: 1}"), Map.of()));
        db.assertGraph("CREATE (:A)");
    }

    @Test
    void loadsAUrl() {
        run(statements(db.file("pair.json", PAIR), Map.of("load", true)));
        db.assertGraph("CREATE (:A {k: 1})-[:R]->(:B)");
    }

    @Test
    void refusesWhatStatementsCannotDo() {
        assertThat(db.refusal("cypher", PAIR, Jsons.map("{prune: {labels: ['A']}}")))
                .contains("config.prune", "only merge");
        assertThat(db.refusal("cypher", PAIR, Map.of("onError", "skip", "onMultipleMatches", "fail")))
                .contains("[0]", "cannot report a skip");
    }
}
