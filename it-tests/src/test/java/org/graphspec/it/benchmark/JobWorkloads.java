package org.graphspec.it.benchmark;

import static org.graphspec.it.benchmark.Workload.cypher;
import static org.graphspec.it.benchmark.Workload.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphspec.it.Jsons;
import org.graphspec.it.benchmark.Workload.Side;

/** A job against its sources loaded one by one: customers, products, and their orders in ten files. */
final class JobWorkloads {
    private static final int ORDERS = 100_000;
    private static final int ORDER_FILES = 10;
    private static final int PRODUCTS = 1000;
    private static final String CUSTOMER = "template: [{labels: ['Customer'], columns: '*', match: ['id']}]";
    private static final String PRODUCT =
            "template: [{labels: ['Product'], columns: '*', match: ['id']}], types: {price: 'float'}";
    private static final String ORDER = """
            template: [{labels: ['Order'], columns: ['id', 'total'], match: ['id']},
                       {labels: ['Customer'], columns: {id: 'customer'}, match: ['id'], exists: true},
                       {labels: ['Product'], columns: {id: 'product'}, match: ['id'], exists: true},
                       {start: 1, end: 0, type: 'PLACED'}, {start: 0, end: 2, type: 'HAS'}],
            types: {id: 'integer', total: 'float'}""";

    private JobWorkloads() {}

    static Workload make(Path imports, int divisor) throws IOException {
        int orders = ORDERS / divisor;
        int customers = orders / 10;
        Random random = new Random(1);
        List<Map.Entry<Path, String>> sources = new ArrayList<>();
        sources.add(Map.entry(
                table(imports.resolve("job-customers.csv"), "id,city", customers, i -> "c" + i + ",City " + i % 200),
                CUSTOMER));
        sources.add(Map.entry(
                table(imports.resolve("job-products.csv"), "id,price", PRODUCTS, i -> "p" + i + "," + i + ".5"),
                PRODUCT));
        for (int file = 0; file < ORDER_FILES; file++) {
            int first = file * orders / ORDER_FILES;
            IntFunction<String> row = i -> (first + i) + "," + random.nextInt(1000) + ".5,c" + random.nextInt(customers)
                    + ",p" + random.nextInt(PRODUCTS);
            Path path = imports.resolve("job-orders-" + file + ".csv");
            sources.add(Map.entry(table(path, "id,total,customer,product", orders / ORDER_FILES, row), ORDER));
        }
        Path job = Files.writeString(
                imports.resolve("job.json"),
                Jsons.json("{sources: [{url: 'job-customers.csv', " + CUSTOMER + "}, {url: 'job-products.csv', "
                        + PRODUCT + "}, {url: 'job-orders-*.csv', " + ORDER + "}]}"));
        List<Side> sides = new ArrayList<>();
        for (String batches : List.of("", "batchSize: 20000")) {
            Workload.Step whole = load(job, "{" + batches + "}");
            Workload.Step each = db -> {
                for (Map.Entry<Path, String> source : sources) {
                    load(source.getKey(), "{" + source.getValue() + (batches.isEmpty() ? "" : ", ") + batches + "}")
                            .run(db);
                }
            };
            String how = batches.isEmpty() ? "" : ", batches";
            sides.add(Side.of("job" + how, whole, whole));
            sides.add(Side.of("one by one" + how, each, each));
        }
        String[] constraints = Stream.of("Order", "Customer", "Product")
                .map(label -> "CREATE CONSTRAINT FOR (n:" + label + ") REQUIRE n.id IS UNIQUE")
                .toArray(String[]::new);
        return new Workload(MergeWorkloads.TWICE, true, cypher(constraints), sides);
    }

    private static Path table(Path file, String header, int rows, IntFunction<String> row) throws IOException {
        return Files.write(
                file,
                Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row))
                        .toList());
    }
}
