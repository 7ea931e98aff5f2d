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
import org.graphspec.it.AdminImport;
import org.graphspec.it.Generated;
import org.graphspec.it.Jsons;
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
            sides.add(new Side(
                    "neo4j-admin import (offline)",
                    home -> AdminImport.run(
                            home,
                            "--nodes=Item=" + nodes.toAbsolutePath(),
                            "--relationships=LINKS=" + links.toAbsolutePath()),
                    List.of()));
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

    /** APOC only creates, so it has no second load. Its graph lacks the identity that graphspec stores. */
    static Workload adminCsv(Path imports, int divisor) throws IOException {
        Generated graph = Generated.spread(100_000 / divisor, 300_000 / divisor);
        Path folder = Files.createDirectories(imports.resolve("admin"));
        csv(
                folder.resolve("nodes.csv"),
                "sku:ID,name,price:double,stock:long,:LABEL",
                graph.nodes(),
                node -> graph.nodeRow(node) + ",Item");
        csv(
                folder.resolve("links.csv"),
                ":START_ID,:END_ID,weight:long,:TYPE",
                graph.relationships(),
                link -> graph.relationshipRow(link) + ",LINKS");
        String apoc = "CALL apoc.import.csv([{fileName: 'file:///admin/nodes.csv', labels: []}],"
                + " [{fileName: 'file:///admin/links.csv', type: 'LINKS'}], {})";
        return new Workload(
                MergeWorkloads.TWICE,
                false,
                cypher(),
                List.of(
                        twice("graphspec", load(folder, "{}")),
                        twice("graphspec, auto", load(folder, "{batchSize: 'auto'}")),
                        Side.of("apoc.import.csv", cypher(apoc))));
    }
}
