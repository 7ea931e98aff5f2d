package org.graphspec.it.benchmark;

import static org.graphspec.it.benchmark.Workload.cypher;
import static org.graphspec.it.benchmark.Workload.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphspec.it.Generated;
import org.graphspec.it.Jsons;
import org.graphspec.it.Project;
import org.graphspec.it.benchmark.Workload.Side;
import org.graphspec.it.benchmark.Workload.Step;

/** One large graph, as a document and as two CSV files, loaded in each way that commits as it goes. */
final class BulkWorkload {
    static final String NAME = "bulk";
    static final int NODES = 200_000;

    private static final String JOB = """
            {sources: [
              {url: 'items.csv', types: {price: 'float', stock: 'integer'},
               template: [{labels: ['Item'], columns: '*', match: ['sku']}]},
              {url: 'links.csv', types: {weight: 'integer'},
               template: [{labels: ['Item'], columns: {sku: 'start'}, match: ['sku'], exists: true},
                          {labels: ['Item'], columns: {sku: 'end'}, match: ['sku'], exists: true},
                          {start: 0, end: 1, type: 'LINKS', columns: ['weight']}]}]}""";
    private static final String ITEMS = """
            LOAD CSV WITH HEADERS FROM 'file:///items.csv' AS row
            CALL (row) {
              MERGE (n:Item {sku: row.sku})
              SET n.name = row.name, n.price = toFloat(row.price), n.stock = toInteger(row.stock)
            } IN TRANSACTIONS OF %s ROWS""";
    private static final String LINKS = """
            LOAD CSV WITH HEADERS FROM 'file:///links.csv' AS row
            CALL (row) {
              MATCH (a:Item {sku: row.start}) MATCH (b:Item {sku: row.end})
              MERGE (a)-[r:LINKS]->(b) SET r.weight = toInteger(row.weight)
            } IN TRANSACTIONS OF %s ROWS""";

    private BulkWorkload() {}

    static Workload make(Path imports, int divisor) throws IOException {
        Generated graph = Generated.spread(NODES / divisor, 3 * NODES / divisor);
        Path document = graph.write(imports.resolve("bulk.json"));
        Path job = Files.writeString(imports.resolve("job.json"), Jsons.json(JOB));
        csv(imports.resolve("items.csv"), "sku,name,price,stock", graph.nodes(), graph::nodeRow);
        csv(imports.resolve("links.csv"), "start,end,weight", graph.relationships(), graph::relationshipRow);
        Path nodes =
                csv(imports.resolve("n.csv"), "sku:ID,name,price:double,stock:long", graph.nodes(), graph::nodeRow);
        Path links = csv(
                imports.resolve("r.csv"),
                ":START_ID,:END_ID,weight:long",
                graph.relationships(),
                graph::relationshipRow);

        List<Side> sides = new ArrayList<>(List.of(
                twice("graphspec document", load(document, "{batchSize: 'auto'}")),
                twice("graphspec document, 2 workers", load(document, "{batchSize: 'auto', concurrency: 2}")),
                twice("graphspec CSV job", load(job, "{batchSize: 'auto'}")),
                twice("graphspec CSV job, 2 workers", load(job, "{batchSize: 'auto', concurrency: 2}"))));
        for (String size : System.getProperty("csvBatches", "2000").split(" +", -1)) {
            sides.add(twice("LOAD CSV, batches of " + size, cypher(ITEMS.formatted(size), LINKS.formatted(size))));
        }
        // A process of its own gains nothing from warming this one up.
        if (divisor == Benchmark.DIVISOR) {
            sides.add(new Side("neo4j-admin import (offline)", home -> adminImport(home, nodes, links), List.of()));
        }
        return new Workload(MergeWorkloads.TWICE, true, MergeWorkloads.UNIQUE_KEY, sides);
    }

    private static Side twice(String name, Step step) {
        return Side.of(name, step, step);
    }

    private static Path csv(Path file, String header, int rows, IntFunction<String> row) throws IOException {
        return Files.write(
                file,
                Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row))
                        .toList());
    }

    private static void adminImport(Path home, Path nodes, Path links) throws IOException {
        Path conf = Files.createDirectories(home.resolve("conf"));
        Files.writeString(conf.resolve("neo4j.conf"), "db.tx_log.preallocate=false\ndbms.usage_report.enabled=false\n");
        Path console = home.resolve("console.txt");
        ProcessBuilder admin = new ProcessBuilder(
                        Project.java(),
                        "-XX:+UseParallelGC",
                        "--add-opens=java.base/java.nio=ALL-UNNAMED",
                        "--add-opens=java.base/java.io=ALL-UNNAMED",
                        "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.neo4j.cli.AdminTool",
                        "database",
                        "import",
                        "full",
                        "--nodes=Item=" + nodes.toAbsolutePath(),
                        "--relationships=LINKS=" + links.toAbsolutePath(),
                        "--report-file=" + home.resolve("import.report").toAbsolutePath())
                .redirectErrorStream(true)
                .redirectOutput(console.toFile());
        admin.environment().put("NEO4J_HOME", home.toAbsolutePath().toString());
        admin.environment().put("NEO4J_CONF", conf.toAbsolutePath().toString());
        if (admin.start().onExit().join().exitValue() != 0) {
            throw new IOException("neo4j-admin failed:\n" + Project.text(console));
        }
    }
}
