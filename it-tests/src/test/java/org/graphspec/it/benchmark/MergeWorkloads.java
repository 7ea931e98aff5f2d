package org.graphspec.it.benchmark;

import static org.graphspec.it.benchmark.Workload.cypher;
import static org.graphspec.it.benchmark.Workload.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graphspec.it.Generated;
import org.graphspec.it.Jsons;
import org.graphspec.it.benchmark.Workload.Side;
import org.graphspec.it.benchmark.Workload.Step;

/** The workloads of JSON Graph Spec documents. */
final class MergeWorkloads {
    static final List<String> TWICE = List.of("first load", "the same again");

    private static final int BATCH = 2_000;
    static final Step UNIQUE_KEY = cypher("CREATE CONSTRAINT FOR (n:Item) REQUIRE n.sku IS UNIQUE");

    private MergeWorkloads() {}

    static Map<String, Workload.Maker> all() {
        Map<String, Workload.Maker> all = new LinkedHashMap<>();
        all.put(BulkWorkload.NAME, BulkWorkload::make);
        all.put("keyed", MergeWorkloads::keyed);
        all.put(
                "keyed-scale",
                (imports, divisor) -> scale(imports, UNIQUE_KEY, 100_000 / divisor, n -> Generated.spread(n, 3 * n)));
        all.put("unindexed", (imports, divisor) -> versus(imports, cypher(), Generated.spread(5_000 / divisor, 0)));
        all.put(
                "unindexed-scale",
                (imports, divisor) -> scale(imports, cypher(), 500_000 / divisor, n -> Generated.spread(n, 0)));
        all.put(
                "dense",
                (imports, divisor) ->
                        versus(imports, UNIQUE_KEY, Generated.spread(400, divisor == 1 ? 50_000 : 25_000)));
        all.put("hub-out", (imports, divisor) -> hub(imports, 200_000 / divisor, Generated.Layout.HUB_OUT));
        all.put("hub-in", (imports, divisor) -> hub(imports, 200_000 / divisor, Generated.Layout.HUB_IN));
        all.put("small", (imports, divisor) -> small(imports, 1_000_000 / divisor));
        return all;
    }

    private static Workload keyed(Path imports, int divisor) throws IOException {
        Generated graph = Generated.spread(100_000 / divisor, 300_000 / divisor);
        Path file = graph.write(imports.resolve("keyed.json"));
        List<Path> files = List.of(file, file, graph.changed().write(imports.resolve("changed.json")));
        return new Workload(
                List.of("first load", "the same again", "1% changed"),
                true,
                UNIQUE_KEY,
                List.of(
                        Side.over("graphspec", files, each -> load(each, "{}")),
                        Side.over("cypher", files, Peers::cypher),
                        Side.over("graphspec in batches", files, each -> load(each, "{batchSize: 'auto'}")),
                        Side.over("cypher in batches", files, each -> Peers.cypherInBatches(each, BATCH)),
                        Side.over("apoc.merge", files, Peers::apocMerge),
                        Side.of("apoc.import.json", Peers.apocImport(graph, imports.resolve("apoc.json"))),
                        Side.of("plain create", Peers.plainCreate(file))));
    }

    private static Workload versus(Path imports, Step schema, Generated graph) throws IOException {
        Path file = graph.write(imports.resolve("graph.json"));
        return new Workload(
                TWICE,
                true,
                schema,
                List.of(
                        Side.of("graphspec", load(file, "{}"), load(file, "{}")),
                        Side.of("cypher", Peers.cypher(file), Peers.cypher(file)),
                        Side.of("plain create", Peers.plainCreate(file))));
    }

    private static Workload scale(Path imports, Step schema, int size, IntFunction<Generated> graph)
            throws IOException {
        List<Side> sides = new ArrayList<>();
        for (int nodes : List.of(size / 10, size)) {
            Path file = graph.apply(nodes).write(imports.resolve(nodes + ".json"));
            sides.add(Side.of(nodes + " nodes", load(file, "{}"), load(file, "{}")));
            sides.add(Side.of("plain create, " + nodes, Peers.plainCreate(file)));
        }
        return new Workload(TWICE, false, schema, sides);
    }

    private static Workload hub(Path imports, int size, Generated.Layout layout) throws IOException {
        List<Side> sides = new ArrayList<>();
        for (int degree : List.of(size / 10, size)) {
            // The last node is left unconnected, for the one relationship that is added.
            Path file = new Generated(degree + 2, degree, layout, 0).write(imports.resolve(degree + ".json"));
            boolean out = layout == Generated.Layout.HUB_OUT;
            Path one = Files.writeString(
                    imports.resolve(degree + "-one.json"), pair(out ? 0 : degree + 1, out ? degree + 1 : 0, 1));
            sides.add(Side.of(degree + " relationships", load(file, "{}"), load(file, "{}"), load(one, "{}")));
        }
        return new Workload(List.of("first load", "the same again", "one more relationship"), false, UNIQUE_KEY, sides);
    }

    private static String pair(int start, int end, int value) {
        String node = "{\"labels\":[\"Item\"],\"props\":{\"sku\":\"%s\",\"stock\":%d},\"match\":[\"sku\"]},";
        return "[" + node.formatted(Generated.sku(start), value) + node.formatted(Generated.sku(end), value)
                + "{\"start\":0,\"end\":1,\"type\":\"LINKS\",\"props\":{\"weight\":" + value + "}}]";
    }

    /** Each call updates a stored node, creates another, and links the two. The second phase repeats the calls. */
    private static Workload small(Path imports, int stored) throws IOException {
        Path file = Generated.spread(stored, 0).write(imports.resolve("stored.json"));
        IntFunction<Integer> old = call -> new SplittableRandom(call).nextInt(stored);
        List<Map<String, Object>> texts = calls(call -> Map.of("document", pair(old.apply(call), stored + call, call)));
        List<Map<String, Object>> lists =
                calls(call -> Map.of("document", Jsons.parse(pair(old.apply(call), stored + call, call))));
        List<Map<String, Object>> parameters = calls(call -> Map.of(
                "a", Map.of("sku", Generated.sku(old.apply(call)), "stock", (long) call),
                "b", Map.of("sku", Generated.sku(stored + call), "stock", (long) call),
                "r", Map.of("weight", (long) call)));
        String merge = "MERGE (a:Item {sku: $a.sku}) SET a += $a MERGE (b:Item {sku: $b.sku}) SET b += $b"
                + " MERGE (a)-[r:LINKS]->(b) SET r += $r";
        Step prepare = db -> {
            load(file, "{batchSize: 'auto'}").run(db);
            UNIQUE_KEY.run(db);
        };
        return new Workload(
                List.of("10,000 calls", "the same again"),
                true,
                prepare,
                List.of(
                        repeated("cypher", merge, parameters),
                        repeated("graphspec, text", "CALL graphspec.import($document)", texts),
                        repeated("graphspec, list", "CALL graphspec.import($document)", lists)));
    }

    private static List<Map<String, Object>> calls(IntFunction<Map<String, Object>> parameters) {
        return IntStream.range(0, 10_000).mapToObj(parameters).toList();
    }

    private static Side repeated(String name, String statement, List<Map<String, Object>> calls) {
        Step step = db -> calls.forEach(parameters -> db.executeTransactionally(
                statement, parameters, result -> result.stream().count()));
        return Side.of(name, step, step);
    }
}
