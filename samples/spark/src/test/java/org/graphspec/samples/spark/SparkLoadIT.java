package org.graphspec.samples.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;

/** Real Spark in local mode. Neo4j needs another Scala, so it runs in the demo's process. */
class SparkLoadIT {
    private static final int ORDERS = 3_000;
    private static final String CONFIG = """
            {"template": [
               {"labels": ["Order"], "columns": {"no": "no", "on": "on", "city": "ship.city"}, "match": ["no"],
                "props": {"o`dd \\\\u0060 key": "it's \\\\u0027 \\n"}},
               {"labels": ["Customer"], "columns": {"id": "customer.id", "lastOrder": "no"}, "match": ["id"]},
               {"labels": ["Channel"], "columns": {"name": "channel"}, "match": ["name"]},
               {"each": "lines", "labels": ["Product"], "columns": ["sku", "type"], "match": ["sku"]},
               {"each": "tags", "labels": ["Tag"], "columns": {"name": "$value"}, "match": ["name"]},
               {"start": 1, "end": 0, "type": "PLACED"},
               {"start": 0, "end": 2, "type": "VIA"},
               {"start": 0, "end": 3, "type": "CONTAINS", "columns": {"qty": "qty", "position": "$index"}},
               {"start": 0, "end": 4, "type": "TAGGED"}],
             "types": {"on": "date"}}""";
    private static final AtomicInteger ROWS_OF_FAILING_TASK = new AtomicInteger();

    @TempDir
    static Path folder;

    private static Process neo4j;
    private static String uri;
    private static Driver driver;
    private static SparkSession spark;
    private static String orders;
    private static List<String> graphOfOneLoad;

    @BeforeAll
    static void start() throws IOException {
        neo4j = new ProcessBuilder("../run", "--serve", "--port", "0")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        uri = neo4j.inputReader(UTF_8)
                .lines()
                .filter(line -> line.startsWith("Serving "))
                .findFirst()
                .orElseThrow()
                .split(" ", -1)[1];
        driver = GraphDatabase.driver(uri);
        spark = SparkSession.builder()
                .master("local[2,2]")
                .config("spark.log.level", "ERROR")
                .config("spark.sql.session.timeZone", "UTC")
                .getOrCreate();
        Random random = new Random(1);
        String lines =
                IntStream.range(0, ORDERS).mapToObj(no -> order(no, random)).collect(joining("\n"));
        orders = Files.writeString(folder.resolve("orders.jsonl"), lines).toString();
        run("MATCH (n) DETACH DELETE n");
        try (Session session = driver.session()) {
            session.run(
                            "CALL graphspec.import($rows, "
                                    + LoadConfig.parse(CONFIG).literal() + ")",
                            Map.of("rows", lines))
                    .consume();
        }
        graphOfOneLoad = graph();
    }

    private static String order(int no, Random random) {
        String lines = random.ints(random.nextInt(4), 0, 500)
                .mapToObj(sku -> "{'sku':'p%d','type':'t%d','qty':%d}".formatted(sku, sku % 7, 1 + random.nextInt(9)))
                .collect(joining(","));
        return "{'no':%d,'on':'2026-03-%02d','ship':%s,'customer':{'id':%d},'channel':'c%d','lines':[%s],'tags':%s}"
                .formatted(
                        no,
                        1 + no % 28,
                        no % 5 == 0 ? "null" : "{'city':'city " + no % 40 + "'}",
                        random.nextInt(300),
                        no % 3,
                        lines,
                        no % 4 == 0 ? "null" : "['t" + random.nextInt(20) + "']")
                .replace('\'', '"');
    }

    @AfterAll
    static void stop() throws InterruptedException {
        neo4j.destroy();
        neo4j.waitFor();
        spark.close();
        driver.close();
    }

    @BeforeEach
    void empty() {
        run("MATCH (n) DETACH DELETE n");
    }

    private static List<Record> run(String cypher) {
        try (Session session = driver.session()) {
            return session.run(cypher).list();
        }
    }

    private static List<String> graph() {
        return run("MATCH (a) OPTIONAL MATCH (a)-[r]->(b) RETURN labels(a), properties(a), type(r), properties(r),"
                        + " labels(b), properties(b)")
                .stream()
                .map(row -> row.values().stream()
                        .map(value -> value.asObject() instanceof Map<?, ?> map ? new TreeMap<>(map) : value)
                        .toList()
                        .toString())
                .sorted()
                .toList();
    }

    private static List<String> arguments(String config, String... more) throws IOException {
        Path file = Files.writeString(folder.resolve("config.json"), config);
        List<String> all = new ArrayList<>(
                List.of("--config", file.toString(), "--uri", uri, "--writers", "2", "--batch-size", "250"));
        all.addAll(List.of(more));
        return all;
    }

