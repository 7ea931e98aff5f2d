package org.graphspec.it.benchmark;

import static org.graphspec.it.benchmark.Workload.cypher;
import static org.graphspec.it.benchmark.Workload.load;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graphspec.it.NestedOrders;
import org.graphspec.it.benchmark.Workload.Side;
import org.graphspec.it.benchmark.Workload.Step;

/** An API's reply of orders with lines and tags, beside apoc.load.json with UNWIND and MERGE. */
final class NestedWorkload {
    private static final String APOC = """
            CALL apoc.load.json('file:///orders.json') YIELD value
            UNWIND value.data.orders AS row
            MERGE (o:Order {no: row.no}) SET o.total = row.total, o.city = row.ship.city
            FOREACH (line IN row.lines |
              MERGE (p:Product {sku: line.sku}) SET p.name = line.name
              MERGE (o)-[c:CONTAINS]->(p) SET c.qty = line.qty)
            FOREACH (tag IN row.tags |
              MERGE (t:Tag {name: tag})
              MERGE (o)-[:TAGGED]->(t))""";

    private NestedWorkload() {}

    static Workload make(Path imports, int divisor) throws IOException {
        Path file = NestedOrders.write(imports.resolve("orders.json"), 50_000 / divisor, 20);
        Step graphspec = load(file, NestedOrders.config(""));
        return new Workload(
                MergeWorkloads.TWICE,
                true,
                cypher(NestedOrders.CONSTRAINTS.toArray(String[]::new)),
                List.of(
                        Side.of("graphspec", graphspec, graphspec),
                        Side.of("apoc.load.json", cypher(APOC), cypher(APOC))));
    }
}
