package org.graphspec.it.benchmark;

import static org.graphspec.it.benchmark.Workload.cypher;
import static org.graphspec.it.benchmark.Workload.load;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.graphspec.it.benchmark.Workload.Side;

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

    private FormatWorkloads() {}

    static Map<String, Workload.Maker> all() {
        Map<String, Workload.Maker> all = new LinkedHashMap<>();
        all.put("table", (imports, divisor) -> table(imports, 100_000 / divisor));
        return all;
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
        String[] constraints = Stream.of("Order", "Customer", "Product")
                .map(label -> "CREATE CONSTRAINT FOR (n:" + label + ") REQUIRE n.id IS UNIQUE")
                .toArray(String[]::new);
        return new Workload(
                MergeWorkloads.TWICE,
                true,
                cypher(constraints),
                List.of(
                        Side.of("graphspec", load(file, ORDERS_TEMPLATE), load(file, ORDERS_TEMPLATE)),
                        Side.of("LOAD CSV", cypher(ORDERS_CYPHER), cypher(ORDERS_CYPHER))));
    }
}
