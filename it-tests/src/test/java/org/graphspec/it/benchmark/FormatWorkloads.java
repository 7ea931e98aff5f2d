package org.graphspec.it.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.graphspec.it.benchmark.Workload.cypher;
import static org.graphspec.it.benchmark.Workload.load;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphspec.it.Generated;
import org.graphspec.it.benchmark.Workload.Side;
import org.graphspec.it.tg.TgBuilder;

/** The workloads of tables and of the other formats. */
final class FormatWorkloads {
    private static final String ORDERS_TEMPLATE = """
            {template: {
               nodes: [{labels: ['Order'], columns: {id: 'order', total: 'total'}, match: ['id']},
                       {labels: ['Customer'], columns: {id: 'customer', city: 'city'}, match: ['id']},
                       {labels: ['Product'], columns: {id: 'product'}, match: ['id']}],
               rels: [{start: 1, end: 0, type: 'PLACED'}, {start: 0, end: 2, type: 'HAS', columns: ['quantity']}]},
             types: {order: 'integer', total: 'float', quantity: 'integer'}}""";
    private static final String ORDERS_CYPHER = """
            LOAD CSV WITH HEADERS FROM 'file:///orders.csv' AS row
            MERGE (o:Order {id: toInteger(row.order)}) SET o.total = toFloat(row.total)
            MERGE (c:Customer {id: row.customer}) SET c.city = row.city
            MERGE (p:Product {id: row.product})
            MERGE (c)-[:PLACED]->(o)
            MERGE (o)-[h:HAS]->(p) SET h.quantity = toInteger(row.quantity)""";

    private static final int RESOURCES = 100_000;
    private static final String EGF =
            "ex:r%1$d\n\trdf:type -> ex:Thing\n\tex:name Thing %1$d\n\tex:size #num %1$d\n\tex:next -> ex:r%2$d\n\n";
    private static final String TURTLE =
            "ex:r%1$d a ex:Thing ; ex:name \"Thing %1$d\"@en ; ex:size %1$d ; ex:next ex:r%2$d .\n";
    private static final String RDF_XML_OPENING =
            "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:ex='https://example.org/'>\n";
    private static final String RDF_XML =
            "<ex:Thing rdf:about='https://example.org/r%1$d' ex:name='Thing %1$d' ex:size='%1$d'>"
                    + "<ex:next rdf:resource='https://example.org/r%2$d'/></ex:Thing>\n";

    private FormatWorkloads() {}

    static Map<String, Workload.Maker> all() {
        Map<String, Workload.Maker> all = new LinkedHashMap<>();
        all.put("table", (imports, divisor) -> table(imports, 100_000 / divisor));
        all.put("graphml", FormatWorkloads::graphml);
        all.put("admin-csv", BulkWorkload::adminCsv);
        all.put("nested", NestedWorkload::make);
        all.put("egf", scale("egf", n -> resources(n, "@prefix ex: https://example.org/\n\n", EGF, "")));
        all.put("turtle", scale("turtle", n -> resources(n, "@prefix ex: <https://example.org/> .\n", TURTLE, "")));
        all.put("rdfxml", scale("rdfxml", n -> resources(n, RDF_XML_OPENING, RDF_XML, "</rdf:RDF>\n")));
        all.put("tg", scale("tg", TgBuilder::generate));
        all.put("extract", (imports, divisor) -> extract(imports, RESOURCES / divisor));
        return all;
    }

    /** APOC only creates, so it has no second load. Its graph lacks the identity that graphspec stores. */
    private static Workload graphml(Path imports, int divisor) throws IOException {
        Path file =
                Generated.spread(100_000 / divisor, 300_000 / divisor).writeGraphml(imports.resolve("graph.graphml"));
        String batched = "{batchSize: 'auto'}";
        return new Workload(
                MergeWorkloads.TWICE,
                false,
                cypher(),
                List.of(
                        Side.of("graphspec", load(file, "{}"), load(file, "{}")),
                        Side.of("graphspec, auto", load(file, batched), load(file, batched)),
                        Side.of(
                                "apoc.import.graphml",
                                cypher("CALL apoc.import.graphml('file:///graph.graphml', {readLabels: true})"))));
    }

    /** Each resource has a type, two literals and a link to the next. */
    private static byte[] resources(int count, String opening, String each, String closing) {
        return IntStream.range(0, count)
                .mapToObj(i -> each.formatted(i, (i + 1) % count))
                .collect(Collectors.joining("", opening, closing))
                .getBytes(UTF_8);
    }

    private static Workload.Maker scale(String format, IntFunction<byte[]> document) {
        return (imports, divisor) -> {
            List<Side> sides = new ArrayList<>();
            for (int size : List.of(RESOURCES / divisor / 10, RESOURCES / divisor)) {
                Path file = Files.write(imports.resolve(size + "." + format), document.apply(size));
                String config = "{format: '" + format + "'}";
                sides.add(Side.of(
                        size + " resources",
                        load(file, config),
                        load(file, config),
                        cypher("CALL graphspec.export(" + config + ")")));
            }
            return new Workload(List.of("first load", "the same again", "export"), false, cypher(), sides);
        };
    }

    /** A shape that follows a ring of resources to its end. */
    private static Workload extract(Path imports, int resources) throws IOException {
        String extract = """
                CALL graphspec.extract('https://example.org/r0', {shapes: '
                  @prefix sh: <http://www.w3.org/ns/shacl#> . @prefix ex: <https://example.org/> .
                  ex:Ring a sh:NodeShape ; sh:property [sh:path ex:next ; sh:node ex:Ring] .', shape: 'https://example.org/Ring'})""";
        List<Side> sides = new ArrayList<>();
        for (int size : List.of(resources / 10, resources)) {
            Path file = Files.write(
                    imports.resolve(size + ".ttl"),
                    resources(size, "@prefix ex: <https://example.org/> .\n", TURTLE, ""));
            sides.add(Side.of(size + " resources", load(file, "{}"), cypher(extract)));
        }
        return new Workload(
                List.of("load", "extract all"),
                false,
                cypher("CREATE CONSTRAINT FOR (n:Resource) REQUIRE n.uri IS UNIQUE"),
                sides);
    }

    /** Each row is an order, of one of a tenth as many customers, for one of 1,000 products. */
    private static Workload table(Path imports, int rows) throws IOException {
        Path file = imports.resolve("orders.csv");
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("order,total,customer,city,product,quantity\n");
            for (int row = 0; row < rows; row++) {
                int customer = random.nextInt(rows / 10);
                out.write(row + "," + random.nextInt(1000) + ".5,c" + customer + ",City " + customer % 200 + ",p"
                        + random.nextInt(1000) + "," + (1 + random.nextInt(9)) + "\n");
            }
        }
        String inBatches = "{batchSize: 'auto', " + ORDERS_TEMPLATE.substring(1);
        String[] constraints = Stream.of("Order", "Customer", "Product")
                .map(label -> "CREATE CONSTRAINT FOR (n:" + label + ") REQUIRE n.id IS UNIQUE")
                .toArray(String[]::new);
        return new Workload(
                MergeWorkloads.TWICE,
                true,
                cypher(constraints),
                List.of(
                        Side.of("graphspec", load(file, ORDERS_TEMPLATE), load(file, ORDERS_TEMPLATE)),
                        Side.of("graphspec in batches", load(file, inBatches), load(file, inBatches)),
                        Side.of("LOAD CSV", cypher(ORDERS_CYPHER), cypher(ORDERS_CYPHER)),
                        Side.of("plain create", Peers.plainOrders(file))));
    }
}