    private static SparkLoad job(String config, String... more) throws IOException {
        SparkLoad load = new SparkLoad(SparkArguments.parse(arguments(config, more), Map.of()));
        load.prepareDatabase();
        return load;
    }

    @Test
    void theScriptGivesTheGraphOfOneLoadAndASecondRunChangesNothing() throws Exception {
        List<String> command = arguments(CONFIG, "--format", "json", orders);
        command.add(0, "./run");
        Path log = folder.resolve("run.log");
        ProcessBuilder script =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        script.environment().keySet().removeIf(name -> name.startsWith("NEO4J_"));
        assertThat(script.start().waitFor()).as(Files.readString(log)).isZero();
        assertThat(graph()).hasSizeGreaterThan(3 * ORDERS).isEqualTo(graphOfOneLoad);
        assertThat(run("MATCH (o:Order {no: 1}) RETURN o").get(0).get(0).asMap())
                .containsEntry("o`dd \\u0060 key", "it's \\u0027 \n");

        String identities = "MATCH (a)-[r]->() RETURN elementId(a) + elementId(r) AS id ORDER BY id";
        List<Record> before = run(identities);
        SparkLoad again = job(CONFIG, "--format", "json", orders);
        again.write(again.read(spark));
        assertThat(graph()).isEqualTo(graphOfOneLoad);
        assertThat(run(identities)).isEqualTo(before);
    }

    @Test
    void aTaskThatFailsAfterSomeBatchesIsRunAgainWithoutHarm() throws IOException {
        SparkLoad load = job(CONFIG, "--format", "json", orders);
        Dataset<Row> rows = load.read(spark);
        MapFunction<Row, Row> failOnce = row -> {
            TaskContext task = TaskContext.get();
            if (task.partitionId() == 0 && task.attemptNumber() == 0 && ROWS_OF_FAILING_TASK.incrementAndGet() > 900) {
                throw new IllegalStateException("planned failure");
            }
            return row;
        };
        load.write(rows.map(failOnce, rows.encoder()));
        assertThat(ROWS_OF_FAILING_TASK).hasValue(901);
        assertThat(graph()).isEqualTo(graphOfOneLoad);
    }

    @Test
    void eachCustomersRowsGoToOneWriter() throws IOException {
        Dataset<Row> placed = job(CONFIG, "--format", "json", orders)
                .read(spark)
                .select(
                        functions.col("customer.id"),
                        functions.spark_partition_id().as("writer"))
                .distinct();
        List<Row> pairs = placed.collectAsList();
        assertThat(pairs).map(pair -> pair.get(0)).hasSize(300).doesNotHaveDuplicates();
        assertThat(pairs).map(pair -> pair.get(1)).containsOnly(0, 1);
    }

    @Test
    void parquetKeepsItsTypes() throws IOException {
        String path = folder.resolve("typed").toString();
        spark.sql("""
                        SELECT 7BD AS id, 1.25BD AS price, DATE'2026-03-04' AS day, array(1, 2) AS sizes,
                          TIMESTAMP'2026-03-04 05:06:07Z' AS at, TIMESTAMP_NTZ'2026-03-04 05:06:07' AS local,
                          map('a', 2.5BD) AS extra, array(DATE'2026-03-04') AS days, named_struct('b', 'x') AS part""").write().parquet(path);
        SparkLoad load = job("""
                {"template": [{"labels": ["Typed"], "match": ["id"],
                   "columns": ["id", "price", "day", "sizes", "at", "local", "extra.*", "days", "part.*"]}],
                 "types": {"local": "localdatetime", "days": "date"}}""", path);
        load.write(load.read(spark));
        LocalDateTime time = LocalDateTime.of(2026, 3, 4, 5, 6, 7);
        assertThat(run("MATCH (n:Typed) RETURN n").get(0).get(0).asMap())
                .containsEntry("id", 7L)
                .containsEntry("price", 1.25)
                .containsEntry("day", time.toLocalDate())
                .containsEntry("days", List.of(time.toLocalDate()))
                .containsEntry("sizes", List.of(1L, 2L))
                .containsEntry("at", time.atZone(ZoneOffset.UTC))
                .containsEntry("local", time)
                .containsEntry("a", 2.5)
                .containsEntry("b", "x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"template": [{"labels": ["A"], "columns": "*", "match": false}]}                | match: false
            {"template": [{"labels": ["A"], "columns": "*"}]}                                | uniqueness constraint
            {"template": [{"labels": ["A"], "columns": "*", "match": ["k"]}], "prune": true} | each batch
            {"template": [{"labels": ["A"], "columns": "*", "match": ["k"]}], "tpyes": {}}   | types
            {}                                                                               | no template
            """)
    void refusesAConfigBeforeItReads(String config, String cause) {
        assertThatThrownBy(() -> job(config)).hasMessageContaining(cause);
    }
}
