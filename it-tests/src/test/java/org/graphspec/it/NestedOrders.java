package org.graphspec.it;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A seeded API reply of any size: orders, each with three lines of 1,000 products and two of 50 tags. */
public final class NestedOrders {
    public static final int RELATIONSHIPS_PER_ORDER = 5;
    public static final List<String> CONSTRAINTS = Stream.of(
                    "Order) REQUIRE n.no", "Product) REQUIRE n.sku", "Tag) REQUIRE n.name")
            .map(key -> "CREATE CONSTRAINT IF NOT EXISTS FOR (n:" + key + " IS UNIQUE")
            .toList();

    private NestedOrders() {}

    /** The config as Cypher; {@code more} is empty, or options after a comma. */
    public static String config(String more) {
        return """
                {rows: 'data.orders', template: [
                   {labels: ['Order'], columns: {no: 'no', total: 'total', city: 'ship.city'}, match: ['no']},
                   {each: 'lines', labels: ['Product'], columns: ['sku', 'name'], match: ['sku']},
                   {each: 'tags', labels: ['Tag'], columns: {name: '$value'}, match: ['name']},
                   {start: 0, end: 1, type: 'CONTAINS', columns: ['qty']},
                   {start: 0, end: 2, type: 'TAGGED'}]""" + more + "}";
    }

    /** Each order also has a note of {@code noteLength} characters, which the config does not take. */
    public static Path write(Path file, int orders, int noteLength) throws IOException {
        Random random = new Random(1);
        String note = "n".repeat(noteLength);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("{\"count\":" + orders + ",\"data\":{\"orders\":[");
            for (int order = 0; order < orders; order++) {
                out.write((order == 0 ? "\n" : ",\n") + "{\"no\":" + order + ",\"total\":" + random.nextInt(1000)
                        + ".5,\"note\":\"" + note + "\",\"ship\":{\"city\":\"City " + random.nextInt(200)
                        + "\"},\"lines\":[");
                int first = random.nextInt(1000);
                for (int line = 0; line < 3; line++) {
                    int product = (first + 337 * line) % 1000;
                    out.write((line == 0 ? "" : ",") + "{\"sku\":\"p" + product + "\",\"name\":\"Product " + product
                            + "\",\"qty\":" + (1 + random.nextInt(9)) + "}");
                }
                out.write("],\"tags\":[\"t" + random.nextInt(25) + "\",\"t" + (25 + random.nextInt(25)) + "\"]}");
            }
            out.write("\n]},\"next\":null}\n");
        }
        return file;
    }
}
